"""EN 1993-6 section 7: deflections, stresses in service, web breathing and vibration of the bottom flange."""

import math
from copy import copy
from dataclasses import replace
from functools import partial

import numpy as np

from workbook.actions.cranes.groups import LoadGroup, annex_used
from workbook.actions.cranes.horizontal import Pair
from workbook.analysis.loads import Array
from workbook.analysis.runway import Sweep, midspan_sweep, wheel
from workbook.calc.arrays import peak
from workbook.calc.kinds import NUMBER, Force, Inertia, Length, Modulus, Moment, Number, Rotation, Stress, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Failed, Floats, Quiet, Trial
from workbook.checks.runway_fatigue.rail import eccentricity
from workbook.codes.en1993_1_5.plates import internal_factor
from workbook.codes.en1993_1_5.shear import panel_factor
from workbook.codes.en1993_6 import service
from workbook.codes.en1993_6.wheel import spread_length
from workbook.sheets.cranes.crane_runway.context import GRAVITY, Runway, rail_level
from workbook.sheets.cranes.crane_runway.cranes import groups_on_any_beam
from workbook.sheets.cranes.crane_runway.inputs import RunwayInputs
from workbook.sheets.cranes.crane_runway.placing import Option, Placing
from workbook.steel import grades
from workbook.steel.annexes import factor
from workbook.steel.capped import RunwaySection

ANALYSIS = "Moving-load analysis"
CLEARLY = 1.001  # over a limit by this much, so that rounding cannot rule a section out
IN_SERVICE, IN_TEST = "in service", "under the test load"  # only the first is worked in full

Situation = list[list[Option]]  # what each crane may do


def check_service(r: Runway, l_eff: float) -> None:
    """`l_eff` is the loaded length under the flange, as for strength."""
    w, placing = r.w, Placing(r)
    w.not_checked(
        "Movement of the supports: sway, differences in level between the two beams, and change of the rail spacing "
        "(EN 1993-6 Tables 7.1 and 7.2).",
        "Shear stress in the flanges in service.",
    )
    _deflections(r, placing)

    w.heading("Stresses in service")
    gamma = factor(w, "gamma_M_ser", annex_used(w, r.i.annex, "crane_runway_values"), r.i.gamma_M_ser)
    limit = w.calc(service.stress_limit, r.f_y, gamma)
    w.note("The loads are characteristic, with their dynamic factors. One crane is tested at a time.")
    working, tested = (
        [[Option(g.name, g.Q, g.H) for g in groups if g.kind == kind] for groups in r.groups]
        for kind in ("ultimate", "test")
    )
    tests = [[each if n == k else [] for n, each in enumerate(tested)] for k in range(len(r.distinct_cranes))]
    _flange_tips(r, placing, [working], limit, IN_SERVICE)
    _flange_tips(r, placing, tests, limit, IN_TEST)
    length = spread_length(l_eff, r.section.base.r)
    sweeps = _web(r, placing, [working], length, limit, IN_SERVICE)
    _web(r, placing, tests, length, limit, IN_TEST)

    w.heading("Web breathing and flange vibration")
    _breathing(r, sweeps)
    slenderness = w.calc(service.flange_slenderness, r.i.span, r.section.base.b_bot)
    w.rule("Vibration of the bottom flange", slenderness, Value(service.STIFF_FLANGE, "", NUMBER), "EN 1993-6 7.6")


def rule_out_at_midspan(crane: RunwayInputs, s: RunwaySection) -> None:
    """End a trial at once. Two of one crane's cases at one station cannot deflect a beam more than all of them do."""
    i, w, z_rail = crane, Floats(), rail_level(s, crane.rail.h)
    b_r, t_w = Value(i.rail.b_r, "b_r", kind_of(Length)), Value(s.base.t_w, "t_w", kind_of(Length))
    e_y = eccentricity(Quiet(), i.eccentricity, b_r=b_r, t_w=t_w)
    ordinary = [g for g in groups_on_any_beam(crane) if g.kind == "ultimate"]

    def swept(g: LoadGroup) -> Sweep:
        sense = math.copysign(1, max(g.H, key=abs))  # the greater force twists the beam the same way as the wheels
        loads = zip((0.0, float(i.wheel_spacing)), g.Q_static, g.H, strict=True)
        wheels = [wheel(x, Q, sense * H, sense * H * z_rail + Q * e_y) for x, Q, H in loads]
        return midspan_sweep(float(i.span), int(i.spans), wheels, s, s.mass * GRAVITY)

    down = swept(max(ordinary, key=lambda g: sum(g.Q_static))).delta_z.max()
    if down > CLEARLY * w.calc(service.vertical_limit, i.span, i.vertical_limit, i.greatest_deflection):
        raise Failed
    across = _rail_movement(swept(max(ordinary, key=lambda g: max(map(abs, g.H)))), z_rail).max()
    if across > CLEARLY * w.calc(service.lateral_limit, i.span, i.lateral_limit):
        raise Failed


