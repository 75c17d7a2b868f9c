import copy
from collections.abc import Iterator
from functools import partial
from types import SimpleNamespace

from workbook.calc.items import Figure
from workbook.calc.kinds import Force, Moment
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks import joint_cases
from workbook.checks.bolts import describe_bolt
from workbook.checks.joint_cases import OfCase
from workbook.checks.moment_joints.members import JointSteel, check_member_section, rolled_member
from workbook.checks.parts import failure_modes, part
from workbook.codes import statics
from workbook.codes.en1993_1_8 import bases
from workbook.sheets.joints.column_base.anchorage import anchorage
from workbook.sheets.joints.column_base.forces import Actions, check_sides
from workbook.sheets.joints.column_base.geometry import fit
from workbook.sheets.joints.column_base.inputs import Base
from workbook.sheets.joints.column_base.shear import shear
from workbook.sheets.joints.column_base.sides import bearing_strength, compression, tension
from workbook.sheets.joints.column_base.sketch import base_sketch, interaction_diagram
from workbook.sheets.joints.column_base.stiffness import classify_base, stiffness
from workbook.sheets.joints.column_base.welds import column_welds
from workbook.steel.annexes import factor

VALUES = {
    "M_j_Rd": "Moment resistance beside the design axial force",
    "M_j_e_Rd": "Moment resistance at the design eccentricity",
    "N_j_Rd": "Bearing resistance to compression alone",
    "V_j_Rd": "Shear resistance from friction and the anchors, before any tension in them",
    "F_C_Rd": "Resistance of the compression side",
    "F_T_Rd": "Resistance of the tension side",
    "F_T_Ed": "Tension on the worse row of anchors, or on all if they are between the flanges, before prying",
    "f_jd": "Bearing strength of the joint",
    "c": "Additional bearing width",
    "A_eff": "Effective bearing area",
    "l_eff": "Effective length of the T-stub in tension",
    "L_b": "Length over which an anchor stretches",
    "L_b_lim": "Longest anchor that lets prying develop",
    "S_j_ini": "Initial rotational stiffness at the design eccentricity",
    "S_j_0": "Initial rotational stiffness with no axial force",
    "S_j": "Secant stiffness at the design moment",
    "S_j_frame": "Stiffness for an elastic global analysis",
    "stiffness_class": "Class by stiffness: rigid, semi-rigid or pinned",
    "N_Rd_c": "Resistance of the concrete cone, for the anchors that pull",
    "N_Rd_p": "Pull-out resistance of one anchor",
    "V_Rd_cp": "Pry-out resistance of all the anchors",
    "V_Rd_c": "Resistance of the concrete edge at the foundation's end",
} | joint_cases.VALUES


@sheet("Column base", "EN 1993-1-8 6.2.2, 6.2.5, 6.2.8 and 6.3.4, EN 1992-1-1 6.7, EN 1992-4", VALUES)
def column_base(w: Working, i: Base) -> None:
    """A rolled I column on an unstiffened plate, grout and anchors, under axial force, major-axis moment and shear."""
    if i.forces is not None and i.Delta_N_Ed:
        cases, i = tuple(_with_bracing(i)), copy.copy(i)
        i.forces = cases
    joint_cases.check_cases(w, i, _one_case, lambda f: {"N_Ed": f.N, "V_Ed": f.V, "M_Ed": f.M}, on_ground=True)


def _with_bracing(i: Base) -> Iterator[SimpleNamespace]:
    cases = joint_cases.cases_in(i)
    yield from (row for row in i.forces or () if row not in cases)
    for row in cases:
        for word, way in (("pushes", 1), ("lifts", -1)):
            N = Value(row.N + way * abs(i.Delta_N_Ed), "", row.N.kind)
            yield SimpleNamespace(**vars(row) | {"case": f"{row.case}, bracing {word}", "N": N})


