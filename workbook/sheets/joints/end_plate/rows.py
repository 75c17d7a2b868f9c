"""The forces that EN 1993-1-8 6.2.7.2 leaves in the rows of an end-plate joint, and the moment that they resist."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from workbook.calc.kinds import Force, Moment, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.codes.en1993_1_8 import end_plates
from workbook.sheets.joints.end_plate.bolts import OneBolt
from workbook.sheets.joints.end_plate.detail import BoltedJoint
from workbook.sheets.joints.end_plate.tension import Span, span
from workbook.steel.annexes import national

PANEL, TRIANGULAR = "column web panel in shear", "triangular limit"
NEAR = 0.95  # of the force that brings in the triangular limit


class Cap(NamedTuple):
    """The most that the rows can carry between them, and the component that sets it."""

    F_Rd: Value
    name: str


class Row(NamedTuple):
    """`span` limits it, unless the compression zone or the triangular rule does."""

    F: float
    potential: float
    limit: str
    span: Span | None


def triangular_threshold(w: Working, j: BoltedJoint, one: OneBolt) -> Value | None:
    """The force in a row that limits those below it to a triangle, or None if nothing does."""
    if national(j.i.annex, "thin_ply_lifts_triangular_limit"):
        for ply in j.plies:
            if ply.t <= w.calc(end_plates.thin_enough, j.bolt.d, j.bolt.f_ub, ply.f_y, symbol=f"{ply.t.symbol}_max"):
                w.note(f"${ply.t.symbol}$ is no more than that, so the triangular limit does not apply.")
                return None
    return w.calc(end_plates.plastic_limit, one.F_t_Rd)


def distribute(
    spans: Sequence[Span], h: Sequence[float], cap: Cap | None = None, brittle: float | None = None
) -> list[Row]:
    """Fill the rows from the furthest. `cap` limits their sum, and a row above `brittle` sets a triangular limit."""
    rows: list[Row] = []
    for r in range(len(h)):
        left = [(s.F_Rd - sum(row.F for row in rows[s.first :]), s) for s in spans if s.last == r]
        F, weakest = min(left, key=lambda pair: pair[0])
        row = Row(max(F, 0), max(F, 0), weakest.component, weakest)
        limits = [(cap.F_Rd - sum(row.F for row in rows), cap.name)] if cap else []
        if brittle and (x := _first_brittle(rows, brittle)) is not None:
            limits.append((end_plates.triangular(rows[x].F, h[r], h[x]), f"{TRIANGULAR} from row {x + 1}"))
        for F, name in limits:
            if F < row.F:
                row = Row(F if F > 1e-3 else 0, row.potential, name, None)
        rows.append(row)
    return rows


def share_evenly(spans: Sequence[Span], y: Sequence[float]) -> list[float]:
    """The mean of filling from each end. Both respect every group, so the mean does too."""
    end = len(y) - 1
    mirrored = [replace(s, first=end - s.last, last=end - s.first) for s in spans]
    return [(a.F + b.F) / 2 for a, b in zip(distribute(spans, y), distribute(mirrored, y)[::-1], strict=True)]


def _first_brittle(rows: Sequence[Row], brittle: float) -> int | None:
    return next((x for x, row in enumerate(rows) if brittle < row.F), None)


def show_rows(
    w: Working, j: BoltedJoint, one: OneBolt, rows: Sequence[Row], h: Sequence[Value], cap: Cap, brittle: Value | None
) -> None:
    """Work in full whatever limits each row."""
    for r, row in enumerate(rows):
        if not row.F:
            continue
        w.heading(f"Row {r + 1}: {row.limit}")
        symbol = f"F_t{r + 1}_Rd"
        if s := row.span:
            span(w, j, s.face, one, s.first, s.last, only="web" if s.web_governs else "bending")
            if s.first < r:
                w.calc(end_plates.remainder, s.F_Rd, sum(row.F for row in rows[s.first : r]), symbol=symbol)
        elif row.limit == cap.name:
            if cap.name == PANEL:
                w.note("The panel's limit, $F_wp_Rd$, is worked with the moment resistance below.")
            w.calc(end_plates.remainder, cap.F_Rd, sum(row.F for row in rows[:r]), symbol=symbol)
        elif brittle and (x := _first_brittle(rows, brittle)) is not None:
            w.calc(end_plates.triangular, Value(rows[x].F, f"F_t{x + 1}_Rd", kind_of(Force)), h[r], h[x], symbol=symbol)


def moment_resistance(w: Working, j: BoltedJoint, rows: Sequence[Row], h: Sequence[Value]) -> tuple[Value, Value]:
    """M_j,Rd, and the sum of the forces in the rows."""
    force, moment = partial(Value, symbol="F_tr_Rd", kind=kind_of(Force)), kind_of(Moment)
    table: list[list[Value | str]] = [
        [str(r), h_r, force(row.potential), force(row.F), row.limit.capitalize(), Value(row.F * h_r, "M", moment)]
        for r, (row, h_r) in enumerate(zip(rows, h, strict=True), 1)
    ]
    table += [[str(r + 1), "–", "–", "–", "Shear alone", "–"] for r in range(len(rows), len(j.g.rows))]
    headings = ["Row", "$h_r$", "Tension zone", "$F_tr_Rd$", "Limited by", "$F_tr_Rd$ $h_r$"]
    caption = "Forces in the rows, with lever arms from the centre of the compression flange"
    w.table(caption, headings, table, end_plates.ROWS)
    total = w.state("Sigma_F_tr_Rd", sum(row.F for row in rows), Force, "Tension in all the rows")
    M = sum(row.F * h_r for row, h_r in zip(rows, h, strict=True))
    M_j_Rd = w.state("M_j_Rd", M, Moment, "Moment resistance: the sum of the last column", "EN 1993-1-8 (6.25)")
    w.check("Joint in bending", j.i.M_Ed, M_j_Rd, "EN 1993-1-8 (6.23)")
    w.publish(F_tr_Rd=[force(row.F) for row in rows], h_r=h, row_limits=[row.limit for row in rows])
    return M_j_Rd, total


def warn_near_triangular(
    w: Working, spans: Sequence[Span], h: Sequence[Value], cap: Cap, brittle: Value, M_j_Rd: Value
) -> None:
    """The clause is a step, so a slightly thicker or stronger plate can make the joint weaker."""
    limited = distribute(spans, h, cap, NEAR * brittle)
    M = Value(sum(row.F * h_r for row, h_r in zip(limited, h, strict=True)), "M", M_j_Rd.kind)
    if 0.99 * M_j_Rd > M:
        w.warn(
            "A row is within 5 % of 1.9 $F_t_Rd$, above which the rows below it are held to a triangle "
            f"(EN 1993-1-8 6.2.7.2(9)). A slightly thicker or stronger plate could cut the resistance to about {M}."
        )