def _rail_movement(swept: Sweep, z_rail: float) -> Array:
    return swept.delta_y + swept.theta * z_rail


def rule_out_by_deflection(r: Runway) -> None:
    """End a trial early. Deflection fails most light sections and is quick to find, above all with one crane."""
    for count in range(1, len(r.cranes) + 1):
        some = replace(r, w=Trial(), cranes=r.cranes[:count], groups=r.groups[:count])
        some.w.step("Service")
        _deflections(some, Placing(some))
        some.w.step("Done")  # which raises if a check has failed


def _heaviest(options: Situation) -> list[Pair]:
    return [(max((o.Q[0] for o in each), default=0.0), max((o.Q[1] for o in each), default=0.0)) for each in options]


def _deflections(r: Runway, placing: Placing) -> None:
    w, i = r.w, r.i
    ordinary = [[g for g in groups if g.kind == "ultimate"] for groups in r.groups]
    w.heading("Deflections")
    static = [[Option(g.name, g.Q_static) for g in groups] for groups in ordinary]
    down = placing.worst(static, lambda swept: swept.delta_z, r.self_weight)
    text = "Vertical deflection under the beam's weight and the wheels, with no dynamic factors or precamber"
    delta_z = w.state("delta_z", down.value, Length, text, ANALYSIS)
    limit = w.calc(service.vertical_limit, i.span, i.vertical_limit, i.greatest_deflection)
    w.check("Vertical deflection", delta_z, limit, "EN 1993-6 7.3")

    lateral = [[Option(g.name, g.Q_static, g.H) for g in groups] for groups in ordinary]
    across = placing.worst(lateral, partial(_rail_movement, z_rail=r.z_rail))
    swept, at = across.swept, across.at
    parts = {"delta_y_s": (swept.delta_y[at], Length), "theta": (swept.theta[at], Rotation)}
    text = f"Movement of the shear centre, twist with the wheels off centre, and height of the rail ({across.groups})"
    delta_y = w.calc(service.rail_movement, *w.listing(text, parts | {"z_rail": (r.z_rail, Length)}, ANALYSIS).values())
    w.check("Lateral deflection", delta_y, w.calc(service.lateral_limit, i.span, i.lateral_limit), "EN 1993-6 7.3")
    w.publish(delta_z=delta_z, delta_y=delta_y)


def _flange_tips(r: Runway, placing: Placing, situations: list[Situation], limit: Value, when: str) -> None:
    w, s = r.w, r.section
    # Lateral forces and eccentricities take both senses, so the tips on one side cover the other.
    each = [
        (placing.worst(options, partial(Sweep.stress, tip=tip), r.self_weight), tip)
        for options in situations
        for tip in s.points
        if tip.y > 0
    ]
    found, tip = max(each, key=lambda pair: float(f"{pair[0].value:.9g}"))
    swept, at = found.swept, found.at
    text = f"Tip of the {tip.name} {when} ({found.groups})"
    if when == IN_SERVICE:
        sign = np.sign(swept.stress(tip)[at])
        parts = {
            "sigma_My": -swept.M_y[at] * tip.z / s.I_y,
            "sigma_Mz": swept.M_z[at] * tip.y / s.I_z,
            "sigma_w": swept.B[at] * tip.omega / s.I_w,
        }
        text += ": bending both ways, and warping"
        listed = w.listing(text, {name: (sign * part + 0.0, Stress) for name, part in parts.items()}, ANALYSIS)
        sigma = w.calc(service.tip_stress, *listed.values())
    else:
        sigma = w.state("sigma_Ed_test", found.value, Stress, text, ANALYSIS)
    w.check(f"Flange stress {when}", sigma, limit, "EN 1993-6 7.5")


