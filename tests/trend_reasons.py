"""Why a change that `trends.py` takes for harm may help. A new row needs a reason that an engineer would accept."""

# ruff: noqa: E501 - one reason a line

import re
from collections.abc import Callable
from typing import NamedTuple


class Reason(NamedTuple):
    """Patterns for the whole of the sheet's name and the change, and for any part of the check's name."""

    sheets: str
    changes: str
    checks: str
    why: str
    when: Callable = lambda i: True


def opposed(*names):
    """Whether these inputs hold loads of both signs."""

    def sizes(value):
        if isinstance(value, tuple):
            return [size for each in value for size in sizes(getattr(each, "load", each))]
        return [value or 0]

    def test(i):
        found = sizes(tuple(getattr(i, name, None) for name in names))
        return min(found) < 0 < max(found)

    return test


def fine_grained(i):
    grades = [i.declared[name].show(value) for name, value in vars(i).items() if name.endswith("grade") and value]
    return any(re.match(r"S4|S...[NM]", grade) for grade in grades)


def lifted(i):
    return any(row.load < 0 for row in i.loads or ()) or (getattr(i, "F_Ed", None) or 0) < 0


def round_tube(i):
    return i.section.family == "CHS"


BOLT, WEAKER, ONE_LOAD = "lesser (web_)?bolt", "lesser .*grade|less .*f_[yu].*", "more (?!of every).*"

