"""A runway passes only for the user's own crane."""

import pytest

from facts import confirmed
from workbook import Job, sheets

CRANE = {
    "hoist_load": "100 kN", "bridge_weight": "60 kN", "crab_weight": "10 kN", "wheel_spacing": "2.5 m",
    "hoist_speed": "6 m/min", "hoisting_class": "HC2", "rail": "50x30 bar",
}  # fmt: skip
TRAVEL = {"crane_span": "15 m", "phi_5": 1.5, "wheel_system": "IFF", "driven_wheels": 2, "guidance": "flanges"}
BEAM = {"span": "6 m", "section": "HEB 300", "grade": "S355", "fatigue_class": "S3", "rail_fixing": "clamps"}
ALL = [sheets.crane_actions, sheets.crane_fatigue, sheets.crane_runway]


def test_the_cranes_data_and_the_beam_are_all_the_facts():
    assert set(sheets.crane_actions().assumed) == {*CRANE, *TRAVEL}
    assert sheets.crane_runway(**CRANE, **TRAVEL, **BEAM).verdict == "PASS"
    assert sheets.crane_fatigue(**CRANE, **BEAM).assumed == ["crab_share", "wheel_share"]


def test_details_that_could_flatter_are_facts():
    girder = sheets.crane_fatigue(section="I web 900x16 flanges 300x25", stiffener_spacing="2 m", annex="CEN")
    assert {"top_weld", "stiffener_top", "consequence"} <= set(girder.assumed)
    assert "crane_gap" in sheets.crane_runway(cranes=2).assumed


def test_the_examples_shares_are_assumed_even_when_its_weights_are_given():
    r = sheets.crane_runway(hoist_load="300 kN", bridge_weight="164 kN", crab_weight="36 kN", crane_span="20 m")
    assert {"crab_share", "wheel_share"} <= set(r.assumed)
    assert not {"crab_share", "wheel_share"} & set(r.replace(hook_approach="1 m").assumed)
    assert "crab_share" in r.replace(cranes=2, second_hoist_load="100 kN").assumed


def test_uplift_is_a_proviso_until_the_supports_are_designed_for_it():
    r = confirmed(sheets.crane_runway(**CRANE, **TRAVEL, **BEAM | {"fatigue_class": "S0"}, spans=2))
    assert r.ok and r.verdict == "PROVISIONAL" and "hold the beam down" in r.provisos[0]
    held = r.replace(hold_down_checked=True)
    assert held.verdict == "PASS" and "taken to hold the beam down" in str(held.to_dict())
    heavy = r.replace(dead_load="12 kN/m")
    assert not heavy.provisos and "hold the beam down" not in str(heavy.to_dict())


@pytest.mark.parametrize("sheet", ALL)
def test_wheel_loads_too_small_for_a_given_hoist_load_are_questioned(sheet):
    maker = {"wheel_loads": "100 kN"}
    maker |= {} if sheet is sheets.crane_fatigue else {"least_wheel_load": "20 kN", "hook_approach": "1 m"}
    assert not sheet(**maker).provisos and not sheet(**maker, hoist_load="400 kN").provisos
    assert "too small" in sheet(**maker, hoist_load="401 kN").provisos[0]


@pytest.mark.parametrize("sheet", ALL)
def test_recommended_values_are_said_to_stand_in_for_the_uk_annexes(sheet):
    (warning,) = sheet().warnings
    assert "UK annex to EN 1991-3" in warning
    assert ("EN 1993-6" in warning) == (sheet is not sheets.crane_actions)
    assert not sheet(annex="CEN").warnings


@pytest.mark.parametrize(
    ("runway", "also", "flaw"),
    [
        ({}, {}, ""),
        ({"cranes": 2}, {}, "has two cranes"),
        ({"spans": 2}, {}, "needs its continuous"),
        ({"spans": 2}, {"held_down": {"from": "Runway", "value": "continuous"}}, ""),
    ],
)
def test_a_link_to_a_runways_weight_does_not_hide_a_second_crane_or_span(runway, also, flaw):
    held = {"hold_down_checked": True} if "spans" in runway else {}
    job = Job()
    job.add(confirmed(sheets.crane_runway(**CRANE | TRAVEL | BEAM | {"section": "HEM 500"} | runway | held)), "Runway")
    job.add(sheets.beam(), "Support", links={"g_k": {"from": "Runway", "value": "g_k"}, **also})
    assert job["Runway"].verdict == "PASS"
    assert [flaw in text for text in job["Support"].provisos] == [True] * bool(flaw)
