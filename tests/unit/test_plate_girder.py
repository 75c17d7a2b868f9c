from math import pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbook import InputError, sheets
from workbook.codes.en1993_1_5 import girders, stiffeners
from workbook.units import kN, kNm, mm

GIRDER = {
    "span": "12 m", "section": "welded I web 1000x8 flanges 350x25", "grade": "S355", "web_grade": "S355",
    "weld_throat": "5 mm", "end_stiffener_width": "150 mm", "end_stiffener_thickness": "20 mm",
    "loads": ["G 20 kN/m", "Q 30 kN/m"], "restraint": "both flanges", "self_weight": False,
}  # fmt: skip
COMPACT = {"section": "welded I web 600x15 flanges 250x25", "end_stiffener_width": "110 mm"}
STIFFENED = {"stiffener_spacing": "2 m", "stiffener_width": "100 mm", "stiffener_thickness": "10 mm"}


def girder(**changes):
    return sheets.plate_girder(**GIRDER | changes)


def check(r, name):
    return next(each for each in r.checks if each.name == name)


def failed(r):
    return [each.name for each in r.checks if not each.ok]


def test_a_girder_with_every_fact_given_passes():
    assert girder().verdict == girder(**STIFFENED).verdict == "PASS"


def test_a_web_is_assumed_no_stronger_than_the_flanges():
    r = girder(grade="S275", web_grade=None)
    assert r.assumed == ["web_grade"] and r.values["V_b_Rd"] == girder(grade="S275", web_grade="S275").values["V_b_Rd"]


def test_a_compact_hybrid_girder_has_the_plastic_moment_of_each_plate():
    r = girder(**COMPACT, web_grade="S275")
    assert r.values["M_c_Rd"] / kNm == pytest.approx((250 * 25 * 345 * 625 + 15 * 600**2 / 4 * 275) / 1e6)


def test_a_class_3_hybrid_web_loses_what_lies_above_its_yield():
    r = girder(section="welded I web 1000x12 flanges 350x25", web_grade="S235")
    z = np.linspace(-500, 500, 20001)[:-1] + 0.025
    web = (np.clip(345 * z / 512.5, -235, 235) * z).sum() * 12 * 0.05
    assert r.values["M_c_Rd"] / kNm == pytest.approx((350 * 25 * 345 * 1025 + web) / 1e6, rel=1e-6)


def test_uplift_on_unequal_flanges_is_gravity_on_the_girder_turned_over():
    common = {"restraint": "none", "load_level": "shear centre", "held_down": True}
    up = girder(section="welded I web 1000x8 top 450x15 bottom 350x12", loads=["W -20 kN/m"], **common)
    down = girder(section="welded I web 1000x8 top 350x12 bottom 450x15", loads=["W 20 kN/m"], **common)
    for name in ("M_c_Rd", "M_f_Rd", "M_b_Rd"):
        assert up.values[name] / kNm == pytest.approx(down.values[name] / kNm)


def test_uplift_fails_unless_held_down_and_buckles_the_free_flange():
    lifted = {"loads": ["G 2 kN/m", "W -10 kN/m"], "restraint": "top flange"}
    assert failed(girder(**lifted)) == ["Uplift at the supports"]
    assert "M_cr" in girder(**lifted, held_down=True).values and "M_cr" not in girder(restraint="top flange").values


def test_the_reactions_are_those_of_a_beam():
    loads = ["G 5 kN/m", "Q(A) 90 kN at 2 m", "W1 -3 kN/m", "S -1 kN/m to 4 kN/m from 1 m to 9 m"]
    beam = sheets.beam(span="12 m", loads=loads, self_weight=False, restraint="both flanges").values
    ours = girder(loads=loads).values
    assert (ours["R_Ed"], ours["R_min"]) == (beam["R_Ed"], beam["R_min"])
    for mine, theirs in zip(ours["reactions"], beam["reactions"], strict=True):
        assert sorted(mine.split(" and ")) == sorted(theirs.split(" and "))


def test_the_flanges_give_no_shear_once_bending_has_used_them():
    r = girder(loads=["Q 700 kN at 6 m"], stiffeners_at="6 m")
    assert r.values["M_Ed"] > r.values["M_f_Rd"] and r.values["V_bf_Rd"] / kN == 0
    M_f = 350 * 25 * 345 * 1025
    M_pl, eta_3 = M_f + 8 * 1000**2 / 4 * 345, 525 / (r.values["V_bw_Rd"] / kN)
    assert check(r, "Bending with shear").resistance == pytest.approx(M_pl - (M_pl - M_f) * (2 * eta_3 - 1) ** 2)


def test_shear_that_needs_the_flanges_needs_full_strength_welds():
    light, heavy = (girder(loads=[f"G {q} kN/m"], span="6 m") for q in (190, 205))
    assert light.values["V_Ed"] < light.values["V_bw_Rd"] < heavy.values["V_Ed"]
    assert check(heavy, "Web to flange welds").effect == pytest.approx(sqrt(355**2 * 64 / 3 + (1.35 * 205) ** 2) / 2)
    assert check(light, "Web to flange welds").effect == pytest.approx(1.35 * 190 * sqrt(3**2 + 1) / 2)


def test_a_rigid_end_post_helps_only_if_it_meets_its_rules():
    rigid = girder(rigid_end_post=True, end_post_spacing="101 mm")
    slenderness = 1000 / (37.4 * 8 * sqrt(235 / 355) * sqrt(5.34 + 4 / 144))
    assert rigid.ok and rigid.values["V_bw_Rd"] / kN == pytest.approx(1.37 / (0.7 + slenderness) * 355 * 8 / sqrt(3))
    assert failed(girder(rigid_end_post=True, end_post_spacing="99 mm")) == ["Rigid end post: spacing"]
    small = {"end_stiffener_width": "100 mm", "end_stiffener_thickness": "12 mm"}
    assert failed(girder(rigid_end_post=True, end_post_spacing="101 mm", **small)) == ["Rigid end post: area"]


