"""The load groups on both rails at once as lines of text, which a portal frame takes by one link.

The groups are each for one runway beam, with forces that act either way. A frame needs their senses on the two rails.
"""

from collections.abc import Iterator
from typing import Any

from workbook.actions.cranes.groups import NONE, CraneForces, LoadGroup
from workbook.actions.cranes.horizontal import Pair
from workbook.actions.cranes.travel import TravellingCrane
from workbook.actions.portal_loads.cases import ACCIDENTAL
from workbook.actions.portal_loads.crane import CRANE
from workbook.calc.headed import tidy
from workbook.steel.annexes import national


def as_lines(i: TravellingCrane, f: CraneForces, annex: str) -> str:
    near = f.vertical.rails[0]
    own_share = sum(near.Q_c) / sum(near.wheels(1, 1))
    psi = [*national(national(annex, "crane_action_values"), "psi_crane"), tidy(own_share, 3)]
    return CRANE.written({"span": i.crane_span, "wheel_spacing": i.wheel_spacing, "psi": psi}, _lines(f))


def _lines(f: CraneForces) -> Iterator[dict[str, Any]]:
    by_name = {group.name: group for group in f.groups}
    for one, two in zip(f.groups[::2], f.groups[1::2], strict=True):
        text = f"{one.number} {one.text.partition(',')[0].lower()}"
        if one.name == "5a":  # the friction on the other rail opposes the guide
            yield _line(f"{text}, guided by rail 1", one, two, one.H, _opposed(by_name["5d"].H))
            yield _line(f"{text}, guided by rail 2", one, two, _opposed(by_name["5c"].H), two.H)
        elif any(one.H) and (one.number in (6, 10) or (one.number != 5 and f.drive.on_wheels != f.drive.H_T)):
            yield _line(f"{text}, on rail 1", one, two, one.H, NONE)  # either rail may take it all
            yield _line(f"{text}, on rail 2", one, two, NONE, two.H)
        elif one.number != 5:  # the drive's two couples turn the same way
            yield _line(text, one, two, one.H, two.H)


def _opposed(H: Pair) -> Pair:
    return -H[0], -H[1]


def _line(name: str, one: LoadGroup, two: LoadGroup, H_1: Pair, H_2: Pair) -> dict[str, Any]:
    forces = {"Q_1": one.Q, "Q_2": two.Q, "H_1": H_1, "H_2": H_2}
    cells = {column: [tidy(round(force, 0)) for force in pair] for column, pair in forces.items()}
    return {"group": name, "gamma": one.gamma, **cells, "situation": ACCIDENTAL if one.kind == ACCIDENTAL else None}
