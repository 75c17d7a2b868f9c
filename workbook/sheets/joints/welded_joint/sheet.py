from functools import partial

from workbook.calc.errors import InputError
from workbook.calc.items import Figure
from workbook.calc.kinds import Force, Rotation
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks import joint_cases
from workbook.checks.moment_joints import stiffness
from workbook.checks.moment_joints.beam import beam_resistance, say_signs
from workbook.checks.moment_joints.cases import beam_inputs, show_case
from workbook.checks.moment_joints.column import (
    joint_column,
    say_what_makes_the_panel_yield,
    web_in_compression,
    web_panel,
)
from workbook.checks.moment_joints.members import JointSteel, flange_in_compression, partial_factors, rolled_member
from workbook.checks.parts import failure_modes
from workbook.codes.en1993_1_8 import moment_joints, welded_joints
from workbook.sheets.joints.welded_joint import zones
from workbook.sheets.joints.welded_joint.axial import check_axial
from workbook.sheets.joints.welded_joint.inputs import WeldedJoint
from workbook.sheets.joints.welded_joint.sketch import draw_joint
from workbook.sheets.joints.welded_joint.zones import BEAM, FLANGE, PANEL, WEB_COMPRESSION, WEB_TENSION, WELDS

VALUES = {
    "limiting_component": "Component that limits the moment resistance",
    "F_t_wc_Rd": "Column web in tension",
    "F_fc_Rd": "Column flange in bending",
    "F_c_wc_Rd": "Column web in compression",
    "F_c_fb_Rd": "Beam flange and web in compression",
    "F_w_f_Rd": "Welds of one flange",
    "V_w_Rd": "Web welds in shear",
    "b_eff": "Effective width of the column flange",
    "b_eff_min": "Least effective width of the column flange",
    "flange_throat": "Throat of the flange welds, or 0 for butt welds",
    "web_throat": "Throat of the web welds",
    "N_j_Rd": "Axial resistance of the joint, in the sense of the axial force",
    "rotation_capacity": "Rotation capacity: adequate, limited (to phi_Cd) or not shown",
    "phi_Cd": "Rotation capacity, where the standard gives a figure",
}


@sheet(
    "Welded moment joint",
    "EN 1993-1-8 4.10, 5 and 6",
    stiffness.VALUES | stiffness.COLUMN_VALUES | VALUES | joint_cases.VALUES,
)
def welded_joint(w: Working, i: WeldedJoint) -> None:
    """A rolled beam welded square to the flange of a rolled column, with or without stiffeners and web plates:
    resistance, stiffness and rotation capacity. Welds and stiffeners that are left empty are chosen to fit.
    """
    if i.beam.b > i.column.b:
        problem = f"its flange is {i.column.b:g} mm wide and the beam's {i.beam.b:g} mm. Give one at least as wide."
        raise InputError("column", problem)
    if any(case.M_h for case in i.forces or ()):
        raise InputError("forces", "they have a moment where a haunch ends, but this sheet covers no haunch.")
    joint_cases.check_cases(w, i, _one_case, beam_inputs)


def _one_case(w: Working, i: WeldedJoint) -> None:
    top = i.M_Ed >= 0  # whether the top flange is the one in tension
    say_signs(w, M_Ed=i.M_Ed, N_Ed=i.N_Ed)

    w.step("Members")
    show_case(w, i)
    gamma = partial_factors(w, i.annex, i.gamma_M0, i.gamma_M1, i.gamma_M2)
    steels = JointSteel(i.annex, i.grade, i.f_y, i.f_u)
    beam = rolled_member(w, "beam", i.beam, i.grade, steels)
    z = w.calc(welded_joints.lever_arm, beam.h, beam.t_f)
    plate_grade = i.plate_grade or i.column_grade or i.grade
    c = joint_column(w, i, beam, steels, gamma, M_Ed=i.M_Ed, V_Ed=i.V_Ed, plate_grade=plate_grade)

    w.step("Welds")
    welds = zones.beam_welds(w, i, beam, c)
    j = zones.BeamToColumn(i, beam, c, z, welds, zones.projection(w, i, c, welds.a_f))

    w.step("Web panel")
    panel = web_panel(w, c, z=z, d_s=z)
    forces = {} if panel.F_Rd is None else {PANEL: panel.F_Rd}

    w.step("Tension zone")
    w.note(f"The {'top' if top else 'bottom'} flange is in tension.")
    b_t = zones.web_width(w, j, top, "b_eff_t_wc")
    forces |= zones.in_tension(w, j, top, b_t)

    w.step("Compression zone")
    b_c = zones.web_width(w, j, not top, "b_eff_c_wc")
    forces[WEB_COMPRESSION] = web_in_compression(w, c, b_c, top=not top, l_end=j.e_c)
    forces[BEAM] = flange_in_compression(w, beam, beam_resistance(w, beam, i.V_Ed, gamma), gamma.M0)
    w.publish(F_t_wc_Rd=forces[WEB_TENSION], F_fc_Rd=forces[FLANGE])
    w.publish(F_c_wc_Rd=forces[WEB_COMPRESSION], F_c_fb_Rd=forces[BEAM])

    w.step("Moment resistance")
    limit, M_j_Rd = _moment(w, j, forces)

    w.step("Axial force")
    small_axial = check_axial(w, j, panel, M_j_Rd)

    w.step("Stiffness")
    if c.tension_stiffened:
        w.note("The web is stiffened in tension, so $k_3$ is infinite.", "EN 1993-1-8 Table 6.11")
    ks = stiffness.k_1(w, c, z), stiffness.k_2(w, c, b_c), None if c.tension_stiffened else stiffness.k_3(w, c, b_t)
    S_j_ini = stiffness.initial_stiffness(w, beam, z, ks)
    if not small_axial:
        scope = "EN 1993-1-8 6.3.1(4)"
        w.warn(f"The axial force is over 5 % of the beam's resistance, so the stiffness is outside {scope}.")
    stiffness.moment_rotation(w, S_j_ini, i.annex, M_Ed=i.M_Ed, M_j_Rd=M_j_Rd, to_column=True)

    w.step("Classification")
    stiffness.classes(w, i, beam, c, S_j_ini, M_j_Rd, gamma)

    w.step("Rotation capacity")
    _rotation(w, j, limit, small_axial)

    w.step("Failure modes")
    failure_modes(w)
    w.not_checked(
        "Any loss of shear resistance in the web panel to axial force in the column, beyond the 0.9 in (6.7).",
        "The beam as a member, and bending about its minor axis or torsion at the joint.",
        "Lamellar tearing of the column's flange (use the Z-grade sheet), fatigue and seismic design.",
    )
    if not i.case:
        w.not_checked("The opposite moment: run the sheet again if the moment can reverse.")
    caption = "The joint to scale, in mm, with the flange forces at its resistance. The limiting component is red."
    w.sketch = Figure(caption, partial(draw_joint, j=j, forces=forces, limit=limit, b_t=b_t, b_c=b_c), 72)


