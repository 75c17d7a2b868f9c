"""The inputs of a purlin or side rail."""

from typing import Any

from workbook.actions.combinations import EXPRESSIONS
from workbook.calc.inputs import Inputs, choice, flag, number, series
from workbook.calc.kinds import AreaLoad, Degrees, Distance, Force, Inertia, Length, Number, TwistPerLength
from workbook.calc.values import Value
from workbook.checks.lateral_buckling import general_case_input
from workbook.codes.en1993_1_1.sheeting import FIXINGS, RIBS
from workbook.steel.annexes import annex_input, factor_input
from workbook.steel.catalogue import I_FAMILIES
from workbook.steel.grades import grade_input
from workbook.steel.lookup import section_input


def _on_a_roof(i: Any) -> bool:
    return bool(i.use == "purlin")


def _slopes(i: Any) -> bool:
    return not _on_a_roof(i) or i.pitch > 0


def _by_shear(i: Any) -> bool:
    """Whether the sheeting's shear stiffness is worked out."""
    return i.restraint == "sheeting" and i.S is None


def by_fixings(i: Any) -> bool:
    """Whether its stiffness against twist is."""
    return i.restraint == "sheeting" and i.C_theta is None and i.count_twist


def _by_either(i: Any) -> bool:
    return _by_shear(i) or by_fixings(i)


ROOF: dict[str, Any] = {"when": _on_a_roof, "otherwise": "a side rail is on a wall, with only its weight and the wind."}


# fmt: off
class Run(Inputs, group="Purlin"):
    use: str = choice("Use", ("purlin", "side rail"), "purlin", fact=False, help="A side rail's web is level.")
    section: Any = section_input("Section", "IPE 200", I_FAMILIES)
    grade: str = grade_input("S235")
    span: Value = number("L", "Span", Distance, "7.2 m", 1, 20, slider=(3, 12, 0.1))
    spans: Value = number(
        "n_L", "Equal spans that it is continuous over", Number, 5, 1, 8, whole=True, slider=(1, 6, 1))
    spacing: Value = number("a", "Spacing, along the slope", Distance, "4 m", 0.2, 10, slider=(1, 5, 0.1))
    pitch: Value = number("alpha", "Pitch of the roof", Degrees, "0°", 0, 75, fact=True, slider=(0, 45, 1), **ROOF)
    sag_rods: Value = number("n_r", "Sag rods in each span", Number, 0, 0, 3, whole=True, help="Evenly spaced.")
    rods_stop_twist: bool = flag(
        "They are struts that hold both flanges", False, when=lambda i: i.sag_rods > 0,
        help="A plain rod goes slack, so it is given no credit against buckling.")


class Loads(Inputs, group="Characteristic loads, positive towards the purlin"):
    g_k: Value = number(
        "g_k", "Permanent, on the slope", AreaLoad, "0.2 kN/m2", 0, 50, help="Link g_slope from the floor sheet.")
    g_min: Value | None = number(
        "g_min", "The part of it that resists uplift", AreaLoad, None, 0, 50, fact=True,
        help="Without services and ceilings, which may not be there. Empty assumes all of it.")
    q_k: Value = number("q_k", "Imposed for maintenance, on plan", AreaLoad, "0 kN/m2", 0, 50, fact=True, **ROOF)
    Q_k: Value = number(
        "Q_k", "Concentrated imposed load, in its place", Force, "0 kN", 0, 100, fact=lambda i: i.q_k > 0, **ROOF
    )
    s: Value = number(
        "s", "Snow, on plan", AreaLoad, "0.75 kN/m2", 0, 50, slider=(0, 3, 0.05), **ROOF,
        help="In a drift, give the load at this purlin.")
    high_site: bool = flag("The site is above 1000 m", False, when=_on_a_roof)
    w_k: tuple[Value, ...] = series(
        "w", "Net wind pressures; suction is negative", AreaLoad, "0 kN/m2", -50, 50, fact=True,
        help="The greatest and least are taken. Link w_roof or w_wall from the wind sheet, or their entries.")
    self_weight: bool = flag("Add its own weight", True, fact=False)
    slope_load: str = choice(
        "What carries the load down the slope", ("top flange", "whole section", "sheeting"), "top flange", fact=False,
        when=_slopes, help="The load acts on the top flange. The whole section shares it only if twist is prevented.")
    combination: str = choice("EN 1990 expression", EXPRESSIONS, "6.10", fact=False)


class Sheeting(Inputs, group="Restraint from the sheeting"):
    restraint: str = choice(
        "Restraint", ("none", "sheeting", "top flange"), "top flange",
        help="Trapezoidal sheeting is tested by EN 1993-1-1 BB.2.1. The last choice takes the flange as held.")
    S: Value | None = number(
        "S", "Shear stiffness for each purlin", Force, None, 0, 1e7, when=lambda i: i.restraint == "sheeting",
        help="From the maker, for the fixings that are used. Empty works it out.")
    C_theta: Value | None = number(
        "C_theta", "Stiffness against twist", TwistPerLength, None, 0, 1000, when=lambda i: i.restraint != "none",
        of_section=True, help="From tests, with the purlin's distortion. The lesser of those under gravity and uplift.")
    count_twist: bool = flag(
        "Work out the stiffness against twist", False, when=lambda i: i.restraint == "sheeting" and i.C_theta is None)
    sheet_thickness: Value = number("t_nom", "Nominal thickness", Length, "0.65 mm", 0.4, 2, when=_by_either)
    fixing: str = choice(
        "How it is laid and fixed", FIXINGS, "positive, in the trough", when=_by_either,
        help="Laid positive, its narrow flange is on the purlin.")
    fixed_at: str = choice("Fixed at", RIBS, "every rib", when=_by_either)
    sheet_depth: Value = number("h_p", "Depth of the profile", Length, "50 mm", 15, 250, when=_by_shear)
    roof_width: Value = number(
        "b_roof", "Length of unbroken sheeting down the slope", Distance, "20 m", 1, 100, when=_by_shear)
    rib_pitch: Value = number("b_R", "Pitch of the ribs", Length, "160 mm", 50, 600, when=by_fixings)
    fixed_width: Value = number("b_T", "Width of the flange that is fixed", Length, "75 mm", 10, 300, when=by_fixings)
    sheet_I: Value = number(
        "I_eff", "Second moment of area of a metre's width", Inertia, "90 cm4", 0.1, 5000, when=by_fixings)
    sheet_continuous: bool = flag("The sheets are continuous over three spans or more", False, when=by_fixings)


class Limits(Inputs, group="Limits and factors"):
    deflection_limit: Value = number("n", "Span / deflection", Number, 200, 10, 5000, fact=False)
    general_case: bool = general_case_input()
    annex: str = annex_input()
    gamma_M0: Value | None = factor_input("gamma_M0")
    gamma_M1: Value | None = factor_input("gamma_M1")
# fmt: on


class Purlin(Run, Loads, Sheeting, Limits):
    @property
    def slope(self) -> float:
        """In degrees."""
        return float(self.pitch) if _on_a_roof(self) else 90.0
