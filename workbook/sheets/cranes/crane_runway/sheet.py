from workbook.actions.cranes.inputs import question_unused_weights
from workbook.calc.kinds import Length, LineLoad, kind_of
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Trial, Working
from workbook.checks.runway_fatigue.details import refuse_what_cannot_be_built, warn_of_shear_lag
from workbook.checks.runway_fatigue.rail import eccentricity
from workbook.checks.section import Member
from workbook.codes.en1993_6 import strength
from workbook.sheets.cranes.crane_runway.buckling import check_buckling
from workbook.sheets.cranes.crane_runway.context import GRAVITY, Runway
from workbook.sheets.cranes.crane_runway.cranes import each_crane, load_groups
from workbook.sheets.cranes.crane_runway.effects import greatest_effects, reactions
from workbook.sheets.cranes.crane_runway.fatigue import check_fatigue
from workbook.sheets.cranes.crane_runway.inputs import RunwayInputs
from workbook.sheets.cranes.crane_runway.search import Search
from workbook.sheets.cranes.crane_runway.section import design, members
from workbook.sheets.cranes.crane_runway.service import check_service, rule_out_at_midspan, rule_out_by_deflection
from workbook.sheets.cranes.crane_runway.strength import check_bending, check_shear
from workbook.sheets.cranes.crane_runway.summary import what_governs
from workbook.sheets.cranes.crane_runway.web import check_web
from workbook.sheets.cranes.crane_runway.welds import check_welds
from workbook.steel import outline
from workbook.steel.capped import runway_section
from workbook.steel.shapes import DENSITY

VALUES = {
    "section_class": "Class of the section, in the worse sense of bending",
    "M_y_Ed": "Greatest design sagging moment",
    "M_y_Ed_hog": "Greatest design hogging moment, on two spans",
    "V_z_Ed": "Greatest design shear",
    "M_z_Ed": "Greatest design lateral moment",
    "B_Ed": "Greatest design bimoment",
    "M_cr": "Elastic critical moment, in the case that governs buckling in sagging",
    "M_b_Rd": "Buckling resistance moment in that case",
    "M_cr_hog": "Elastic critical moment in hogging, on two spans",
    "M_b_Rd_hog": "Buckling resistance moment in hogging, on two spans",
    "l_eff": "Effective loaded length under the top flange, with 25 % wear",
    "F_Rd": "Resistance of the web to the governing wheel, or run of close wheels",
    "delta_z": "Vertical deflection",
    "delta_y": "Lateral deflection at the top of the rail",
    "D": "Greatest fatigue damage of any detail",
    "g_k": "Permanent load of the beam with its rail, for the runway_weight of a portal",
    "rail_top": "Top of the rail above the beam's underside, for the rail_height of a portal",
    "continuous": "Whether it is continuous over a bracket, for the runway_continuous of a portal",
    "R_G": "Characteristic permanent reaction at each support",
    "R_Q": "Greatest characteristic reaction from the cranes at each support, with dynamic factors",
    "R_z_Ed": "Greatest design vertical reaction at each support",
    "R_z_min": "Least design vertical reaction at each support; negative is uplift",
    "R_y_Ed": "Greatest design lateral reaction at each support, acting either way",
    "R_x_Ed": "Greatest design force along the rail",
}


@sheet("Crane runway beam", "EN 1991-3, EN 1993-6, EN 1993-1-1, -1-5, -1-8 and -1-9", VALUES)
def crane_runway(w: Working, i: RunwayInputs) -> None:
    """Strength, buckling, service and fatigue of a rolled, capped or welded runway beam, on one span or two
    continuous spans, under one or two top-running cranes with two wheels on each rail.
    """
    w.not_checked(
        "The supports. Each must hold the beam against twist and sideways movement, and have a bearing stiffener.",
        "Intermediate stiffeners, splices, and the strength of the rail and its fixings. Holes count only in fatigue.",
        "Help from a surge girder or any other restraint between the supports.",
        "Shear lag, settlement of the supports, and brittle fracture.",
        "The moment of the force along the rail about the centroid, in buckling and in the vertical reactions.",
    )
    r, base, whole = beam_and_cranes(w, i)
    if isinstance(w, Trial):
        rule_out_by_deflection(r)

    w.step("Moving loads")
    search = Search(r)
    greatest_effects(search)

    w.step("Class")
    d = design(r, base, whole)

    w.step("Shear and torsion")
    shear = check_shear(search, d)

    w.step("Bending and warping")
    check_bending(search, d, shear)

    w.step("Lateral-torsional buckling")
    check_buckling(search, d)

    w.step("Web under the wheel")
    l_eff = check_web(search, d)

    w.step("Welds")
    check_welds(search, d, l_eff)

    ultimate = len(w.checks)
    w.step("Service")
    check_service(r, l_eff)

    in_service = len(w.checks)
    w.step("Fatigue")
    w.publish(D=check_fatigue(r))

    w.step("Reactions")
    reactions(search)
    _for_a_portal(r)

    w.step("What governs")
    what_governs(search, {"Service": w.checks[ultimate:in_service], "Fatigue": w.checks[in_service:]})


def _for_a_portal(r: Runway) -> None:
    """A portal takes its crane from elsewhere, so the link to this beam's weight must bring what else matters."""
    w, top = r.w, Value(r.section.h + r.rail_height, "h_r", kind_of(Length))
    w.publish(g_k=r.self_weight, rail_top=top, continuous="yes" if r.spans == 2 else "no")
    if r.spans == 2:
        w.go_together("g_k", needing=["continuous"])
    if len(r.cranes) == 2:
        w.caution("g_k", "has two cranes, where a portal takes one: give it the loads of both, and type this weight")


def beam_and_cranes(w: Working, i: RunwayInputs) -> tuple[Runway, Member, Member]:
    """The first two steps. The members are the bare beam and the whole section."""
    s, cranes = runway_section(i.section, i.cap), each_crane(w, i)
    refuse_what_cannot_be_built(s, beam=i, track=i)
    if isinstance(w, Trial):
        rule_out_at_midspan(cranes[0], s)
    question_unused_weights(w, i)
    warn_of_shear_lag(w, s, i.span)

    w.step("Section and factors")
    base, whole = members(w, i, s)
    rail_mass = abs(outline.integrals([i.rail.outline]).A) * DENSITY
    weights = {"g_beam": (s.mass * GRAVITY, LineLoad), "g_rail": (rail_mass * GRAVITY, LineLoad)}
    g_k = w.calc(strength.permanent_load, *w.listing("Weights of the beam and rail", weights).values(), i.dead_load)
    sizes = {"h_rail": (i.rail.h, Length), "b_r": (i.rail.b_r, Length)}
    h_rail, b_r = w.listing(f"Height and head of rail {i.rail}", sizes).values()
    e_y = eccentricity(w, i.eccentricity, b_r=b_r, t_w=base.size["t_w"])

    w.step("Crane actions")
    groups = load_groups(w, i, cranes)
    return Runway(w, cranes[0], cranes, groups, s, base.f_y, rail_height=h_rail, e_y=e_y, self_weight=g_k), base, whole
