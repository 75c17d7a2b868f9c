"""The pin-ended members of a bracing system, in tension and in compression."""

from collections.abc import Callable
from typing import Any, NamedTuple

from workbook.calc.errors import InputError
from workbook.calc.items import severity
from workbook.calc.kinds import Area, Distance, Force, Inertia, Length, Moment, Number, SmallArea, Stress
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working
from workbook.checks.bracing.diagonals import Tie
from workbook.checks.section import classify, member
from workbook.checks.strut import imperfection, strut
from workbook.codes import statics
from workbook.codes.en1990 import GAMMA_G_SUP
from workbook.codes.en1993_1_1 import bracing, buckling, resistance
from workbook.codes.en1993_1_8 import angles, bolts, plates
from workbook.steel import grades
from workbook.steel.annexes import factor
from workbook.steel.catalogue import cold_formed

MARKS = {"diagonal": "d", "strut": "s", "column": "c", "chord": "ch", "post": "p"}


class Steelwork(NamedTuple):
    annex: str
    E: Value
    gamma_M0: Value
    gamma_M1: Value


class Bar(NamedTuple):
    name: str  # of its input, and one of MARKS
    section: Any
    grade: str
    A: Value
    f_y: Value

    @property
    def mark(self) -> str:
        return MARKS[self.name]


def steelwork(w: Working, annex: str, gamma_M0: Value | None, gamma_M1: Value | None) -> Steelwork:
    E = w.state("E", grades.E, Stress, "Elastic modulus", "EN 1993-1-1 3.2.6")
    return Steelwork(annex, E, factor(w, "gamma_M0", annex, gamma_M0), factor(w, "gamma_M1", annex, gamma_M1))


def bar(w: Working, name: str, section: Any, grade: str, annex: str) -> Bar:
    f_y, mark = grades.strength("f_y", grade, section.t_max, annex, cold=cold_formed(section)), MARKS[name]
    entries = {f"A_{mark}": (section.A, Area), f"f_y_{mark}": (f_y.value, Stress)}
    found = w.listing(f"{name.capitalize()}: {section}, {f_y.row}", entries, f_y.clause)
    return Bar(name, section, grade, *found.values())


def refuse_tie_as_strut(diagonal: Any) -> None:
    if isinstance(diagonal, Tie):
        raise InputError("diagonal", f'{diagonal} is taken only as a tie. Choose a tube, or the layout "tension-only".')


def check_tension(
    w: Working, steel: Steelwork, b: Bar, N_Ed: Value, d_0: Value, beta: Value, name: str = "Diagonal in tension"
) -> Value:
    """The hole `d_0` is in a flat or an angle, and `beta` is for a bolted angle."""
    N_Rd = w.calc(resistance.axial, b.A, b.f_y, steel.gamma_M0, symbol="N_pl_Rd", clause="EN 1993-1-1 (6.6)")
    if b.section.family == "L":
        legs = "two bolts or more in line" if d_0 else "welds"
        w.qualify(f"Each angle is taken as joined by {legs}, on its longer leg.")
    if isinstance(b.section, Tie) and (d_0 or b.section.family == "rod"):
        N_Rd = min(N_Rd, _rupture(w, steel.annex, b, d_0, beta))
    w.check(name, N_Ed, N_Rd, "EN 1993-1-1 6.2.3")
    return N_Rd


def _rupture(w: Working, annex: str, b: Bar, d_0: Value, beta: Value) -> Value:
    s, listed = b.section, grades.strength("f_u", b.grade, b.section.t_max, annex)
    f_u = w.state("f_u", listed.value, Stress, f"Ultimate strength: {listed.row}", listed.clause)
    gamma_M2 = factor(w, "gamma_M2_net" if s.family == "flat" else "gamma_M2", annex, None)
    if s.family == "rod":
        A_t = w.state("A_t", s.A_thread, SmallArea, "Stress area of the thread")
        F_t_Rd = w.calc(bolts.bolt_tension, f_u, A_t, gamma_M2, text="Resistance of the thread")
        k = w.state("k_cut", 0.85, Number, "The thread is taken as cut", bracing.CUT_THREAD)
        return w.calc(statics.part_of, k, F_t_Rd, symbol="N_u_Rd", text="Resistance of the rod's end")
    n, t = w.listing("Holes, and the thickness at them", {"n_h": (s.count, Number), "t": (s.t_max, Length)}).values()
    A_net = w.calc(plates.net_area, b.A, n, d_0, t)
    if A_net < b.A / 4:
        raise InputError("hole_diameter", f"it leaves too little of the {s}.")
    if s.family == "flat":
        return w.calc(plates.rupture_in_tension, A_net, f_u, gamma_M2)
    return w.calc(angles.angle_rupture, beta, A_net, f_u, gamma_M2)


