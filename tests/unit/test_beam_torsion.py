from math import cosh, degrees, pi, sinh, sqrt, tanh

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from workbook import sheets
from workbook.analysis.continuous import Layout
from workbook.analysis.loads import Load
from workbook.analysis.torsion import twist
from workbook.calc.errors import InputError
from workbook.steel.grades import E, G
from workbook.steel.names import find
from workbook.steel.torsion import behind_web, sectorial, torsional_modulus

UC = find("UC 254x254x73")
L, T, A = 4000.0, 5e6, sqrt(E * UC.I_w / (G * UC.I_t))
K, M = L / A, T / L


def run(**more):
    return sheets.beam_torsion(**{"section": UC.name, "grade": "S275", "span": "4 m", "self_weight": False} | more)


def value(result, name):
    """In N and mm."""
    return result._working.values[name]


def ratio(result, name):
    return next(check.utilisation for check in result.checks if check.name == name)


@pytest.mark.parametrize(
    ("supports", "load", "B", "GI_phi"),
    [
        ("forks", "T_Ed", T * A / 2 * tanh(K / 2), T * A / 2 * (K / 2 - tanh(K / 2))),
        ("forks", "m_Ed", M * A**2 * (1 - 1 / cosh(K / 2)), M * A**2 * (K**2 / 8 - 1 + 1 / cosh(K / 2))),
        ("fixed against warping", "T_Ed", T * A / 2 * tanh(K / 4), T * A * (K / 4 - tanh(K / 4))),
        ("fixed against warping", "m_Ed", M * A**2 * (K / 2 / tanh(K / 2) - 1), T * A / 2 * (K / 4 - tanh(K / 4))),
        ("cantilever", "T_Ed", T * A * tanh(K), T * A * (K - tanh(K))),
        (
            "cantilever", "m_Ed", M * A**2 * ((1 + K * sinh(K)) / cosh(K) - 1),
            M * A**2 * (K**2 / 2 + 1 - (1 + K * sinh(K)) / cosh(K)),
        ),
        ("cantilever free to warp", "T_Ed", 0, T * L),
    ],
)  # fmt: skip
def test_closed_forms(supports, load, B, GI_phi):
    r = run(supports=supports, **{load: {"T_Ed": "5 kNm", "m_Ed": "1.25 kNm/m"}[load]})
    assert value(r, "B_Ed") == approx(B, abs=1)
    assert value(r, "phi_Ed") == approx(GI_phi / (G * UC.I_t))
    assert sum(value(r, "T_end")) == approx(T)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.floats(200, 9000), st.booleans(), st.booleans(), st.floats(0, 3000), st.floats(-2, 2))
def test_a_varying_torque_obeys_the_differential_equation(a, held, cantilever, start, last):
    layout, load = Layout((L,), "fixed", "free") if cantilever else Layout((L,)), Load.trapezium(start, 3500, 1, last)
    x = np.array([3199.0, 3200, 3201])
    t = twist(layout, a, held, [[load]], x, [False] * 3)
    for effect, slope in ((t.GI_phi, t.T_t[0, 1]), (t.B, t.T_w[0, 1]), (t.T_t, -t.B[0, 1] / a**2)):
        assert (effect[0, 2] - effect[0, 0]) / 2 == approx(slope, rel=1e-3, abs=1e-3)
    assert np.diff((t.T_t + t.T_w)[0, ::2]) / 2 == approx(-load.intensity_at(3200), abs=1e-6)
    assert t.ends.sum() == approx(load.total, abs=1e-6)


def test_the_contracts_inputs_alone_can_pass():
    r = sheets.beam_torsion(section="IPE 300", grade="S355", span="5 m", T_Ed="0.5 kNm")
    assert r.verdict == "PASS" and "loads" not in r.inputs


def test_a_load_with_no_eccentricity_is_never_a_pass():
    assert run(loads=["G 10 kN/m"]).verdict == run(F_Ed="5 kN", T_Ed="1 kNm").verdict == "PROVISIONAL"
    assert run(loads=["G 10 kN/m"], eccentricity="0 mm").verdict == "PASS"


def test_loads_that_turn_opposite_ways_do_not_cancel():
    both = run(loads=["Q 20 kN at 2 m e 100 mm", "Q 20 kN at 2 m e -100 mm"])
    assert value(both, "T_end")[0] == approx(1.5e6) and value(both, "phi_ser") > 0
    assert value(run(loads=["G 20 kN at 2 m e 100 mm", "G -2 kNm at 2 m"]), "T_end")[0] == approx(0.35e6)


def test_a_torque_on_a_support_goes_to_it():
    r = run(loads=["Q 2 kNm at 0 m", "Q 4 kNm at 4 m"])
    assert value(r, "T_end") == approx([3e6, 6e6]) and value(r, "B_Ed") == approx(0, abs=1)


def test_the_other_side_and_upwards_are_as_bad():
    usual = run(F_Ed="80 kN", eccentricity="60 mm")
    for other in (run(F_Ed="80 kN", eccentricity="-60 mm"), run(F_Ed="-80 kN", eccentricity="60 mm", held_down=True)):
        assert [c.utilisation for c in other.checks] == approx([c.utilisation for c in usual.checks])


