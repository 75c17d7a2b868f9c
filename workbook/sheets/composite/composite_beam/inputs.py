"""The inputs of the composite beam. The defaults are the secondary beam of Steel Buildings in Europe."""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from workbook.actions.combinations import EXPRESSIONS
from workbook.actions.load_rows import load_rows
from workbook.calc.inputs import Input, Inputs, choice, flag, number, series
from workbook.calc.kinds import AreaLoad, AreaPerLength, Distance, Force, Length, Number, Stress
from workbook.calc.rows import rows
from workbook.calc.values import Value
from workbook.steel.annexes import annex_input
from workbook.steel.catalogue import I_FAMILIES
from workbook.steel.grades import grade_input
from workbook.steel.lookup import section_input

_FORCE = number("", "", Force, None, 0, 1e5)
_SPACING = number("", "Spacing", Distance, None, 0.05, 40)


class Staged(NamedTuple):
    forces: tuple[tuple[str, Value], ...]
    spacing: Value | None  # the width of floor that they came from


@dataclass(kw_only=True)
class Stages(Input):
    """A secondary beam's reaction. Every stage must be named, so that none is lost."""

    def parse(self, given: Any) -> Any:
        pattern = r"steel (.+) and slab (.+) and wet (.+) and G (.+) and Q(?:\(([A-H])\))? (.+?)(?: at (.+) centres)?"
        if not (isinstance(given, str) and (found := re.fullmatch(pattern, " ".join(given.split())))):
            raise self.refuse(given, "is not a reaction by stages")
        *early, category, Q, spacing = found.groups()
        names = "steel", "slab", "wet", "G", f"Q({category or 'B'})"
        forces = tuple(zip(names, map(_FORCE.parse, (*early, Q)), strict=True))
        return Staged(forces, _SPACING.parse(spacing) if spacing else None)

    def accepts(self) -> str:
        return 'a secondary beam\'s stages, such as "steel 2 kN and slab 30 kN and wet 40 kN and G 9 kN and Q 35 kN"'

    def show(self, value: Any) -> str:
        centres = f" at {_SPACING.show(value.spacing)} centres" if value.spacing else ""
        return " and ".join(f"{name} {_FORCE.show(force)}" for name, force in value.forces) + centres

    def printed(self, value: Any) -> str:
        centres = f" at {value.spacing} centres" if value.spacing else ""
        return ", ".join(f"{name} {force}" for name, force in value.forces) + centres


def carries_floor(i: Any) -> bool:
    """A primary beam's floor comes through its secondaries, but for an overhang, or decking that spans onto it."""
    return not i.secondaries or bool(i.overhang) or i.ribs == "across"


_FLOOR: dict[str, Any] = {
    "when": carries_floor,
    "otherwise": "the floor reaches this beam through its secondaries. Leave it out, and give any more under loads.",
}


def _decked(i: Any) -> bool:
    return bool(i.ribs != "none")


def _across(i: Any) -> bool:
    return bool(i.ribs == "across")


class Beam(Inputs, group="Beam"):
    span: Value = number("L", "Span", Distance, "7.5 m", 2, 40, slider=(4, 18, 0.25))
    spacing: Value = number(
        "B", "Distance to the next parallel beam", Distance, "3 m", 0.3, 30, help="Where the sides differ, the mean."
    )
    overhang: Value | None = number(
        "B_e", "Edge beam: slab beyond its axis", Distance, None, 0.05, 3, help="Empty for an internal beam."
    )
    section: Any = section_input("Section", "IPE 270", I_FAMILIES)
    grade: str = grade_input()
    propped: bool = flag("Propped until the slab has hardened", False)
    restraints_at: Any = series(
        "x_r", "Other restraints during casting, at", Distance, None, 0, 40,
        when=lambda i: not (i.propped or _across(i)),
        help="To the top flange, from the left. Secondary beams count already.",
    )  # fmt: skip


