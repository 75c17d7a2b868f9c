"""The inputs of `beam_column`, and the moment diagram that they describe."""

from typing import Any

from workbook.analysis.length import MomentDiagram
from workbook.calc.inputs import Inputs, choice, flag, number
from workbook.calc.kinds import Distance, Force, Length, LineLoad, Moment, Number
from workbook.calc.values import Value
from workbook.checks.lateral_buckling import general_case_input
from workbook.checks.open_members import flange_input, no_torsion_input
from workbook.checks.section import FAMILIES, OPEN_FAMILIES, SteelInputs
from workbook.codes.en1993_1_1.lateral_torsional import monosymmetric
from workbook.steel.annexes import national
from workbook.steel.grades import grade_input
from workbook.steel.lookup import section_input
from workbook.steel.shapes import Angle, AnglePair, ISection, Section

SAME = 1 + 1e-6  # lengths within this ratio are equal
ONE_LEG, ONE_BOLT, CENTROID = "one leg, welded or with two bolts", "one leg, with one bolt", "through the centroid"


def _length(symbol: str, text: str, empty: str = "the length", **more: Any) -> Any:
    return number(symbol, text, Distance, None, 0.01, 200, help=f"Leave it empty to take {empty}.", **more)


class Geometry(Inputs, group="Member"):
    section: Section = section_input("Section", "HEA 160", (*FAMILIES, *OPEN_FAMILIES))
    grade: str = grade_input("S235")
    flange_at: str = flange_input(lambda i: bool(i.M_y_Ed or i.q_z_Ed or i.F_z_Ed))
    connected_by: str | None = choice(
        "How the force enters a single angle", (ONE_LEG, ONE_BOLT, CENTROID), None,
        when=lambda i: isinstance(i.section, Angle), otherwise="it is for a single angle.",
        help="The first takes BB.1.2, for a web member whose chords restrain its ends. Give the system lengths.",
    )  # fmt: skip
    packing_spacing: Value | None = number(
        "a_p", "Spacing of the packs between a pair of angles", Length, None, 10, 1e5, fact=True,
        when=lambda i: isinstance(i.section, AnglePair), otherwise="it is for a pair of angles.",
    )  # fmt: skip
    length: Value = number(
        "L", "Length between lateral and twist restraints", Distance, "5 m", 0.01, 200, slider=(1, 15, 0.25),
        help="Each end must stop twist, or hold the compression flange. Give the spacing of other rails as L_cr_z.",
    )  # fmt: skip
    L_cr_y: Value | None = _length("L_cr_y", "Buckling length about y-y", fact=lambda i: i.sway_y)
    L_cr_z: Value | None = _length("L_cr_z", "Buckling length about z-z", fact=lambda i: i.sway_z)
    L_cr_v: Value | None = _length(
        "L_cr_v", "Buckling length about v-v", "the greater of those about y-y and z-z",
        when=lambda i: isinstance(i.section, Angle) and not i.held_throughout,
        otherwise="it is for a single angle that is not held all along.",
    )  # fmt: skip
    shortened_by: str | None = choice(
        "What shortens the buckling length about z-z", ("end fixity", "rails"), None, fact=True,
        when=lambda i: i.may_be_fixity, help="The member can twist about rails on one flange, so they help less.",
    )  # fmt: skip
    L_cr_T: Value | None = _length("L_cr_T", "Buckling length for twisting", "the length, or L_cr_z if that is more")
    restrained: bool = flag("Held sideways all along", False, help="And against twist, unless L_cr_T is given.")
    bottom_flange_held: bool = flag(
        "The bottom flange is held too", False, when=lambda i: i.held_throughout,
        help="A hogging moment compresses it, and a slab or sheeting on the top flange may not hold it.",
    )  # fmt: skip
    restraint_offset: Value | None = number(
        "a_r", "Offset of the lateral restraints between those to twist", Length, None, 0, 5000, fact=True,
        when=lambda i: i.held_between and isinstance(i.section, ISection) and not monosymmetric(i.section),
        otherwise="it is for equal flanges, with rails closer (L_cr_z) than the restraints to twist (L_cr_T).",
        help="From the centroid to the middle of the rails or purlins. Empty takes 100 mm beyond a flange.",
    )  # fmt: skip
    sway_y: bool = flag(
        "Buckles about y-y in a sway mode", False, help="Give L_cr_y too, unless the moments include sway effects."
    )
    sway_z: bool = flag(
        "Buckles about z-z in a sway mode", False, help="One end is then not held, which lowers the critical moment."
    )

    @property
    def twisting_length(self) -> Value:
        return self.L_cr_T or max(self.length, self.L_cr_z or self.length)

    @property
    def longer_length(self) -> Value:
        return max(self.L_cr_y or self.length, self.L_cr_z or self.length)

    @property
    def web_member(self) -> bool:
        return isinstance(self.section, Angle) and self.connected_by == ONE_LEG

    @property
    def bowing_length(self) -> float:
        return self.L_cr_z or (0 if self.restrained else self.length)

    @property
    def held_throughout(self) -> bool:
        """Against both lateral movement and twist."""
        return self.restrained and self.L_cr_T is None

    @property
    def held_between(self) -> bool:
        """Whether an open section can twist over a greater length than it can bow."""
        twists = bool(self.L_cr_z or self.L_cr_T) and not self.section.closed and not self.held_throughout
        return twists and self.bowing_length * SAME < self.twisting_length

    @property
    def may_be_fixity(self) -> bool:
        """Whether end fixity could do that. It could shorten L_cr_z to half the length."""
        if not self.held_between:
            return False
        return self.bowing_length > 0.5 * self.twisting_length * SAME and self.length * SAME >= self.twisting_length

    @property
    def on_rails(self) -> bool:
        """Whether rails do it."""
        if not self.held_between:
            return False
        return self.restraint_offset is not None or self.shortened_by == "rails" or not self.may_be_fixity

    @property
    def buckles_laterally(self) -> bool:
        s = self.section
        return not self.held_throughout and (not s.closed or s.I_y > s.I_z * SAME)


