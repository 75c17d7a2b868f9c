"""Wheels on a runway, against closed forms, the continuous beam solver and a finite element model of torsion."""

import math
from dataclasses import dataclass

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure
from pytest import approx

from workbook.analysis import continuous
from workbook.analysis.loads import Load
from workbook.analysis.runway import standing, superposed, sweep, wheel
from workbook.calc.arrays import peak
from workbook.sheets.cranes.crane_runway import sketch as drawing
from workbook.steel.capped import cap_input, runway_section
from workbook.steel.grades import E, G
from workbook.steel.names import find
from workbook.steel.rails import rail_input

L, P, T = 8000.0, 1e5, 5e6
BEAM = runway_section(find("UB 533x210x101"))
CAPPED = runway_section(BEAM.base, cap_input().parse("PFC 300x100x46"))
TRAIN = [wheel(0, P, 2e4, T), wheel(2130, 0.8 * P, -2e4, -0.7 * T), wheel(3370, P, 1e4, T), wheel(6010, P, 0, T / 4)]
EFFECTS = ["M_y", "V_z", "M_z", "B", "T_t", "theta", "delta_z", "delta_y"]


@dataclass
class Twisting:
    """Torsion constants for a chosen kL."""

    kL: float
    I_t: float = 1e6

    @property
    def I_w(self):
        return G * self.I_t / E * (L / self.kL) ** 2


def torsion(s):
    """T_w and the torques on the forks, which the sheet takes straight from the influence lines."""
    T_w = superposed([w.torque for w in s.wheels], s.lines.torsion(s.section.I_t, s.section.I_w).T_w)
    return T_w, s.lines.reactions(s.T_t + T_w)


def close(ours, theirs, share=1e-8):
    return ours == approx(theirs, abs=share * np.abs(theirs).max())


@pytest.mark.parametrize("a", [500, 2100, 3500, 4600, 4800, 7000, 9000])
def test_two_equal_wheels_agree_with_the_closed_forms(a):
    s = sweep(L, 1, [wheel(0, P), wheel(a, P)], BEAM)
    M = P * (L - a / 2) ** 2 / (2 * L) if a < 0.586 * L else P * L / 4
    assert 0.999 * M <= s.M_y.max() <= M * (1 + 1e-12)
    assert (s.V_z.max(), -s.V_z.min(), s.lines.reactions(s.V_z).max()) == approx([P * max(2 - a / L, 1)] * 3)
    if a < 0.6 * L:
        c = (L - a) / 2
        assert s.delta_z.max() == approx(P * c * (3 * L**2 - 4 * c**2) / (24 * E * BEAM.I_y), rel=1e-3)


@pytest.mark.parametrize(("spans", "wheels"), [(1, TRAIN), (2, TRAIN[:2])])
def test_peaks_agree_with_a_fine_sweep(spans, wheels):
    ours, fine = (sweep(L, spans, wheels, CAPPED, 2.0, divisions=n) for n in (48, 170))
    for name in EFFECTS:
        a, b = getattr(ours, name), getattr(fine, name)
        assert close((a.min(), a.max()), (b.min(), b.max()), 1e-3), name


def test_opposed_forces_peak_as_one_of_them_leaves_the_span():
    s = sweep(L, 1, [wheel(0, 0, P), wheel(2130, 0, -P)], BEAM)
    assert s.M_z.max() == approx(P * 2130 * (L - 2130) / L)


def test_the_shear_at_a_station_is_found_with_the_wheel_on_each_side():
    s = sweep(L, 1, [wheel(0, P)], BEAM)
    assert close(s.V_z.max(axis=0), P * (1 - s.lines.x / L))
    assert close(s.V_z.min(axis=0), -P * s.lines.x / L)


def test_two_spans_agree_with_the_closed_forms():
    s = standing(L, 2, [wheel(0, P, P / 10)], BEAM, L / 2)
    mid = list(s.lines.x).index(L / 2)
    assert (s.M_y[0, mid], s.M_y.min()) == approx((13 * P * L / 64, -3 * P * L / 32))
    assert s.lines.reactions(s.V_z)[0] == approx(np.array([13, 22, -3]) * P / 32)
    assert s.delta_z[0, mid] == approx(23 * P * L**3 / (1536 * E * BEAM.I_y))
    assert s.delta_y[0, mid] == approx(2.3 * P * L**3 / (1536 * E * BEAM.I_z))
    assert close(10 * s.M_z, s.M_y)
    moving = sweep(L, 2, [wheel(0, P)], BEAM).M_y
    assert (moving.max(), moving.min()) == approx((0.20743 * P * L, -P * L / (6 * math.sqrt(3))), rel=1e-3)


