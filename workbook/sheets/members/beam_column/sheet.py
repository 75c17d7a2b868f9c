"""A uniform member under axial force and bending about both axes."""

from copy import copy
from functools import partial
from math import atan2, cos, hypot, pi, sin
from typing import Any

from workbook.calc.errors import InputError
from workbook.calc.items import Check, Figure
from workbook.calc.kinds import NUMBER, Force, Moment
from workbook.calc.roots import boundary
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working
from workbook.checks.open_members import placed
from workbook.checks.section import SECTION_VALUES, Classified, Member, check_section, classify, member
from workbook.codes.en1993_1_1 import interaction, resistance
from workbook.codes.en1993_1_1 import lateral_torsional as ltb
from workbook.sheets.members.beam_column import sketch as drawing
from workbook.sheets.members.beam_column.inputs import SAME, BeamColumn, major_diagram, minor_diagram
from workbook.sheets.members.beam_column.interaction import Case, check_interaction
from workbook.sheets.members.beam_column.lateral import bending_resistance
from workbook.sheets.members.beam_column.scope import check_packing, scope
from workbook.sheets.members.beam_column.struts import held, struts
from workbook.steel.shapes import CircularHollow

VALUES = SECTION_VALUES | {
    "section_class": "Class of the section under these actions",
    "N_b_y_Rd": "Flexural buckling resistance about y-y, on the area for that class",
    "N_b_z_Rd": "The same about z-z",
    "N_b_v_Rd": "The same about v-v, for a single angle",
    "N_b_T_Rd": "Torsional or flexural-torsional buckling resistance",
    "M_cr": "Elastic critical moment, which is about u-u for a single angle",
    "M_b_Rd": "Buckling resistance moment",
}
_RESISTANCES = {mode: f"N_b_{mode}_Rd" for mode in "yzvT"}


@sheet("Column or beam-column", "EN 1993-1-1 6.2 and 6.3", VALUES, quick=True)
def beam_column(w: Working, i: BeamColumn) -> None:
    """The cross-section and buckling resistance of a uniform member between two points that are held against
    lateral movement and twist, under axial force and bending about both axes.
    """
    i = placed(i)
    scope(w, i)
    w.step("Section")
    m = member(w, i.section, i.grade, strut=True, held=i.held_throughout, **i.steel())
    check_packing(w, i)
    c, M_y, shears = _section(w, i, m)
    case = _member(w, i, c, M_y, shears)
    if not w.printed:
        return
    w.sketch = Figure("The member, its actions and its section", partial(_sketch, i=i, c=c), 68)
    w.step("Diagrams")
    caption = "The axial force and moment about y-y that pass, for this shape of diagram. The class may vary."
    caption += " The moment about z-z is held." * bool(i.M_z_Ed)
    w.add(Figure(caption, partial(_envelopes, case=case), 55, aside=True))


def _section(w: Working, i: BeamColumn, m: Member) -> tuple[Classified, Value, list[Value]]:
    w.step("Actions")
    d = major_diagram(i)
    low, high = d.extremes()
    peak = max(high, low, key=abs)
    if low < 0 < high and ltb.monosymmetric(i.section):
        w.note("Each flange is compressed somewhere, so the greatest moment is taken in the weaker sense.")
        peak = min(peak, -peak, key=lambda M: classify(Quiet(), m, i.N_Ed, M, i.M_z_Ed).W_y)
    M_y = w.state("M_y_max", peak, Moment, "Greatest moment in the length")
    V_z, V_y = max(abs(i.V_Ed), d.shear), max(abs(i.V_y_Ed), minor_diagram(i).shear if i.M_z_Ed else 0)
    shears = [*w.listing("Greatest shears, taken with it", {"V_z_max": (V_z, Force), "V_y_max": (V_y, Force)}).values()]

    w.step("Classification")
    c = classify(w, m, i.N_Ed, M_y, i.M_z_Ed)
    if i.web_member and (c.e_N_y or c.e_N_z):
        w.note("The shift of the centroid is neglected, with the other eccentricities.", "EN 1993-1-1 BB.1.2")
        c = c._replace(e_N_y=Value(0, "e_N_y", c.e_N_y.kind), e_N_z=Value(0, "e_N_z", c.e_N_z.kind))
    w.publish(section_class=Value(c.section_class, "class", NUMBER))
    w.step("Cross-section resistance")
    check_section(w, c, i.N_Ed, M_y, i.M_z_Ed, shears[0], shears[1])
    return c, M_y, shears


