"""The chords of a laced or battened column."""

from workbook import sheets
from workbook.calc.errors import InputError
from workbook.calc.items import severity
from workbook.calc.kinds import NUMBER, Inertia
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.bracing.members import Bar, Steelwork
from workbook.checks.strut import imperfection, strut
from workbook.codes import statics
from workbook.codes.en1993_1_1 import buckling, built_up
from workbook.sheets.members.built_up_column.areas import say_shift
from workbook.sheets.members.built_up_column.inputs import BuiltUp

TWO = Value(2, "n_ch", NUMBER)
UNTITLED = (
    "Actions",
    "Classification",
    "Flexural and torsional buckling",
    "Lateral-torsional buckling",
    "Cross-section resistance",
    "Bending with compression",
)


def flexural(w: Working, steel: Steelwork, chord: Bar, A: Value, axis: str, I: Value, L: Value, mode: str) -> Value:
    N_cr = w.calc(buckling.critical_force, steel.E, I, L, symbol=f"N_cr_{mode}")
    alpha = imperfection(w, chord.section, chord.grade, axis, f"alpha_{mode}")
    return strut(w, mode, alpha=alpha, N_cr=N_cr, A=A, f_y=chord.f_y, gamma_M1=steel.gamma_M1).N_b_Rd


def check_corner(w: Working, i: BuiltUp, steel: Steelwork, chord: Bar, A: Value, N_ch: Value) -> None:
    """One of four angles. Two of them make a chord."""
    N = w.calc(statics.share, N_ch, TWO, symbol="N_L_Ed", text="Force in one angle")
    I_v = w.state(
        "I_v", i.chord.I_v, Inertia, "About its minor principal axis, between nodes", "EN 1993-1-1 Figure 6.8"
    )
    N_b_Rd = flexural(w, steel, chord, A, "z", I_v, i.spacing, "ch")
    w.check("Chord between nodes", N, N_b_Rd, "EN 1993-1-1 (6.71)")
    w.publish(N_b_ch_Rd=N_b_Rd)
    say_shift(w, chord, A)


def check_laced(w: Working, i: BuiltUp, steel: Steelwork, chord: Bar, A: Value, I_ch: Value, N_ch: Value) -> None:
    """The two flexural modes are enough to print, unless twisting or the cross-section is worse."""
    L_y = w.calc(built_up.buckling_length, i.k_y, i.length, symbol="L_cr_y")
    panel = _panel(w, i, L_y, N_ch)
    flexure = [severity(check) for check in panel.checks if check.name.startswith("Flexural buckling")]
    if max(map(severity, panel.checks), default=(False, 0)) > max(flexure, default=(False, 0)):
        w.note("What follows is for one chord under $N_ch_Ed$, held against twist at its nodes.")
        w.include(panel, "One chord", UNTITLED)
        return
    w.heading("Between nodes, in the plane of the lacing")
    w.check("Chord between nodes", N_ch, flexural(w, steel, chord, A, "z", I_ch, i.spacing, "ch"), "EN 1993-1-1 (6.71)")
    w.heading("About the material axis y-y")
    I_y = w.state("I_ch_y", i.chord.I_y, Inertia, "Of one chord, which keeps its greatest force")
    w.check("Chord about y-y", N_ch, flexural(w, steel, chord, A, "y", I_y, L_y, "ch_y"), "EN 1993-1-1 (6.46)")


def check_battened(w: Working, i: BuiltUp, N_ch: Value, V: Value) -> None:
    """The greatest force with the greatest shear covers midheight, the end panel, and every panel between."""
    L_y = w.calc(built_up.buckling_length, i.k_y, i.length, symbol="L_cr_y")
    M_ch = w.calc(built_up.chord_moment, V, i.spacing, text="Moment in the end panel")
    V_ch = w.calc(statics.share, V, TWO, symbol="V_ch_Ed", text="Shear in a chord")
    w.note("What follows is for one chord between two battens, under $N_ch_Ed$, $M_ch_Ed$ and $V_ch_Ed$.")
    panel = _panel(
        w, i, L_y, N_ch, M_z_Ed=M_ch, psi_z=sheets.beam_column.value("psi_z", 0), V_y_Ed=V_ch, interaction=i.interaction
    )
    w.include(panel, "One chord", UNTITLED)
    w.publish(M_ch_Ed=M_ch)


def _panel(w: Working, i: BuiltUp, L_y: Value, N_ch: Value, **bending: object) -> Working:
    """The forces keep their own symbols, since N_Ed and L are the whole column's."""
    given = {"length": Value(i.spacing, "L_ch", i.length.kind), "L_cr_y": L_y, "N_Ed": N_ch}
    given |= {"M_y_Ed": sheets.beam_column.value("M_y_Ed", 0)}
    steel = {name: getattr(i, name) for name in ("grade", "annex", "gamma_M0", "gamma_M1") if getattr(i, name)}
    panel = Working()
    try:
        sheets.beam_column.function(panel, sheets.beam_column.filled({"section": i.chord} | given | steel | bending))
    except InputError as error:
        raise InputError("chord", error.problem) from None
    w.rest_on([("Chord", panel)])
    w.publish(N_b_ch_Rd=panel.values["N_b_z_Rd"], N_b_ch_y_Rd=panel.values["N_b_y_Rd"])
    return panel