@pytest.mark.parametrize(
    ("spans", "R", "M", "sag"), [(1, [4, 4], 1 / 8, 5 / 384), (2, [3, 10, 3], 1 / 16, 1 / 192)], ids=["one", "two"]
)
def test_a_uniform_load_agrees_with_the_closed_forms(spans, R, M, sag):
    s = sweep(L, spans, [wheel(0, 0)], BEAM, q=3)
    assert s.lines.reactions(s.V_z)[5] == approx(np.array(R) * 3 * L / 8)
    assert (s.M_y[5, 24], s.delta_z[5, 24]) == approx((M * 3 * L**2, sag * 3 * L**4 / (E * BEAM.I_y)))
    assert not s.M_z.any() and not s.B.any()


@pytest.mark.parametrize("position", [3000, 9100, 12_345, 17_000])
def test_bending_agrees_with_the_continuous_beam_solver(position):
    s = standing(L, 2, TRAIN, BEAM, position, q=2)
    loads = [Load(x, x, w.total) for w in TRAIN if 0 < (x := position - w.start) < 2 * L]
    x, first = np.unique(s.lines.x, return_index=True)
    theirs = continuous.Response(continuous.Layout((L, L)), [[*loads, Load(0, 2 * L, 4 * L)]])
    assert close(s.M_y[0, first], theirs.M(x)[0]) and close(s.lines.reactions(s.V_z)[0], theirs.R[0])
    assert close(s.delta_z[0, first] * E * BEAM.I_y, theirs.EI_delta(x)[0])
    assert close(s.V_z[1, first[1:]], theirs.V(x[1:], before=True)[0])


@pytest.mark.parametrize("kL", [0.05, 1, 4, 30])
@pytest.mark.parametrize("a", [L / 2, 2345])
def test_a_point_torque_on_one_span_agrees_with_the_closed_forms(kL, a):
    section, k = Twisting(kL), kL / L
    s = standing(L, 1, [wheel(0, 0, 0, T)], section, a)
    for side, u, b, sense in ((s.lines.x <= a, s.lines.x, L - a, 1), (s.lines.x > a, L - s.lines.x, a, -1)):
        u, ratio = u[side], math.sinh(k * b) / math.sinh(kL)
        assert close(s.theta[1, side], T / (G * section.I_t) * (b * u / L - ratio * np.sinh(k * u) / k))
        assert close(s.B[1, side], T * ratio * np.sinh(k * u) / k)
        assert close(torsion(s)[0][1, side], sense * T * ratio * np.cosh(k * u))
        assert close(s.T_t[1, side], sense * T * (b / L - ratio * np.cosh(k * u)))


def test_a_long_stocky_beam_does_not_overflow():
    s = sweep(L, 2, [wheel(0, 0, 0, T)], Twisting(5000))
    assert s.B.max() == approx(T * L / 10_000)
    assert s.theta.max() == approx(T * L / (4 * G * 1e6), rel=1e-3)


def twist_by_elements(section, torques, n=160):
    """Cubic elements over two spans: twist, St Venant torque and bimoment at nodes, and each element's torque."""
    h, GI, EI = 2 * L / n, G * section.I_t, E * section.I_w
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    warping = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * EI / h**3
    uniform = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * GI / (30 * h)
    element, K, F, d = (warping + uniform) * scale, np.zeros((2 * n + 2,) * 2), *np.zeros((2, 2 * n + 2))
    for e in range(n):
        K[2 * e : 2 * e + 4, 2 * e : 2 * e + 4] += element
    for x, torque in torques:
        F[2 * round(x / h)] = torque
    free = np.setdiff1d(np.arange(2 * n + 2), [0, n, 2 * n])
    d[free] = np.linalg.solve(K[np.ix_(free, free)], F[free])
    ends = np.array([element @ d[2 * e : 2 * e + 4] for e in range(n)])
    return d[::2], GI * d[1::2], np.append(ends[:, 1], 0), ends[:, 2], (F - K @ d)[[0, n, 2 * n]]


@pytest.mark.parametrize("kL", [0.5, 3, 12])
def test_torsion_of_two_spans_agrees_with_finite_elements(kL):
    section, wheels = Twisting(kL), [wheel(0, 0, 0, T), wheel(3000, 0, 0, -0.6 * T), wheel(7000, 0, 0, 2 * T)]
    s = sweep(L, 2, wheels, section, divisions=80)
    row, node = np.flatnonzero(np.isclose(s.lines.positions, 10_300))[1], np.round(s.lines.x / 100).astype(int)
    theta, T_t, B, total, R = twist_by_elements(section, [(10_300 - w.start, w.torque) for w in wheels])
    before = node - 1
    before[[0, 81]] += 1  # each span's first station belongs to the element after it
    for name, theirs in (("theta", theta[node]), ("T_t", T_t[node]), ("B", B[node])):
        assert close(getattr(s, name)[row], theirs, 1e-5), name
    T_w, R_T = torsion(s)
    assert close(T_w[row], total[before] - T_t[node], 1e-5) and close(R_T[row], R, 1e-5)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.floats(500, 60_000), st.sampled_from([1, 2]), st.floats(50, 20_000), st.floats(-1, 1))
