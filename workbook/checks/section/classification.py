"""The class of a section under its actions, and the properties that Table 6.7 of EN 1993-1-1 then takes.

Table 5.2 read at the given axial force rates a web far better beside the least moment than with none. So that no
added action improves a result, whatever holds without that action still holds with it.
"""

from functools import lru_cache
from typing import NamedTuple

from workbook.calc.errors import InputError
from workbook.calc.kinds import NUMBER, Area, Force, Length, Modulus, Number, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Floats, Working
from workbook.checks.section.effective import in_bending, in_compression, sideways_shift
from workbook.checks.section.elasto_plastic import elasto_plastic_moduli
from workbook.checks.section.member import Member
from workbook.checks.section.outstands import angle_moduli
from workbook.checks.section.walls import Rectangle, Wall
from workbook.codes.en1993_1_1 import classification as table
from workbook.codes.en1993_1_1 import open_sections
from workbook.codes.en1993_1_1.classification import TABLE, Limits
from workbook.codes.en1993_1_5 import plates
from workbook.steel.shapes import Angle, AnglePair, ISection, Tee

_NO_SHIFT_Y, _NO_SHIFT_Z = (Value(0, name, kind_of(Length)) for name in ("e_N_y", "e_N_z"))
_HEADINGS = ("Part", "Stress", "c/t", "Class 1 limit", "Class 2 limit", "Class 3 limit", "Class")


class RatedPart(NamedTuple):
    name: str
    stress: str
    ratio: float
    limits: Limits
    part_class: int


class Classified(NamedTuple):
    member: Member
    section_class: int
    parts: list[RatedPart]
    A: Value  # in compression: effective whenever compression alone makes the section class 4
    W_y: Value
    W_z: Value
    e_N_y: Value
    e_N_z: Value
    sense: str  # "sagging" or "hogging"
    lost: dict[str, list[Rectangle]]  # the ineffective strips, under "compression" and "bending"
    principal: tuple[Value, ...] = ()  # W_u and W_v of an angle that bends about those axes

    @property
    def elasto_plastic(self) -> bool:
        return self.member.elasto_plastic and self.W_y.symbol == "W_ep_y"

    @property
    def yields(self) -> bool:
        """Whether its moduli count on plastic strain."""
        return self.section_class <= 2 or self.elasto_plastic


def classify(w: Working, m: Member, N_Ed: float, M_y_Ed: float, M_z_Ed: float) -> Classified:
    sense = "hogging" if M_y_Ed < 0 else "sagging"
    if not m.walls:
        return _tube(w, m, sense, tie=N_Ed < 0 and not M_y_Ed and not M_z_Ed)
    slender, bent = slender_in_compression(m), bool(M_y_Ed or M_z_Ed)
    if N_Ed < 0:
        w.note("Tension is not counted on to improve the class.", TABLE)
    if N_Ed <= 0 and not M_y_Ed and not M_z_Ed:
        w.note("Nothing is in compression, so the class is that for a sagging moment.", TABLE)
        M_y_Ed = 1
    elif N_Ed > 0 and M_y_Ed and slender and m.unequal:
        w.note("Compression shifts the centroid of this section, so it keeps its class in compression alone.", TABLE)
        M_y_Ed = 0
    N = N_Ed if N_Ed > 0 and isinstance(N_Ed, Value) else Value(max(N_Ed, 0), "N_c_Ed", kind_of(Force))
    parts = [part for wall in m.walls if (part := _part(w, m, wall, N, M_y_Ed, M_z_Ed))]
    if N and m.other and isinstance(m.shape, Angle | AnglePair):
        parts.append(_both_legs(m))
    worst = _report(w, parts)

    A, e_N_y, e_N_z, lost = m.A, _NO_SHIFT_Y, _NO_SHIFT_Z, {}
    if slender and N_Ed > 0:
        if worst < 4:
            w.note("In compression alone the section is class 4, so the axial force is given its effective area.")
        A, e_N_y, strips = in_compression(w, m)
        e_N_z = sideways_shift(w, m, A, strips)
        lost["compression"] = [strip.rectangle for strip in strips]
    elif slender and m.strut:
        text = "Effective area, were the section in compression"
        A = w.state("A_eff", in_compression(Floats(), m)[0], Area, text, "EN 1993-1-5 4.3(3)")
    W_y, W_z = (m.W_pl_y, m.W_pl_z) if worst < 3 else (m.W_el_y, m.W_el_z)
    if worst == 3 and m.elasto_plastic:
        W_y, W_z = elasto_plastic_moduli(w, m, N, M_z_Ed)
    principal: tuple[Value, ...] = ()
    if isinstance(m.shape, Angle):
        W_y, W_z, principal = _of_an_angle(w, m, parts)
    elif worst == 4:
        if e_N_y:
            w.note("The shift of the centroid may bend the section either way, so the weaker sense is taken.")
            sense = min(("sagging", "hogging"), key=lambda case: in_bending(Floats(), m, case)[0])
        W_y, about_y = _modulus(w, m, sense, bool(M_y_Ed or e_N_y or (bent and m.other)))
        W_z, about_z = _modulus(w, m, "z", bool(M_z_Ed or e_N_z))
        lost["bending"] = about_y + about_z
    if m.strut and slender:
        w.publish(A_eff=A)
    if m.strut and worst == 4:
        w.publish(W_eff_y=W_y)
    return Classified(m, worst, parts, A, W_y, W_z, e_N_y, e_N_z, sense, lost, principal)


