"""Actions together: EN 1993-1-1 6.2.8 to 6.2.10, and EN 1993-1-5 7.1.

Each criterion is written once, and is run both on the page and quietly at other levels of load.
"""

from collections.abc import Callable
from functools import cache
from math import ceil
from typing import Any, NamedTuple

from workbook.calc.kinds import NUMBER, Area, Length, Modulus, Number
from workbook.calc.roots import root
from workbook.calc.values import Value
from workbook.calc.working import Floats, Working
from workbook.checks.section.classification import Classified, slender_in_compression
from workbook.checks.section.effective import effective_flanges
from workbook.checks.section.member import Member
from workbook.checks.section.shear import Shear
from workbook.codes.en1993_1_1 import open_sections, semi_compact
from workbook.codes.en1993_1_1 import resistance as code
from workbook.codes.en1993_1_5 import shear
from workbook.steel.shapes import Channel, ISection

_NO_RHO_Z, _NO_RHO_Y = Value(0, "rho_z", NUMBER), Value(0, "rho_y", NUMBER)


class Actions(NamedTuple):
    N: Any
    M_y: Any
    M_z: Any
    V_z: Any
    V_y: Any


class Strengths(NamedTuple):
    """Against each action alone. `A` is the area behind `N_Rd`."""

    c: Classified
    A: Value
    N_Rd: Value
    M_y_Rd: Value
    M_z_Rd: Value
    z: Shear
    y: Shear


class Outcome(NamedTuple):
    """An effect against its resistance or against 1. It is `curved` if the ratio is no measure of the load."""

    effect: Value
    resistance: Value | None = None
    curved: bool = False

    @property
    def ok(self) -> bool:
        return abs(self.effect) <= (1 if self.resistance is None else self.resistance)


Criterion = Callable[[Working, Actions], Outcome | None]  # None where no resistance is left


def check(w: Working, name: str, clause: str, criterion: Criterion, actions: Actions) -> None:
    """A reduced resistance runs out, and the ratio to it then has no bound. So a failure, like a sum of powers,
    is measured by how far the actions must all be scaled to meet the criterion. Both measures are 1 at the limit.
    """
    found = criterion(w, actions)
    if found and found.ok and not found.curved:
        w.check(name, found.effect, found.resistance, clause)
        return
    if found is None:
        w.note("These actions leave no resistance for the rest.", clause)
    quiet = Floats()

    def spare(U: float) -> float:
        """From 1 with no load, through 0 at the limit, to -1 where no resistance is left."""
        outcome = criterion(quiet, Actions(*[action / U for action in actions]))
        if outcome is None:
            return -1.0
        limit = 1.0 if outcome.resistance is None else max(outcome.resistance, 0)
        return (limit - abs(outcome.effect)) / (limit + abs(outcome.effect) or 1)

    def work(w: Working) -> None:
        text = "Utilisation: the actions, all divided by this, just meet the criterion"
        w.check(name, w.state("U", _just_met(cache(spare), passes), Number, text), None, clause)

    if passes := bool(found and found.ok):
        w.passes_at_length(lambda U: spare(U) >= 0, work)
    else:
        work(w)


def _just_met(spare: Callable[[float], float], passes: bool) -> float:
    if passes:
        low, high = 0.5, 1.0
        while spare(low) >= 0:
            low, high = low / 2, low
    else:
        low, high = 1.0, 2.0
        while spare(high) < 0:
            low, high = high, 2 * high
    # On a grid, so that the last digits cannot fall as a load rises, and from the side that meets the criterion.
    step = (high - low) / 2**17
    U = min(max(step * ceil(root(spare, low, high, share=2**-22) / step), low + step), high)
    return U + step * (spare(U) < 0)


def combined_clause(r: Strengths, a: Actions) -> str:
    """Empty if the checks of the single actions cover everything."""
    count = bool(a.N) + bool(a.M_y) + bool(a.M_z)
    if count and high_shear(r, a):
        return "EN 1993-1-1 6.2.10" if a.N else "EN 1993-1-1 6.2.8"
    return _direct_clause(r.c) if count > 1 else ""


