"""The buckling resistance of a member in compression, EN 1993-1-1 6.3.1."""

from dataclasses import dataclass
from functools import lru_cache

from workbook.calc.kinds import Number
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.codes.en1993_1_1 import buckling, open_sections
from workbook.steel.shapes import Section


@dataclass(slots=True)
class Strut:
    chi: Value
    lambda_bar: Value
    N_b_Rd: Value
    alpha: Value
    N_cr: Value


def imperfection(w: Working, section: Section, grade: str, mode: str, symbol: str = "") -> Value:
    """In mode "y", "z" or "T". Twisting takes the curve for z-z (6.3.1.4(3))."""
    alpha, text = _curve(section, grade, "y" if mode == "y" else "z")
    return w.state(symbol or f"alpha_{mode}", alpha, Number, text, "EN 1993-1-1 Tables 6.1, 6.2")


@lru_cache(maxsize=512)
def _curve(section: Section, grade: str, axis: str) -> tuple[float, str]:
    letter, row = buckling.flexural_curve(section, axis, grade)
    return buckling.IMPERFECTIONS[letter], f"Imperfection factor, curve {letter}: {row}"


def strut(
    w: Working, mode: str, *, alpha: Value, N_cr: Value, A: Value, f_y: Value, gamma_M1: Value, effective: bool = False,
    one_leg: Value | None = None,
) -> Strut:  # fmt: skip
    """`mode` is the subscript of each symbol. `effective` says that A is the area of a class 4 section.

    `one_leg` is the constant of BB.1.2, for an angle that is connected in that way.
    """
    clauses = ("EN 1993-1-1 (6.51)", "EN 1993-1-1 (6.48)") if effective else ("", "")
    slenderness = w.calc(buckling.slenderness, A, f_y, N_cr, symbol=f"lambda_bar_{mode}", clause=clauses[0])
    if one_leg is not None:
        slenderness = w.calc(open_sections.web_angle_slenderness, one_leg, slenderness, symbol=f"lambda_bar_eff_{mode}")
    chi = w.calc(buckling.reduction, alpha, slenderness, symbol=f"chi_{mode}")
    N_b_Rd = w.calc(buckling.buckling_resistance, chi, A, f_y, gamma_M1, symbol=f"N_b_{mode}_Rd", clause=clauses[1])
    return Strut(chi, slenderness, N_b_Rd, alpha, N_cr)


def one_leg_allowance(w: Working, mode: str, mark: str = "") -> Value:
    """The constant of BB.1.2."""
    text, clause = "Allowance for the connection by one leg", open_sections.web_angle_slenderness.clause
    return w.state(f"lambda_bar_e_{mark or mode}", 0.35 if mode == "v" else 0.5, Number, text, clause)
