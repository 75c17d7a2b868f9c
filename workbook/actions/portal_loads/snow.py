"""The arrangements of snow on a portal's roof. Its loads act downwards on plan."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from workbook.actions.cases import Action
from workbook.actions.factors import psi
from workbook.actions.portal_loads.cases import (
    ACCIDENTAL,
    PERSISTENT,
    PortalCase,
    PortalShape,
    refuse_other_roof,
    refuse_other_spans,
    stretched,
)
from workbook.analysis.loads import Load
from workbook.calc.errors import InputError, quoted
from workbook.calc.headed import HeadedRows
from workbook.calc.inputs import choice, number
from workbook.calc.kinds import AreaLoad, Degrees, Distance
from workbook.calc.rows import Label
from workbook.codes.en1991_1_3 import HIGH_SITE

EVEN, WALLS = ("roof", "left slopes", "right slopes"), ("left eaves", "right eaves", "gable")


class SnowRows(HeadedRows):
    """The lines of one case share its name. A drift takes the place of the even loads where it lies."""

    def row(self, cells: Any) -> Any:
        row = super().row(cells)
        if (row.on in WALLS) != (row.length is not None):
            raise ValueError("a drift at an eaves or a gable needs its length, and no other load takes one.")
        if row.on in EVEN and row.end_load is not None:
            raise ValueError("only a drift has a load at its end.")
        return row


def snow_rows(text: str = "Snow, by arrangement", **more: Any) -> Any:
    columns = {
        "case": Label(text="Arrangement", default=None),
        "on": choice("Where it lies", (*EVEN, "valleys", *WALLS), None),
        "load": number("s", "Load, or a drift's peak", AreaLoad, None, 0, 1000),
        "end_load": number("s", "Load where the drift ends", AreaLoad, None, 0, 1000),
        "length": number("l_s", "Length of a drift from its wall", Distance, None, 0.01, 1000),
        "situation": choice("Design situation", (PERSISTENT, ACCIDENTAL), None),
        "roof": choice("Roof", ("flat", "monopitch", "duopitch", "multi-span"), None),
        "pitch": number("alpha", "Pitch", Degrees, None, 0, 90),
        "pitch_right": number("alpha", "Pitch of the right slope", Degrees, None, 0, 90),
        "span": number("L", "Each span", Distance, None, 1, 200),
        "altitude": number("A", "Altitude", Distance, None, -10, 5000),
    }
    return SnowRows(
        text=text, default=None, columns=columns, needed=("case",), row_needs=("on", "load"), keyword="building",
        head=("roof", "pitch", "pitch_right", "span", "altitude"), **more,
        example='"Even; roof; 0.5 kN/m2" or "Drift; left eaves; 2 kN/m2; 0 kN/m2; 5 m; accidental"',
    )  # fmt: skip


SNOW: HeadedRows = snow_rows()


def snow_cases(rows: Sequence[Any], shape: PortalShape, annex: str, name: str = "snow") -> list[PortalCase]:
    """For a frame with a whole bay on each side. Valleys drift all at once, and each alone. `name` is the input's."""
    head, lines = SNOW.split(rows)
    roof = head.roof or ("duopitch" if len(shape.spans) == 1 else "multi-span")
    refuse_other_roof(name, shape, roof, [pitch for pitch in (head.pitch, head.pitch_right) if pitch is not None])
    if head.span is not None:
        refuse_other_spans(name, shape, [head.span] * len(shape.spans))
    factors = psi(annex, "high snow" if (head.altitude or 0) > HIGH_SITE else "snow")
    found: list[PortalCase] = []
    for case in dict.fromkeys(line.case for line in lines):
        some, valleys = [line for line in lines if line.case == case], range(1, len(shape.spans))
        if len(situations := {line.situation or PERSISTENT for line in some}) > 1:
            raise InputError(name, f"the lines of {quoted(case)} differ in their design situation. Give each the same.")
        ways: dict[str, Sequence[int]] = {case: valleys}
        if any(line.on == "valleys" for line in some):
            if not valleys:
                raise InputError(name, f"{quoted(case)} lies in valleys, and a frame of one span has none.")
            ways |= {f"{case} {n} alone": [n] for n in valleys if len(valleys) > 1}
        for title, drifted in ways.items():
            n = len(found) + 1
            action = Action(f"Ad{n}") if ACCIDENTAL in situations else Action(f"S{n}", *factors)
            action = action._replace(arrangement=f"snow {n}")
            found.append(PortalCase("snow", title, action, downwards=_on_slopes(some, shape, drifted)))
    return found


def _on_slopes(lines: Sequence[Any], shape: PortalShape, valleys: Sequence[int]) -> dict[str, list[Load]]:
    corners = [x for x, _ in shape.outline.roof_line]
    even, drifts = (
        [load for line in lines if (line.on in EVEN) == wanted for load in _on_plan(line, corners, shape, valleys)]
        for wanted in (True, False)
    )
    found, scale = {}, 1 / math.cos(math.radians(shape.pitch))
    for member, (left, right) in zip(shape.members[1:-1], pairwise(corners), strict=True):
        edges = sorted({left, right, *(x for load in drifts for x in load[:2] if left + 1 < x < right - 1)})
        loads = []
        for start, end in pairwise(edges):
            here = [load for load in drifts if load.start < (start + end) / 2 < load.end] or even
            loads += [part for load in here if (part := load.part(start, end)) and part.total]
        found[member] = [stretched(load.measured_from(left), scale) for load in loads]
    return found


def _on_plan(line: Any, corners: list[float], shape: PortalShape, valleys: Sequence[int]) -> Iterator[Load]:
    peak, end, width = line.load * shape.spacing, (line.end_load or 0) * shape.spacing, corners[-1]
    if line.on in EVEN:
        for n, (left, right) in enumerate(pairwise(corners)):
            if line.on in ("roof", ("left slopes", "right slopes")[n % 2]):
                yield Load.uniform(left, right, peak)
    elif line.on == "valleys":
        for n in valleys:
            yield Load.trapezium(corners[2 * n - 1], corners[2 * n], end, peak)
            yield Load.trapezium(corners[2 * n], corners[2 * n + 1], peak, end)
    elif line.on == "left eaves":
        yield Load.trapezium(0, line.length, peak, end)
    elif line.on == "right eaves":
        yield Load.trapezium(width - line.length, width, end, peak)
    else:  # the first frame in from the gable, through simply supported purlins
        y = (np.arange(400) + 0.5) / 200 * shape.spacing
        carried = np.interp(y, [0, line.length], [peak, end]) * (1 - abs(y / shape.spacing - 1))
        yield Load.uniform(0, width, float(2 * carried.mean()))