def _moment(w: Working, j: zones.BeamToColumn, forces: dict[str, Value]) -> tuple[str, Value]:
    """Adds the welds to `forces` unless they are as strong as the beam."""
    others = min(forces.values())
    if j.welds.develop_beam:
        w.note("The welds develop both the flanges and the web, so they cannot limit the joint.")
    else:
        forces[WELDS] = j.welds.F_Rd
        w.rule("Welds do not limit the joint", others, j.welds.F_Rd, "EN 1993-1-8 6.2.3(4)")
    limit = min(forces, key=forces.__getitem__)
    rows: list[list[Value | str]] = [[name, F, "limits" if name == limit else ""] for name, F in forces.items()]
    w.table("Flange force that each component allows", ["Component", "Force", "Remark"], rows)
    F_Rd = w.state("F_Rd", forces[limit], Force, f"The least: {limit.lower()}")
    M_j_Rd = w.calc(welded_joints.moment_resistance, F_Rd, j.z)
    w.check("Moment", j.i.M_Ed, M_j_Rd, "EN 1993-1-8 (6.23)")
    w.conclude(joint_cases.OfCase(f"The moment resistance is {M_j_Rd}, limited by the {limit.lower()}."))
    w.publish(limiting_component=limit)
    return limit, M_j_Rd


def _rotation(w: Working, j: zones.BeamToColumn, limit: str, small_axial: bool) -> None:
    i, c, phi_Cd, adequate = j.i, j.c, None, False
    if not small_axial or max(j.beam.steel.nominal_f_y, c.steel.nominal_f_y) > 355:
        w.note("The rules hold only up to S355, and within the 5 % limit on axial force.", "EN 1993-1-8 6.4.1(2)")
    elif any(not check.ok and check.name not in ("Moment", PANEL) for check in w.checks):
        w.note("The joint fails a check that the rules for rotation capacity depend on.", "EN 1993-1-8 6.4.3")
    elif limit == PANEL:
        adequate = True
        w.note("The panel yields first, which is ductile enough for plastic analysis.", moment_joints.DUCTILE_PANEL)
        if i.rotation:
            say_what_makes_the_panel_yield(w, c)
    elif c.tension_stiffened or i.web_plate != "none":
        w.note("The standard has no figure for a web that is reinforced in tension.", "EN 1993-1-8 6.4.3")
    elif c.compression_stiffened:
        phi_Cd = w.calc(moment_joints.stiffened_rotation, c.h, j.beam.h)
    else:
        text = "Rotation capacity of an unstiffened joint"
        phi_Cd = w.state("phi_Cd", moment_joints.UNSTIFFENED_ROTATION, Rotation, text, moment_joints.UNSTIFFENED)
    finding = "adequate" if adequate else "limited" if phi_Cd else "not shown"
    w.publish(rotation_capacity=w.decide("Rotation capacity", finding))
    if phi_Cd:
        w.publish(phi_Cd=phi_Cd)
    if not i.rotation:
        w.not_checked("The rotation that a plastic analysis would ask of the joint: give it as rotation.")
    elif phi_Cd:
        w.check("Rotation capacity", i.rotation, phi_Cd, "EN 1993-1-8 6.4.3")
    else:
        w.require("Rotation capacity", adequate, f"The rotation capacity is {finding}.", "EN 1993-1-8 6.4")
