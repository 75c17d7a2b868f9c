"""The inputs of a haunched portal."""

from collections.abc import Sequence
from typing import Any

from workbook.actions.combinations import EXPRESSIONS
from workbook.actions.portal_loads import crane_rows, snow_rows, wind_rows
from workbook.calc.inputs import Inputs, choice, flag, number, series
from workbook.calc.kinds import AreaLoad, Degrees, Distance, Force, Length, LineLoad, Number
from workbook.calc.values import Value
from workbook.checks.frames.inputs import Spring, spring
from workbook.steel.annexes import annex_input, factor_input
from workbook.steel.catalogue import I_FAMILIES
from workbook.steel.grades import grade_input
from workbook.steel.lookup import section_input

NOMINAL_PIN, NOMINALLY_RIGID = "nominally pinned", "nominally rigid"
_COLUMN = "the column's 4EI/h"
_DEEPEST = "Square to the rafter. Empty takes the deepest that can be cut from the haunch's section."
_LINKED = "Link it to the cases of {}, or type its lines."
_PLACED = "Empty places them for you."


def _haunched(i: Any) -> bool:
    return bool(i.haunch_length or i.apex_haunch_length)


def _several(i: Any) -> bool:
    return bool(i.spans > 1)


def _craned(i: Any) -> bool:
    return i.crane is not None


_CRANE_ONLY: dict[str, Any] = {"when": _craned, "otherwise": "it is for a crane, and none is given."}


class Shape(Inputs, group="Frame"):
    span: Value = number("L", "Span, between the columns' axes", Distance, "30 m", 3, 100, slider=(10, 50, 0.5))
    spans: Value = number("n_s", "Number of equal spans", Number, 1, 1, 6, whole=True, fact=False)
    height: Value = number("h_e", "Height to where the axes meet", Distance, "6 m", 2, 40, slider=(3, 15, 0.25))
    pitch: Value = number("theta", "Pitch", Degrees, "5°", 0, 30, slider=(0, 20, 0.5))
    spacing: Value = number("b_s", "Spacing of the frames", Distance, "7.2 m", 1, 20, slider=(4, 10, 0.1))
    column: Any = section_input("Column", "IPE 500", I_FAMILIES)
    inner_column: Any = section_input("Inner column", None, I_FAMILIES, when=_several, help="Empty takes the outer.")
    rafter: Any = section_input("Rafter", "IPE 450", I_FAMILIES)
    grade: str = grade_input()


class Haunches(Inputs, group="Haunches"):
    haunch_length: Value = number(
        "L_h", "Length of each eaves haunch", Distance, "3.02 m", 0, 30, slider=(0, 6, 0.1),
        help="On plan, from the column's axis. Give 0 for none. A valley has the same.",
    )  # fmt: skip
    haunch_depth: Value | None = number(
        "h_h", "Its depth below the rafter, at the column's face", Length, None, 50, 2000,
        when=lambda i: bool(i.haunch_length), help=_DEEPEST,
    )  # fmt: skip
    apex_haunch_length: Value = number(
        "L_a", "Length of the apex haunch, each side", Distance, "0 m", 0, 30, help="On plan, from the apex."
    )
    apex_haunch_depth: Value | None = number(
        "h_a", "Its depth below the rafter", Length, None, 50, 2000,
        when=lambda i: bool(i.apex_haunch_length), help=_DEEPEST,
    )  # fmt: skip
    haunch_section: Any = section_input(
        "Section that they are cut from", None, I_FAMILIES, when=_haunched, help="Empty takes the rafter's."
    )


class Joints(Inputs, group="Joints"):
    bases: Spring = spring(
        "k_b", "Stiffness of each base", NOMINAL_PIN, _COLUMN, ("pinned", NOMINAL_PIN, NOMINALLY_RIGID, "rigid"),
        help="Nominally pinned is 0 % for forces, 10 % for stability and 20 % for deflections. Nominally rigid is "
        "100 %, and rigid for deflections.",
    )  # fmt: skip
    k_eaves: Spring = spring("k_e", "Stiffness of each eaves or valley joint", "rigid", _COLUMN, ("rigid",), fact=False)
    k_apex: Spring = spring(
        "k_a", "Stiffness of each apex joint", "rigid", _COLUMN, fact=False,
        help="One spring between the rafters. For a spring at the end of each rafter, give half its stiffness.",
    )  # fmt: skip


class Loads(Inputs, group="Characteristic loads"):
    g_k: Value = number("g_k", "Permanent, on the slope", AreaLoad, "0.3 kN/m2", 0, 20, slider=(0, 1.5, 0.05))
    g_min: Value | None = number(
        "g_min", "The part of it that resists uplift", AreaLoad, None, 0, 20, fact=True,
        help="Without the services, which may not be there. Empty assumes all of it.",
    )  # fmt: skip
    g_wall: Value = number("g_wall", "Cladding that hangs on the outer columns", AreaLoad, "0 kN/m2", 0, 20)
    self_weight: bool = flag("Add the frame's own weight", True, fact=False)
    q_k: Value = number("q_k", "Imposed for maintenance, on plan", AreaLoad, "0.4 kN/m2", 0, 20, slider=(0, 1.5, 0.05))
    s: Value = number(
        "s", "Snow, on plan", AreaLoad, "0.618 kN/m2", 0, 20, slider=(0, 2, 0.05), when=lambda i: i.snow is None,
        otherwise="the snow is given by arrangement too. Give one or the other.",
        help="Even over the whole roof, at a site up to 1000 m. For drifts, give the snow by arrangement.",
    )  # fmt: skip
    snow: Sequence[Any] | None = snow_rows(help=_LINKED.format("snow_load"))
    wind: Sequence[Any] | None = wind_rows(help=_LINKED.format("wind_load"))


