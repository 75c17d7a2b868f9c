"""Purlins and side rails: statics, limiting cases, and both sides of the sheeting's limits."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from read_working import worked
from workbook import InputError, sheets
from workbook.units import kN, kNm, mm

PLAIN = {"span": "6 m", "spans": 1, "spacing": "2 m", "g_k": "0.5 kN/m2", "s": "0 kN/m2", "self_weight": False}


def run(**more):
    return sheets.purlin(**PLAIN | more)


def moment(r, axis="y"):
    return r.values[f"M_{axis}_Ed"] / kNm


def test_snow_is_on_plan_weight_on_the_slope_and_wind_square_to_it():
    r, cos = run(pitch="30°", s="1 kN/m2", w_k="0.4 kN/m2"), math.cos(math.pi / 6)
    down = 1.35 * 1 + 1.5 * 2 * cos
    assert moment(r) == pytest.approx((down * cos + 0.75 * 0.8) * 4.5)
    assert moment(r, "z") == pytest.approx(2 * down / 2 * 4.5)
    assert moment(r.replace(slope_load="whole section"), "z") == pytest.approx(down / 2 * 4.5)
    assert moment(r.replace(slope_load="sheeting"), "z") == 0


def test_imposed_load_meets_neither_snow_nor_wind_nor_the_concentrated_load():
    assert moment(run(q_k="1 kN/m2", s="0.5 kN/m2", w_k="0.2 kN/m2", Q_k="1 kN")) == pytest.approx(4.35 * 4.5)
    assert moment(run(q_k="0.1 kN/m2", Q_k="4 kN")) == pytest.approx(1.35 * 4.5 + 1.5 * 4 * 1.5)


def test_uplift_meets_the_least_permanent_load_and_frees_the_compressed_flange():
    assert "M_cr" not in run().values
    r = run(w_k="0.1, -2 kN/m2")
    assert r.values["R_min"] / kN == pytest.approx((1 - 6) * 3) and "M_cr" in r.values
    assert "g_min" in r.assumed and "g_min" not in run().assumed
    assert r.replace(g_min="0.1 kN/m2").values["R_min"] / kN == pytest.approx((0.2 - 6) * 3)


def test_wind_is_patterned_and_snow_is_not():
    assert moment(run(spans=3, g_k="0 kN/m2", s="1 kN/m2")) == pytest.approx(0.1 * 3 * 36)
    assert moment(run(spans=3, g_k="0 kN/m2", w_k="1 kN/m2")) == pytest.approx(7 / 60 * 3 * 36)


def test_a_side_rail_hangs_on_its_sag_rod():
    r = run(use="side rail", s=None, sag_rods=1, w_k="1 kN/m2", slope_load="whole section")
    assert moment(r) == pytest.approx(3 * 4.5) and moment(r, "z") == pytest.approx(1.35 * 9 / 8)
    assert r.values["F_rod"] / kN == pytest.approx(1.25 * 1.35 * 3)
    with pytest.raises(InputError, match="on a wall"):
        r.replace(s="1 kN/m2")


@pytest.mark.parametrize(("restraint", "wind"), [("none", 1), ("top flange", -3)])
def test_it_buckles_as_the_beam_sheet_finds(restraint, wind):
    r = run(w_k=f"{wind} kN/m2", restraint=restraint)
    loads = ["G 1 kN/m", f"W {2 * wind} kN/m"]
    beam = sheets.beam(span="6 m", section="IPE 200", grade="S235", loads=loads, restraint=restraint, self_weight=False)
    assert r.values["M_b_Rd"] / beam.values["M_b_Rd"] == pytest.approx(1, rel=1e-3)


def test_only_sag_struts_help_against_buckling():
    bare = run(restraint="none")
    assert bare.replace(sag_rods=1).values["M_cr"] == bare.values["M_cr"]
    assert bare.replace(sag_rods=1, rods_stop_twist=True).values["M_cr"] > 2 * bare.values["M_cr"]


def test_the_sheeting_holds_the_flange_only_at_the_stiffness_that_is_needed():
    r = run(restraint="sheeting", pitch="10°", slope_load="sheeting", sheet_thickness="1.04 mm", roof_width="8 m")
    assert r.values["S"] / kN == pytest.approx((50 + 200) * 2000 / 50)
    assert r.replace(fixed_at="every second rib").values["S"] / kN == pytest.approx(2000)
    assert worked(r, "S_min") == pytest.approx(70 / 200**2 * (7.51e8 + 8.19e8 + 5.63e9), rel=0.01)
    for share, held in ((1.001, True), (0.999, False)):
        found = run(restraint="sheeting", pitch="10°", slope_load="sheeting", S=f"{share * worked(r, 'S_min')} N")
        assert ("M_cr" not in found.values) == (moment(found, "z") == 0) == held
    assert "M_cr" in r.replace(fixing="negative, at the crest", sheet_thickness="2 mm").values


def test_uplift_has_its_own_weaker_spring():
    r = run(restraint="sheeting", count_twist=True, S="1e6 kN", w_k="-2 kN/m2", sheet_thickness="1 mm")
    gravity, uplift = r.values["C_twist"]
    assert worked(r, "C_D_A_up") == pytest.approx(2600 * (4 / 3) ** 1.1 * (40 / 75) ** 0.5) and uplift < gravity
    assert run(C_theta=uplift, w_k="-2 kN/m2").values["M_cr"] / r.values["M_cr"] == pytest.approx(1)
    assert r.replace(fixing="negative, in the trough").values["M_cr"] == run(w_k="-2 kN/m2").values["M_cr"]
    with pytest.raises(InputError, match="under 200 mm"):
        r.replace(section="HEA 200")


def test_deflection_is_under_variable_load_alone():
    r = run(s="1 kN/m2", w_k="-0.5 kN/m2")
    assert r.values["delta"] / mm == pytest.approx(5 * 2 * 6000**4 / (384 * 210e3 * 1943e4), rel=1e-3)


@settings(max_examples=8, derandomize=True)
@given(spans=st.integers(1, 4), pitch=st.integers(0, 30), name=st.sampled_from(["s", "q_k", "w_k"]))
def test_more_variable_load_never_helps(spans, pitch, name):
    sign = "-" * (name == "w_k")
    less, more = (run(spans=spans, pitch=pitch, **{name: f"{sign}{size} kN/m2"}) for size in (0.8, 1))
    assert more.utilisation >= less.utilisation


def test_a_roof_with_imposed_load_does_not_take_its_point_load_as_nil_unasked():
    assert "Q_k" in run(q_k="0.4 kN/m2").assumed
    assert "Q_k" not in run(q_k="0.4 kN/m2", Q_k="0 kN").assumed + run(q_k="0 kN/m2").assumed
