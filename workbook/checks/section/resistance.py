"""The checks of one cross-section, EN 1993-1-1 6.2."""

from functools import lru_cache

from workbook.calc.errors import InputError
from workbook.calc.kinds import Force, Moment, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Floats, Quiet, Working
from workbook.checks.section import combined
from workbook.checks.section.classification import Classified, classify
from workbook.checks.section.combined import Actions, Strengths
from workbook.checks.section.member import Member
from workbook.checks.section.shear import Shear, check_flange_induced, shear_resistance
from workbook.codes.en1993_1_1 import resistance

_FORCE, _MOMENT = kind_of(Force), kind_of(Moment)


def check_section(
    w: Working, c: Classified, N_Ed: Value, M_y_Ed: Value, M_z_Ed: Value, V_z_Ed: Value, V_y_Ed: Value, where: str = ""
) -> Value:
    """Returns V_z_Rd. The resistances about y and along z are always printed, and the others where needed."""
    m, tail = c.member, f" {where.strip()}" if where else ""
    aside = Quiet()
    a = _actions(w, c, Actions(N_Ed, M_y_Ed, M_z_Ed, V_z_Ed, V_y_Ed))

    A = m.A if a.N < 0 else c.A
    N_Rd = (w if a.N or m.strut else aside).calc(resistance.axial, A, m.f_y, m.gamma_M0)
    if a.N:
        w.check(f"Axial force{tail}", a.N, N_Rd, "EN 1993-1-1 (6.9)" if a.N > 0 else "EN 1993-1-1 (6.5)")
    moments = []
    for axis, M_Ed, W in (("y", a.M_y, c.W_y), ("z", a.M_z, c.W_z)):
        page = w if M_Ed or axis == "y" else aside
        moments.append(page.calc(resistance.bending, W, m.f_y, m.gamma_M0, symbol=f"M_c_{axis}_Rd"))
        if M_Ed:
            w.check(f"Bending about {axis}{tail}", M_Ed, moments[-1], "EN 1993-1-1 (6.12)")
    shears: list[Shear] = []
    for axis, V_Ed in (("z", a.V_z), ("y", a.V_y)):
        shears.append(shear_resistance(w if V_Ed or axis == "z" else aside, m, axis))
        if V_Ed:
            w.check(f"Shear along {axis}{tail}", V_Ed, shears[-1].V_Rd, shears[-1].clause)
    # Rolled sections meet this limit with ease, and the beam sheet checks an I section's web with its bearing.
    if a.M_y and m.shape.welded and (m.strut or m.size["n_w"] > 1):
        check_flange_induced(w, m, c.yields, tail)

    _together(w, Strengths(c, A, N_Rd, moments[0], moments[1], *shears), a, tail)
    w.not_checked(*_omissions(m))
    if m.strut:
        w.publish(N_Rd=N_Rd, M_c_y_Rd=moments[0], V_z_Rd=shears[0].V_Rd)
    return shears[0].V_Rd


def _actions(w: Working, c: Classified, a: Actions) -> Actions:
    """With the moment from a shift of the centroid, and as resultants on a round tube."""
    if c.e_N_y and a.N > 0:
        a = a._replace(M_y=w.calc(resistance.shifted_moment, a.M_y, a.N, c.e_N_y))
    if c.e_N_z and a.N > 0:
        a = a._replace(M_z=w.calc(resistance.shifted_moment, a.M_z, a.N, c.e_N_z, symbol="M_z_tot_Ed"))
    if not c.member.walls:
        if c.section_class == 4 and (a.V_z or a.V_y):
            raise InputError("section", "a class 4 tube in shear needs EN 1993-1-6: choose a thicker wall")
        if a.M_z:
            a = a._replace(M_y=w.calc(resistance.resultant_moment, a.M_y, a.M_z), M_z=Value(0, "M_z_Ed", _MOMENT))
        if a.V_y:
            a = a._replace(V_z=w.calc(resistance.resultant_shear, a.V_z, a.V_y), V_y=Value(0, "V_y_Ed", _FORCE))
    return a


def _together(w: Working, r: Strengths, a: Actions, tail: str) -> None:
    m = r.c.member
    if clause := combined.combined_clause(r, a):
        w.heading("Actions together")
        whole = r
        # A high shear keeps the effective area, as it would with no moment.
        if r.c.section_class < 4 and a.N > 0 and r.A < m.A and not combined.high_shear(r, a):
            N_pl_Rd = w.calc(resistance.axial, m.A, m.f_y, m.gamma_M0, symbol="N_pl_Rd")
            whole = Strengths(r.c, m.A, N_pl_Rd, r.M_y_Rd, r.M_z_Rd, r.z, r.y)
        combined.check(w, f"Combined actions{tail}", clause, lambda page, at: combined.yielding(page, whole, at), a)
    for axis, V_Ed, found in (("z", a.V_z, r.z), ("y", a.V_y, r.y)):
        if found.V_b_Rd and abs(V_Ed) > found.V_b_Rd / 2 and (a.N or a.M_y or a.M_z):
            name = f"Shear buckling along {axis} with direct stress"
            w.heading(name)
            combined.check(w, name + tail, "EN 1993-1-5 7.1", combined.web_buckling(r, axis, a), a)


@lru_cache(maxsize=256)
def _omissions(m: Member) -> list[str]:
    texts = ["Holes in the section."]
    if m.walls and not m.other:
        b_0 = max(m.size["b"], m.size["b_bot"]) / 2
        texts.append(
            f"Shear lag. It is negligible where the points of zero moment are over {50 * b_0 / 1000:.1f} m apart "
            "(EN 1993-1-5 3.1), and is usually ignored in rolled sections."
        )
    return texts


def bending_resistance_under(c: Classified, N: float) -> float:
    """The resistance about y beside this axial force alone, in the class that the force gives the section."""
    m, w = c.member, Floats()
    if m.walls:
        c = classify(w, m, N, -1 if c.sense == "hogging" else 1, 0)
    if abs(N) >= (c.A if N > 0 else m.A) * m.f_yd:
        return 0.0
    A = c.A if N > 0 and c.section_class == 4 else m.A
    n, M_Rd = abs(N) / (A * m.f_yd), Value(c.W_y * m.f_yd, "M_c_y_Rd", _MOMENT)
    if c.section_class > 2 or m.unequal or m.other:
        return max((1 - n) * M_Rd - max(N, 0) * abs(c.e_N_y), 0)
    return float(combined.plastic_moment(w, m, A, M_Rd, n, "y"))
