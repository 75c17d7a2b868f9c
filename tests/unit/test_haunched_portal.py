"""The haunched portal, and the snow, wind and crane that reach it by one link each."""

import math
from functools import cache
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbook import sheets
from workbook.actions.frame_cases import ultimate_combinations
from workbook.calc.errors import InputError
from workbook.calc.quantities import unit
from workbook.calc.working import Quiet
from workbook.checks.section import member
from workbook.sheets.frames.haunched_portal.combinations import Combinations
from workbook.sheets.frames.haunched_portal.forces import analysed, each_case
from workbook.sheets.frames.haunched_portal.geometry import FORCES, laid_out
from workbook.sheets.frames.haunched_portal.loads import applied
from workbook.sheets.frames.haunched_portal.members import with_bracing
from workbook_widgets import explore

portal = sheets.haunched_portal
kN, kNm, mm = unit("kN"), unit("kNm"), unit("mm")
FRAME = {
    "span": "20 m", "height": "6 m", "pitch": "6°", "spacing": "6 m", "column": "UB 533x210x82", "grade": "S355",
    "rafter": "UB 406x178x54", "bases": "pinned", "haunch_length": "2 m", "g_k": "0.4 kN/m2", "q_k": "0 kN/m2",
}  # fmt: skip
SNOWED = FRAME | {"s": "0.6 kN/m2"}
RUNWAY = {"bracket_height": "4 m", "rail_height": "500 mm", "runway_weight": "1 kN/m"}
CRANE = [
    "crane; span 18.5 m; wheel_spacing 3 m; psi 1, 0.9, 0.4",
    "Surge; 1.35; 80, 80 kN; 20, 20 kN; 4, 4 kN; 0, 0 kN",
]
ZONES = "inside -0.3 or 0.2, A -1, B -1, C -1, D 0.8, E -0.4, F -0.6, G -0.6, H -0.6, I -0.6, J -0.6"
WIND = [
    "building; roof duopitch; pitch 6 °; spans 20 m; length 48 m; height 7.051 m; q_p 1 kN/m2",
    *(f"{wind}; {ZONES}" for wind in ("left", "right", "front", "back")),
]


def loaded(**inputs):
    i = portal.filled({name: portal.parse(name, value) for name, value in (FRAME | inputs).items()})
    p = laid_out(i, {name: member(Quiet(), getattr(i, name), "S355", "UK") for name in ("column", "rafter")})
    return p, applied(p)


def on_the_ground(source, **inputs):
    """By case: the whole load to the right and down, and its clockwise moment about the left base, in kN and m."""
    p, loads = loaded(**inputs)
    R = each_case(p, loads, FORCES).reactions
    H, V, _ = sum(R.values()).T / 1e3
    M = sum(R[node][:, 1] * p.nodes[node][0] + R[node][:, 2] for node in p.bases) / 1e6
    return {case.name: (-H[n], V[n], M[n]) for n, case in enumerate(loads.cases) if case.source == source}


def lines(text):
    rows = [line.split("; ") for line in text.splitlines() if not line.startswith("analysed")]
    return [row[0] for row in rows], np.array([[float(x.split()[0]) if x else 0 for x in row[1:]] for row in rows])


def ratio(r, name):
    return next(check.utilisation for check in r.checks if check.name == name)


@cache
def linked():
    site = {"roof": "duopitch", "pitch": "6°", "altitude": "100 m"}
    return {
        "snow": sheets.snow_load(zone=3, **site),
        "wind": sheets.wind_load(height="7.3 m", length="48 m", width="20 m", v_b_0="22 m/s", **site),
        "crane": sheets.crane_actions(crane_span="18.5 m", hoist_load="50 kN", bridge_weight="40 kN"),
    }


