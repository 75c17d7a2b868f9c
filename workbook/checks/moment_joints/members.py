"""A rolled beam or column where it meets a joint: its dimensions, its steel and its flange in compression."""

from dataclasses import dataclass
from typing import NamedTuple

from workbook.calc.errors import InputError
from workbook.calc.kinds import Area, Inertia, Length, Modulus, Number, Stress, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working
from workbook.checks.parts import Part, part
from workbook.checks.section import check_section, classify, member
from workbook.codes.en1993_1_1 import classification, resistance
from workbook.codes.en1993_1_8 import column_webs
from workbook.steel import grades
from workbook.steel.annexes import factor
from workbook.steel.shapes import ISection

E = Value(grades.E, "E", kind_of(Stress), 6)
F_0 = Value(235, "f_0", kind_of(Stress))


class Gammas(NamedTuple):
    M0: Value
    M1: Value
    M2: Value


def partial_factors(w: Working, annex: str, M0: Value | None, M1: Value | None, M2: Value | None) -> Gammas:
    return Gammas(factor(w, "gamma_M0", annex, M0), factor(w, "gamma_M1", annex, M1), factor(w, "gamma_M2", annex, M2))


class JointSteel(NamedTuple):
    """Where a joint's strengths come from. Any that are given hold for the parts in `grade` alone."""

    annex: str
    grade: str
    f_y: Value | None = None
    f_u: Value | None = None

    def part(self, w: Working, name: str, grade: str, t: Value, mark: str) -> Part:
        f_y, f_u = (self.f_y, self.f_u) if grade == self.grade else (None, None)
        return part(w, name, grade, t, self.annex, f_y, f_u, mark=mark)


@dataclass
class RolledMember:
    """A rolled section, with its symbols marked b or c. `d` is the depth between the root radii."""

    shape: ISection
    steel: Part
    h: Value
    b: Value
    t_w: Value
    t_f: Value
    r: Value
    h_w: Value
    d: Value
    A: Value
    I_y: Value
    W_pl: Value
    epsilon: Value


def rolled_member(w: Working, name: str, s: ISection, grade: str, steels: JointSteel) -> RolledMember:
    """Print the dimensions and steel of the "beam" or the "column"."""
    x = name[0]
    lengths = {f"h_{x}": s.h, f"b_{x}": s.b, f"t_w{x}": s.t_w, f"t_f{x}": s.t_f, f"r_{x}": s.r}
    lengths |= {f"h_w{x}": s.h_w, f"d_{x}": s.h_w - 2 * s.r}
    entries = {symbol: (size, Length) for symbol, size in lengths.items()}
    entries |= {f"A_{x}": (s.A, Area), f"I_{x}": (s.I_y, Inertia), f"W_pl_{x}": (s.W_pl_y, Modulus)}
    h, b, t_w, t_f, r, h_w, d, A, I_y, W_pl = w.listing(f"The {name}: {s.name}", entries).values()
    steel = steels.part(w, name, grade, t_f, mark=x)
    epsilon = w.calc(classification.material_factor, steel.f_y, F_0, symbol=f"epsilon_{x}")
    return RolledMember(s, steel, h, b, t_w, t_f, r, h_w, d, A, I_y, W_pl, epsilon)


def shear_area(w: Working, m: RolledMember, symbol: str) -> Value:
    return w.calc(resistance.rolled_shear_area, m.A, m.b, m.t_f, m.t_w, m.r, m.h_w, 1, symbol=symbol)


def bending_resistance(w: Working, m: RolledMember, gamma_M0: Value) -> tuple[Value, Value]:
    """The modulus for its class, and M_c,Rd with no shear."""
    name, outstand = m.steel.name, classification.outstand_flat(m.b, m.t_w, m.r)
    section_class = max(
        classification.part_class(outstand / m.t_f, classification.outstand(m.epsilon)),
        classification.part_class(m.d / m.t_w, classification.bent_internal(m.epsilon)),
    )
    if section_class == 4:
        raise InputError(name, f"{m.shape.name} is class 4 in bending in this steel. Choose a stockier section.")
    w.decide(f"Class of the {name} in bending", str(section_class), classification.TABLE)
    W = m.W_pl if section_class < 3 else w.state(f"W_el_{name[0]}", m.shape.W_el_y, Modulus, "Elastic modulus")
    return W, w.calc(resistance.bending, W, m.steel.f_y, gamma_M0, symbol="M_c_Rd")


def flange_in_compression(w: Working, m: RolledMember, M_c_Rd: Value, gamma_M0: Value) -> Value:
    name = m.steel.name
    symbol, text = f"F_c_f{name[0]}_Rd", "Column flange and web in compression" if name == "column" else ""
    if m.h > column_webs.DEEP_BEAM:
        f_y = m.steel.f_y
        return w.calc(column_webs.deep_beam_flange, M_c_Rd, m.h, m.t_f, m.b, f_y, gamma_M0, symbol=symbol, text=text)
    return w.calc(column_webs.beam_flange, M_c_Rd, m.h, m.t_f, symbol=symbol, text=text)


def check_member_section(
    w: Working, name: str, s: ISection, steels: JointSteel, gamma_M0: Value, *, N: Value, M: Value, V: Value,
    V_y: float = 0,
) -> None:  # fmt: skip
    """Check the whole cross-section as `beam_column` would, and report the worst of it in one line."""
    pad = Quiet()
    m = member(pad, s, steels.grade, steels.annex, gamma_M0=gamma_M0, f_y=steels.f_y)
    classified = classify(pad, m, N, M, 0)
    check_section(pad, classified, N, M, Value(0, "M_z_Ed", M.kind), V, Value(V_y, "V_y_Ed", V.kind))
    w.decide("Class under these actions", str(classified.section_class), "EN 1993-1-1 Table 5.2")
    if not pad.checks:
        return
    worst = max(pad.checks, key=lambda check: (not check.ok, check.utilisation or 0))
    if worst.utilisation is None:
        w.require(name, worst.ok, worst.finding, worst.clause)
    else:
        text = f"{worst.name}, as the beam-column sheet works it"
        w.check(name, w.state("U", worst.utilisation, Number, text, worst.clause), None, worst.clause)