def _one_case(w: Working, i: Base) -> None:
    w.step("Actions and detail")
    a = _actions(w, i)
    gamma_M0, gamma_M2 = factor(w, "gamma_M0", i.annex, i.gamma_M0), factor(w, "gamma_M2", i.annex, i.gamma_M2)
    steels = JointSteel(i.annex, i.grade)
    column = rolled_member(w, "column", i.column, i.grade, steels)
    plate = part(w, "plate", i.plate_grade or i.grade, i.thickness, i.annex, i.f_y, i.f_u, mark="p")
    d = fit(w, i, column, plate, describe_bolt(w, i.bolt, i.bolt_class, gamma_M2))
    if d.outside and i.M_Ed is None:  # such a base attracts a moment, so it cannot be taken as absent
        w.assume("M_Ed", f"{a.M / 1e6:g} kNm")

    w.step("Concrete and grout")
    gamma_C = factor(w, "gamma_C", i.annex, i.gamma_C)
    f_jd = bearing_strength(w, i, d, gamma_C)

    w.step("Compression side")
    C = compression(w, d, f_jd, gamma_M0)
    caption = "The base to scale, in mm. In the plan, the effective bearing area is shaded"
    w.sketch = Figure(caption, partial(base_sketch, d=d, a=a, t_g=i.grout_thickness, c=C.c, h_ef=i.embedment), 66)

    w.step("Tension side")
    T = tension(w, i, d, C.flange, gamma_M0)

    w.step("Axial force and moment")
    corners = bases.envelope(T.F_Rd, C.F_Rd, d.z_T, C.z)
    row = bases.envelope(T.anchors / 2, C.F_Rd, d.p / 2, C.z)[:-1] if d.two_rows else []
    draw = partial(interaction_diagram, corners=corners, pressed=C.pressed_envelope(), row=row, N_Ed=a.N, M_Ed=a.M)
    caption = "Resistance to axial force and moment, before shear, the welds and the anchorage in the concrete"
    w.add(Figure(caption, draw, 62, aside=True))
    forces = check_sides(w, a, d, C, T)
    others = "the column, its welds and the anchorage" if i.embedment else "the column and its welds"
    w.conclude(OfCase(f"Beside $N_Ed$ = {a.N}, $M_j_Rd$ = {forces.M_j_Rd}, if {others} can deliver it."))

    w.step("Shear")
    sheared = shear(w, i, a, d, T, forces)

    w.step("Anchorage")
    anchorage(w, i, a, d, T, forces, sheared, gamma_C)

    w.step("Welds")
    column_welds(w, i, a, d, C, T, forces)

    w.step("Column")
    # The flange forces of Table 6.7 leave out the web's shear and its class in compression.
    check_member_section(w, "Column's cross-section", i.column, steels, gamma_M0, N=a.N, M=a.M, V=a.V, V_y=a.V_y)

    w.step("Stiffness")
    classify_base(w, i, d, stiffness(w, i, a, d, C, T, forces))

    w.step("Failure modes")
    failure_modes(w)
    w.not_checked(
        "The foundation, its reinforcement against bursting, and the ground.",
        "Moment about the minor axis, torsion, and buckling of the column.",
        "Rotation capacity, fatigue, lamellar tearing, and the base before it is grouted.",
    )


def _actions(w: Working, i: Base) -> Actions:
    N, M, V = (1000e3, 200e6, 0.0) if i.example else (i.N_Ed or 0.0, i.M_Ed or 0.0, i.V_Ed or 0.0)
    if i.N_Ed is None:
        w.assume("N_Ed", f"{N / 1e3:g} kN")
    if i.example:
        w.assume("M_Ed", f"{M / 1e6:g} kNm")
    if N:
        w.qualify(OfCase(f"The axial force is {'compression' if N > 0 else 'uplift'}."))
    text = "The example's actions" if i.example else f"Case {i.case}" if i.case else "Actions, with 0 for any not given"
    entries = {"N_Ed": (N, Force), "M_Ed": (M, Moment), "V_Ed": (V, Force)}
    N_Ed, M_Ed, V_Ed = w.listing(f"{text}. Compression is positive", entries).values()
    V_res = w.calc(statics.resultant, V_Ed, i.V_y_Ed, symbol="V_res_Ed", text="Resultant shear") if i.V_y_Ed else V_Ed
    return Actions(N_Ed, M_Ed, V_Ed, i.V_y_Ed, V_res)