def _of_an_angle(w: Working, m: Member, parts: list[RatedPart]) -> tuple[Value, Value, tuple[Value, ...]]:
    slender = any(part.part_class == 4 for part in parts[:2])
    first, second = angle_moduli(w, m.shape, m.epsilon, slender, m.skew)
    if not m.skew:
        return first, second, ()
    alpha = m.size["alpha_u"]
    W_y = w.calc(open_sections.leg_modulus, alpha, first, second, symbol="W_y")
    W_z = w.calc(open_sections.leg_modulus, alpha, second, first, symbol="W_z", text="The same about z-z")
    return W_y, W_z, (first, second)


def _both_legs(m: Member) -> RatedPart:
    ratio, limits = sum(wall.c / wall.t for wall in m.walls) / 2, open_sections.angle_leg(m.epsilon, 11.5)
    return RatedPart("Mean of the legs", "compression", ratio, limits, table.part_class(ratio, limits))


@lru_cache(maxsize=256)
def slender_in_compression(m: Member) -> bool:
    if isinstance(m.shape, Angle | AnglePair) and _both_legs(m).part_class == 4:
        return True
    return any(wall.c / wall.t > _uniform(m, wall.outstand)[2][1] for wall in m.walls)


@lru_cache(maxsize=512)
def _uniform(m: Member, outstand: bool) -> Limits:
    if isinstance(m.shape, Angle | AnglePair):
        return open_sections.angle_leg(m.epsilon)
    return table.outstand(m.epsilon) if outstand else table.uniform_internal(m.epsilon)


def _modulus(w: Working, m: Member, case: str, acts: bool) -> tuple[Value, list[Rectangle]]:
    """Worked in full only where the moment acts."""
    if acts:
        W, strips = in_bending(w, m, case)
        return W, [strip.rectangle for strip in strips]
    W = in_bending(Floats(), m, case)[0]
    if case == "z":
        return Value(W, "W_eff_z", kind_of(Modulus)), []
    return w.state("W_eff_y", W, Modulus, "Effective modulus, were the section bent", "EN 1993-1-5 4.3(4)"), []


def _tube(w: Working, m: Member, sense: str, tie: bool) -> Classified:
    ratio, limits = m.size["d"] / m.size["t"], table.tube(m.epsilon)
    parts = [RatedPart("Wall", "any", ratio, limits, table.part_class(ratio, limits))]
    if parts[0].part_class == 4:
        if not tie:
            raise InputError("section", f"a class 4 tube ({TABLE}) needs EN 1993-1-6: choose a thicker wall")
        w.warn("This tube is class 4, so only its resistance in tension is valid. The others need EN 1993-1-6.")
    worst = _report(w, parts, "d/t")
    W_y, W_z = (m.W_pl_y, m.W_pl_z) if worst < 3 else (m.W_el_y, m.W_el_z)
    return Classified(m, worst, parts, m.A, W_y, W_z, _NO_SHIFT_Y, _NO_SHIFT_Z, sense, {})


