"""The inputs of the torsion sheet. A load's eccentricity is never taken as zero in silence."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from workbook.actions.combinations import EXPRESSIONS
from workbook.actions.load_rows import LoadRows, load_columns
from workbook.calc.inputs import Inputs, choice, flag, number
from workbook.calc.kinds import Degrees, Distance, Force, Length, LineLoad, Moment, Number, Stress, TwistPerLength
from workbook.calc.values import Value
from workbook.checks.lateral_buckling import general_case_input
from workbook.steel.annexes import annex_input, factor_input
from workbook.steel.catalogue import I_FAMILIES, TUBES
from workbook.steel.grades import grade_input
from workbook.steel.lookup import section_input
from workbook.steel.shapes import Channel

FAMILIES = (*I_FAMILIES, "PFC", "UPE", "UPN", *TUBES, "welded I")
SUPPORTS = {
    "forks": "Each support stops twist and lateral movement, and leaves the beam free to warp.",
    "fixed against warping": "Each support stops twist, lateral movement and warping, and is pinned for bending.",
    "cantilever": "The left end is built in, about both axes and against twist and warping. The tip is free.",
    "cantilever free to warp": "The left end is built in, about both axes and against twist, but it can warp.",
}
DESIGN_LOADS = ("T_Ed", "m_Ed", "F_Ed", "q_Ed")
_ECCENTRICITY = re.compile(r",? (?:e|eccentricity)(?: ?= ?| )(?=[-+−(\d.])", re.I)


@dataclass(kw_only=True)
class EccentricRows(LoadRows):
    """A load as for a beam, and then its eccentricity: "Q 25 kN at 2.4 m e 75 mm"."""

    def cells(self, line: str) -> Mapping[str, Any]:
        words, mark, note = line.partition("#")
        load, *e = _ECCENTRICITY.split(words, maxsplit=1)
        return {**super().cells(load + mark + note), "e": e[0].strip()} if e else super().cells(line)

    def row(self, cells: Any) -> Any:
        row = super().row(cells)
        if row.load.kind.noun == "moment" and row.e is not None:
            raise ValueError("a moment is a torque here, so it has no eccentricity.")
        return row

    def line(self, row: Any, printed: bool = False) -> str:
        words, mark, note = super().line(row, printed).partition("  # ")
        show = self.columns["e"].printed if printed else self.columns["e"].show
        return words + ("" if row.e is None else f" e {show(row.e)}") + mark + note

    def accepts(self) -> str:
        return 'a list of loads, such as "G 3 kN/m e 90 mm", "Q 25 kN at 2.4 m e -75 mm" or a torque "Q 2 kNm at 1 m"'


def has_design_loads(i: Any) -> bool:
    return any(getattr(i, name) is not None for name in DESIGN_LOADS)


def has_list(i: Any) -> bool:
    """Beside a design load, the example's list is left out."""
    return "loads" in i.given or not has_design_loads(i)


class Geometry(Inputs, group="Beam"):
    span: Value = number("L", "Span", Distance, "4 m", 0.1, 100, slider=(1, 12, 0.25))
    section: Any = section_input("Section", "UC 254x254x73", FAMILIES)
    grade: str = grade_input("S275")
    supports: str = choice(
        "Supports", SUPPORTS, "forks", fact=False,
        help="An end plate does not stop warping. That takes a stiff box between the flanges, or continuity.",
    )  # fmt: skip


class Loads(Inputs, group="Characteristic loads, positive downwards"):
    loads: Any = EccentricRows(
        text="Loads", default="G 30 kN at 2 m e 75 mm\nQ 30 kN at 2 m e 75 mm", needed=("action", "load"),
        columns=load_columns() | {"e": number("", "Eccentricity", Length, None, -1e4, 1e4)}, when=has_list,
        help="As for a beam, each with its eccentricity e. A moment is a torque, in the sense of a positive e.",
    )  # fmt: skip
    eccentricity: Value | None = number(
        "e", "Eccentricity of any load without its own", Length, None, -1e4, 1e4, fact=True,
        help="From the centre line. For a channel it is from the back of the web, and positive towards the toes.",
    )  # fmt: skip
    measured_from: str = choice(
        "Eccentricities are from the", ("back of the web", "shear centre"), "back of the web", fact=False,
        when=lambda i: isinstance(i.section, Channel),
    )  # fmt: skip
    load_height: Value | None = number(
        "z_g", "Height of the loads above the shear centre", Length, None, -5000, 5000,
        help="Empty takes the worse face: the top for a downward load, and the underside for an upward one.",
    )  # fmt: skip
    held_down: bool = flag("Supports are held down", False, help="Otherwise uplift at either fails.")
    self_weight: bool = flag("Add the beam's own weight", True, fact=False)
    combination: str = choice("EN 1990 expression", EXPRESSIONS, "6.10", fact=False)


class DesignLoads(Inputs, group="Design loads, already factored"):
    T_Ed: Value | None = number("T_Ed", "Torque at midspan, or at a cantilever's tip", Moment, None, -1e4, 1e4)
    m_Ed: Value | None = number("m_Ed", "Torque spread over the whole length", TwistPerLength, None, -1e4, 1e4)
    F_Ed: Value | None = number("F_Ed", "Load at midspan, or at a cantilever's tip", Force, None, -1e5, 1e5)
    q_Ed: Value | None = number("q_Ed", "Load spread over the whole length", LineLoad, None, -2000, 2000)
    gamma_F: Value = number(
        "gamma_F", "These over their values in service", Number, 1.35, 1, 2, fact=False, when=has_design_loads
    )


class Limits(Inputs, group="Limits and factors"):
    twist_limit: Value = number(
        "phi_lim", "Limit on the twist in service", Degrees, 2, 0.01, 20, fact=False,
        help="The standard sets none. 2° is usual, and a wall or glazing may need less.",
    )  # fmt: skip
    deflection_limit: Value = number(
        "n", "Span / deflection, variable load", Number, 360, 10, 5000, fact=False,
        help="A cantilever counts as a span of twice its length.",
    )  # fmt: skip
    general_case: bool = general_case_input()
    f_y: Value | None = number("f_y", "Yield strength", Stress, None, 150, 700, help="Empty takes the grade's.")
    gamma_M0: Value | None = factor_input("gamma_M0")
    gamma_M1: Value | None = factor_input("gamma_M1")
    annex: str = annex_input()


class TwistedBeam(Geometry, Loads, DesignLoads, Limits):
    pass