@pytest.mark.parametrize(("bases", "eaves"), [("pinned", "rigid"), ("rigid", "rigid"), ("30 %", "40000 kNm/rad")])
def test_with_no_haunch_it_is_the_kleinlogel_frame(bases, eaves):
    changes = {"haunch_length": "0 m", "self_weight": False, "bases": bases, "k_eaves": eaves, "s": "0 kN/m2"}
    ours, theta = portal(**FRAME | changes).values, math.radians(6)
    shared = {name: FRAME[name] for name in ("span", "height", "column", "rafter")}
    w = 2.4 / math.cos(theta)
    theirs = sheets.portal_frame(**shared, rise=f"{10 * math.tan(theta)} m", w=f"{w} kN/m", k_base=bases, k_eaves=eaves)
    assert ours["M_eaves_G"] / kNm == pytest.approx(theirs.values["M_eaves_right"] / kNm, rel=0.005)
    assert ours["alpha_cr"] * 1.35 == pytest.approx(theirs.values["alpha_cr"], rel=0.02)


def test_wind_pushes_downwind_and_pressure_inside_lifts_the_roof():
    found = on_the_ground("wind", wind=WIND)
    for name, (H, V, _) in found.items():
        way = {"left": 1, "right": -1}.get(name.partition(",")[0], 0)
        assert pytest.approx(way * 1.2 * 6 * 6, abs=0.01) == H
        assert pytest.approx(-(0.6 + (0.2 if name.endswith("high") else -0.3)) * 6 * 20) == V
    assert len(found) == 8


def test_a_crane_is_tried_at_each_end_and_pushing_each_way():
    found = on_the_ground("crane", crane=CRANE, **RUNWAY)
    for (side, heavy), (way, H) in product((("left", 0.75), ("right", 19.25)), (("right", 6), ("left", -6))):
        M = 120 * heavy + 30 * (20 - heavy) + H * 4.5  # one wheel over the frame, and half of the other
        assert found[f"Surge, crab {side}, to the {way}"] == pytest.approx((H, 150, M))


def test_a_continuous_runway_brings_more():
    _, V, _ = on_the_ground("crane", crane=CRANE, runway_continuous=True)["Surge, crab left, to the left"]
    assert pytest.approx(200 * (1 - 1.5 / 16 + 0.5 / 64)) == V


def test_the_permanent_load_is_all_there():
    extra = {"g_wall": "0.2 kN/m2", "g_min": "0.1 kN/m2", "crane": CRANE, **RUNWAY}
    sure, services = (V for _, V, _ in on_the_ground("permanent", **extra).values())
    slopes, frame = 120 / math.cos(math.radians(6)), loaded()[0].mass / 100
    assert (sure, services) == pytest.approx((0.1 * slopes + 14.4 + 12 + frame, 0.3 * slopes))


def test_linked_loads_are_those_of_their_sheets():
    snow, wind, crane = (each.values for each in linked().values())
    s, found = snow["s"] / unit("kN/m2"), on_the_ground("snow", snow=snow["cases"])
    assert found["Undrifted"] == pytest.approx((0, 120 * s, 1200 * s), rel=1e-4, abs=1e-6)
    assert found["Heavy left"][2] == pytest.approx(60 * s * 5, rel=1e-4)
    winds = on_the_ground("wind", wind=wind["cases"])
    for name, (H, V, _) in winds.items():
        if name.startswith("left"):
            assert H > 0 and winds[name.replace("left", "right")][:2] == pytest.approx((-H, V))
    cranes = on_the_ground("crane", crane=crane["cases"], **RUNWAY)
    assert max(V for _, V, _ in cranes.values()) > crane["Q_r_max"] / kN * (1 + 4 / 6)
    assert sum(H for H, _, _ in cranes.values()) == pytest.approx(0, abs=1e-6)


def test_an_accidental_drift_lies_in_the_valley_and_meets_no_other_snow():
    snow = sheets.snow_load(zone=3, altitude="100 m", roof="multi-span", pitch="6°", span="20 m").values
    _, V, M = on_the_ground("snow", snow=snow["cases"], spans=2)["Valley"]
    assert pytest.approx((60 * snow["s_valley"] / unit("kN/m2"), 20), rel=1e-4) == (V, M / V)
    every = Combinations.ultimate(loaded(snow=snow["cases"], spans=2)[1], "6.10", "UK")
    assert [1, 1, 0, 1] in every.patterns.tolist() and not (every.patterns[:, 2] * every.patterns[:, 3]).any()


