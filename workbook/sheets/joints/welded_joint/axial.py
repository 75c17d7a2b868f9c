"""A welded joint under axial force, which its two flanges share (EN 1993-1-8 6.2.7.1)."""

from workbook.calc.kinds import Force
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working
from workbook.checks.moment_joints.beam import neglected_axial
from workbook.checks.moment_joints.column import WebPanel, web_in_compression
from workbook.codes.en1993_1_1 import resistance
from workbook.codes.en1993_1_8 import welded_joints
from workbook.codes.en1993_1_8.moment_joints import moment_with_axial, negligible_axial
from workbook.sheets.joints.welded_joint.zones import PANEL, WEB_COMPRESSION, WELDS, BeamToColumn, in_tension, web_width


def check_axial(w: Working, j: BeamToColumn, panel: WebPanel, M_j_Rd: Value) -> bool:
    """Returns whether the axial force is within the 5 % rule."""
    N_Ed = j.i.N_Ed
    if not N_Ed:
        w.note("The beam has no axial force.")
        return True
    N_pl = w.calc(resistance.axial, j.beam.A, j.beam.steel.f_y, j.c.gamma.M0, symbol="N_pl_Rd")
    text = "Greatest axial force that leaves the moment resistance whole"
    small = abs(N_Ed) <= w.calc(negligible_axial, N_pl, text=text)
    upper, lower = _at_flange(w, j, panel, top=True), _at_flange(w, j, panel, top=False)
    w.note("The components are worked as above at each flange. Where two widths of web overlap, they share it.")
    rows: list[list[Value | str]] = [[name, upper[name], lower[name]] for name in upper]
    w.table(f"Flange force in {'compression' if N_Ed > 0 else 'tension'}", ["Component", "Top", "Bottom"], rows)
    least = w.state("F_N_Rd", min(*upper.values(), *lower.values()), Force, "Weakest component at either flange")
    N_j_Rd = w.calc(welded_joints.axial_resistance, least)
    w.publish(N_j_Rd=N_j_Rd)
    if small:
        w.note("The axial force is within $N_lim$, so it is not combined with the moment.", negligible_axial.clause)
        w.check("Axial force", N_Ed, N_j_Rd, welded_joints.axial_resistance.clause)
        if warning := neglected_axial(M_Ed=j.i.M_Ed, M_j_Rd=M_j_Rd, N_Ed=N_Ed, N_j_Rd=N_j_Rd):
            w.warn(warning)
    else:
        ratio = w.calc(moment_with_axial, j.i.M_Ed, M_j_Rd, N_Ed, N_j_Rd)
        w.check("Moment with axial force", ratio, None, moment_with_axial.clause)
        if j.i.M_opposite:
            # (6.24) sees the other beam only through beta, which stops at 2 however large that beam's moment is.
            V = w.calc(welded_joints.panel_with_axial, panel.V_Ed, N_Ed)
            w.check("Column web panel with axial force", V, panel.V_Rd, "EN 1993-1-8 6.2.6.1")
    return small


def _at_flange(w: Working, j: BeamToColumn, panel: WebPanel, top: bool) -> dict[str, Value]:
    """The force that each component allows at one flange, in the sense of the axial force."""
    quiet, N_Ed = Quiet(), j.i.N_Ed
    whole = web_width(quiet, j, top, "b_eff_wc")
    overlap = max(web_width(quiet, j, False, "b_eff_wc") - j.z, 0) / 2
    width = Value(whole - overlap, whole.symbol, whole.kind)
    if N_Ed > 0:
        forces = {WEB_COMPRESSION: web_in_compression(quiet, j.c, width, top=top, l_end=j.e_c)}
    else:
        forces = in_tension(quiet, j, top, width)
    # The flange that the moment alone does not load this way has its own rules to meet, once the force reverses.
    if abs(N_Ed) / 2 > abs(j.i.M_Ed) / j.z:
        for broken in quiet.checks:
            if broken.effect and broken.resistance and all(broken.name != check.name for check in w.checks):
                w.rule(broken.name, broken.effect, broken.resistance, broken.clause)
    return forces | {PANEL: panel.V_Rd, "Beam flange": j.welds.N_fb_Rd, WELDS: j.welds.F_Rd}
