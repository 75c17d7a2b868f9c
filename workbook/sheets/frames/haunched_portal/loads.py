"""The characteristic load cases on the frame's model."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from workbook.actions.cases import Action, G
from workbook.actions.factors import psi
from workbook.actions.frame_cases import FrameCase
from workbook.actions.portal_loads import BracketForce, PortalCase, crane_cases, frame_position, snow_cases, wind_cases
from workbook.analysis.frame.loading import Loading, MemberLoad
from workbook.analysis.loads import Load
from workbook.calc.errors import InputError
from workbook.calc.kinds import Distance, Force
from workbook.calc.symbols import inert
from workbook.calc.working import Working
from workbook.sheets.frames.haunched_portal.geometry import Portal

SURE, SERVICES = 0, 1  # the permanent cases: what is always there, and what may not be
CONTINUITY = 1.25  # on the weight that a runway brings to the middle of two spans


class Loads(NamedTuple):
    cases: list[PortalCase]
    on_frame: list[FrameCase]


def applied(p: Portal) -> Loads:
    i, cases = p.i, [*_permanent(p), *_variable(p)]
    own = [MemberLoad(n, load) for n in range(len(p.pieces)) for load in p.own_weight(n)] * i.self_weight
    loadings = [Loading((), [*_on_members(p, case), *own * (n == SURE)]) for n, case in enumerate(cases)]
    actions = [case.action._replace(gamma=case.gamma) for case in cases]
    return Loads(cases, list(map(FrameCase, actions, loadings)))


def _on_roof(p: Portal, area_load: float, on_plan: bool = False) -> dict[str, list[Load]]:
    q = area_load * p.i.spacing * (math.cos(math.radians(p.i.pitch)) if on_plan else 1)
    return {name: [Load.uniform(0, p.length(1), q)] for name in p.shape.members[1:-1]}


def _runway_weight(p: Portal) -> float:
    return float(p.i.runway_weight * p.i.spacing * (CONTINUITY if p.i.runway_continuous else 1))


def _permanent(p: Portal) -> list[PortalCase]:
    i = p.i
    if (g_min := i.g_k if i.g_min is None else i.g_min) > i.g_k:
        raise InputError("g_min", "it is a part of the permanent load, so it cannot be more.")
    walls = {name: [Load.uniform(0, i.height, i.g_wall * i.spacing)] for name in ("left wall", "right wall")}
    runway = (BracketForce(_runway_weight(p), 0),) * len(p.bracketed)
    return [
        PortalCase("permanent", "Permanent", G, downwards=_on_roof(p, g_min) | walls, brackets=runway),
        PortalCase("permanent", "Permanent, but left off where it helps", G, downwards=_on_roof(p, i.g_k - g_min)),
    ]


def _variable(p: Portal) -> Iterator[PortalCase]:
    i = p.i
    if i.q_k:
        yield from _imposed(p)
    if i.snow:
        yield from snow_cases(i.snow, p.shape, i.annex)
    elif i.s:
        yield PortalCase("snow", "Snow", Action("S", *psi(i.annex, "snow")), downwards=_on_roof(p, i.s, True))
    yield from wind_cases(i.wind, p.shape, i.annex) if i.wind else ()
    yield from crane_cases(i.crane, i.spacing, i.runway_continuous) if i.crane else ()


def _imposed(p: Portal) -> Iterator[PortalCase]:
    """On every span, on alternate spans, and on each pair of neighbours."""
    spans, slopes = tuple(range(int(p.i.spans))), list(_on_roof(p, p.i.q_k, True).items())
    for n, some in enumerate(dict.fromkeys(filter(None, [spans, spans[::2], spans[1::2], *pairwise(spans)]))):
        name = f"Imposed, on span {' and '.join(str(k + 1) for k in some)}" if n else "Imposed"
        action = Action(f"Q{n or ''}", *psi(p.i.annex, "H"), arrangement=name, roof=True)
        yield PortalCase("imposed", name, action, downwards=dict(x for k, x in enumerate(slopes) if k // 2 in some))


def _on_members(p: Portal, case: PortalCase) -> Iterator[MemberLoad]:
    for way, loads in (("down", case.downwards), ("square", case.inwards)):
        for n, name in enumerate(p.shape.members):
            yield from (MemberLoad(n, load, way) for load in loads.get(name, ()))
    for n, side, (R, H) in zip(p.bracketed, (1, -1), case.brackets, strict=False):
        at = p.along(n, p.i.bracket_height)
        yield MemberLoad(n, Load.point(at, R))
        yield MemberLoad(n, Load.point(at, H), "right")
        yield MemberLoad(n, Load.moment(at, side * R * p.reach + H * p.i.rail_height))


def describe(w: Working, p: Portal, loads: Loads) -> None:
    i = p.i
    if i.self_weight:
        weight = sum(load.total for n in range(len(p.pieces)) for load in p.own_weight(n))
        w.state("G_sw", weight, Force, "Own weight of the frame and its haunches, at 78.5 kN/m³")
    if i.crane:
        w.state("e_r", p.reach, Distance, "From a column's axis to its rail")
    if i.wind:
        w.state("y_f", frame_position(i.wind, p.shape), Distance, "This frame's distance from the front gable")
        if i.g_min is None and i.g_k:  # services that are absent do not resist uplift
            w.assume("g_min", i.declared["g_k"].show(i.g_k))
    elif i.no_wind:
        w.qualify("No wind reaches the frame.")
    else:
        w.proviso("No wind is given, and its uplift or sway often governs. Give it, or set “No wind reaches it”.")
    if i.snow is None and i.s and i.spans > 1:
        w.proviso("Snow drifts into the valleys (EN 1991-1-3 5.3.4). Give it by arrangement, from the snow load sheet.")
    if i.snow is None and i.s:
        w.not_checked("Drifted snow, since only an even load is given.")
    w.not_checked("The greater load that continuous purlins or rails bring, unless their joints are staggered.")
    if i.crane:
        w.not_checked("A second crane, in this span or another.")
    w.not_checked("Imposed load on a part of a span, point loads, temperature, settlement and fire.")


def case_rows(p: Portal, loads: Loads) -> list[list[str]]:
    """For each case: its symbol, its name and its loads."""
    rows = []
    for case in loads.cases:
        parts = []
        for way, on in (("down", case.downwards), ("in", case.inwards)):
            means = [sum(x.total for x in on.get(name, ())) / p.length(n) for n, name in enumerate(p.shape.members)]
            parts += [f"{way} {_listed(means, 2)}"] * any(means)
        for name, forces in zip("RH", zip(*case.brackets, strict=True), strict=False):
            parts += [f"${name}$ {_listed([force / 1e3 for force in forces], 1)}"] * any(forces)
        rows.append([case.action.symbol, inert(case.name), "; ".join(parts)])
    return rows


def _listed(numbers: Sequence[float], places: int) -> str:
    return ", ".join(f"{round(x, places) + 0.0:g}" for x in numbers).replace("-", "−")