# fmt: off
REASONS = [Reason(*row) for row in (
    # Details
    (".*", BOLT, "Least|[Nn]et section|tearing|fit|clear", "A smaller bolt has a smaller hole, and needs less room"),
    (".*", BOLT, "[Bb]earing", "Table 3.4 gives a smaller hole more bearing where the end and the edge are both near"),
    (".*", WEAKER, "[Ww]eld", "In Table 4.1, beta_w rises faster than f_u to S420 and the fine-grain steels", fine_grained),
    ("web_flange_weld", WEAKER, "Web welds", "Once the web has buckled, its welds must match its strength"),
    ("web_cleats", BOLT, "Tying: .* bending", "Smaller holes take less from the yield lines"),
    ("hollow_face", "more N_0_Ed", "Face in bending", "Tension offsets the moment's compression in the face", lambda i: i.N_0_Ed < 0),
    ("weld_group", "more (N|H|V|T|M|M_z)_Ed", "Weld", "One force or moment may oppose another at the worst point"),
    ("weld_group", "less flange_thickness", "Weld", "The web's welds are longer, and the flange's further out"),
    ("pin", "less (outer_)?thickness", "Contact|[Bb]earing", "A thinner plate may have a higher yield strength"),
    (".*", "less .*throat", "fits", "A smaller fillet needs less room"),
    (".*", f"{WEAKER}|less .*thickness", "Ductility|as strong as|yield first|fails before", "The plate must yield before its bolts or welds break"),
    (".*", WEAKER, "class|[Ss]lenderness", "Weaker steel yields before it buckles, so its plates may be more slender"),
    ("hollow_joint", WEAKER, "Weld", "The weld must be as strong as the brace"),
    ("hollow_face", BOLT, "Face in bending", "Smaller holes take less from the face's yield lines"),
    ("bolted_splice", BOLT, "gross section", "Smaller holes weaken the flanges less, so they shed less to the web"),
    (".*", "more tie_(opposite|force)", "balance", "The ties on the two sides balance each other"),
    ("pin", "less (outer_)?thickness", "Pin in bending", "Thinner plates shorten the pin's span"),
    ("bolt_group", ONE_LOAD, "", "One force or moment may oppose another at the worst bolt"),
    ("welded_joint|end_plate", "more column_V_Ed", "panel", "The column's shear opposes the panel's"),
    ("hollow_joint", "more N_[12]_Ed", "Chord between|Unbalanced", "A brace takes force out of the chord, or balances the other brace"),
    ("hollow_joint", "more N_0_Ed", "", "Tension offsets the compression from the chord's moment or the braces", lambda i: i.N_0_Ed < 0),
    ("welded_joint|end_plate", "more (M_Ed|M_opposite)", "panel|Moment|Joint in bending", "Moments of one sign on the two sides balance across the panel", lambda i: i.M_Ed * i.M_opposite > 0),
    ("welded_joint", "more M_opposite", "Rotation", "A joint that its web panel limits has rotation capacity, by 6.4"),
    ("end_plate", f"less thickness|{WEAKER}|{BOLT}|lesser bolt_class", "Web welds", "The welds beside the rows carry the rows' resistance, and the rest take the shear"),
    ("end_plate", "more V_Ed", "end of the haunch", "More shear leaves less moment at the haunch's end"),
    ("end_plate", f"less thickness|{WEAKER}", "Moment|Joint in bending", "A plate that yields is free of the triangular limit, 6.2.7.2(9)"),
    # Bases and splices
    ("column_splice", WEAKER, "", "The least design actions are a share of the column's resistance", lambda i: not i.bears),
    ("column_splice", WEAKER, "Flange", "The equivalent bow follows the relative slenderness, which falls with f_y"),
    ("column_base", BOLT, "Splitting|cone", "A smaller anchor is prised less, and is set further from the concrete's edge"),
    ("column_base", "more N_Ed", "[Aa]nchor|[Ss]hear|[Cc]oncrete (cone|in tension)|Splitting|tension", "Compression relieves the anchors, and gives friction", lambda i: i.N_Ed > 0),
    ("column_base", "less (grout_|washer_)?thickness", "shear", "The anchors bend over a shorter lever arm"),
    ("column_splice", "more N_min", "", "The least compression relieves the covers in tension", lambda i: i.N_min > 0),
    ("column_splice", "longer length", "", "The splice is relatively nearer its restraint, and the least bow curves a longer column less"),
    ("masonry_bearing", "longer height", "", "The load spreads further down a taller wall"),
    # Members
    ("beam", "longer span", "", "A longer back span balances an overhang", lambda i: "free" in (i.left_end, i.right_end) and i.further_spans),
    ("beam_column", "more (M_y|[qF]_z)_Ed", "", "The loads bend it opposite ways", opposed("M_y_Ed", "q_z_Ed", "F_z_Ed")),
    ("beam_column", "longer L_cr_[yz]", "Bending with", "Table B.3 gives a sway mode 0.9, and held ends up to 1", lambda i: i.sway_y or i.sway_z),
    ("beam_column", "not restrained", "Bending with", "Held sideways but free to twist, it is given the worst diagram and Annex A's greatest loss", lambda i: i.L_cr_T),
    ("beam_column", WEAKER, "Combined", "Weaker steel is in a better class, with a plastic interaction", lambda i: i.M_z_Ed),
    ("beam_column", WEAKER, "Bending with|Combined", "A slender leg is cut back for its yield stress, so weaker steel shifts the centroid less", lambda i: i.N_Ed > 0 and i.section.family == "L" and i.section.h > 10 * i.section.t),
    ("beam_column", "with sway_[yz]|not restrained", "Bending with", "A round tube that is held alike both ways takes the resultant moment", round_tube),
    ("beam_column", "longer L_cr_z", "about z-z", "Annex A's mu_z falls with slenderness, and the y-y check takes over", lambda i: i.interaction == "Annex A"),
    ("beam|plate_girder|beam_torsion", "with self_weight|lesser load_level", "", "Weight opposes uplift, and uplift on the top flange steadies the beam", lifted),
    ("built_up_column", "longer length", "Diagonal|Post|Batten", "The same moment over a longer length is less shear", lambda i: i.M_Ed),
    ("composite_beam", WEAKER, "Degree of connection", "Weaker steel needs fewer studs to yield it"),
    ("composite_beam", f"{ONE_LOAD}|longer (span|spacing)", "Degree of connection", "The greatest moment moves, and has more studs beside it", lambda i: i.loads),
    ("floor_vibration", "more .*|longer .*", "Response", "A heavier or larger floor has more mass to set moving"),
    # Frames
    ("portal_frame", "longer height", "", "Taller columns put less thrust in the rafters, and less moment at the eaves"),
    ("vertical_bracing", "longer height", "Strut|Diagonal|Sway", "The sway imperfection falls with height, and a flat diagonal braces poorly"),
    ("roof_bracing", "longer height", "", "Of a given overall force, a taller gable puts less in the roof", lambda i: i.F_w),
    ("storey_stability", "more forces", "", "The same movement under more force means a stiffer frame"),
    # Fatigue and fracture
    ("fatigue_damage|crane_fatigue", "less thickness", "", "The size effect: thinner plate has more fatigue strength"),
    ("haunched_portal", f"{WEAKER}|more .*|longer spacing", "between stays", "Stays that are not listed are placed to suit, so it gets more of them", lambda i: None in (i.rafter_stays, i.column_stays)),
    ("haunched_portal", "longer span", "between stays", "A longer rafter takes another purlin, which brings them all closer", lambda i: i.purlins is None),
    ("haunched_portal", "longer height", "between stays", "Taller columns put less thrust into the rafters"),
    ("haunched_portal", "longer spacing", "beside an unloaded frame", "The limit is a share of the spacing, and a crane's force does not grow with it"),
    ("steel_subgrade", f"{WEAKER}|less thickness", "Thickness", "Thinner or less stressed steel is less likely to be brittle"),
)]
# fmt: on


def reason(result, change, check):
    """Why this change may ease this check of this result, or None."""
    i = result._sheet.filled(result._given)
    for row in REASONS:
        named = re.fullmatch(row.sheets, result.sheet) and re.fullmatch(row.changes, change)
        if named and re.search(row.checks, check) and row.when(i):
            return row.why