def _web(
    r: Runway, placing: Placing, situations: list[Situation], length: float, limit: Value, when: str
) -> list[Sweep]:
    """The heaviest wheel and the greatest twist are taken at every section, with its own moment and shear."""
    w, s, base = r.w, r.section, r.section.base
    sweeps = [swept for options in situations for swept in placing.vertical(_heaviest(options), r.self_weight)]
    T_t = max(placing.worst(options, lambda swept: swept.T_t).value for options in situations)
    F_z = max(
        sum(other.total for other in swept.wheels if 0 <= other.start - first.start < length)
        for swept in sweeps
        for first in swept.wheels
    )
    tau_t, top, foot = T_t * base.t_w / s.I_t, base.h - base.t_f - base.r, base.t_f_bot + base.r
    places = [
        ("top of the web, under a wheel", top, F_z),
        ("top of the web, between the wheels", top, 0.0),
        ("centroid", s.z_c, 0.0),
        ("foot of the web", foot, 0.0),
    ]

    def squares(level: float, F: float, swept: Sweep) -> Array:
        sigma_x, sigma_z = swept.M_y * ((level - s.z_c) / s.I_y), F / (length * base.t_w)
        tau = service.web_shear.function(np.abs(swept.V_z), s.first_moment(level), s.I_y, base.t_w, tau_t, sigma_z)
        return np.asarray(sigma_x * (sigma_x - sigma_z) + sigma_z**2 + 3 * tau**2)

    # Copies, since a sweep keeps the effects that are read from it, and two cranes have many large sweeps.
    greatest = [[float(squares(z, F, swept).max()) for _, z, F in places] for swept in map(copy, sweeps)]
    each = [
        (row[n], *place, swept) for n, place in enumerate(places) for row, swept in zip(greatest, sweeps, strict=True)
    ]
    square, place, level, F, swept = max(each, key=lambda found: float(f"{found[0]:.9g}"))
    text = f"Worst point of the web {when}: the {place}"
    if when == IN_SERVICE:
        at = peak(squares(level, F, swept))
        entries = {
            "M_y": (swept.M_y[at], Moment), "V_z": (abs(swept.V_z[at]), Force), "F_z": (F, Force),
            "tau_t": (tau_t, Stress), "z": (level - s.z_c, Length), "S_y": (s.first_moment(level), Modulus),
            "I_y": (s.I_y, Inertia), "l_toe": (length, Length), "t_w": (base.t_w, Length),
        }  # fmt: skip
        v = w.listing(text, entries, ANALYSIS)
        along = w.calc(service.stress_at_level, v["M_y"], v["z"], v["I_y"])
        down = w.calc(service.wheel_stress, v["F_z"], v["l_toe"], v["t_w"])
        shear = w.calc(service.web_shear, v["V_z"], v["S_y"], v["I_y"], v["t_w"], v["tau_t"], down)
        sigma = w.calc(service.combined_stress, along, down, shear)
    else:
        sigma = w.state("sigma_eq_test", square**0.5, Stress, text, ANALYSIS)
    w.check(f"Web stress {when}", sigma, limit, "EN 1993-6 7.5")
    return sweeps


def _breathing(r: Runway, sweeps: list[Sweep]) -> None:
    w, s, base = r.w, r.section, r.section.base
    slenderness = w.calc(service.web_slenderness, base.h_w, base.t_w)
    if slenderness <= service.STOCKY_WEB:
        w.rule("Web breathing", slenderness, Value(service.STOCKY_WEB, "", NUMBER), "EN 1993-6 7.4")
        return
    w.note("The web is more slender than 120. The characteristic loads stand in for the lighter frequent ones.")
    a = Value(r.i.stiffener_spacing or r.i.span, "a", r.i.span.kind)
    k_tau = w.calc(panel_factor, base.h_w, a)
    sigma_E = w.calc(service.euler_stress, Value(grades.E, "E", r.f_y.kind, 6), base.t_w, base.h_w)
    V_z = max(float(np.abs(swept.V_z).max()) for swept in map(copy, sweeps))
    tau = w.calc(service.mean_shear, w.state("V_z", V_z, Force, "Greatest shear", ANALYSIS), base.h_w, base.t_w)
    top, foot = base.h - base.t_f - s.z_c, base.t_f_bot - s.z_c
    # Sagging compresses the top edge of the web, and hogging the bottom one.
    edges = [(max(float(swept.M_y.max()) for swept in map(copy, sweeps)), top, foot)]
    if r.spans == 2 and foot < 0:
        edges.append((min(float(swept.M_y.min()) for swept in map(copy, sweeps)), foot, top))
    M_y, z, other = max(edges, key=lambda edge: edge[0] * edge[1] / internal_factor(edge[2] / edge[1]))
    entries = {"M_y": (M_y, Moment), "z": (z, Length), "psi": (other / z, Number)}
    v = w.listing("Worst moment, the edge that it compresses, and the ratio of edge stresses", entries, ANALYSIS)
    sigma_x = w.calc(service.stress_at_level, v["M_y"], v["z"], s.I_y)
    ratio = w.calc(service.breathing, sigma_x, w.calc(internal_factor, v["psi"]), tau, k_tau, sigma_E)
    w.check("Web breathing", ratio, Value(1.1, "", NUMBER), "EN 1993-6 7.4")
