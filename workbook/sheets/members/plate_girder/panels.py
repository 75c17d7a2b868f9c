"""Each panel of the web in bending, in shear, and in both together: EN 1993-1-5 4.6, 5 and 7.1."""

from typing import Any, NamedTuple

import numpy as np

from workbook.actions.envelopes import Envelope
from workbook.analysis.loads import Array
from workbook.calc.arrays import peak
from workbook.calc.kinds import NUMBER, Force, Length, Moment, kind_of
from workbook.calc.values import Value, ratio_text
from workbook.calc.working import Quiet, Working
from workbook.checks.parts import Part
from workbook.checks.section import Member
from workbook.checks.web import shear_buckling
from workbook.codes.en1993_1_1 import resistance
from workbook.codes.en1993_1_5 import girders, shear
from workbook.sheets.members.plate_girder.bending import Senses
from workbook.sheets.members.plate_girder.geometry import Framing

_ONE_WEB = Value(1, "n_w", NUMBER)


class Girder(NamedTuple):
    """`m` has the flanges' steel, and `a` the effects of the loads."""

    m: Member
    web: Part
    epsilon_w: Value
    framing: Framing
    rigid_end_post: bool
    a: Envelope
    senses: Senses

    def by_sense(self, M: Array, name: str) -> Array:
        sagging, hogging = (float(getattr(self.senses[sags], name)) for sags in (True, False))
        return np.where(M >= 0, sagging, hogging)


class Panel(NamedTuple):
    number: int
    start: float
    end: float
    V_Ed: float  # the greatest
    V_bw_Rd: Value
    bending: float
    shear: float
    both: float  # 0 where 7.1 does not apply
    in_shear: int  # the combination that governs
    in_both: tuple[int, int]  # the combination and the column of the envelope

    @property
    def name(self) -> str:
        return f"Panel {self.number}, {self.start / 1e3:g} to {self.end / 1e3:g} m"


def _web(w: Working, g: Girder, a: Value) -> Value:
    m = g.m
    return shear_buckling(
        w, h_w=m.size["h_w"], t_w=g.web.t, f_y=g.web.f_y, epsilon=g.epsilon_w, eta=m.eta, gamma_M1=m.gamma_M1,
        n_w=_ONE_WEB, a=a, rigid_end_post=g.rigid_end_post, symbol="V_bw_Rd",
    )  # fmt: skip


def _with_flanges(w: Working, g: Girder, a: Value, V_bw_Rd: Value, M: Array) -> tuple[Value, Value]:
    """V_bf,Rd and V_b,Rd beside the worst of the panel's moments `M`."""
    m, size, web = g.m, g.m.size, g.web
    M_Ed = M[peak(np.abs(M) / g.by_sense(M, "M_f_Rd"))]
    M_Ed = w.state("M_Ed", M_Ed, Moment, "Greatest moment in the panel, in that combination")
    flanges = (size["b"], size["t_f"]), (size["b_bot"], size["t_f_bot"])
    b, t_f = min(flanges, key=lambda plate: (plate[0] * plate[1], plate[1]))
    b_f = w.calc(girders.anchoring_width, b, t_f, web.t, m.epsilon)
    c_h = w.calc(girders.hinge_spacing, a, b_f, t_f, m.f_y, web.t, size["h_w"], f_yw=web.f_y)
    V_bf_Rd = w.calc(girders.flange_share, b_f, t_f, m.f_y, c_h, m.gamma_M1, M_Ed, g.senses[M_Ed >= 0].M_f_Rd)
    text = "The most that the web can resist, with any help"
    V_max = w.calc(
        shear.shear_buckling, m.eta, web.f_y, _ONE_WEB, size["h_w"], web.t, m.gamma_M1, symbol="V_max", text=text
    )
    return V_bf_Rd, w.calc(girders.web_and_flanges, V_bw_Rd, V_bf_Rd, V_max)


def _panel(g: Girder, number: int, start: float, end: float, V_pl_Rd: float) -> Panel:
    columns, a = g.a.between(start, end), Value(end - start, "a", kind_of(Length))
    M, V = g.a.M[:, columns], np.abs(g.a.V[:, columns])
    V_bw_Rd = _web(Quiet(), g, a)
    in_shear = V.max(axis=1) / [_with_flanges(Quiet(), g, a, V_bw_Rd, each)[1] for each in M]
    # Above the web's own resistance the flanges carry all the moment, so the criterion stops there.
    V_Rd = min(V_bw_Rd, V_pl_Rd)
    left: Any = shear.bending_with_shear
    M_V = left(g.by_sense(M, "M_pl_Rd"), g.by_sense(M, "M_f_Rd"), V.clip(max=V_Rd), V_Rd)
    both = np.where(V_Rd / 2 < V, np.abs(M) / M_V, 0.0)
    case, column = peak(both)
    bending = (np.abs(M) / g.by_sense(M, "M_c_Rd")).max()
    ratios = [round(float(x), 9) for x in (bending, in_shear.max(), both.max())]
    worst = peak(in_shear)[0], (case, columns.start + column)
    return Panel(number, start, end, V.max(), V_bw_Rd, ratios[0], ratios[1], ratios[2], *worst)