def test_the_interactions_of_an_i_section():
    r = run(F_Ed="100 kN", eccentricity="75 mm", load_height="0 mm")
    M_y, B, M_cr, M_b = (value(r, name) for name in ("M_y_Ed", "B_Ed", "M_cr", "M_b_Rd"))
    m_z, b = value(r, "phi_Ed") * M_y / (UC.W_pl_z * 275), B / (UC.t_f * UC.b**2 / 4 * (UC.h - UC.t_f) * 275)
    assert ratio(r, "Bending with torsion") == approx((M_y / (UC.W_pl_y * 275)) ** 2 + m_z + b, rel=2e-3)
    annex_a = M_y / M_b + 0.95 * m_z + (0.7 - 0.2 * b) * (1 - m_z) * b / (1 - M_y / M_cr)
    assert ratio(r, "Buckling with torsion") == approx(annex_a)
    uniform = pi / L * sqrt(E * UC.I_z * G * UC.I_t * (1 + (pi / K) ** 2))
    assert M_cr == approx(1.36 * uniform, rel=0.01)
    assert ratio(r, "Twist in service") * 2 == approx(degrees(value(r, "phi_ser")) / (1 - M_y / 1.35 / M_cr))


def test_a_beam_past_its_critical_moment_fails():
    r = run(section="IPE 200", span="12 m", q_Ed="5 kN/m", eccentricity="1 mm")
    assert {"Buckling with torsion", "Twist in service"} <= {c.name for c in r.checks if not c.ok}


@pytest.mark.parametrize(("share", "ok"), [(0.99, True), (1.01, False)])
def test_a_tube_yields_at_its_torsional_resistance(share, ok):
    s = find("CHS 168.3x8")
    T_Rd = pi * (s.d**4 - (s.d - 2 * s.t) ** 4) / (16 * s.d) * 275 / sqrt(3)
    r = run(section=s.name, span="0.5 m", supports="cantilever", T_Ed=f"{share * T_Rd / 1e6} kNm")
    assert r.ok == ok and ratio(r, "Torsion") == approx(share, rel=1e-3)


def test_torsion_takes_from_a_tubes_shear_and_bending():
    s = find("SHS 150x150x8")
    r = run(section=s.name, span="1 m", supports="cantilever", T_Ed="30 kNm", F_Ed="30 kN", eccentricity="0 mm")
    t = 30e6 / torsional_modulus(s) / (275 / sqrt(3))
    assert ratio(r, "Shear with torsion") == approx(30e3 / ((1 - t) * s.A / 2 * 275 / sqrt(3)))
    assert ratio(r, "Bending with torsion") == approx(30e6 / (s.W_pl_y * 275 * sqrt(1 - t**2)), rel=0.01)


def test_a_channel_twists_unless_it_is_loaded_through_its_shear_centre():
    s = find("PFC 200x90x30")
    e_0, loaded = behind_web(s), {"section": s.name, "q_Ed": "5 kN/m"}
    assert value(run(**loaded, eccentricity="45 mm"), "T_end")[0] == approx(1e4 * (45 + e_0))
    assert value(run(**loaded, eccentricity=f"{-e_0} mm"), "T_end")[0] == approx(0, abs=1)
    assert value(run(**loaded, eccentricity="0 mm", measured_from="shear centre"), "B_Ed") == 0
    own = run(section=s.name, T_Ed="0 kNm", self_weight=True)
    assert value(own, "T_end")[0] == approx(value(own, "R_Ed")[0] * (e_0 + s.y_c))


def test_a_channels_sectorial_moments_are_the_integral_of_its_warping_function():
    s = find("PFC 300x100x46")
    b, h, e = s.b - s.t_w / 2, s.h - s.t_f, behind_web(s) + s.t_w / 2
    u = (np.arange(1000) + 0.5) / 1000
    flange, web = h / 2 * (b * (1 - u) - e) * s.t_f * b / 1000, -e * h / 2 * (1 - u) * s.t_w * h / 2000
    S = abs(np.cumsum([*flange, *web]))
    assert sectorial(s)[1:] == approx((S[:1000].max(), S[999:].max()), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("loads", {"loads": ["G 1 kN at 5 m"]}),
        ("loads", {"loads": ["G 1 kNm at 1 m e 5 mm"]}),
        ("loads", {"loads": ["G 1 kN/m e 5"]}),
        ("loads", {"loads": ["G 1 kN/m to -1 kN/m"]}),
        ("loads", {"T_Ed": "0 kNm"}),
        ("section", {"section": "welded I web 1500x6 flanges 400x10"}),
    ],
)
def test_refusals(name, inputs):
    with pytest.raises(InputError) as refusal:
        run(**inputs)
    assert refusal.value.name == name


def test_uplift_fails_unless_the_supports_are_held_down():
    lifted, pressed = (run(loads=[f"W {q} kN/m e 0 mm"]) for q in (-10, 10))
    assert (lifted.verdict, lifted.governing.name, pressed.verdict) == ("FAIL", "Uplift at the supports", "PASS")
    assert lifted.replace(held_down=True).verdict == "PASS"
