"""Channels, angles, tees and cruciforms in `beam` and `beam_column`."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from read_working import ratio, worked
from workbook import section, sheets
from workbook.calc.errors import InputError
from workbook.steel.compound import find
from workbook.steel.grades import E, G

ONE_LEG, CENTROID = "one leg, welded or with two bolts", "through the centroid"
# By finite elements, with sectionproperties 3.10.2: y_s, z_s, I_t, I_w and the size of z_j, in mm.
MESHED = {
    "PFC 200x90x30": (-62.71, 0, 183300, 1.959e10, 0),
    "PFC 430x100x64": (-52.8, 0, 631200, 2.151e11, 0),
    "UPE 200": (-52.43, 0, 88960, 1.188e10, 0),
    "UPN 300": (-53.32, 0, 380700, 6.829e10, 0),
    "UPN 100": (-28.6, 0, 28260, 4.128e8, 0),
    "T 152x229x30": (0, 50.79, 169200, 2.131e8, 81.14),
    "T 254x127x37": (0, 12.77, 288300, 3.548e8, 13.3),
    "L 150x150x12": (-34.27, -34.27, 178800, 2.702e8, 0),
    "L 200x100x10": (-14.96, -62.01, 104800, 2.168e8, 66.83),
    "L 100x65x8": (-11.24, -27.23, 28990, 1.463e7, 25.89),
}


def member(name, N=0, M=0, **more):
    given = {"grade": "S275", "length": "3 m", "N_Ed": f"{N} kN", "M_y_Ed": f"{M} kNm", "psi_y": 1}
    return sheets.beam_column(section=name, **given | more)


def beam(name, **more):
    given = {"grade": "S275", "span": "3 m", "g_k": "1 kN/m", "q_k": "1 kN/m", "web_connected": True}
    return sheets.beam(section=name, **given | more)


@pytest.mark.parametrize("name", MESHED)
def test_properties_agree_with_finite_elements(name):
    s, (y_s, z_s, I_t, I_w, z_j) = find(name), MESHED[name]
    assert (s.y_s, s.z_s, abs(s.z_j)) == approx((y_s, z_s, z_j), rel=0.06)
    assert s.I_t == approx(I_t, rel=0.01)
    assert s.I_w == approx(I_w, rel=0.09 if s.family == "L" else 0.03)


def test_principal_moduli_agree_with_finite_elements():
    for name, moduli in (("L 200x100x10", (98370, 22350)), ("L 100x65x8", (21180, 7137))):
        assert (find(name).W_el_u, find(name).W_el_v) == approx(moduli, rel=5e-4)


def test_a_pair_is_two_angles_about_its_middle():
    one, pair, short = find("L 150x90x10"), find("2L150x90x10 gap 12 mm"), find("2 L 150x90x10 short legs")
    assert (pair.A, pair.I_y, short.I_y) == approx((2 * one.A, 2 * one.I_y, 2 * one.I_z))
    assert pair.I_z == approx(2 * (one.I_z + one.A * (one.y_c + 6) ** 2))
    assert [find(s.name) for s in (pair, short)] == [pair, short]


@pytest.mark.parametrize(
    "name", ["2 L 80x80x8 star", "2 L 80x80x8 gap -5", "2 L 80x80x8 gap 200", "cruciform 300", "cruciform 100x300x10"]
)
def test_a_name_that_cannot_be_read_is_refused(name):
    with pytest.raises(InputError):
        section(name)


@pytest.mark.parametrize("name", ["PFC 200x90x30", "T 254x127x37", "2 L 100x100x12", "L 100x100x12", "L 100x65x8"])
def test_the_least_critical_force_is_that_of_the_three_coupled_equations(name):
    s, k = find(name), pi**2 * E / 1500**2
    I_1, I_2, a, b = (s.I_u, s.I_v, s.u_s, s.v_s) if s.family == "L" else (s.I_y, s.I_z, s.y_s, s.z_s)
    geometric = [[1, 0, a], [0, 1, b], [a, b, (I_1 + I_2) / s.A + a**2 + b**2]]
    roots = np.linalg.eigvals(np.linalg.solve(geometric, np.diag([k * I_1, k * I_2, G * s.I_t + k * s.I_w]))).real
    result = member(name, 100, length="1.5 m")
    assert min(abs(roots / worked(result, "N_cr_TF") - 1)) < 1e-5
    assert min(worked(result, f"N_cr_{mode}") or 1e99 for mode in ("y", "z", "v", "TF")) == approx(min(roots), 1e-5)


def test_a_cruciform_follows_the_closed_forms_of_ad_475():
    s, result = find("cruciform 300x300x20"), member("cruciform 300x300x20", 500, 10)
    assert worked(result, "N_cr_T") == approx(s.A / (s.I_y + s.I_z) * G * s.I_t)
    assert worked(result, "M_cr") == approx(pi / 3000 * sqrt(E * s.I_z * G * s.I_t))


@pytest.mark.parametrize("name", ["T 152x229x30", "L 200x100x10", "2 L 200x100x10"])
def test_the_sign_is_said_and_turning_over_reverses_it(name):
    strong, weak = member(name, M=5, flange_at="top"), member(name, M=5, flange_at="bottom")
    assert "in tension" in str(strong.to_dict())
    assert "in compression" in str(weak.to_dict())
    assert weak.values["M_cr"] < strong.values["M_cr"]
    assert member(name, M=-5, flange_at="top").utilisation == approx(weak.utilisation)
    assert beam(name, flange_at="bottom").values["M_b_Rd"] < beam(name, flange_at="top").values["M_b_Rd"]
    assert "flange_at" in member(name, M=5).assumed


def test_a_channel_twists_unless_it_is_said_not_to():
    free = beam("PFC 200x90x30")
    assert "beam in torsion" in free.provisos[0]
    assert free.replace(restraint="top flange").provisos
    assert free.replace(no_torsion=True).verdict == free.replace(restraint="both flanges").verdict == "PASS"
    assert "beam in torsion" in member("UPN 200", q_z_Ed="2 kN/m").provisos[0]
    assert member("UPN 200", M=5).verdict == "PASS"


def test_a_free_angle_is_weaker_and_softer_than_a_held_one():
    s, free, held = find("L 150x150x12"), beam("L 150x150x12"), beam("L 150x150x12", restraint="both flanges")
    assert float(free.values["delta"] / held.values["delta"]) == approx(s.I_y * (1 / s.I_u + 1 / s.I_v) / 2)
    assert worked(held, "M_c_y_Rd") == approx(275 * s.W_el_y)
    assert worked(free, "M_c_y_Rd") == approx(275 * sqrt(2) / (1 / s.W_el_u + 1 / s.W_el_v))
    assert free.replace(restraint="top flange").utilisation == free.utilisation
    assert any("Bearing" in text for text in free.replace(web_connected=False).provisos)


def test_an_angle_strut_needs_its_connection():
    strut = member("L 100x100x10", 50)
    assert strut.provisos
    assert strut.replace(connected_by="one leg, with one bolt").provisos
    assert member("L 100x100x10", -50, connected_by=ONE_LEG).provisos
    web = strut.replace(connected_by=ONE_LEG)
    assert web.verdict == strut.replace(connected_by=CENTROID).verdict == "PASS"
    assert worked(web, "lambda_bar_eff_v") == approx(0.35 + 0.7 * worked(strut, "lambda_bar_v"))
    assert worked(web, "lambda_bar_eff_y") == approx(0.5 + 0.7 * worked(strut, "lambda_bar_y"))


def test_a_pair_needs_close_packs():
    pair = member("2 L 80x80x8", 50)
    assert pair.assumed == ["packing_spacing"]
    assert [pair.replace(packing_spacing=f"{a} mm").verdict for a in (230, 240)] == ["PASS", "FAIL"]


@pytest.mark.parametrize("name", ["2 L 80x80x8", "T 254x127x37", "L 100x100x10"])
def test_a_moment_about_z_can_buckle_a_wide_section(name):
    result = member(name, M_z_Ed="2 kNm", length="8 m")
    assert ratio(result, "Lateral-torsional") > 1.02 * ratio(result, "Bending about z")


def test_a_slender_web_moves_a_channels_centroid_towards_its_toes():
    result = member("PFC 430x100x64", 500, grade="S460")
    assert worked(result, "e_N_z") > 0
    assert ratio(result, "Bending with buckling about z") > ratio(result, "Flexural buckling about z")


def test_interaction_is_elastic_and_by_annex_b():
    result = member("PFC 200x90x30", 100, 10)
    assert worked(result, "M_b_el_Rd") < worked(result, "M_b_Rd")
    with pytest.raises(InputError, match="Annex B"):
        result.replace(interaction="Annex A", annex="CEN")


@pytest.mark.parametrize("name", ["UPE 300", "T 152x229x30", "L 120x120x8", "2 L 150x90x10", "cruciform 400x300x8"])
def test_no_added_action_helps(name):
    for N, M in ((80, 0), (0, 4), (0, -4), (80, -4)):
        least = member(name, N, M).utilisation * (1 - 1e-9)
        assert member(name, N + 1, M or 0.1).utilisation >= least
        assert member(name, N, M, M_z_Ed="0.1 kNm", V_Ed="100 kN").utilisation >= least
