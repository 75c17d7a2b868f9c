from functools import partial

from workbook.actions.cranes.fatigue import fatigue_wheels, simple_span_ranges
from workbook.actions.cranes.inputs import Crane, Duty, question_unused_weights
from workbook.analysis.crossing import two_wheels
from workbook.analysis.two_wheels import worst_position
from workbook.calc.items import Figure
from workbook.calc.kinds import NUMBER
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.runway_fatigue import details
from workbook.checks.runway_fatigue.assessment import Assessment, CheckedDetail
from workbook.checks.runway_fatigue.inputs import FatigueBasis, RunwayBeam, Track
from workbook.checks.runway_fatigue.warping import check_warping
from workbook.codes.en1993_6.service import STOCKY_WEB, web_slenderness
from workbook.sheets.cranes.crane_fatigue.sketch import Layout, Mark, runway
from workbook.steel.capped import runway_section

VALUES = {
    "phi_2": "Dynamic factor on the hoist load",
    "Q_fat": "Fatigue loads on the two wheels, before λ",
    "k_Q": "Spectrum factor, when the class is found from the cycles",
    "fatigue_class": "The class used",
    "Q_e": "Damage-equivalent load of the heavier wheel, for direct stress",
    "M_fat": "Greatest moment from the fatigue loads, before λ",
    "V_fat": "Greatest shear from the fatigue loads, before λ",
    "k_n": "Factor on bending ranges for a second cycle in each crossing",
    "Delta_sigma_E2": "Equivalent range in the bottom flange, from bending alone, before k_n",
    "W_net": "Net modulus at the cleat holes, where there are holes",
    "Delta_sigma_net": "Equivalent range there from bending alone, before any relief",
    "l_eff": "Effective loaded length under the top flange",
    "Delta_sigma_oz": "Equivalent range of vertical stress at the top of the web",
    "Delta_sigma_T": "Equivalent range of bending stress there",
    "Delta_tau_E2": "Equivalent range of global and local shear there",
    "D_web": "Damage sum there",
    "B_fat": "Greatest bimoment from the fatigue loads running off centre, before λ",
    "D": "Greatest damage of any detail",
    "life": "Fatigue life in years",
}


class CraneFatigue(RunwayBeam, Crane, Duty, Track, FatigueBasis):
    pass


@sheet("Crane runway beam: fatigue", "EN 1991-3 2.12, EN 1993-6 5.7 and 9, EN 1993-1-9", VALUES)
def crane_fatigue(w: Working, i: CraneFatigue) -> None:
    """Fatigue of a simply supported, rolled or welded runway beam under the vertical loads of one
    top-running crane with two wheels on each rail.
    """
    section = runway_section(i.section)
    details.refuse_what_cannot_be_built(section, beam=i, track=i)
    w.not_checked(
        "Strength, buckling, web bearing, deflection and vibration. A pass here is for fatigue alone.",
        "Horizontal crane forces, a second crane, more than two wheels on a rail, and continuous spans.",
        "More than one crossing of this span by the loaded crane in each working cycle, and the unloaded return.",
        "The rail and its joints, the cleats and their bolts, splices, end bearings and their stiffeners, "
        "and any other hole or attachment. The web must be stiffened at the supports.",
        "Shear lag, corrosion, weathering steel, and the workmanship and inspection that each category needs.",
    )
    w.qualify("Only fatigue is checked.")
    question_unused_weights(w, i)
    wheels = fatigue_wheels(w, crane=i, use=i, phi_1=i.phi_1)
    ranges = simple_span_ranges(w, wheels, i.span)

    w.step("Section and factors")
    c = Assessment(w, section, wheels, ranges, beam=i, track=i, basis=i)

    details.check_details(c)
    if w.printed and not w.steps[-1].items:
        w.note("This beam has no welds along it, and no stiffeners between its supports.")

    check_warping(c, [two_wheels(wheels.Q_1, wheels.Q_2, wheels.a)])

    w.step("Limits of the method")
    details.limits(c)
    details.warn_of_shear_lag(w, section, i.span)
    slenderness = w.calc(web_slenderness, c.size["h_w"], c.size["t_w"])
    w.rule("Web too stocky to breathe", slenderness, Value(STOCKY_WEB, "", NUMBER), web_slenderness.clause)

    w.step("Damage and life")
    details.life(c, i.design_life)
    if details.passes_by_relief(c):
        w.conclude("It passes only because unwelded details count 60 % of their compression.")
    details.annex_caveats(w, i.annex)

    layout = Layout(
        section=i.section, rail=i.rail, fixing=i.rail_fixing, hole=i.hole_diameter, L=i.span, a=wheels.a,
        stiffeners=i.stiffener_spacing, Q_1=wheels.Q_1, Q_2=wheels.Q_2,
        x=worst_position(wheels.Q_1, wheels.Q_2, wheels.a, i.span),
        marks=[_mark(detail, c.details) for detail in c.details if not detail.of],
    )  # fmt: skip
    caption = "The fatigue wheel loads placed for the greatest moment, and the details that are checked. "
    caption += "A letter in brackets is the same detail with warping"
    w.sketch = Figure(caption, partial(runway, layout=layout), 64)


def _mark(detail: CheckedDetail, checked: list[CheckedDetail]) -> Mark:
    warped = [each for each in checked if each.of == detail.mark]
    letters = f" ({', '.join(each.mark for each in warped)})" if warped else ""
    return Mark(detail.mark, detail.name + letters, detail.place, all(each.D <= 1 for each in (detail, *warped)))
