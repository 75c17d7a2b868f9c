"""Bearing stiffeners, end posts and intermediate stiffeners: EN 1993-1-5 section 9."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from workbook.calc.arrays import peak
from workbook.calc.kinds import Area, Distance, Force, Length, Number, Stress
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working
from workbook.checks.strut import strut
from workbook.codes.en1993_1_1 import buckling, resistance
from workbook.codes.en1993_1_5 import shear, stiffeners
from workbook.sheets.members.plate_girder.geometry import Flats
from workbook.sheets.members.plate_girder.inputs import PlateGirder
from workbook.sheets.members.plate_girder.loads import point_loads
from workbook.sheets.members.plate_girder.panels import Girder, Panel
from workbook.steel.grades import strength


class Post(NamedTuple):
    I_st: Value
    f_y: Value
    N_b_Rd: Value


def _post(w: Working, i: PlateGirder, g: Girder, flats: Flats, room: tuple[float, float], k: float) -> Post:
    """As a strut `k` times the web's depth long. `room` is the web on each side that is this stiffener's own."""
    m, (b, t) = g.m, flats
    found = strength("f_y", g.web.grade, t, i.annex)
    f_y = w.state("f_y_st", min(found.value, g.web.f_y), Stress, "The weaker of the flats and the web", found.clause)
    sizes: dict[str, tuple[float, Any]] = {b.symbol: (b, Length), t.symbol: (t, Length)}
    sizes |= {"s_1": (max(room[0], 0), Length), "s_2": (max(room[1], 0), Length)}
    b, t, s_1, s_2 = w.listing("Each flat, and the web to be had on either side", sizes).values()
    l_w = w.calc(stiffeners.web_strip, t, g.epsilon_w, g.web.t, s_1, s_2)
    A_st, I_st = w.calc(stiffeners.area, b, t, l_w, g.web.t), w.calc(stiffeners.inertia, b, t, l_w, g.web.t)
    entries = {"L_cr": (k * m.shape.h_w, Distance), "alpha_st": (buckling.IMPERFECTIONS["c"], Number)}
    L_cr, alpha = w.listing(f"A strut of {k:g} $h_w$, on curve c", entries, stiffeners.STRUT).values()
    N_cr = w.calc(buckling.critical_force, m.E, I_st, L_cr, symbol="N_cr_st")
    return Post(I_st, f_y, strut(w, "st", alpha=alpha, N_cr=N_cr, A=A_st, f_y=f_y, gamma_M1=m.gamma_M1).N_b_Rd)


def _load_path(
    w: Working, i: PlateGirder, g: Girder, name: str, flats: Flats, f_y: Value, F_Ed: Value, F_w_Rd: Value
) -> None:
    """From the flange into the flats, and from them into the web."""
    m = g.m
    A_c = w.calc(stiffeners.contact_area, flats.b, i.cope, flats.t, min(m.size["t_f"], m.size["t_f_bot"]), g.web.t)
    N_Rd = w.calc(resistance.axial, A_c, f_y, m.gamma_M0, symbol="N_c_Rd", text="Resistance in contact")
    w.check(f"{name}: contact", F_Ed, N_Rd, "EN 1993-1-1 (6.9)")
    w.check(f"{name}: welds", w.calc(stiffeners.weld_force, F_Ed, m.size["h_w"], i.cope), F_w_Rd, "EN 1993-1-8 (4.2)")


def _twisting(w: Working, i: PlateGirder, g: Girder, name: str, flats: Flats) -> None:
    f_y = strength("f_y", g.web.grade, flats.t, i.annex).value
    b_max = w.calc(stiffeners.widest_flat, flats.t, g.m.E, f_y)
    w.rule(f"{name}: twisting", flats.b, b_max, stiffeners.widest_flat.clause)


def check_ends(w: Working, i: PlateGirder, g: Girder, F_w_Rd: Value) -> None:
    """The greater reaction is taken with the shorter end panel."""
    flats, name, size = g.framing.end, "Bearing stiffener", g.m.size
    R_Ed = w.state("R_Ed", np.abs(g.a.R).max(), Force, "Greatest reaction")
    a = min(end - start for start, end in (g.framing.panels[0], g.framing.panels[-1]))
    beyond = i.end_post_spacing - flats.t if i.rigid_end_post else i.end_projection
    post = _post(w, i, g, flats, (beyond, (a - flats.t) / 2), 0.75)
    w.check(f"{name}: buckling", R_Ed, post.N_b_Rd, "EN 1993-1-5 9.4")
    _load_path(w, i, g, name, flats, post.f_y, R_Ed, F_w_Rd)
    _twisting(w, i, g, name, flats)
    if not i.rigid_end_post:
        w.decide("End posts", "non-rigid", "EN 1993-1-5 9.3.2")
        return
    e_min = w.state("e_min", 0.1 * size["h_w"], Length, "A tenth of $h_w$", stiffeners.END_POST)
    w.rule("Rigid end post: spacing", e_min, i.end_post_spacing, stiffeners.END_POST)
    A_min = w.calc(stiffeners.end_post_area, size["h_w"], g.web.t, i.end_post_spacing)
    A_p = w.state("A_p", 2 * flats.b * flats.t, Area, "Area of a pair of flats")
    w.rule("Rigid end post: area", A_min, A_p, stiffeners.END_POST)


def _inner(w: Working, i: PlateGirder, g: Girder, flats: Flats, beside: tuple[Panel, Panel]) -> Post:
    """In the panel and combination that load it most. One under a load is given no fixity by the flanges."""
    m, x, h_w = g.m, beside[0].end, g.m.size["h_w"]
    F = np.abs(point_loads(g.a, x, x))
    lengths = [p.end - p.start for p in beside]
    slender = [shear.stiffened_slenderness(h_w, g.web.t, g.epsilon_w, shear.panel_factor(h_w, a)) for a in lengths]
    V = np.array([np.abs(g.a.V[:, g.a.between(p.start, p.end)]).max(axis=1) for p in beside])
    N = [
        [
            stiffeners.force(F_Ed, V_Ed, g.web.f_y, h_w, g.web.t, each, m.gamma_M1)
            for F_Ed, V_Ed in zip(F, row, strict=True)
        ]
        for each, row in zip(slender, V, strict=True)
    ]
    side, case = peak(np.array(N) + 1e-6 * V)  # with no force in any, the greatest shear is shown
    entries = {"F_Ed": (F[case], Force), "V_Ed": (V[side, case], Force), "lambda_bar_w": (slender[side], Number)}
    text = f"At {x / 1e3:g} m, with panel {beside[side].number}, in {g.a.names[case]}"
    F_Ed, V_Ed, slenderness = w.listing(text, entries).values()
    N_Ed = w.calc(stiffeners.force, F_Ed, V_Ed, g.web.f_y, h_w, g.web.t, slenderness, m.gamma_M1)
    post = _post(w, i, g, flats, ((lengths[0] - flats.t) / 2, (lengths[1] - flats.t) / 2), 1.0 if F.any() else 0.75)
    w.check("Intermediate stiffener: buckling", N_Ed, post.N_b_Rd, "EN 1993-1-5 9.3.3(3)")
    return post


def check_intermediate(w: Working, i: PlateGirder, g: Girder, panels: list[Panel], F_w_Rd: Value) -> None:
    m, flats, name = g.m, g.framing.inner, "Intermediate stiffener"
    if flats is None:
        w.note("The girder has no intermediate stiffeners.")
        return
    trials = []
    for beside in pairwise(panels):
        post = _inner(quiet := Quiet(), i, g, flats, beside)
        trials.append((round(quiet.checks[0].utilisation or 0, 9), beside, post))
    post = _inner(w, i, g, flats, max(trials, key=lambda trial: trial[0])[1])
    if F := max(np.abs(point_loads(g.a, x, x)).max() for x in g.framing.posts[1:-1]):
        F_Ed = w.state("F_Ed", F, Force, "Greatest load on any of them")
        _load_path(w, i, g, name, flats, post.f_y, F_Ed, F_w_Rd)
    _twisting(w, i, g, name, flats)
    a = w.state("a_min", min(p.end - p.start for p in panels), Length, "The shortest panel")
    I_V = w.calc(stiffeners.rigid_in_shear, m.size["h_w"], g.web.t, a)
    f_yw, h_w = g.web.f_y, m.size["h_w"]
    I_M = w.calc(stiffeners.rigid_in_bending, f_yw, g.web.t, h_w, a, m.E, flats.b, f_y=post.f_y, gamma_M1=m.gamma_M1)
    least = min((trial[2].I_st for trial in trials), key=float)
    w.rule(f"{name}: stiffness", max(I_V, I_M), least, "EN 1993-1-5 9.2.1, 9.3.3")


def check_pulled(w: Working, i: PlateGirder, g: Girder, F_w_Rd: Value) -> None:
    """A load that pulls a flange away from its stiffener has no contact to pass through."""
    f, pulls, way = g.framing, [], 1 if i.load_level == "bottom flange" else -1
    for n, x in enumerate(f.posts):
        at_end = n in (0, len(f.posts) - 1)
        F = max((way * point_loads(g.a, x, x)).max(), -g.a.least_reactions()[min(n, 1)] if at_end else 0)
        if F > 0 and (flats := f.end if at_end else f.inner):
            pulls.append((F / (flats[0] - i.cope), F, flats[0]))
    if pulls:
        _, F, b = max(pulls)
        entries = {"F_t_Ed": (F, Force), "b_st": (b, Length)}
        F_t, b_st = w.listing("A load that pulls on a stiffener, and the width of its flats", entries).values()
        w.check(
            "Stiffener to flange welds",
            w.calc(stiffeners.hanging_weld_force, F_t, b_st, i.cope),
            F_w_Rd,
            "EN 1993-1-8 (4.2)",
        )
        w.conclude("A stiffener that is pulled must be welded to that flange, on both faces of each flat.")