def test_reactions_balance_the_wheels_on_the_beam(span, spans, a, ratio):
    wheels = [wheel(0, P, P / 10, T), wheel(a, P / 2, ratio * P, ratio * T)]
    s = sweep(span, spans, wheels, CAPPED, q=2)
    length, supports = spans * span, span * np.arange(spans + 1)
    places = s.lines.positions[:, None] - [0, a]
    nudged = places + np.resize([-1e-4, 1e-4], len(places))[:, None]
    on = (nudged > 0) & (nudged < length)
    F_z, torques = [w.total for w in wheels], [w.torque for w in wheels]
    assert close(s.lines.reactions(s.V_z).sum(axis=1), on @ F_z + 2 * length, 1e-6)
    assert close(s.lines.reactions(s.V_z) @ supports, (on * places) @ F_z + length**2, 1e-6)
    assert close(torsion(s)[1].sum(axis=1), on @ torques, 1e-6)


@pytest.mark.parametrize("cap", [None, "plate 300x15", "PFC 300x100x46"])
@pytest.mark.parametrize("spans", [1, 2])
def test_a_lateral_force_at_the_top_flange_bends_the_top_flange_alone(cap, spans):
    """On a span too short for St Venant torsion to help."""
    s = runway_section(BEAM.base, cap and cap_input().parse(cap))
    flange, below = s.base.h - s.base.t_f / 2, s.z_c + s.z_s
    level = flange + (s.cap.I_z / s.I_z_top * (s.base.t_f / 2 + s.cap.shear_centre) if cap else 0)
    found = standing(200, spans, [wheel(0, 0, P, P * (level - below))], s, 100)
    at = peak(found.M_z)
    stress = {tip.name: found.stress(tip)[at] for tip in s.points if tip.y > 0}
    # The section turns about its bottom flange, so the flange curves a little less than the cap above it.
    share = (flange - s.base.t_f / 2) / (level - s.base.t_f / 2)
    assert stress["top flange"] == approx(share * found.M_z[at] * s.base.b / 2 / s.I_z_top, rel=0.005)
    # A channel has warping stiffness of its own, which passes a little to the bottom flange.
    assert abs(stress["bottom flange"]) < (0.03 if "PFC" in s.name else 0.01) * stress["top flange"]
    assert found.theta[at] > 0 and found.delta_y[at] > 0


def test_a_load_scales_and_divides_its_lateral_force_and_its_torque():
    assert wheel(2000, P, P / 10, T).times(2) == wheel(2000, 2 * P, P / 5, 2 * T)
    assert Load(0, L, P, lateral=40, torque=T).part(0, L / 4) == Load(0, L / 4, P / 4, lateral=10, torque=T / 4)


def test_sagging_compresses_the_top():
    s = standing(L, 1, [wheel(0, P)], CAPPED, L / 2)
    stress = {tip.name: s.stress(tip)[peak(s.M_y)] for tip in CAPPED.points}
    assert (stress["cap"], stress["bottom flange"]) == approx(
        (-P * L / 4 / CAPPED.W_el_top, P * L / 4 / CAPPED.W_el_bot)
    )


@pytest.mark.parametrize(("span", "spans", "wheels"), [(L, 3, TRAIN), (0, 1, TRAIN), (L, 1, [])])
def test_other_layouts_are_refused(span, spans, wheels):
    with pytest.raises(ValueError, match="one or two spans"):
        sweep(span, spans, wheels, BEAM)


def texts(draw, data):
    figure = Figure()
    draw(figure, data)
    return "|".join(text.get_text() for ax in figure.axes for text in ax.texts)


def test_the_arrangement_names_its_parts_and_the_wheels_that_are_off_the_beam():
    rail = rail_input("A65").parse("A65")
    said = texts(drawing.arrangement, drawing.Arrangement(CAPPED, rail, L, 2, TRAIN, 5000, 16))
    for part in ("PFC 300x100x46", "rail A65", "1 wheel is off", "80 kN", "2.13 m", "16 mm off", "119 mm below"):
        assert part in said


def test_envelopes_are_labelled_with_their_peaks():
    peaks = (0, 200e6), (-20e6, 20e6), (0, 0), (-100e3, 100e3)  # M_y, M_z, B and V_z
    bounds = drawing.Envelopes(np.array([0, L / 2, L]), *(np.outer(pair, [0, 1, 0]) for pair in peaks))
    assert texts(drawing.envelopes, bounds) == "200|−100|100|−20|20|none"
