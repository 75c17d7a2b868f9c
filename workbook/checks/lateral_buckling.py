"""The buckling resistance moment of a classified member, EN 1993-1-1 6.3.2."""

from math import cos
from typing import Any, NamedTuple

from workbook.calc.inputs import choice, flag
from workbook.calc.kinds import Inertia, Number, Stress, Warping
from workbook.calc.remembered import remembered
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.section import Classified, Member
from workbook.codes.en1993_1_1 import buckling, interaction, open_sections
from workbook.codes.en1993_1_1 import lateral_torsional as ltb
from workbook.steel.annexes import national
from workbook.steel.grades import E, G
from workbook.steel.shapes import Angle, Section


class Lateral(NamedTuple):
    chi_LT: Value
    lambda_bar_LT: Value
    M_b_Rd: Value
    principal: tuple[Value, ...] = ()  # an angle's resistances about u-u and v-v


def restraints_hold_input() -> Any:
    return choice(
        "What they hold", ("top flange", "both flanges"), "top flange", fact=False,
        when=lambda i: i.restraints_at is not None and i.restraint != "both flanges",
    )  # fmt: skip


def general_case_input(**more: Any) -> Any:
    return flag("Lateral-torsional buckling by 6.3.2.2, even where 6.3.2.3 applies", False, **more)


def lateral_torsional(
    w: Working,
    classified: Classified,
    M_cr: Value,
    C_1: Value | None = None,
    *,
    k_c: Value | None = None,
    destabilising: bool = False,
    general: bool = False,
) -> Lateral:
    """M_b,Rd by the annex's method and curve.

    f needs `C_1` (of the diagram alone, between fork supports) with the UK annex, and `k_c` from Table 6.6
    otherwise. Give neither for a cantilever. `general` asks for 6.3.2.2. A single angle's `M_cr` is about u-u.
    """
    m = classified.member
    moduli = classified.principal if m.skew else (classified.W_y,)
    return _reduced(w, m, M_cr, C_1, k_c, destabilising, general, *moduli)


@remembered
def _reduced(
    w: Working, m: Member, M_cr: Value, C_1: Value | None, k_c: Value | None, destabilising: bool, general: bool,
    W: Value, W_v: float = 0,
) -> Lateral:  # fmt: skip
    curve, alpha, plateau, beta = _curve(w, m, general)
    slenderness = w.calc(ltb.slenderness, W, m.f_y, M_cr)
    chi = w.calc(ltb.reduction, alpha, slenderness, plateau, beta, clause="EN 1993-1-1 (6.56)" if curve.general else "")
    if not (curve.general or destabilising):
        if national(m.annex, "k_c_from_C_1") and C_1 is not None:
            k_c = w.calc(ltb.correction_from_C_1, C_1)
        if k_c is not None:
            chi = w.calc(ltb.modified, chi, k_c, slenderness)
    M_b_Rd = w.calc(ltb.resistance, chi, W, m.f_y, m.gamma_M1, symbol="M_b_u_Rd" * m.skew)
    if not m.skew:
        return Lateral(chi, slenderness, M_b_Rd)
    M_v_Rd = w.calc(interaction.member_moment, W_v, m.f_y, m.gamma_M1, symbol="M_b_v_Rd")
    both = w.calc(open_sections.leg_moment, m.size["alpha_u"], M_b_Rd, M_v_Rd)
    return Lateral(chi, slenderness, both, (M_b_Rd, M_v_Rd))


@remembered
def _curve(w: Working, m: Member, general: bool) -> tuple[ltb.Curve, Value, Value, Value]:
    curve = ltb.curve(m.shape, m.annex, general)
    table = "Table 6.4" if curve.general else national(m.annex, "lateral_curves")
    text = f"Imperfection factor, curve {curve.letter}: {curve.row}"
    alpha = w.state("alpha_LT", buckling.IMPERFECTIONS[curve.letter], Number, text, f"EN 1993-1-1 {table}")
    entries = {"lambda_bar_LT_0": (curve.lambda_bar_LT_0, Number), "beta": (curve.beta, Number)}
    plateau, beta = w.listing("Shape of the curve", entries, f"EN 1993-1-1 6.3.2.{2 if curve.general else 3}").values()
    return curve, alpha, plateau, beta


def analysed_height(section: Section, height: float) -> float:
    """An angle is analysed under the part of its load that bends it about u-u, but the whole load tips it."""
    return height / cos(section.alpha) if isinstance(section, Angle) else height


def under_uniform_moment(w: Working, classified: Classified, L: Value) -> Lateral:
    """For an I section with equal flanges, between forks. No diagram of end moments is worse."""
    s = classified.member.shape
    entries = {"E": (E, Stress), "I_z": (s.I_z, Inertia), "I_w": (s.I_w, Warping)}
    entries |= {"G": (G, Stress), "I_t": (s.I_t, Inertia)}
    young, I_z, I_w, shear, I_t = w.listing("For lateral-torsional buckling", entries).values()
    M_cr = w.calc(ltb.uniform_critical_moment, young, I_z, L, I_w, shear, I_t, symbol="M_cr")
    return lateral_torsional(w, classified, M_cr)
