"""What `beam_column` refuses, what it assumes, and how it has read its inputs."""

from math import sqrt

from workbook.calc.errors import InputError
from workbook.calc.kinds import Length
from workbook.calc.working import Working
from workbook.checks.open_members import say_stem, say_torsion
from workbook.checks.section import OPEN_FAMILIES
from workbook.checks.signs import direction, say_bending
from workbook.codes.en1993_1_1.buckling import hot_finished
from workbook.codes.en1993_1_1.lateral_torsional import unequal_flanges
from workbook.codes.en1993_1_1.open_sections import PACKING
from workbook.sheets.members.beam_column.inputs import CENTROID, SAME, BeamColumn, major_diagram
from workbook.steel.annexes import national
from workbook.steel.shapes import Angle, AnglePair, OneFlange


def scope(w: Working, i: BeamColumn) -> None:
    _refuse(i)
    _signs(w, i)
    if i.N_Ed > 0:
        _strut(w, i)
    if i.N_Ed and i.section.family in OPEN_FAMILIES:
        _line_of_force(w, i)
    w.not_checked(
        "Torsion, local loads on the web, deflection, and the restraints themselves.",
        "Sway effects in the frame: the actions or the buckling lengths must include them.",
        "Greater moments outside this length. Cantilevers need $M_cr$ from an analysis.",
    )


def _refuse(i: BeamColumn) -> None:
    if i.restrained and i.sway_z:
        raise InputError("sway_z", "a member that is held sideways all along cannot sway about z-z.")
    if i.restrained and i.L_cr_z and i.L_cr_T is None and not i.section.closed:
        raise InputError("L_cr_T", "with L_cr_z, the member is not held all along. Give the length that can twist.")
    if i.interaction == "Annex A" and national(i.annex, "annex_A_needs_symmetry") and unequal_flanges(i.section):
        raise InputError("interaction", "the UK annex allows Annex A only for doubly symmetric sections. Use Annex B.")
    if i.interaction == "Annex A" and i.section.family in OPEN_FAMILIES:
        raise InputError("interaction", "Annex A was derived for I sections and hollow sections. Use Annex B.")
    if i.q_z_Ed + i.F_z_Ed / i.length < 0 and "M_y_Ed" not in i.given:
        raise InputError("M_y_Ed", "the example's moment would relieve this upward load. Give yours, or 0 kNm.")
    if i.shortened_by == "end fixity" and i.restraint_offset is not None:
        raise InputError("shortened_by", "an offset is given for lateral restraints. Choose rails, or omit the offset.")
    if i.elasto_plastic and i.interaction == "Annex A":
        raise InputError("interaction", "the second generation has no Annex A factors to go with elasto_plastic.")
    if i.web_member and i.N_Ed > 0:
        lengths = [L for L in (i.L_cr_y, i.L_cr_z, i.L_cr_v) if L]
        if i.sway_y or i.sway_z or i.shortened_by == "end fixity" or max(lengths, default=0) > i.length * SAME:
            problem = "BB.1.2 is for a web member whose ends are held, and allows for their fixity already."
            raise InputError("connected_by", f"{problem} Give its system lengths, or take the force at the centroid.")
        if i.L_cr_v and i.L_cr_v < min(i.L_cr_y or i.length, i.L_cr_z or i.length) / SAME:
            raise InputError("L_cr_v", "BB.1.2 allows for fixity already. Give the system length.")
    if i.C_1 and i.k_c:
        raise InputError("k_c", "it follows from C_1, which is given too. Give only one of them.")


def _signs(w: Working, i: BeamColumn) -> None:
    if i.N_Ed > 0:
        w.qualify("The axial force is compression.")
    elif i.N_Ed < 0:
        w.qualify("The axial force is tension, so buckling as a strut is not checked.")
    d = major_diagram(i)
    if isinstance(i.section, OneFlange):
        one_edge = i.held_throughout and not i.bottom_flange_held
        say_stem(w, i.section, *d.extremes(), "Take it as free, or say that both edges are held." * one_edge)
    elif d.spans or not i.section.closed:  # otherwise either sense gives the same
        say_bending(w, *d.extremes())
    if d.spans:
        level = f", {'above' if i.load_height > 0 else 'below'} the shear centre" * bool(i.load_height)
        w.qualify(f"The span load acts {direction((d.q, d.F))}{level}.")
        say_torsion(w, i, i.held_throughout)


def _line_of_force(w: Working, i: BeamColumn) -> None:
    if not isinstance(i.section, Angle) or i.connected_by == CENTROID:
        w.qualify("The axial force acts at the centroid: the moments must include any eccentricity.")
    elif i.N_Ed < 0:
        w.proviso(
            "A tie that is connected by one leg is weaker at its ends. Check them as an angle tie, "
            f"and then say that the force enters {CENTROID}."
        )
    elif i.web_member:
        w.qualify("The angle is a web member whose chords restrain its ends, and its lengths are system lengths.")
    else:
        w.proviso(
            "An angle that is connected by one leg is loaded off its centroid. Say that it is welded or has two "
            f"bolts (BB.1.2), or give the moments from the eccentricity and say that the force enters {CENTROID}."
        )


def check_packing(w: Working, i: BeamColumn) -> None:
    """Two angles act as one member only if they are joined closely enough."""
    s, clause = i.section, "EN 1993-1-1 Table 6.9"
    if not isinstance(s, AnglePair) or not (i.N_Ed > 0 or i.M_z_Ed or any(major_diagram(i).extremes())):
        return
    i_v = sqrt(s.one.I_v / s.one.A)
    most = w.state("a_p_max", PACKING * i_v, Length, f"{PACKING} times one angle's least radius, {i_v:.3g} mm", clause)
    if i.packing_spacing is None:
        w.assume("packing_spacing", f"{int(most)} mm")
    else:
        w.rule("Spacing of the packs", i.packing_spacing, most, clause)
    w.not_checked("The packs and their bolts. Wider spacing needs the rules for built-up members.")


def _strut(w: Working, i: BeamColumn) -> None:
    if i.held_between and not i.on_rails:
        w.qualify("The short $L_cr_z$ is read as fixity at the ends, with no rail on one flange.")
        if i.shortened_by is None:
            w.assume("shortened_by", "end fixity")
    if hot_finished(i.section):
        w.qualify("The tube is taken as hot-finished. A cold-formed one buckles sooner.")
    for axis, sways, L_cr, bent in (("y", i.sway_y, i.L_cr_y, i.M_y_Ed), ("z", i.sway_z, i.L_cr_z, i.M_z_Ed)):
        if sways and L_cr is None:
            if not bent:
                problem = "with no end moment to carry the effects of sway, the buckling length must (5.2.2(7))."
                raise InputError(f"L_cr_{axis}", f"{problem} Give it.")
            w.assume(f"L_cr_{axis}", i.declared["length"].show(i.length))
        if sways and (L_cr or 0) <= i.length * SAME:
            w.qualify(f"The moment about {axis}-{axis} must include sway imperfections and second-order effects.")
