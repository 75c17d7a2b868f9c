"""The wind on a building as its pressure coefficients, from which any of its frames finds its own loads."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from workbook.actions.cases import Action
from workbook.actions.factors import psi
from workbook.actions.portal_loads.cases import (
    CLADDING_HEIGHT,
    PortalCase,
    PortalShape,
    refuse_other_roof,
    refuse_other_spans,
    stretched,
)
from workbook.actions.wind.building import WINDS, Building
from workbook.actions.wind.frames import Blowing, frame_cases, stretches
from workbook.analysis.loads import Load
from workbook.calc.errors import InputError
from workbook.calc.headed import HeadedRows
from workbook.calc.inputs import Input, choice, number, series
from workbook.calc.kinds import AreaLoad, Degrees, Distance, Number
from workbook.codes.en1991_1_4.coefficients import Coefficient

INSIDE = "inside"
_NUMBER = r"[-+]?\d(?:\.\d+)?"
_ZONE = re.compile(rf"({INSIDE}|[A-J]|Fup|Flow|H2|I2) ({_NUMBER})(?: or ({_NUMBER}))?")


@dataclass(kw_only=True)
class ZoneCoefficients(Input):
    def parse(self, given: Any) -> Any:
        parts = given.replace("−", "-").split(",") if isinstance(given, str) else [""]
        found = {}
        for match in (_ZONE.fullmatch(" ".join(part.split())) for part in parts):
            if not match or match[1] in found:
                raise self.refuse(given, "has a zone that cannot be read, or has one twice")
            found[match[1]] = Coefficient(*sorted((float(match[2]), float(match[3] or match[2]))))
        return found

    def accepts(self) -> str:
        return 'each zone with its one or two coefficients, as in "inside -0.3 or 0.2, D 0.7, H -0.6 or 0"'

    def show(self, value: Mapping[str, Coefficient]) -> str:
        texts = {zone: dict.fromkeys(f"{round(each, 4) + 0.0:g}" for each in c) for zone, c in value.items()}
        return ", ".join(f"{zone} {' or '.join(both)}" for zone, both in texts.items())


def wind_rows(text: str = "Wind, by direction", **more: Any) -> Any:
    columns = {
        "wind": choice("Wall that it blows on", (*WINDS, "building"), None),
        "coefficients": ZoneCoefficients(text="Pressure coefficients", default=None),
        "roof": choice("Roof", ("flat", "monopitch", "duopitch", "multi-span"), None),
        "pitch": number("alpha", "Pitch", Degrees, None, 0, 75),
        "spans": series("W", "Spans", Distance, None, 0.1, 1000),
        "length": number("L", "Length", Distance, None, 1, 1000),
        "height": number("h", "Height to the top", Distance, None, 1, 200),
        "q_p": number("q_p", "Peak velocity pressure", AreaLoad, None, 0.01, 100),
        "c_sd": number("c_sd", "Structural factor", Number, None, 1, 3),
        "spacing": number("s", "Spacing of the frames", Distance, None, 0.5, 30),
        "frame_at": number("y_f", "Frame's distance from the front gable", Distance, None, 0, 1000),
    }
    needs = ("roof", "pitch", "spans", "length", "height", "q_p")
    return HeadedRows(
        text=text, default=None, columns=columns, needed=("wind",), row_needs=("coefficients",), keyword="building",
        head=(*needs, "c_sd", "spacing", "frame_at"), head_needs=needs, **more,
        example='"building; roof duopitch; pitch 6 °; spans 24 m; length 48 m; height 8.5 m; q_p 0.8 kN/m2", and for '
        'each of the four winds "left; inside -0.3 or 0.2, D 0.7, E -0.3, F -1.7 or 0" with all its zones',
    )  # fmt: skip


WIND: HeadedRows = wind_rows()


def frame_position(rows: Sequence[Any], shape: PortalShape) -> float:
    """From the front gable. Unless the lines say, it is the first frame in, which the gable's zones reach."""
    at = WIND.split(rows)[0].frame_at
    return float(shape.spacing if at is None else at)