def _member(w: Working, i: BeamColumn, c: Classified, M_y: Value, shears: list[Value]) -> Case:
    w.step("Flexural and torsional buckling")
    modes = struts(w, i, c)
    lambda_z, N_b_z = (modes["z"].lambda_bar, modes["z"].N_b_Rd) if "z" in modes else held(w, c)
    resistances = {_RESISTANCES[mode]: each.N_b_Rd for mode, each in modes.items()}
    resistances["N_b_z_Rd"] = N_b_z
    w.publish(**resistances)

    w.step("Lateral-torsional buckling")
    bending = bending_resistance(w, i, c)
    turned, M = _in_its_plane(w, i, M_y) if _bends_in_one_plane(i, M_y) else (i, M_y)
    if M:
        w.check("Lateral-torsional buckling", M, bending.M_b_Rd, "EN 1993-1-1 (6.54)")
    if bending.M_cr is not None:
        w.publish(M_cr=bending.M_cr)
    w.publish(M_b_Rd=bending.M_b_Rd)
    case = Case(turned, c, M, modes, lambda_z, N_b_z, bending)
    if w.printed:
        w.add(Figure("This member on its buckling curves", partial(_curves, case=case), 50, aside=True))

    w.step("Bending with compression")
    check_interaction(w, case)
    if i.interaction == "Annex A":
        _check_swayed_end(w, case, shears)
    return case if turned is i else case._replace(i=i, M_y=M_y)


def _bends_in_one_plane(i: BeamColumn, M_y: Value) -> bool:
    """A round tube has no axes of its own, unless it is a strut whose restraints or diagrams differ between them."""
    if not (isinstance(i.section, CircularHollow) and M_y and i.M_z_Ed and i.M_cr is None):
        return False
    L_y, L_z = sorted((i.L_cr_y or i.length, i.L_cr_z or i.length))
    held_alike = L_z <= L_y * SAME and i.sway_y == i.sway_z and not i.restrained
    return i.N_Ed <= 0 or (held_alike and i.psi_y == i.psi_z and not (i.q_z_Ed or i.F_z_Ed or i.C_my))


def _in_its_plane(w: Working, i: BeamColumn, M_y: Value) -> tuple[BeamColumn, Value]:
    w.note("A round tube is the same about every axis, so y-y is taken as the axis of the resultant moment.")
    turned = copy(i)
    turned.M_y_Ed = w.calc(resistance.resultant_moment, M_y, i.M_z_Ed)
    turned.M_z_Ed = Value(0, "M_z_Ed", M_y.kind)
    return turned, turned.M_y_Ed


def _check_swayed_end(w: Working, case: Case, shears: list[Value]) -> None:
    """Annex A has no rule for sway, and with first-order moments it can pass a column whose end has yielded."""
    i, moments = case.i, {"y": case.M_y, "z": case.i.M_z_Ed}
    axes = [
        axis
        for axis, sways, L_cr in (("y", i.sway_y, i.L_cr_y), ("z", i.sway_z, i.L_cr_z))
        if sways and moments[axis] and (L_cr or 0) > i.length * SAME and 0 < i.N_Ed < case.modes[axis].N_cr
    ]
    if axes:
        w.heading("The section after sway")
        w.note("Annex A makes no allowance for sway, so the section is checked again with its whole moment amplified.")
        for axis in axes:
            N_cr = case.modes[axis].N_cr
            moments[axis] = w.calc(interaction.amplified, moments[axis], i.N_Ed, N_cr, symbol=f"M_{axis}_sw")
        published = dict(w.values)
        check_section(w, case.c, i.N_Ed, moments["y"], moments["z"], shears[0], shears[1], "after sway")
        w.publish(**published)


