import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from workbook import sheets
from workbook.analysis.frame import FIXED, Frame, FrameMember, first_order
from workbook.units import kNm, mm

beam = sheets.semi_continuous_beam
springs = st.sampled_from([0.0, math.inf]) | st.floats(100, 1e6)


def typed(S):
    return "rigid" if math.isinf(S) else f"{S!r} kNm/rad"


@given(springs, springs)
def test_the_closed_form_agrees_with_the_solver(left, right):
    values = beam(section="20000 cm4", S_j=typed(left), S_j_right=typed(right)).values
    member = FrameMember(0, 1, 1e9, 210e3 * 2e8, left * 1e6, right * 1e6, (0, -15))
    diagram = first_order(Frame([(0, 0), (9000, 0)], [member], {0: FIXED, 1: FIXED})).diagram(0)
    ours = [values[name] / kNm for name in ("M_left", "M_right", "M_span")]
    assert ours == pytest.approx([-diagram.M[0] / 1e6, -diagram.M[-1] / 1e6, diagram.peak(1)[1] / 1e6], abs=1e-4)
    assert values["delta"] / mm == pytest.approx(-diagram.movements[:, 1].min(), rel=2e-3)


@pytest.mark.parametrize(
    "inputs",
    [{"S_j": "400 %", "S_support": "400 %"}, {"S_j": "rigid", "S_support": "200 %"}, {"S_j": "400 %", "eta": 2}],
)
def test_a_flexible_support_or_a_secant_stiffness_softens_the_end(inputs):
    assert beam(**inputs).values["beta"] == pytest.approx(3)


@pytest.mark.parametrize(
    ("S_j", "kind"), [("49 %", "pinned"), ("51 %", "semi-rigid"), ("799 %", "semi-rigid"), ("801 %", "rigid")]
)
def test_the_class_of_each_joint(S_j, kind):
    values = beam(S_j="rigid", S_j_right=S_j).values
    assert (values["class_left"], values["class_right"]) == ("rigid", kind)


def test_the_deflection_limit():
    assert beam(deflection_limit=530).ok
    assert not beam(deflection_limit=532).ok


def test_the_stiffness_holds_only_up_to_a_moment():
    assert beam(M_j_Rd="76 kNm").ok  # the ends carry 50.6 kNm
    assert not beam(M_j_Rd="75.9 kNm").ok
    assert not beam(M_j_Rd="76 kNm", w_permanent="1 kN/m").ok
    assert beam(S_j="400 %", eta=2, M_j_Rd="50.7 kNm").ok
    assert not beam(S_j="400 %", eta=2, M_j_Rd="50.6 kNm").ok


def test_the_uk_annex_asks_for_evidence_of_a_stiffness():
    def asks(**inputs):
        return any("test evidence" in warning for warning in beam(**inputs).warnings)

    assert asks()
    assert asks(S_j="pinned", S_j_right="9000 kNm/rad")
    assert not asks(annex="CEN")
    assert not asks(S_j="pinned")
    assert not asks(S_j="rigid")


def test_the_other_service_load_can_yield_the_beam_with_no_joint_resistance_given():
    light = beam(span="8 m", section="IPE 360", w="5 kN/m", S_j="15000 kNm/rad", S_support="rigid", grade="S275")
    heavy = light.replace(w_permanent="100 kN/m")
    assert (light.verdict, heavy.verdict, heavy.utilisation) == ("PASS", "PROVISIONAL", light.utilisation)