def high_shear(r: Strengths, a: Actions) -> bool:
    return bool(abs(a.V_z) > r.z.V_pl_Rd / 2 or abs(a.V_y) > r.y.V_pl_Rd / 2)


def _direct_clause(c: Classified) -> str:
    if c.elasto_plastic:
        return semi_compact.ANNEX
    if c.section_class > 2:
        return f"EN 1993-1-1 6.2.9.{c.section_class - 1}"
    return "EN 1993-1-1 6.2.1(7)" if c.member.unequal or c.member.other else "EN 1993-1-1 6.2.9.1"


def yielding(w: Working, r: Strengths, a: Actions) -> Outcome | None:
    """EN 1993-1-1 6.2.8 to 6.2.10."""
    c, m = r.c, r.c.member
    if abs(a.V_z) > r.z.V_pl_Rd or abs(a.V_y) > r.y.V_pl_Rd:
        return None
    if weakened := high_shear(r, a):
        r = _beside_shear(w, r, a)
        if min(r.N_Rd, r.M_y_Rd, r.M_z_Rd) <= 0:
            return None
    pairs = [pair for pair in ((a.N, r.N_Rd), (a.M_y, r.M_y_Rd), (a.M_z, r.M_z_Rd)) if pair[0]]
    if len(pairs) == 1:
        if a.M_y and m.strut:
            w.publish(M_N_y_Rd=r.M_y_Rd)
        return Outcome(*pairs[0])
    if c.section_class > 2 or m.unequal or m.other:
        return Outcome(w.calc(code.linear_sum, a.N, r.N_Rd, a.M_y, r.M_y_Rd, a.M_z, r.M_z_Rd, clause=_direct_clause(c)))
    n = w.calc(code.axial_share, a.N, r.N_Rd)
    if n >= 1:
        return None
    M_y_Rd = plastic_moment(w, m, r.A, r.M_y_Rd, n, "y") if a.N and a.M_y else r.M_y_Rd
    M_z_Rd = plastic_moment(w, m, r.A, r.M_z_Rd, n, "z") if a.N and a.M_z else r.M_z_Rd
    if a.M_y and m.strut:
        w.publish(M_N_y_Rd=M_y_Rd)
    if not (a.M_y and a.M_z):
        M_Ed, M_Rd = (a.M_y, M_y_Rd) if a.M_y else (a.M_z, M_z_Rd)
        # The axial resistance left by a high shear is checked nowhere else.
        return Outcome(a.N, r.N_Rd) if weakened and n > abs(M_Ed) / M_Rd else Outcome(M_Ed, M_Rd)
    if isinstance(m.shape, ISection):
        alpha = w.state("alpha_M", 2, Number, "Exponent for y-y, for an I section", code.open_exponent.clause)
        beta = w.calc(code.open_exponent, n)
    else:
        alpha = beta = w.calc(code.hollow_exponent, n)
    return Outcome(w.calc(code.biaxial, a.M_y, M_y_Rd, alpha, a.M_z, M_z_Rd, beta), curved=True)


def plastic_moment(w: Working, m: Member, A: Value, M_Rd: Value, n: float, axis: str) -> Value:
    """6.2.9.1(5), for a doubly symmetric section."""
    size, symbol = m.size, f"M_N_{axis}_Rd"
    if not m.walls:
        return w.calc(code.tube_bending_with_axial, M_Rd, n, symbol=symbol)
    if isinstance(m.shape, ISection):
        a = w.calc(code.web_share, A, size["b"], size["t_f"], text="Share of the area outside the flanges")
        if axis == "z":
            return w.calc(code.minor_bending_with_axial, M_Rd, n, a, symbol=symbol)
        return w.calc(code.bending_with_axial, M_Rd, n, a, symbol=symbol, clause="EN 1993-1-1 (6.36)")
    plate, name, clause = (("b", "t_f"), "a_w", "(6.39)") if axis == "y" else (("h", "t_w"), "a_f", "(6.40)")
    a = w.calc(code.web_share, A, size[plate[0]], size[plate[1]], symbol=name)
    return w.calc(code.bending_with_axial, M_Rd, n, a, symbol=symbol, clause=f"EN 1993-1-1 {clause}")


