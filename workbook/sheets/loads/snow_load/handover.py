"""Every arrangement as lines of text, which a portal frame takes by one link."""

from collections.abc import Iterator, Mapping
from typing import Any

from workbook.actions.portal_loads.cases import ACCIDENTAL, PERSISTENT
from workbook.actions.portal_loads.snow import SNOW
from workbook.calc.headed import tidy
from workbook.sheets.loads.snow_load.inputs import TWO_SLOPES, SnowInputs

Line = dict[str, Any]


def as_lines(i: SnowInputs, found: Mapping[str, Any]) -> str:
    """`found` has the sheet's values."""
    head = {"roof": i.roof, "pitch": 0 if i.roof == "flat" else i.pitch, "altitude": i.altitude}
    if i.roof in TWO_SLOPES and i.pitch_right != i.pitch:
        head["pitch_right"] = i.pitch_right
    if "l_valley" in found:
        head["span"] = sum(found["l_valley"])
    lines = list(_arrangements(i, found))
    if i.C_esl is not None:
        persistent = [line for line in lines if line["situation"] == PERSISTENT]
        fall = [line | {"case": f"{line['case']}, exceptional", "situation": ACCIDENTAL} for line in persistent]
        lines += [_times(line, i.C_esl) for line in fall]
    return SNOW.written(head, [_times(line, 1) for line in lines])


def _times(line: Line, factor: float) -> Line:
    return line | {name: tidy(factor * line[name]) for name in ("load", "end_load") if name in line}


def _arrangements(i: SnowInputs, found: Mapping[str, Any]) -> Iterator[Line]:
    def evenly(case: str, left: float, right: float) -> list[Line]:
        places = {"roof": left} if left == right else {"left slopes": left, "right slopes": right}
        return [{"case": case, "on": on, "load": load, "situation": PERSISTENT} for on, load in places.items()]

    def against_wall(case: str, suffix: str, peak: float, *places: str) -> Iterator[Line]:
        end, length = found[f"s_{suffix}_end"], tidy(found[f"l_{suffix}"])
        if end and places != ("gable",):
            yield from evenly(case, end, end)
        for on in places:
            yield {"case": case, "on": on, "load": peak, "end_load": end, "length": length, "situation": situation}

    undrifted, situation = found.get("s_slopes", [found["s"]] * 2), found.get("drift_situation")
    yield from evenly("Undrifted", *undrifted)
    for side in ("left", "right") if "s_heavy_left" in found else ():
        yield from evenly(f"Heavy {side}", *found[f"s_heavy_{side}"])
    if "s_valley" in found:
        yield from evenly("Valley", *undrifted) if situation == PERSISTENT else ()
        peak, end = found["s_valley"], found["s_valley_end"]
        yield {"case": "Valley", "on": "valleys", "load": peak, "end_load": end, "situation": situation}
    # The sheet is not told which side a wall is on, nor which edge has a parapet, so each is tried.
    if "s_drift" in found:
        peak = max(found["s_drift"], found.get("s_drift_ridge", 0))
        if i.roof == "flat" or i.step_at == "gable":
            yield from against_wall("Step at a gable", "drift", peak, "gable")
        for side in ("left", "right") if i.roof == "flat" or i.step_at != "gable" else ():
            yield from against_wall(f"Step on the {side}", "drift", peak, f"{side} eaves")
    if "s_parapet" in found:
        edges = {"on the left": ["left eaves"], "on the right": ["right eaves"], "at a gable": ["gable"]}
        for where, places in (edges | {"on both sides": ["left eaves", "right eaves"]}).items():
            yield from against_wall(f"Parapet {where}", "parapet", found["s_parapet"], *places)
