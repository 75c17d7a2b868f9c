"""A member in compression, in each mode that its restraints leave."""

from math import ceil

import numpy as np

from workbook.analysis import lateral
from workbook.calc.kinds import Force, Length, Number
from workbook.calc.remembered import remembered
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.section import Classified, Member
from workbook.checks.strut import Strut, imperfection, one_leg_allowance, strut
from workbook.codes.en1993_1_1 import buckling
from workbook.sheets.members.beam_column import open_struts
from workbook.sheets.members.beam_column.inputs import SAME, BeamColumn

MODES = {"y": "Flexural buckling about y-y", "z": "Flexural buckling about z-z", "T": "Torsional buckling"}
MODES["v"] = "Flexural buckling about v-v"
FEW_RAILS = 6  # spaces between them. With more, they act as a continuous one
RAIL_OFFSET = 100  # beyond the flange: the middle of a 200 mm rail


def struts(w: Working, i: BeamColumn, c: Classified) -> dict[str, Strut]:
    m, found, web_member = c.member, {}, i.web_member

    def check(mode: str, N_cr: Value) -> None:
        found[mode] = _mode(w, m, mode, N_cr, c.A, web_member and mode != "T")
        if i.N_Ed > 0:
            w.check(MODES[mode], i.N_Ed, found[mode].N_b_Rd, "EN 1993-1-1 (6.46)")

    w.heading("About y-y")
    check("y", w.calc(buckling.critical_force, m.E, m.I_y, i.L_cr_y or i.length, symbol="N_cr_y"))
    w.heading("About z-z")
    bows = not i.restrained or i.L_cr_z is not None
    twists = not i.section.closed and (not i.restrained or i.L_cr_T is not None)
    if bows or twists:
        N_cr_z = w.calc(buckling.critical_force, m.E, m.I_z, i.L_cr_z or i.length, symbol="N_cr_z")
        if bows:
            check("z", N_cr_z)
        if m.skew:
            w.heading("About v-v")
            L_cr_v = i.L_cr_v or i.longer_length
            check("v", w.calc(buckling.critical_force, m.E, m.size["I_v"], L_cr_v, symbol="N_cr_v"))
        if twists:
            w.heading("Twisting")
            if m.other:
                check("T", open_struts.twisting_force(w, i, m, found["y"].N_cr, N_cr_z))
            else:
                check("T", _twisting_force(w, i, m, N_cr_z))
    return found


@remembered
def _mode(w: Working, m: Member, mode: str, N_cr: Value, A: Value, by_one_leg: bool) -> Strut:
    alpha = imperfection(w, m.shape, m.grade, mode)
    one_leg = one_leg_allowance(w, mode) if by_one_leg else None
    return strut(
        w, mode, alpha=alpha, N_cr=N_cr, A=A, f_y=m.f_y, gamma_M1=m.gamma_M1, effective=A < m.A, one_leg=one_leg
    )


def _twisting_force(w: Working, i: BeamColumn, m: Member, N_cr_z: Value) -> Value:
    L, on_rails = i.twisting_length, i.on_rails
    if not m.unequal:
        i_0 = w.calc(buckling.centroidal_radius, m.I_y, m.I_z, m.A)
        N_cr_T = w.calc(buckling.torsional_force, m.G, m.I_t, m.E, m.I_w, L, i_0, symbol="N_cr_T_0" * on_rails)
        return _about_rails(w, i, m, N_cr_T, i_0) if on_rails else N_cr_T
    z_s = w.state("z_s", lateral.thin_walled(i.section).z_s, Length, "Shear centre above the centroid")
    i_0 = w.calc(buckling.polar_radius, m.I_y, m.I_z, m.A, z_s)
    N_cr_T = w.calc(buckling.torsional_force, m.G, m.I_t, m.E, m.I_w, L, i_0)
    if on_rails:
        text = "With unequal flanges, the restraints between those to twist are given no credit"
        N_cr_z = w.calc(buckling.critical_force, m.E, m.I_z, L, symbol="N_cr_E", text=text)
    return w.calc(buckling.flexural_torsional_force, N_cr_z, N_cr_T, z_s, i_0)


def assumed_offsets(h: float) -> tuple[float, float]:
    """From the centroid to rails whose place is not given: beyond a flange, or on the axis."""
    return h / 2 + RAIL_OFFSET, 0


def rail_places(L: float, spacing: float) -> list[float]:
    return [n * spacing for n in range(1, ceil(L / spacing / SAME))]


def _about_rails(w: Working, i: BeamColumn, m: Member, N_cr_T_0: Value, i_0: Value) -> Value:
    args, a_r = (N_cr_T_0, i_0, m.E, m.I_z, i.twisting_length), i.restraint_offset
    if a_r is None:
        # An offset helps a member that is short enough to twist before it bows, so none is assumed there.
        offset = min(assumed_offsets(m.size["h"]), key=lambda a: buckling.force_about_rails(*args, a))
        a_r = w.state("a_r", offset, Length, "Offset of the lateral restraints from the centroid, assumed")
        if offset and i.N_Ed > 0:
            w.assume("restraint_offset", f"{offset:.10g} mm")
    N_cr_T, L = w.calc(buckling.force_about_rails, *args, a_r), i.twisting_length
    if not a_r or not FEW_RAILS * i.bowing_length > L:
        return N_cr_T
    rails = [lateral.Restraint(x, a_r, twist=0) for x in rail_places(L, i.bowing_length)]
    held = [lateral.Restraint(0), *rails, lateral.Restraint(L)]
    found = lateral.critical(lateral.thin_walled(i.section), L, np.zeros_like, [], held, N_cr_T).factor * N_cr_T
    text = "That is for a continuous rail. With separate ones, by eigenvalue analysis"
    return w.state("N_cr_T_r", min(found, N_cr_T), Force, text)


def on_gross_area(w: Working, c: Classified, modes: dict[str, Strut]) -> dict[str, Strut]:
    """The same modes for 6.3.3, in which a class 1, 2 or 3 section has its gross area."""
    w.note(
        f"Under these actions the section is class {c.section_class}, so it has its gross area here. "
        "Compression alone has been checked on the effective area.",
        "EN 1993-1-1 Table 6.7",
    )
    m = c.member
    found: dict[str, Strut] = {}
    for mode, each in modes.items():
        if mode == "T" and "z" in modes and each.N_cr > modes["z"].N_cr:  # on the same curve, so it cannot govern
            z = found["z"]
            found[mode] = Strut(z.chi, z.lambda_bar, z.N_b_Rd, z.alpha, each.N_cr)
        else:
            found[mode] = _gross(w, m, mode, each.alpha, each.N_cr)
    return found


@remembered
def _gross(w: Working, m: Member, mode: str, alpha: Value, N_cr: Value) -> Strut:
    return strut(w, f"{mode}_g", alpha=alpha, N_cr=N_cr, A=m.A, f_y=m.f_y, gamma_M1=m.gamma_M1)


def held(w: Working, c: Classified, symbol: str = "N_b_z_Rd") -> tuple[Value, Value]:
    """The slenderness and resistance about z-z of a member that cannot move sideways."""
    slenderness = w.state("lambda_bar_z", 0, Number, "Held against lateral movement")
    chi = Value(1, "chi_z", slenderness.kind)
    m = c.member
    return slenderness, w.calc(buckling.buckling_resistance, chi, c.A, m.f_y, m.gamma_M1, symbol=symbol)