def _beside_shear(w: Working, r: Strengths, a: Actions) -> Strengths:
    """Shear along z weakens the webs, and shear along y the rest. A round tube is weakened all over."""
    m, size = r.c.member, r.c.member.size
    rho_z, rho_y = _NO_RHO_Z, _NO_RHO_Y
    if abs(a.V_z) > r.z.V_pl_Rd / 2:
        rho_z = w.calc(code.shear_reduction, a.V_z, r.z.V_pl_Rd, symbol="rho_z")
    if abs(a.V_y) > r.y.V_pl_Rd / 2:
        rho_y = w.calc(code.shear_reduction, a.V_y, r.y.V_pl_Rd, symbol="rho_y")
    if m.other and (a.M_z or not isinstance(m.shape, Channel)):
        return _all_over(w, r, a, max(rho_z, rho_y))
    if not m.walls:
        A_w = m.A
    else:
        A_w = r.z.A_v if "t" in size else w.calc(code.web_area, size["n_w"], size["h_w"], size["t_w"])
    if a.N:
        A_z = r.z.A_v if "r" in size else A_w
        A_V = w.calc(code.area_with_shear, r.A, rho_z, A_z, rho_y, r.y.A_v)
        r = r._replace(A=A_V, N_Rd=w.calc(code.axial, A_V, m.f_y, m.gamma_M0, symbol="N_V_Rd"))
    if a.M_y:
        r = r._replace(M_y_Rd=_moment_beside_shear(w, r, "y", A_w, rho_z, rho_y))
    if a.M_z:
        r = r._replace(M_z_Rd=_moment_beside_shear(w, r, "z", A_w, rho_z, rho_y))
    return r


def _all_over(w: Working, r: Strengths, a: Actions, rho: Value) -> Strengths:
    """The shear area of a tee or an angle gives most of its modulus, so the whole section is weakened."""
    m = r.c.member
    f_y = w.calc(open_sections.strength_with_shear, rho, m.f_y)
    if a.N:
        r = r._replace(N_Rd=w.calc(code.axial, r.A, f_y, m.gamma_M0, symbol="N_V_Rd"))
    if a.M_y:
        r = r._replace(M_y_Rd=w.calc(code.bending, r.c.W_y, f_y, m.gamma_M0, symbol="M_V_y_Rd"))
    if a.M_z:
        r = r._replace(M_z_Rd=w.calc(code.bending, r.c.W_z, f_y, m.gamma_M0, symbol="M_V_z_Rd"))
    return r


def _moment_beside_shear(w: Working, r: Strengths, axis: str, A_w: Value, rho_z: Value, rho_y: Value) -> Value:
    c, m = r.c, r.c.member
    size, s = m.size, m.shape
    W_pl, W_c, M_c_Rd = (m.W_pl_y, c.W_y, r.M_y_Rd) if axis == "y" else (m.W_pl_z, c.W_z, r.M_z_Rd)
    W = W_c if c.section_class == 4 or not m.walls else W_pl
    if m.unequal and axis == "y":
        layers = (s.b * (1 - rho_y), s.t_f), (s.t_w * (1 - rho_z), s.h_w), (s.b_bot * (1 - rho_y), s.t_f_bot)
        text = (
            "Fall in $W_pl_y$ with the web thinned by $rho_z$, the flanges narrowed by $rho_y$, and a new neutral axis"
        )
        lost = w.state("Delta_W", W_pl - code.plastic_modulus(layers), Modulus, text, code.shear_reduction.clause)
    else:
        if not m.walls:
            W_w = W
        elif axis == "y":
            W_w = w.calc(code.web_modulus, A_w, size["n_w"], size["t_w"])
        else:
            lever = s.t_w / 4 if isinstance(s, ISection) else m.walls[0].flats[0].at
            W_w = w.calc(code.web_modulus_across, A_w, w.state("y_w", lever, Length, "Mean distance of web from z-z"))
        lost = w.calc(code.lost_modulus, rho_z, W_w, rho_y, W) if rho_y else w.calc(code.lost_web_modulus, rho_z, W_w)
    return w.calc(code.bending_with_shear, W, lost, m.f_yd, M_c_Rd, symbol=f"M_V_{axis}_Rd")