def check_bending(w: Working, g: Girder) -> None:
    case, column = peak(np.abs(g.a.M) / g.by_sense(g.a.M, "M_c_Rd"))
    text = f"At {g.a.x[case, column] / 1e3:.4g} m, in {g.a.names[case]}"
    M_Ed = w.state("M_Ed", g.a.M[case, column], Moment, text)
    found = g.senses[M_Ed >= 0]
    w.check("Bending", M_Ed, found.M_c_Rd, "EN 1993-1-5 4.6")
    w.publish(M_c_Rd=found.M_c_Rd, M_f_Rd=found.M_f_Rd)


def check_panels(w: Working, g: Girder) -> list[Panel]:
    m = g.m
    A_v = w.calc(resistance.welded_shear_area, m.eta, _ONE_WEB, m.size["h_w"], g.web.t)
    V_pl_Rd = w.calc(resistance.shear, A_v, g.web.f_y, m.gamma_M0, symbol="V_pl_Rd")
    w.check("Shear yield", Value(np.abs(g.a.V).max(), "V_Ed", kind_of(Force)), V_pl_Rd, "EN 1993-1-1 (6.17)")
    panels = [_panel(g, n, start, end, V_pl_Rd) for n, (start, end) in enumerate(g.framing.panels, 1)]

    p = max(panels, key=lambda p: p.shear)
    w.heading(f"Shear buckling. {p.name}")
    columns = g.a.between(p.start, p.end)
    entries = {"a": (p.end - p.start, Length), "V_Ed": (np.abs(g.a.V[p.in_shear, columns]).max(), Force)}
    a, V_Ed = w.listing(f"Its length, and its greatest shear in {g.a.names[p.in_shear]}", entries).values()
    V_bw_Rd = _web(w, g, a)
    V_bf_Rd, V_b_Rd = _with_flanges(w, g, a, V_bw_Rd, g.a.M[p.in_shear, columns])
    w.check("Shear buckling", V_Ed, V_b_Rd, "EN 1993-1-5 (5.10)")
    w.publish(V_bw_Rd=V_bw_Rd, V_bf_Rd=V_bf_Rd, V_b_Rd=V_b_Rd)

    p = max(panels, key=lambda p: p.both)
    if p.both:
        _interaction(w, g, p, V_pl_Rd)
    else:
        w.note(
            "The shear is nowhere over half of $V_bw_Rd$, so it leaves the bending resistance whole.",
            "EN 1993-1-5 7.1(1)",
        )
    return panels


def _interaction(w: Working, g: Girder, p: Panel, V_pl_Rd: Value) -> None:
    w.heading(f"Bending with shear. {p.name}")
    V_Rd = min(p.V_bw_Rd, V_pl_Rd)
    V = abs(g.a.V[p.in_both])
    entries = {"M_Ed": (g.a.M[p.in_both], Moment), "V_w_Ed": (min(V, V_Rd), Force), V_Rd.symbol: (V_Rd, Force)}
    text = f"At {g.a.x[p.in_both] / 1e3:.4g} m in {g.a.names[p.in_both[0]]}, with the web's part of the shear"
    M_Ed, V_Ed, V_Rd = w.listing(text, entries).values()
    found = g.senses[M_Ed >= 0]
    M_Rd = w.calc(shear.bending_with_shear, found.M_pl_Rd, found.M_f_Rd, V_Ed, V_Rd)
    w.check("Bending with shear", M_Ed, M_Rd, "EN 1993-1-5 7.1")


def tabulate(w: Working, panels: list[Panel], transverse: list[float]) -> list[float]:
    """Returns each panel's greatest utilisation."""
    ratios = [(p.bending, p.shear, p.both, F) for p, F in zip(panels, transverse, strict=True)]
    rows: list[Any] = [
        [p.name.removeprefix("Panel ").replace(",", ":"), Value(p.V_Ed, "", kind_of(Force)), p.V_bw_Rd]
        + [ratio_text(x) if x else "–" for x in each]
        for p, each in zip(panels, ratios, strict=True)
    ]
    headings = ["Panel", "$V_Ed$", "$V_bw_Rd$", "Bending", "Shear", "Both", "Load on the flange"]
    w.table("Each panel's shear, and its utilisations", headings, rows, kept=True)
    return [max(each) for each in ratios]