class Slab(Inputs, group="Slab"):
    slab_depth: Value = number("h_s", "Overall depth", Length, "120 mm", 80, 500, slider=(100, 250, 5))
    ribs: str = choice("Ribs of the decking", ("across", "along", "none"), "across", help="None is a solid slab.")
    h_p: Value = number("h_p", "Depth of the decking", Length, "58 mm", 20, 85, when=_decked)
    b_0: Value = number(
        "b_0", "Width of a rib", Length, "82 mm", 30, 600, when=_decked, help="The mean, or the least if re-entrant."
    )
    rib_pitch: Value = number("s_r", "Pitch of the ribs", Length, "207 mm", 100, 800, when=_across)
    sheet_thickness: Value = number("t_p", "Thickness of the sheet", Length, "0.75 mm", 0.5, 1.5, when=_across)
    f_ck: Value = number("f_ck", "Cylinder strength, normal weight", Stress, "25 N/mm2", 20, 60)
    A_sf: Value | None = number(
        "A_sf", "Transverse reinforcement", AreaPerLength, None, 10, 1e4, help="Empty finds what is needed."
    )
    f_sk: Value = number("f_sk", "Its yield strength", Stress, "500 N/mm2", 400, 600, fact=False)
    cot_theta: Value | None = number(
        "cot_theta", "Slope of the struts", Number, None, 1, 2, help="Empty takes the flattest that do not crush."
    )


class Studs(Inputs, group="Studs"):
    stud_diameter: Value = number("d", "Diameter", Length, "19 mm", 16, 25)
    h_sc: Value = number(
        "h_sc", "Height as welded", Length, "100 mm", 48, 400, help="A 100 mm stud is 95 mm, welded through decking."
    )
    studs_per_rib: Value = number("n_r", "Studs in each rib or row", Number, 1, 1, 2, whole=True)
    stud_spacing: Value | None = number(
        "s", "Spacing along the beam", Length, None, 50, 800, fact=True, help="With ribs across, empty is every rib."
    )
    stud_f_u: Value = number("f_u", "Ultimate strength", Stress, "450 N/mm2", 300, 500, fact=False)
    holed: bool = flag("Welded through holes in the sheet", False, when=_across)
    mesh_below_heads: bool = flag(
        "Mesh is below their heads", False, when=_across, help="It strengthens pairs of studs under the UK annex."
    )


class Loads(Inputs, group="Characteristic loads, downwards"):
    slab_weight: Value = number("g_slab", "Dry slab and decking", AreaLoad, "2.4 kN/m2", 0.5, 15, **_FLOOR)
    g_k: Value = number("g_k", "Permanent, added later", AreaLoad, "0.75 kN/m2", 0, 50, **_FLOOR)
    q_k: Value = number(
        "q_k", "Imposed, with partitions", AreaLoad, "2.5 kN/m2", 0, 100, slider=(0, 10, 0.25), **_FLOOR
    )
    category: str = choice("Category of use", "ABCDEFGH", "B", fact=False, when=carries_floor)
    q_ca: Value | None = number(
        "q_ca", "Construction load", AreaLoad, None, 0.75, 10, when=carries_floor, help="Empty takes 0.75 kN/m²."
    )
    secondaries: Any = rows(
        "Secondary beams",
        {
            "at": number("", "At", Distance, None, 0.05, 40),
            "load": Stages(text="Reaction by stages", default=None),
            "count": number("", "Beams there", Number, None, 1, 2, whole=True),
        },
        None, needed=("at", "load", "count"),
        help="These make it a primary beam. Link each load to a secondary's stages. Count 2 for one on each side.",
    )  # fmt: skip
    loads: Any = load_rows("Other loads, added later", help="G or Q, such as cladding.")
    combination: str = choice("EN 1990 expression", EXPRESSIONS, "6.10", fact=False)


class Limits(Inputs, group="Service"):
    deflection_limit: Value = number("n_Q_lim", "Span / deflection, imposed load", Number, 360, 10, 5000, fact=False)
    total_deflection_limit: Value = number("n_tot", "Span / deflection, all loads", Number, 200, 10, 5000, fact=False)
    precamber: Value = number("delta_0", "Precamber", Length, "0 mm", 0, 300)
    phi_t: Value = number("phi_t", "Creep coefficient", Number, 3, 0.5, 6, fact=False)
    epsilon_cs: Value = number("epsilon_cs", "Shrinkage strain", Number, 0.000325, 0, 0.001, fact=False)
    annex: str = annex_input()


class CompositeBeam(Beam, Slab, Studs, Loads, Limits):
    pass