def web_buckling(r: Strengths, axis: str, actions: Actions) -> Criterion:
    """EN 1993-1-5 7.1, for the plates that carry the shear along this axis."""
    c, m = r.c, r.c.member
    size, V_b_Rd = m.size, (r.z if axis == "z" else r.y).V_b_Rd
    assert V_b_Rd is not None
    top, bottom = float(size["b"]), float(size["b_bot"])
    if c.section_class == 4:
        top, bottom = effective_flanges(m, "N" if actions.N > 0 and slender_in_compression(m) else c.sense)
    t_w, h_w = size["n_w"] * size["t_w"], size["h_w"]
    A_1, A_2 = top * size["t_f"], bottom * size["t_f_bot"]
    # A hollow section's rounded corners are taken from its flanges.
    corners = max(size["b"] * size["t_f"] + size["b_bot"] * size["t_f_bot"] + t_w * h_w - m.A, 0) / 2
    A_1, A_2 = A_1 - corners, A_2 - corners
    layers = (A_1 / size["t_f"], size["t_f"]), (t_w, h_w), (A_2 / size["t_f_bot"], size["t_f_bot"])
    entries = {
        "A_f": (A_1 + A_2, Area),
        "W_f": (min(A_1, A_2) * (size["h"] + h_w) / 2, Modulus),
        "A_fw": (A_1 + A_2 + t_w * h_w, Area),
        "W_fw": (code.plastic_modulus(layers), Modulus),
    }
    web = max(t_w * h_w - abs(A_1 - A_2), 0)  # the axial force at which the whole web is compressed, as an area

    def criterion(w: Working, a: Actions) -> Outcome | None:
        V = a.V_z if axis == "z" else a.V_y
        if abs(V) > V_b_Rd:
            return None
        if axis == "y" or abs(a.N) > (A_1 + A_2) * m.f_yd or web * m.f_yd < a.N or (a.M_z and size["n_w"] > 1):
            eta_1 = w.calc(code.linear_sum, a.N, r.N_Rd, a.M_y, r.M_y_Rd, a.M_z, r.M_z_Rd, symbol="eta_1")
            w.cite(shear.compressed_plate.clause)
            return Outcome(w.calc(shear.compressed_plate, eta_1, V, V_b_Rd) if abs(V) > V_b_Rd / 2 else eta_1)
        p = w.listing("Plastic properties of the effective flanges alone, and with the whole web", entries)
        if a.N or a.M_z:
            m_z = w.state("m_z", abs(a.M_z) / r.M_z_Rd, Number, "Share of the resistance about z-z in use")
            M_f_Rd = w.calc(shear.moment_left, p["W_f"], m.f_yd, a.N, p["A_f"], m_z, symbol="M_f_Rd")
            M_pl_Rd = w.calc(shear.moment_left, p["W_fw"], m.f_yd, a.N, p["A_fw"], m_z, symbol="M_pl_Rd")
        else:
            clause = "EN 1993-1-5 7.1(1)"
            M_f_Rd = w.calc(code.bending, p["W_f"], m.f_y, m.gamma_M0, symbol="M_f_Rd", clause=clause)
            M_pl_Rd = w.calc(code.bending, p["W_fw"], m.f_y, m.gamma_M0, symbol="M_pl_Rd", clause=clause)
        M_Rd = w.calc(shear.bending_with_shear, M_pl_Rd, M_f_Rd, V, V_b_Rd) if abs(V) > V_b_Rd / 2 else M_pl_Rd
        return Outcome(a.M_y, M_Rd) if M_Rd > 0 else None

    return criterion