def test_a_bearing_stiffener_is_a_strut_with_a_strip_of_web():
    r = girder(end_stiffener_width="60 mm", end_stiffener_thickness="10 mm", end_projection="40 mm")
    l_w = 10 + 40 + 15 * sqrt(235 / 355) * 8
    A, I = 1200 + 8 * l_w, (10 * 128**3 + (l_w - 10) * 512) / 12
    slenderness = sqrt(A * 355 / (pi**2 * 210000 * I / 750**2))
    Phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    expected = A * 355 / (Phi + sqrt(Phi**2 - slenderness**2))
    assert check(r, "Bearing stiffener: buckling").resistance == pytest.approx(expected)
    assert failed(r) == ["Bearing stiffener: contact"]


@pytest.mark.parametrize(("width", "broken"), [(33, "stiffness"), (35, ""), (105, ""), (106, "twisting")])
def test_an_intermediate_flat_is_neither_too_narrow_nor_too_wide(width, broken):
    r = girder(**STIFFENED | {"stiffener_width": f"{width} mm"})
    assert failed(r) == [f"Intermediate stiffener: {broken}"] * bool(broken)


def test_a_stiffener_takes_its_load_and_the_tension_field():
    r = girder(**STIFFENED, loads=["Q 800 kN at 2 m"])
    slenderness = 1000 / (37.4 * 8 * sqrt(235 / 355) * sqrt(6.34))
    thrust = 1e6 - 355 * 8000 / sqrt(3) / slenderness**2
    assert check(r, "Intermediate stiffener: buckling").effect == pytest.approx(1.2e6 + thrust)
    assert check(r, "Load on the flange").utilisation == 0 and "load_bearing" not in r.assumed


def test_point_loads_that_stand_close_act_together():
    one, two = girder(loads=["Q 200 kN at 5 m"]), girder(loads=["Q 200 kN at 5 m", "Q 200 kN at 5.04 m"])
    assert one.assumed == ["load_bearing"]
    assert check(two, "Load on the flange").utilisation == pytest.approx(
        2 * check(one, "Load on the flange").utilisation
    )
    assert girder(loads=["Q 200 kN at 5 m"], load_level="bottom flange").provisos


def test_deflection_has_bending_and_shear():
    r = girder(**COMPACT)
    I = (250 * 650**3 - 235 * 600**3) / 12
    expected = 5 * 30 * 12000**4 / (384 * 210000 * I) + 30 * 12000**2 / (8 * 81000 * 9000)
    assert r.values["delta"] / mm == pytest.approx(expected)


def test_both_sides_of_the_formulas_branches():
    assert (girders.lag_factor(0.02), girders.lag_factor(0.25)) == (1, pytest.approx(1 / 1.4))
    assert girders.ultimate_lag_factor(0.81, 0.5) == pytest.approx(0.9)
    assert girders.anchoring_width(600, 20, 10, 0.8) == 490 and girders.web_and_flanges(9, 3, 10) == 10
    assert [stiffeners.rigid_in_shear(1000, 10, a) for a in (1000, 1500)] == [1.5e6, 0.75e6]
    assert stiffeners.force(5, 1, 355, 1000, 10, 1.5, 1) == 5


@pytest.mark.parametrize(
    "change",
    [
        {"span": "2 m"}, {"loads": ["G 9 kNm at 2 m"]}, {"loads": ["G 9 kN at 13 m"]}, {"stiffeners_at": "13 m"},
        {"stiffener_spacing": "200 mm"}, {"end_stiffener_width": "172 mm"}, {"section": "IPE 400"},
    ],
)  # fmt: skip
def test_what_is_out_of_scope_is_refused(change):
    with pytest.raises(InputError, match=next(iter(change))):
        girder(**change)


@settings(max_examples=6, derandomize=True, deadline=None)
@given(st.integers(1, 11), st.integers(1, 900))
def test_more_load_never_helps_and_a_mirror_changes_nothing(x, F):
    def loaded(x, F):
        return girder(**STIFFENED, loads=["G 20 kN/m", f"Q {F} kN at {x} m"]).utilisation

    assert loaded(12 - x, F) == pytest.approx(found := loaded(x, F)) and loaded(x, F + 50) >= found


def test_a_load_hung_at_a_stiffener_is_carried_by_welds():
    hung = girder(**STIFFENED, loads=["G 400 kN at 4 m"], load_level="bottom flange", cope="20 mm")
    assert check(hung, "Stiffener to flange welds").effect == pytest.approx(540e3 / 320) and not hung.ok
    assert "Stiffener to flange welds" not in [each.name for each in hung.replace(load_level="top flange").checks]


def test_a_load_on_the_flange_of_a_panel_in_high_shear_brings_a_proviso():
    def loaded(g):
        return girder(loads=[f"G {g} kN/m", "G 200 kN at 1 m"], load_bearing="100 mm")

    assert loaded(40).provisos and not loaded(2).provisos


@pytest.mark.parametrize(
    ("load", "level", "in_tension"),
    [("300", "top flange", False), ("-300", "top flange", True), ("300", "bottom flange", True)],
)
def test_a_point_load_on_the_tension_flange_brings_a_proviso(load, level, in_tension):
    r = girder(loads=[f"Q {load} kN at 6 m"], load_level=level, load_bearing="100 mm", held_down=True)
    assert any("7.2(2)" in text for text in r.provisos) == in_tension
