"""An end-plate joint under axial force, alone and with the moment (EN 1993-1-8 6.2.7.1)."""

from collections.abc import Sequence

from workbook.calc.kinds import Force, Length, kind_of
from workbook.calc.values import Value, ratio_text
from workbook.calc.working import Quiet, Working
from workbook.checks.moment_joints.beam import neglected_axial
from workbook.checks.moment_joints.column import WebPanel
from workbook.codes.en1993_1_8 import end_plates, moment_joints
from workbook.sheets.joints.end_plate.actions import Actions
from workbook.sheets.joints.end_plate.bolts import OneBolt
from workbook.sheets.joints.end_plate.compression import other_flange
from workbook.sheets.joints.end_plate.detail import BoltedJoint
from workbook.sheets.joints.end_plate.effective_lengths import faces
from workbook.sheets.joints.end_plate.rows import share_evenly
from workbook.sheets.joints.end_plate.tension import Known, Pull, spans


def axial_resistance(
    w: Working, j: BoltedJoint, a: Actions, one: OneBolt, F_c_Rd: Value, known: Known
) -> tuple[Value, Pull | None]:
    """N_j,Rd in the sense of the axial force, and if that is tension, the forces in the rows that give it."""
    g, pull = j.g, None
    if a.pulled:
        found = spans(j, faces(Quiet(), j, g.rows), one, known)
        potential = share_evenly(found, g.rows)
        pull = Pull(found, _balanced(potential, [y - g.axis for y in g.rows]))
        length, force = kind_of(Length), kind_of(Force)
        table: list[list[Value | str]] = [
            [str(r), Value(g.axis - y, "", length), Value(F_Rd, "", force), Value(F, "", force)]
            for r, (y, F_Rd, F) in enumerate(zip(g.rows, potential, pull.forces, strict=True), 1)
        ]
        caption = "Rows in pure tension, with one side scaled down to leave no moment about the beam's axis"
        w.note("A row's resistance is the mean of those from filling the rows and groups from each end in turn.")
        w.table(caption, ["Row", "From the axis", "Resistance", "Force"], table)
        N_j_Rd = w.state("N_j_Rd", min(sum(pull.forces), a.N_pl_Rd), Force, "Sum of the rows, at most $N_pl_Rd$")
    else:
        F_2 = w.state("F_c_2_Rd", other_flange(j), Force, "The compression zone's resistance at the other flange")
        arms = w.listing("From the beam's axis to each flange", {"a_1": (g.a_1, Length), "a_2": (g.a_2, Length)})
        N_j_Rd = w.calc(end_plates.through_two_flanges, F_c_Rd, arms["a_1"], F_2, arms["a_2"], a.N_pl_Rd)
    w.check("Joint in tension" if a.pulled else "Joint in compression", a.N, N_j_Rd, "EN 1993-1-8 6.2.7.1")
    w.publish(N_j_Rd=N_j_Rd)
    return N_j_Rd, pull


def _balanced(forces: Sequence[float], arms: Sequence[float]) -> list[float]:
    over, under = (sum(F * abs(x) for F, x in zip(forces, arms, strict=True) if x * way > 0) for way in (-1, 1))
    moment = min(over, under)
    return [F * moment / (over if x < 0 else under) if F and x else F for F, x in zip(forces, arms, strict=True)]


def within_5_per_cent(w: Working, j: BoltedJoint, a: Actions, one: OneBolt, *, M_j_Rd: Value, N_j_Rd: Value) -> None:
    """The clause lets the axial force go, but 5 % of a large beam can be most of a light joint's strength."""
    g, M_Ed, clause = j.g, j.i.M_Ed, moment_joints.negligible_axial.clause
    w.note("Within the 5 % rule, the axial force does not reduce the moment resistance.", clause)
    if warning := neglected_axial(M_Ed=M_Ed, M_j_Rd=M_j_Rd, N_Ed=a.N, N_j_Rd=N_j_Rd):
        used = end_plates.moment_about_flange(M_Ed, a.N, g.a_1) / M_j_Rd
        if a.pulled and used > 1:
            w.proviso(
                f"The 5 % rule neglects the axial tension, but with it the bolt rows need {ratio_text(used)} times "
                "their moment resistance. To clear this, strengthen the joint until they carry both."
            )
        else:
            w.warn(warning)
    if a.pulled:  # no rule can excuse broken bolts
        entries = {"a_1": (g.a_1, Length), "Sigma_h": (sum(max(g.flanges[1] - y, 0) for y in g.rows), Length)}
        text = "From the compression flange to the beam's axis, and the sum of the lever arms of all the rows"
        a_1, Sigma_h = w.listing(text, entries).values()
        M = w.calc(end_plates.moment_about_flange, M_Ed, a.N, a_1)
        M_b_Rd = w.calc(end_plates.all_bolts_pulled, one.F_t_Rd, Sigma_h)
        w.rule("Bolts carry the tension with the moment", M, M_b_Rd, "Statics")


def beyond_5_per_cent(
    w: Working, j: BoltedJoint, a: Actions, panel: WebPanel | None, *, M_j_Rd: Value, N_j_Rd: Value
) -> None:
    if N_j_Rd:
        U = w.calc(moment_joints.moment_with_axial, j.i.M_Ed, M_j_Rd, a.N, N_j_Rd)
        w.check("Moment with axial force", U, None, "EN 1993-1-8 6.2.7.1(3)")
    if panel:
        # N_j,Rd leaves the panel out, and (6.24) sees the other beam only through beta, which stops at 2.
        V = w.calc(end_plates.panel_with_axial, panel.V_Ed, a.N, j.g.a_1, j.g.a_2)
        w.check("Column web panel with axial force", V, panel.V_Rd, "EN 1993-1-8 6.2.6.1")
    w.warn("The axial force is beyond the 5 % rule, so the stiffness is outside the scope of EN 1993-1-8 6.3.1(4).")