class BracedBay(Inputs, group="A frame of a braced bay"):
    N_ch_Ed: Value | None = number(
        "N_ch_Ed", "Design force, of either sign, added to the rafters", Force, None, -1e4, 1e4,
        help="Link it to N_ch_Ed of roof_bracing. It joins every combination in the checks of the members.",
    )  # fmt: skip
    Delta_N_Ed: Value | None = number(
        "Delta_N_Ed", "Design force, of either sign, added to the outer columns", Force, None, -1e4, 1e4,
        help="Link it to Delta_N_Ed of vertical_bracing. It joins every combination in the checks of the members.",
    )  # fmt: skip
    no_wind: bool = flag(
        "No wind reaches it", False, fact=False, when=lambda i: i.wind is None, otherwise="a wind is given.",
        help="As for a frame inside another building. Otherwise a frame with no wind cannot pass.",
    )  # fmt: skip


class Crane(Inputs, group="Crane"):
    crane: Sequence[Any] | None = crane_rows(help=_LINKED.format("crane_actions"))
    crane_in_span: Value = number(
        "n_c", "Span that it runs in, from the left", Number, 1, 1, 6, whole=True,
        when=lambda i: _craned(i) and _several(i),
    )  # fmt: skip
    bracket_height: Value = number("h_b", "Height to the brackets", Distance, "4 m", 1, 40, **_CRANE_ONLY)
    rail_height: Value = number("h_r", "Top of the rail above them", Length, "600 mm", 0, 3000, **_CRANE_ONLY)
    runway_weight: Value = number("g_r", "Each runway beam with its rail", LineLoad, "1.5 kN/m", 0, 50, **_CRANE_ONLY)
    runway_continuous: bool = flag("The runway is continuous over the brackets", False, fact=True, **_CRANE_ONLY)


def _places(symbol: str, text: str, advice: str, **more: Any) -> Any:
    return series(symbol, text, Distance, None, 0, 100, help=advice, **more)


def _greatest(symbol: str, what: str) -> Any:
    return number(
        symbol, f"Greatest spacing of the {what}", Distance, "1.8 m", 0.5, 60, fact=False,
        when=lambda i: getattr(i, what) is None, otherwise=f"the {what} are listed too. Give one or the other.",
    )  # fmt: skip


class Restraints(Inputs, group="Purlins, rails and stays"):
    purlins: Sequence[Value] | None = _places("x_p", "Purlins, up the slope from the column's axis", _PLACED)
    purlin_spacing: Value = _greatest("s_p_max", "purlins")
    rafter_stays: Sequence[Value] | None = _places("x_s", "Those with stays", f"{_PLACED} Give 0 m for none.")
    rails: Sequence[Value] | None = _places("z_r", "Side rails, above the base", f"{_PLACED} Give 0 m for none.")
    rail_spacing: Value = _greatest("s_r_max", "rails")
    column_stays: Sequence[Value] | None = _places("z_s", "Those with stays", f"{_PLACED} Give 0 m for none.")
    inner_stays: Sequence[Value] | None = _places(
        "z_i", "Restraints to the inner columns, above the base", "Each stops twist and lateral movement.",
        when=_several,
    )  # fmt: skip
    purlin_depth: Value = number("h_p", "Depth of the purlins and rails", Length, "200 mm", 50, 600, fact=False)


def _limit(symbol: str, text: str, default: int, **more: Any) -> Any:
    return number(symbol, text, Number, default, 10, 5000, fact=False, **more)


class Limits(Inputs, group="Deflection under variable loads"):
    deflection_limit: Value = _limit("n_v", "Span / deflection of the roof", 200)
    sway_limit: Value = _limit("n_h", "Height / movement of an eaves", 150, help="Agree it to suit the cladding.")
    crane_sway_limit: Value = _limit("n_r", "Height / sway of a rail under the crane", 400, when=_craned)
    differential_limit: Value = _limit("n_d", "Spacing of the frames / that sway", 600, when=_craned)
    spread_limit: Value = number(
        "Delta_s_lim", "Change in the rails' gauge", Length, "10 mm", 1, 200, fact=False, when=_craned,
        help="EN 1993-6 Table 7.1. Agree any more with the crane's maker.",
    )  # fmt: skip


class Basis(Inputs, group="Basis"):
    analysis: str = choice(
        "Global analysis", ("elastic", "plastic"), "elastic", fact=False,
        help="Plastic lets hinges form, in class 1 sections with a stay at each. It is not for a frame with a crane.",
    )  # fmt: skip
    combination: str = choice(
        "EN 1990 expression", EXPRESSIONS, "6.10", fact=False,
        help="For the ultimate loads. The second choice takes the worse of 6.10a and 6.10b.",
    )  # fmt: skip
    annex: str = annex_input()
    gamma_M0: Value | None = factor_input("gamma_M0")
    gamma_M1: Value | None = factor_input("gamma_M1")


class HaunchedPortalInputs(Shape, Haunches, Joints, Loads, BracedBay, Crane, Restraints, Limits, Basis):
    def lengths(self) -> dict[str, float]:
        columns = 2 if self.inner_column else self.spans + 1
        return {"column": columns * self.height, "rafter": self.spans * (self.span + self.haunch_length)}
