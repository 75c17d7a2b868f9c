"""The building and its pressure coefficients as lines of text, which a portal frame takes by one link."""

from collections.abc import Sequence

from workbook.actions.portal_loads.wind import INSIDE, WIND
from workbook.actions.wind.building import Building
from workbook.actions.wind.frames import Blowing
from workbook.calc.headed import tidy
from workbook.sheets.loads.wind_load.inputs import Wind


def as_lines(i: Wind, building: Building, q_p: float, winds: Sequence[Blowing], c_sd: float) -> str:
    head = {
        "roof": i.roof,
        "pitch": building.pitch,
        "spans": building.spans,
        "length": building.length,
        "height": i.height,
        "q_p": tidy(q_p),
        "c_sd": tidy(c_sd) if c_sd > 1 else None,  # one frame is too small a part to share in the size factor
        "spacing": i.spacing,
        "frame_at": i.frame_at,
    }
    return WIND.written(head, [{"wind": wind, "coefficients": {INSIDE: c_pi, **c_pe}} for wind, c_pe, c_pi in winds])