@pytest.mark.parametrize("which", ["6.10", "6.10a and b"])
def test_the_worst_combination_is_the_worst_of_the_whole_list(which):
    _, loads = loaded(wind=WIND, crane=CRANE, q_k="0.6 kN/m2")
    listed = np.array([each.factors for each in ultimate_combinations(loads.on_frame, which, "UK")])
    effects = np.random.default_rng(1).normal(size=(len(loads.cases), 300))
    effects[1] = 0  # it has no services
    every = Combinations.ultimate(loads, which, "UK")
    assert (every.worst(effects) * effects.T).sum(axis=1) == pytest.approx((listed @ effects).max(axis=0))
    assert every.count == len(listed)


def test_the_joints_get_their_forces_with_their_own_signs():
    v = portal(**SNOWED).values
    (names, eaves), (_, apex), (_, base) = (lines(v[f"{x}_forces"]) for x in ("eaves", "apex", "base"))
    N, V, M, N_c, V_c, M_c, M_h = eaves[0]
    assert names[0] == "AB: 1.35 G + 1.5 S →" and min(N, V, N_c, V_c) > 0 > M_h > M and M_c < 0
    theta = math.radians(6)
    assert N * math.cos(theta) - V * math.sin(theta) == pytest.approx(V_c, rel=0.02)
    assert apex[0, 2] > 0 and base[0, 1:] == pytest.approx([-V_c, 0], abs=0.02)
    assert v["N_column"] / kN == pytest.approx(base[:, 0].max(), abs=1e-3)
    assert not any(name.startswith("BA") for name in names)  # which are mirror images


def test_both_sides_of_a_valley_are_given():
    names, forces = lines(portal(**SNOWED | {"spans": 2, "q_k": "0.9 kN/m2"}).values["valley_forces"])
    *_, M, _, V_c, _, _, M_opposite = forces[np.argmin(forces[:, 2] - forces[:, 7])]
    assert M < M_opposite < 0 < V_c and any("Q1" in name for name in names)


def test_a_bracket_carries_its_rail():
    _, forces = lines(portal(**SNOWED, crane=CRANE, **RUNWAY).values["bracket_forces"])
    R = 1.35 * (120 + 6)
    assert forces[forces[:, 2].argmin(), :3] == pytest.approx([-8.1, R, -R * (0.75 - 0.5283 / 2) - 8.1 * 0.5], abs=2e-3)


def test_the_gauge_opens_with_the_snow_and_its_limit_can_be_agreed():
    light, heavy = (portal(**FRAME, s=s, crane=CRANE, **RUNWAY) for s in ("0 kN/m2", "1.5 kN/m2"))
    assert heavy.values["spread"] > light.values["spread"] and ratio(heavy, "Change of gauge") > 1
    assert heavy.values["crane_sway"] / mm == pytest.approx(light.values["crane_sway"] / mm)
    assert ratio(heavy.replace(spread_limit="50 mm"), "Change of gauge") < 1


def test_a_whole_shed_passes_with_nothing_assumed_and_its_joints_take_its_forces():
    cases = {name: each.values["cases"] for name, each in linked().items()}
    r = portal(**FRAME | {"column": "UB 610x229x101", "bases": "nominally rigid"}, **cases, **RUNWAY, g_min="0.4 kN/m2")
    assert r.assumed == ["runway_continuous"]
    v = (r := r.replace(runway_continuous=False)).values
    assert r.verdict == "PASS"
    sizes = {"beam": r.inputs["rafter"], "slope": r.inputs["pitch"], "column": r.inputs["column"]}
    sizes |= {x: v[x] for x in ("haunch_depth", "haunch_length")}
    joint = sheets.end_plate(forces=v["eaves_forces"].splitlines()[:2], **sizes)
    sprung = portal(**SNOWED, k_eaves=joint.values["S_j_frame"])
    assert sprung.values["delta"] > portal(**SNOWED).values["delta"]


def test_uplift_needs_stays_where_gravity_does_not():
    light = SNOWED | {"g_k": "0.1 kN/m2", "s": "0.2 kN/m2", "rafter": "UB 406x140x39", "deflection_limit": 50}
    windy = light | {"wind": WIND, "sway_limit": 20}
    calm, placed = portal(**light), portal(**windy)
    assert calm.ok and placed.ok
    assert ratio(portal(**windy, rafter_stays=calm.values["rafter_stays"]), "Buckling between stays") > 1
    assert placed.values["N_column_min"] / kN < 0 < calm.values["N_column_min"] / kN