def check_compression(
    w: Working, steel: Steelwork, b: Bar, N_Ed: Value, L: Value, beam_column: Callable[..., Working],
    *, level: float, L_cr_z: Value | None = None,
) -> Value:  # fmt: skip
    """Returns N_b,Rd. `level` is the share of its own weight that bends it: 1 if it lies flat, and 0 if it stands."""
    q = GAMMA_G_SUP * grades.UNIT_WEIGHT * b.A * level
    try:
        whole = beam_column(
            section=b.section.name, grade=b.grade, length=L, L_cr_z=L_cr_z, shortened_by="rails", N_Ed=N_Ed,
            M_y_Ed=0, q_z_Ed=q, annex=steel.annex, gamma_M0=steel.gamma_M0, gamma_M1=steel.gamma_M1,
        )  # fmt: skip
    except InputError as error:
        raise InputError(b.name, error.problem) from None
    w.rest_on([(b.name.capitalize(), whole)])
    if buckling.hot_finished(b.section):
        w.qualify("Tubes are taken as hot-finished.")
    lengths = {"z": L_cr_z or L, "y": L}
    axis = min(lengths, key=lambda axis: _flexural(Quiet(), steel, b, axis, lengths[axis]))
    N_b_Rd = _flexural(w, steel, b, axis, lengths[axis])

    name, worst = f"{b.name.capitalize()} in compression", max(whole.checks, key=severity, default=None)
    if worst is None or severity(worst) <= (N_b_Rd < N_Ed, N_Ed / N_b_Rd + 1e-8):
        w.check(name, N_Ed, N_b_Rd, "EN 1993-1-1 (6.46)")
    elif worst.utilisation is None:
        w.require(name, False, worst.finding, worst.clause)
    else:
        others = ("N_b_z_Rd", Force), ("N_b_T_Rd", Force), *[("M_b_Rd", Moment)] * bool(q)
        found: dict[str, Any] = {name: (whole.values[name], kind) for name, kind in others if name in whole.values}
        w.listing("From the beam-column sheet", found, "EN 1993-1-1 6.3")
        bent = f" and its own design weight of {q:.3g} kN/m" * bool(q)
        text = f"{worst.name}, by the beam-column sheet, under {N_Ed}{bent}"
        w.check(name, w.state(f"U_{b.mark}", worst.utilisation, Number, text, worst.clause), None, worst.clause)
    return N_b_Rd


def _flexural(w: Working, steel: Steelwork, b: Bar, axis: str, L: Value) -> Value:
    s, mark = b.section, b.mark
    entries = {f"I_{mark}": (getattr(s, f"I_{axis}"), Inertia), f"L_cr_{mark}": (L, Distance)}
    I, L_cr = w.listing(f"For flexural buckling about {axis}-{axis}", entries).values()
    A, A_eff = b.A, classify(Quiet(), member(Quiet(), s, b.grade, steel.annex), 1.0, 0, 0).A
    if slender := A_eff < A:
        A = w.state(f"A_eff_{mark}", A_eff, Area, "It is class 4 in compression", "EN 1993-1-5 4.3(3)")
    N_cr = w.calc(buckling.critical_force, steel.E, I, L_cr, symbol=f"N_cr_{mark}")
    alpha = imperfection(w, s, b.grade, axis, f"alpha_{mark}")
    return strut(w, mark, alpha=alpha, N_cr=N_cr, A=A, f_y=b.f_y, gamma_M1=steel.gamma_M1, effective=slender).N_b_Rd