def _uniform_may_flatter(i: Any) -> bool:
    """Equal end moments are the worst, unless they relieve a span load or spare the smaller flange."""
    return bool(i.M_y_Ed) and (min(i.M_y_Ed * i.q_z_Ed, i.M_y_Ed * i.F_z_Ed) < 0 or monosymmetric(i.section))


def _height_matters(i: Any) -> bool:
    """A given M_cr allows for it already, but f does not."""
    return bool((i.q_z_Ed or i.F_z_Ed) and (i.buckles_laterally if i.M_cr is None else i.C_1 or i.k_c))


class Actions(Inputs, group="Design actions"):
    N_Ed: Value = number("N_Ed", "Axial force, compression positive", Force, "200 kN", -1e6, 1e6)
    M_y_Ed: Value = number("M_y_Ed", "Greater end moment about y-y, sagging positive", Moment, "10 kNm", -1e6, 1e6)
    psi_y: Value = number(
        "psi_y", "Ratio of the end moments about y-y", Number, 1, -1, 1, fact=_uniform_may_flatter,
        slider=(-1, 1, 0.05), help="1 is a uniform moment, 0 a pinned end, and -1 double curvature.",
    )  # fmt: skip
    q_z_Ed: Value = number("q_z_Ed", "Uniform span load, downwards", LineLoad, "0 kN/m", -1e5, 1e5)
    F_z_Ed: Value = number("F_z_Ed", "Central span load, downwards", Force, "0 kN", -1e6, 1e6)
    load_height: Value = number(
        "z_g", "Height of the span loads above the shear centre", Length, "0 mm", -5e3, 5e3, fact=_height_matters
    )
    no_torsion: bool = no_torsion_input()
    M_z_Ed: Value = number("M_z_Ed", "Greater end moment about z-z", Moment, "0 kNm", -1e6, 1e6)
    psi_z: Value = number(
        "psi_z", "Ratio of the end moments about z-z", Number, 1, -1, 1, fact=False,
        help="The lesser over the greater: 1 for a uniform moment, negative in double curvature.",
    )  # fmt: skip
    V_Ed: Value = number("V_Ed", "Shear along the web, if more than the moments imply", Force, "0 kN", -1e6, 1e6)
    V_y_Ed: Value = number("V_y_Ed", "Shear across the web, if more than the moments imply", Force, "0 kN", -1e6, 1e6)


class Method(Inputs, group="Method"):
    interaction: str = choice(
        "Interaction factors", ["Annex B", "Annex A"], "Annex B", fact=False,
        help="For EN 1993-1-1 6.3.3. Annex A is method 1, and Annex B is method 2.",
    )  # fmt: skip
    C_my: Value | None = number(
        "C_my", "Equivalent uniform moment factor about y-y", Number, None, 0.4, 1,
        help="From Table B.3, for the diagram between the points braced about y-y. Empty derives it.",
        when=lambda i: i.interaction == "Annex B", otherwise="this factor belongs to Annex B. Omit it for Annex A.",
    )  # fmt: skip
    M_cr: Value | None = number(
        "M_cr", "Elastic critical moment, from an analysis", Moment, None, 0.001, 1e8,
        help="The greatest moment in the length at buckling, with no axial force. Empty derives it.",
        of_section=True,
    )  # fmt: skip
    C_1: Value | None = number(
        "C_1", "Factor for the moment diagram behind that critical moment", Number, None, 1, 3,
        help="For the factor f, between forks and with no destabilising load. With neither this nor k_c, f is 1.",
        when=lambda i: i.M_cr is not None and national(i.annex, "k_c_from_C_1"),
        otherwise="it goes with a given M_cr, under the UK annex. Under CEN, give k_c from Table 6.6.",
    )  # fmt: skip
    k_c: Value | None = number(
        "k_c", "Correction for the moment diagram behind that critical moment", Number, None, 0.57, 1,
        help="For the factor f: from Table 6.6, or in place of C_1 under the UK annex.",
        when=lambda i: i.M_cr is not None, otherwise="it goes with a given M_cr. Otherwise it is derived.",
    )  # fmt: skip
    general_case: bool = general_case_input()


class BeamColumn(Geometry, Actions, Method, SteelInputs):
    pass


def major_diagram(i: BeamColumn) -> MomentDiagram:
    return MomentDiagram(i.length, i.M_y_Ed, i.psi_y, i.q_z_Ed, i.F_z_Ed)


def minor_diagram(i: BeamColumn) -> MomentDiagram:
    return MomentDiagram(i.length, i.M_z_Ed, i.psi_z)