def wind_cases(rows: Sequence[Any], shape: PortalShape, annex: str, name: str = "wind") -> list[PortalCase]:
    """Each wind, with each pattern on the roof and each internal pressure. `name` is the input's."""
    head, lines = WIND.split(rows)
    building, at = _building(head, shape, name), frame_position(rows, shape)
    if max(at, shape.spacing) > building.length:
        raise InputError(name, f"its building is only {head.length} long, so this frame is not in it.")
    if min(at, building.length - at) < shape.spacing / 2:
        raise InputError(name, "its frame is at a gable, with half the load. Leave frame_at empty, or move it in.")
    if sorted(line.wind for line in lines) != sorted(WINDS):
        raise InputError(name, f"it needs one line for each wind: {', '.join(WINDS)}.")
    winds = [_blowing(line, building, at, shape.spacing, name) for line in lines]
    scales = [1.0, *(ours / its for ours, its in zip(shape.spans, building.spans, strict=True) for _ in "LR"), 1.0]
    found: list[PortalCase] = []
    for case in frame_cases(building, head.q_p, winds, at, shape.spacing, head.c_sd or 1):
        loads = {
            member: [stretched(load, scale) for load in each]
            for member, each, scale in zip(shape.members, case.loads.values(), scales, strict=True)
        }
        for wall, eaves in (("left wall", shape.height), ("right wall", 0)):
            loads[wall] = _on_column(loads[wall][0], shape.height, eaves)
        if not any(loads == other.inwards for other in found):
            action = Action(f"W{len(found) + 1}", *psi(annex, "wind"), arrangement=case.name)
            found.append(PortalCase("wind", case.name, action, inwards=loads))
    return found


def _building(head: Any, shape: PortalShape, name: str) -> Building:
    refuse_other_roof(name, shape, head.roof, [head.pitch])
    spans = tuple(map(float, head.spans))
    if head.roof == "flat" and len(spans) == 1:  # which the wind finds the same, wherever the inner columns are
        refuse_other_spans(name, shape._replace(spans=(sum(shape.spans),)), spans)
        spans = tuple(span * spans[0] / sum(shape.spans) for span in shape.spans)
    else:
        refuse_other_spans(name, shape, spans)
    top = shape.outline.height
    if not 0.99 * top <= head.height <= top + CLADDING_HEIGHT:
        problem = f"it is for a building {head.height} to the top, and this frame's apex is at {top / 1e3:.4g} m."
        raise InputError(name, f"{problem} Give the building the same, or up to 1 m more for its cladding.")
    if head.spacing is not None and abs(head.spacing - shape.spacing) > 10:
        problem = f"it is for frames at {head.spacing}, and these are at {shape.spacing / 1e3:.4g} m."
        raise InputError(name, f"{problem} Give both the same.")
    roof = Building(head.length, spans, 0.0, float(head.pitch))
    if roof.height >= head.height:
        raise InputError(name, f"its roof alone rises {roof.height / 1e3:.3g} m, which leaves no wall.")
    return replace(roof, eaves=head.height - roof.height)


def _blowing(line: Any, building: Building, at: float, spacing: float, name: str) -> Blowing:
    parts = [part for each in stretches(building, line.wind, at, spacing).values() for part in each]
    if missing := sorted({INSIDE, *(zone for part in parts for zone in part.widths)} - set(line.coefficients)):
        raise InputError(name, f"the wind on the {line.wind} has no coefficient for: {', '.join(missing)}.")
    outside = {zone: c for zone, c in line.coefficients.items() if zone != INSIDE}
    return Blowing(line.wind, outside, line.coefficients[INSIDE])


def _on_column(wall: Load, height: float, eaves: float) -> list[Load]:
    """The cladding above the frame's eaves brings its load to them."""
    above = [Load.point(eaves, wall.intensity * (wall.end - height))] if wall.end > height + 1 else []
    return [Load.uniform(0, height, wall.intensity), *above]