def _scaled(i: BeamColumn, N: float, factor: float) -> BeamColumn:
    """The same member under another axial force, with the actions about y-y multiplied."""
    other = copy(i)
    for name in ("M_y_Ed", "q_z_Ed", "F_z_Ed", "V_Ed"):
        old = getattr(i, name)
        setattr(other, name, Value(factor * old, old.symbol, old.kind))
    other.N_Ed = Value(N, "N_Ed", i.N_Ed.kind)
    return other


def _member_checks(i: BeamColumn, m: Member) -> list[Check]:
    w = Quiet()
    _member(w, i, *_section(Quiet(), i, m))
    return w.checks


def _section_checks(i: BeamColumn, m: Member) -> list[Check]:
    w = Quiet()
    _section(w, i, m)
    return w.checks


def _sketch(figure: Any, i: BeamColumn, c: Classified) -> None:
    drawing.sketch(figure, major_diagram(i), minor_diagram(i), i.N_Ed, i.load_height, i.restrained, c)


def _curves(figure: Any, case: Case) -> None:
    names = {"y": "About y-y", "z": "About z-z", "v": "About v-v", "T": "Torsional"}
    points = {names[mode]: (each.alpha, each.lambda_bar, each.chi) for mode, each in case.modes.items()}
    curve, found = ltb.curve(case.i.section, case.i.annex, case.i.general_case), case.bending.lateral
    drawing.curves(figure, points, found and (curve, found.lambda_bar_LT, found.chi_LT))


def envelope(case: Case, checks: Any, rays: int = 16) -> list[tuple[float, float]]:
    """Pairs of moment and axial force at which these checks stop passing, found by running them along rays."""
    i, m, peak = case.i, case.c.member, abs(case.M_y)
    N_pl, M_pl = m.A * m.f_y * (-1 if i.N_Ed < 0 else 1), m.W_pl_y * m.f_y
    own = atan2(i.N_Ed / N_pl, peak / M_pl), hypot(i.N_Ed / N_pl, peak / M_pl)
    if not peak:
        i, peak = _scaled(i, i.N_Ed, 0), M_pl
        i.M_y_Ed = Value(M_pl, "M_y_Ed", i.M_y_Ed.kind)

    def passes(M: float, N: float) -> bool:
        try:
            return all(check.ok for check in checks(_scaled(i, N, M / peak), m))
        except (InputError, ArithmeticError):
            return False

    def along(M: float, N: float, first: float) -> tuple[float, float]:
        """The case itself is tried `first` on its own ray, so it is never drawn on the wrong side."""
        good, bad = 0.0, 1.45
        if good < first < bad:
            good, bad = (first, bad) if passes(first * M, first * N) else (good, first)
        share = boundary(lambda k: passes(k * M, k * N), good, bad, within=0.003)
        return share * M, share * N

    points = []
    for angle in sorted({own[0], *(pi / 2 * n / rays for n in range(rays + 1))}):
        points.append(along(M_pl * round(cos(angle), 12), N_pl * sin(angle), own[1] if angle == own[0] else 0))
    return points


def _envelopes(figure: Any, case: Case) -> None:
    section, whole = envelope(case, _section_checks), envelope(case, _member_checks)
    if case.i.N_Ed < 0:  # buckling sets no limit to tension
        whole = [(whole[0][0], 0.0), (whole[0][0], section[-1][1])]
    drawing.interaction(figure, section, whole, (abs(case.M_y), case.i.N_Ed))