@settings(max_examples=3, derandomize=True, deadline=None)
@given(st.sets(st.integers(1, 6), min_size=1), st.floats(0.2, 1))
def test_more_load_or_fewer_stays_never_helps(stayed, s):
    def worst(s, stayed):
        purlins, stays = ([f"{1.5 * n} m" for n in sorted(each)] for each in (range(1, 7), {0, *stayed}))
        r = portal(**FRAME, s=f"{s} kN/m2", purlins=purlins, rafter_stays=stays, column_stays="1.8 m", rails="1.8 m")
        return max(check.utilisation for check in r.checks if check.name.startswith("Buckling"))

    found = worst(s, stayed)
    assert worst(1.2 * s, stayed) > found and worst(s, stayed - {min(stayed)}) >= 0.999 * found


def test_a_frame_that_buckles_fails_and_hands_nothing_over():
    r = portal(**SNOWED | {"column": "IPE 100"})
    assert not r.ok and r.values["alpha_cr"] < 1 and "eaves_forces" not in r.values


def test_the_lightest_pair_passes():
    r = portal(**SNOWED | {"span": "12 m", "haunch_length": "1.2 m"})
    best = r.lightest("IPE", greatest_depth=360)
    assert best.ok and best.utilisation > 0.8 and best.values["mass"] < 0.7 * r.values["mass"]
    with pytest.raises(InputError, match="no pair"):
        r.lightest("IPE", greatest_depth=100)


def test_the_panel_finds_both_sections():
    panel = explore(portal(**SNOWED | {"span": "6 m", "height": "3 m", "haunch_length": "0 m"}))
    search = panel._bench.lightest
    search.family.value, search.depth.value = "IPE", "200 mm"
    search.find.click()
    assert panel.result.ok and all(panel.result.inputs[name].startswith("IPE") for name in ("column", "rafter"))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"haunch_length": "11 m"}, "must end in its rafter"),
        ({"haunch_length": "0.4 m"}, "45°"),
        ({"g_min": "0.5 kN/m2"}, "cannot be more"),
        ({"purlins": "2 m, 4 m", "rafter_stays": "3 m"}, "none of the purlins"),
        ({"rails": "7 m"}, "beyond the member"),
        ({"crane": CRANE, "bracket_height": "5 m"}, "below the haunch"),
        ({"crane": CRANE, "span": "24 m"}, "within 2 m"),
        ({"crane": CRANE, "span": "18.8 m"}, "inside the columns"),
        ({"crane": CRANE, "spans": 2, "crane_in_span": 3}, "only 2 spans"),
        ({"bracket_height": "3 m"}, "none is given"),
        ({"wind": WIND, "pitch": "8°"}, "for a pitch of 6°"),
        ({"wind": WIND, "height": "7 m"}, "to the top"),
        ({"wind": WIND, "span": "21 m"}, "20 m across"),
        ({"wind": WIND[:-1]}, "one line for each wind"),
        ({"snow": ["Even; roof; 1 kN/m2"]}, "one or the other"),
        ({"k_eaves": "0 %"}, "mechanism"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(InputError, match=words):
        portal(**SNOWED | changes)


@pytest.mark.parametrize(("name", "kinds"), [("N_ch_Ed", {"Rafter"}), ("Delta_N_Ed", {"Column"})])
def test_the_bracings_force_joins_every_combination_each_way(name, kinds):
    p, loads = loaded(**{name: "-100 kN"})
    f = analysed(p, loads)
    for kind in p.kinds:
        plain, braced = f.of_kind(kind), with_bracing(p, kind, f.of_kind(kind))
        expected = np.vstack([plain.N + 1e5, plain.N - 1e5]) if kind in kinds else plain.N
        assert np.allclose(braced.N, expected)


def test_a_frame_with_no_wind_or_no_drift_in_its_valleys_cannot_pass():
    assert "No wind" in portal(**SNOWED).provisos[0] and not portal(**SNOWED, no_wind=True).provisos
    assert "valleys" in portal(**SNOWED | {"spans": 2}, no_wind=True).provisos[0]
