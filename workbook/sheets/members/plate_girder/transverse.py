"""Loads that reach the web through a flange, between stiffeners (EN 1993-1-5 6 and 7.2), and the welds there."""

from collections.abc import Iterator
from itertools import combinations_with_replacement
from math import ceil
from typing import NamedTuple

import numpy as np

from workbook.calc.arrays import peak
from workbook.calc.kinds import Force, Length, Moment, WeldForce, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Floats, Working
from workbook.checks.web import Web, patch_resistance
from workbook.checks.welds import throat_rule
from workbook.codes.en1993_1_5 import girders, patch
from workbook.codes.en1993_1_8 import girder_welds
from workbook.sheets.members.plate_girder.inputs import PlateGirder
from workbook.sheets.members.plate_girder.loads import point_loads
from workbook.sheets.members.plate_girder.panels import Girder, Panel


class Patch(NamedTuple):
    """The worst combination for the force alone, or for the force with bending."""

    ratio: float
    panel: Panel
    x: float
    s_s: float
    case: int
    F_Ed: float
    M_Ed: float


def _points(g: Girder) -> list[float]:
    """Where point loads stand clear of the stiffeners."""
    return sorted({p.start for case in g.a.cases for p in case.loads if p.is_point} - set(g.framing.posts))


def _hogs_under(g: Girder, x: float) -> bool:
    """In some combination that has a load there."""
    M = g.a.M[:, np.abs(g.a.x - x).argmin()]
    return bool(((-1e-9 * np.abs(g.a.M).max() > M) & (point_loads(g.a, x, x) != 0)).any())


def _bearings(g: Girder, p: Panel, s_s: float) -> Iterator[tuple[float, float]]:
    """The middle and length of each: a point load, a group of them (6.3(2)), or spread load a web's depth long."""
    h_w = g.m.shape.h_w
    for first, last in combinations_with_replacement([x for x in _points(g) if p.start < x < p.end], 2):
        if last - first <= h_w:
            yield (first + last) / 2, max(last - first, s_s)
    spread = (load.part(p.start, p.end) for case in g.a.cases for load in case.loads if not load.is_point)
    for start, end in sorted({(part.start, part.end) for part in spread if part}):
        length = min(end - start, h_w)
        count = 1 + 2 * ceil((end - start - length) / h_w)
        yield from ((float(x), length) for x in np.linspace(start + length / 2, end - length / 2, count))


def _patches(g: Girder, web: Web, p: Panel, bearing: float) -> Iterator[tuple[Patch, Patch]]:
    """Spread load is counted over the whole loaded length, and a load that pulls as though it pressed."""
    a, m_1, m_2 = p.end - p.start, patch.flange_parameter(web.b_f, web.t_w), patch.web_parameter(web.h_w, web.t_f)
    for x, s_s in _bearings(g, p, bearing):
        F_Rd = float(patch_resistance(Floats(), web, "a", s_s, a))
        l_y = patch.loaded_length(min(s_s, web.h_w), web.t_f, m_1, m_2, a)
        left = min(max(x - l_y / 2, p.start), p.end - l_y)
        parts = [[load.part(left, left + l_y) for load in case.loads if not load.is_point] for case in g.a.cases]
        F = g.a.factors @ [sum(part.total for part in some if part) for some in parts]
        F = np.abs(F + point_loads(g.a, max(x - s_s / 2 - 1e-3, p.start + 1), min(x + s_s / 2 + 1e-3, p.end - 1)))
        near = np.abs(g.a.x - x) <= s_s / 2 + g.framing.posts[-1] / 200
        eta_1 = np.where(near, np.abs(g.a.M) / g.by_sense(g.a.M, "M_c_Rd"), 0.0)
        found = []
        for ratios in (F / F_Rd, (F / F_Rd + 0.8 * eta_1.max(axis=1)) / 1.4):
            (case,) = peak(ratios)
            M_Ed = g.a.M[case, peak(eta_1[case])[0]]
            found.append(Patch(round(ratios[case], 9), p, x, s_s, case, F[case], M_Ed))
        yield found[0], found[1]


def _where(g: Girder, at: Patch) -> str:
    return f"Panel {at.panel.number}, about {at.x / 1e3:.4g} m, in {g.a.names[at.case]}"