def _part(w: Working, m: Member, wall: Wall, N: Value, M_y: float, M_z: float) -> RatedPart | None:
    """None for a part with no compression in it."""
    along, across = (M_y, M_z) if wall.upright else (M_z, M_y)
    stress, limits = "compression", _uniform(m, wall.outstand)
    if wall.outstand and m.other:
        if isinstance(m.shape, Tee | AnglePair) and not (N or M_z):
            return _beside_one_flange(w, m, wall, M_y)
    elif wall.outstand:
        if not (N or M_y):
            psi = Value(wall.flats[0].start / wall.flats[0].end, "psi", NUMBER)
            k_sigma = w.calc(plates.outstand_factor, psi, text=f"{wall.name}: buckling factor, from root to tip")
            stress, limits = "bending", table.outstand(m.epsilon, k_sigma)
        elif not (N or M_z) and all((flat.at - m.shape.z_c) * M_y < 0 and _clear(m, M_y) for flat in wall.flats):
            return None
    else:
        if isinstance(m.shape, ISection):
            if not (along or N):
                return None
            across = 0  # the web lies on the z axis
        if along and not across:
            stress = "both" if N else "bending"
            limits = _graded(w, m, wall, N, along) if N or m.unequal else table.bent_internal(m.epsilon)
    ratio = wall.c / wall.t
    return RatedPart(wall.name, stress, ratio, limits, table.part_class(ratio, limits))


def _beside_one_flange(w: Working, m: Member, wall: Wall, M_y: float) -> RatedPart | None:
    """A part of a tee or of a pair of angles, under a moment about y-y alone."""
    s, stress, limits = m.shape, "compression", _uniform(m, wall.outstand)
    flange_compressed = (M_y > 0) == s.flange_on_top
    if isinstance(s, AnglePair):
        if wall.upright == flange_compressed:
            return None
    elif not wall.upright:
        if not flange_compressed and 2 * s.b * s.t_f <= s.A:
            return None
    elif flange_compressed:
        alpha = 1 - s.A / (2 * wall.c * wall.t)
        if alpha <= 0:
            return None
        alpha = w.state("alpha_w", alpha, Number, "Share of the stem in compression, at full plasticity", TABLE)
        stress, limits = "bending", open_sections.tip_in_tension(m.epsilon, alpha)
    else:
        root, tip = wall.flats[0].start - s.z_c, wall.flats[0].end - s.z_c
        psi = w.state("psi", root / tip, Number, "Stress at the root of the stem over that at its tip")
        stress, limits = "bending", table.outstand(m.epsilon, w.calc(plates.outstand_factor, psi))
    return RatedPart(wall.name, stress, wall.c / wall.t, limits, table.part_class(wall.c / wall.t, limits))


def _clear(m: Member, M_y: float) -> bool:
    """Whether the plastic neutral axis stays out of the flange on the tension side."""
    s = m.shape
    return bool(2 * (s.b_bot * s.t_f_bot if M_y > 0 else s.b * s.t_f) <= s.A)


def _graded(w: Working, m: Member, wall: Wall, N: Value, M: float) -> Limits:
    """The limits for a web, with the axial force held and the moment raised."""
    s, flat = m.shape, wall.flats[0]
    if m.unequal:
        excess, ends = s.b_bot * s.t_f_bot - s.b * s.t_f, (flat.end - s.z_c, s.z_c - flat.start)
        if M < 0:
            excess, ends = -excess, ends[::-1]
        Delta_A = w.state("Delta_A_f", excess, Area, "Area of the tension flange less that of the compression flange")
        entries = {"z_1": (ends[0], Length), "z_2": (ends[1], Length)}
        z_1, z_2 = w.listing("From the centroid to the web's compressed end, and to its other end", entries).values()
        alpha = w.calc(table.unequal_share, N, Delta_A, wall.c, wall.t, m.f_yd)
        psi = w.calc(table.unequal_ratio, N, m.A, m.f_yd, z_1, z_2) if z_1 > 0 else None
        return table.internal(m.epsilon, alpha, psi)
    alpha = w.calc(table.compressed_share, N, m.size["n_w"], wall.c, wall.t, m.f_yd)
    return table.internal(m.epsilon, alpha, w.calc(table.stress_ratio, N, m.A, m.f_yd))


@lru_cache(maxsize=1024)
def _limit_text(rule: str, limit: float) -> str:
    return "no limit" if limit >= 1e5 else f"{rule} = {limit:.2f}" if limit else "not used"


def _report(w: Working, parts: list[RatedPart], ratio: str = "c/t") -> int:
    worst = max([part.part_class for part in parts])
    if w.printed:
        rows = [
            [name, stress, f"{c_t:.2f}", *(_limit_text(*limit) for limit in limits), str(part_class)]
            for name, stress, c_t, limits, part_class in parts
        ]
        w.table("Width to thickness of the compressed parts", (*_HEADINGS[:2], ratio, *_HEADINGS[3:]), rows, TABLE)
        w.decide("Class of the section", str(worst), "EN 1993-1-1 5.5.2(6)")
    return worst
