"""A base under its actions: the force on each side, and the moment that it can resist (EN 1993-1-8 6.2.8)."""

from dataclasses import dataclass
from typing import NamedTuple

from workbook.calc.kinds import Force, Length, Moment, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.codes.en1993_1_8 import bases
from workbook.codes.en1993_1_8.bases import FORCES
from workbook.sheets.joints.column_base.geometry import Detail
from workbook.sheets.joints.column_base.sides import Compression, Tension

PRESSED, LIFTED, TILTED = "both sides in compression", "both sides in tension", "one side in tension"


class Actions(NamedTuple):
    N: Value
    M: Value
    V: Value
    V_y: Value
    V_res: Value  # the resultant of those two


@dataclass
class Forces:
    case: str
    F_T: Value
    F_r: float  # in the further of two rows between the flanges, or 0
    z: float  # between the tension and the compression
    M_j_Rd: Value
    M_j_e_Rd: Value | None  # at this eccentricity, which needs a moment


def check_sides(w: Working, a: Actions, d: Detail, C: Compression, T: Tension) -> Forces:
    """The base is symmetric, so the two cases of Table 6.7 with one side in tension are mirror images."""
    N, M = a.N, a.M
    F_T, F_C = Value(0, "F_T_Ed", kind_of(Force)), Value(0, "F_C_Ed", kind_of(Force))
    if N > 0 and abs(M) <= N * C.z:
        case = PRESSED
        w.decide("The eccentricity is within $z_C$", case.capitalize(), FORCES)
    elif abs(M) < -N * d.z_T:
        case = LIFTED
        w.decide("Uplift, with an eccentricity within $z_T$", case.capitalize(), FORCES)
        F_T = w.calc(bases.greater_tension, M, N, d.z_T)
    else:
        case = TILTED
        if M:
            w.decide(f"The eccentricity is beyond {'$z_C$' if N >= 0 else '$z_T$'}", case.capitalize(), FORCES)
        else:
            w.decide("No moment", "The anchors take any uplift", FORCES)
        F_T, F_C = w.calc(bases.tension_side, M, N, C.z, d.z_T), w.calc(bases.compression_side, M, N, C.z, d.z_T)
    on_concrete = on_flange = F_C
    if case == PRESSED and M:
        on_concrete, on_flange = _pressed(w, a, C)

    if not M and N >= 0:
        w.check("Concrete and plate in bearing", N, C.N_j_Rd, "EN 1993-1-8 6.2.8.2")
    elif on_concrete > 0:
        w.check("Concrete and plate in bearing", on_concrete, C.concrete, "EN 1993-1-8 6.2.6.9")
        w.check("Column flange in compression", on_flange, C.flange, "EN 1993-1-8 6.2.6.7")
    if F_T > 0:
        w.check("Plate bent by the anchors", F_T, T.plate, "EN 1993-1-8 6.2.6.11")
        w.check("Anchors in tension, and punching", F_T, T.anchors, "EN 1993-1-8 6.2.6.12")
        w.check(f"Column {'flange' if d.outside else 'web'} in tension", F_T, T.column, "EN 1993-1-8 6.2.8.3")

    if d.two_rows:
        M_j_Rd, F_r = _two_rows(w, a, d, C, T, F_T)
    else:
        M_j_Rd, F_r = _moment(w, N, T.F_Rd, C, d.z_T, "M_j_Rd"), 0.0
    text = "At this eccentricity, with the rows together, for the stiffness" if d.two_rows else ""
    F_C, F_C_Rd = max((on_concrete, C.concrete), (on_flange, C.flange), key=lambda pair: pair[0] / pair[1])
    M_j_e_Rd = w.calc(bases.proportional_resistance, M, F_T, T.F_Rd, F_C, F_C_Rd, text=text) if M else None
    w.publish(M_j_Rd=M_j_Rd, F_T_Ed=F_T)
    if M_j_e_Rd is not None:
        w.publish(M_j_e_Rd=M_j_e_Rd)
    return Forces(case, F_T, F_r, d.z_T + C.z, M_j_Rd, M_j_e_Rd)


def _pressed(w: Working, a: Actions, C: Compression) -> tuple[Value, Value]:
    """The greater force on the concrete, and in a flange.

    6.2.8.2 counts the web and Table 6.7 does not, so the least moment would cost all its strength. This is the straight
    line from the one at no eccentricity to the other at z_C, and every point on it is in equilibrium.
    """
    w.note("What the moment leaves of the axial force is central, so the web shares it.", "EN 1993-1-8 6.2.8.2")
    text = "On the concrete"
    on_concrete = w.calc(bases.greater_compression, a.M, a.N, C.z, C.concrete, C.N_j_Rd, symbol="F_c_pl_Ed", text=text)
    text = "In the column's flange"
    on_flange = w.calc(bases.greater_compression, a.M, a.N, C.z, C.flange, C.N_pl_Rd, symbol="F_c_fc_Ed", text=text)
    without_web = (abs(a.M) / C.z + a.N) / 2 / C.F_Rd
    if without_web > 1 >= max(on_concrete / C.concrete, on_flange / C.flange):
        w.qualify(f"The web shares the compression: Table 6.7, which leaves it out, would give {without_web:.3f}.")
    return on_concrete, on_flange


def _moment(w: Working, N: Value, F_T_Rd: Value, C: Compression, z_T: Value, symbol: str, text: str = "") -> Value:
    if C.F_Rd < N:  # more than one flange can take, so both press down
        F_Rd, N_Rd = C.pressed_limit(N)
        if bases.pressed_resistance(N, C.z, F_Rd, N_Rd) > 0:
            return w.calc(bases.pressed_resistance, N, C.z, F_Rd, N_Rd, symbol=symbol, text=text)
    elif bases.moment_resistance(N, F_T_Rd, C.F_Rd, z_T, C.z) > 0:
        return w.calc(bases.moment_resistance, N, F_T_Rd, C.F_Rd, z_T, C.z, symbol=symbol, text=text)
    return w.state(symbol, 0, Moment, "The axial force leaves no moment resistance", FORCES)


def _two_rows(w: Working, a: Actions, d: Detail, C: Compression, T: Tension, F_T: Value) -> tuple[Value, float]:
    """M_j,Rd and the force in the further row, which can break before the two share the tension."""
    together = _moment(w, a.N, T.F_Rd, C, d.z_T, "M_a_Rd", "Moment resistance of the rows acting together")
    w.note("A moment stretches the rows unequally, so the further one is also taken alone.")
    z = w.state("z_r", d.p / 2, Length, "From the axis to a row, half the pitch")
    F_Rd = w.state("F_r_Rd", T.anchors / 2, Force, "One row has half the anchors' resistance")
    F_r = 0.0
    if a.M and F_T > 0:
        text = "Tension in the further row"
        if abs(a.M) < -a.N * z:
            F_r = w.calc(bases.greater_tension, a.M, a.N, z, symbol="F_r_Ed", text=text)
        else:
            F_r = w.calc(bases.tension_side, a.M, a.N, C.z, z, symbol="F_r_Ed", text=text)
        w.check("Further row of anchors", F_r, F_Rd, "EN 1993-1-8 6.2.6.12")
    alone = _moment(w, a.N, F_Rd, C, z, "M_r_Rd", "Moment resistance with the further row alone")
    text = "Moment resistance: the lesser, with the rows together or the further one alone"
    return w.state("M_j_Rd", min(together, alone), Moment, text), F_r