def check_transverse(w: Working, i: PlateGirder, g: Girder, panels: list[Panel]) -> list[float]:
    """Returns each panel's utilisation."""
    m, tail = g.m, "_bot" * (i.load_level == "bottom flange")
    if _points(g) and "load_bearing" not in i.given:
        w.assume("load_bearing", str(i.load_bearing))
    if any(tail or _hogs_under(g, x) for x in _points(g)):
        w.proviso(
            "A point load acts on the tension flange between stiffeners, and local yield there is not checked "
            "(EN 1993-1-5 7.2(2)). Put a stiffener at it."
        )
    b_eq = w.calc(girders.width_in_web_steel, m.size[f"b{tail}"], m.f_y, f_yw=g.web.f_y)
    web = Web(m.size["h_w"], g.web.t, b_eq, m.size[f"t_f{tail}"], g.web.f_y, m.E, m.gamma_M1)
    each = [list(_patches(g, web, p, i.load_bearing)) for p in panels]
    alone, bent = (max((pair[n] for pairs in each for pair in pairs), key=lambda at: at.ratio) for n in (0, 1))

    entries = {"a": (alone.panel.end - alone.panel.start, Length), "F_Ed": (alone.F_Ed, Force)}
    a, F_Ed = w.listing(f"{_where(g, alone)}, with any spread load over the loaded length", entries).values()
    F_Rd = patch_resistance(w, web, "a", alone.s_s, a)
    w.check("Load on the flange", F_Ed, F_Rd, "EN 1993-1-5 (6.14)")
    w.publish(F_Rd=F_Rd)

    F_Rd = patch_resistance(Floats(), web, "a", bent.s_s, bent.panel.end - bent.panel.start)
    entries = {"F_Ed": (bent.F_Ed, Force), "F_Rd": (F_Rd, Force), "M_Ed": (bent.M_Ed, Moment)}
    F_Ed, F_Rd, M_Ed = w.listing(_where(g, bent), entries).values()
    u_FM = w.calc(patch.with_bending, F_Ed, F_Rd, M_Ed, g.senses[M_Ed >= 0].classified.W_y, m.f_y, m.gamma_M0)
    w.check("Load on the flange with bending", u_FM, None, "EN 1993-1-5 (7.2)")
    for p, pairs in zip(panels, each, strict=True):
        # The first generation has no rule for the two together. This is the second's, from memory.
        if (
            p.V_Ed > 0.5 * p.V_bw_Rd
            and any(p.start < x < p.end for x in _points(g))
            and p.shear**1.6 + max(pair[0].ratio for pair in pairs) > 1.1
        ):
            w.proviso(f"{p.name}, is hard worked both in shear and under a load on its flange. Stiffen it at the load.")
    return [max(at.ratio for pair in pairs for at in pair) for pairs in each]


def check_flange_welds(w: Working, i: PlateGirder, g: Girder, panels: list[Panel], F_w_Rd: Value) -> None:
    """The greatest shear flow is taken with the greatest load on the flange, wherever each is."""
    m, a = g.m, g.a
    if all(p.V_Ed <= p.V_bw_Rd for p in panels):
        V_Ed = Value(np.abs(a.V).max(), "V_Ed", kind_of(Force))
        s_Ed = w.calc(girder_welds.nominal_flow, V_Ed, m.size["h_w"])
    else:
        w.note("The shear is above $V_bw_Rd$, so the welds must match the web's strength.", girder_welds.FLOW)
        s_Ed = w.calc(girder_welds.full_flow, m.eta, g.web.f_y, g.web.t, m.gamma_M1)
    t_f = min(m.size["t_f"], m.size["t_f_bot"])
    spread = np.abs(a.V[:, 2::3] - a.V[:, ::3]) / np.diff(a.stations)
    groups = ([y for y in _points(g) if x <= y <= x + i.load_bearing + 2 * t_f] for x in _points(g))
    F = max((np.abs(sum(point_loads(a, y, y) for y in group)).max() for group in groups), default=0.0)
    entries = {"w_Ed": (round(spread.max(), 6), WeldForce), "F_Ed": (F, Force)}
    w_Ed, F_Ed = w.listing("Greatest spread load, and point load between stiffeners", entries).values()
    s_r_Ed = w.calc(girder_welds.flow_with_load, s_Ed, w_Ed, F_Ed, i.load_bearing if F else 0.0, t_f)
    F_w_Ed = w.calc(girder_welds.flow_per_weld, s_r_Ed, Value(2, "n_a", m.eta.kind))
    w.check("Web to flange welds", F_w_Ed, F_w_Rd, "EN 1993-1-8 (4.2)")
    throat_rule(w, i.weld_throat)
