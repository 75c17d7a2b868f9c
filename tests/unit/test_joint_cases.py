"""Joints and bases that take the forces of many cases."""

import random

import pytest

from workbook import InputError, Job, sheets
from workbook.checks.joint_forces import JointForces, as_lines
from workbook.units import kN, m

EAVES = {
    "beam": "IPE 450", "column": "IPE 500", "grade": "S355", "bolt": "M24", "slope": 6, "haunch_depth": "450 mm",
    "haunch_length": "2.7 m", "column_continues": False, "stiffeners": "both",
}  # fmt: skip
APEX = {"joint": "apex", "beam": "IPE 450", "grade": "S355", "bolt": "M24", "slope": 6, "plate": "extended below"}
WELDED = {"beam": "IPE 300", "column": "HEB 300", "grade": "S355", "stiffeners": "top"}
BASE = {
    "column": "HEB 300", "grade": "S355", "thickness": "30 mm", "bolt": "M24", "f_ck": "30 MPa", "length": "4 m",
    "foundation_length": "2 m", "foundation_width": "2 m", "foundation_depth": "1 m",
}  # fmt: skip
SNOW = JointForces("Snow", 110e3, 140e3, -560e6, 160e3, 100e3, 500e6, -230e6)
WIND = JointForces("Wind", -45e3, -55e3, 210e6, -65e3, -40e3, 195e6, 90e6)


def utilisations(result):
    return {check.name: check.utilisation for check in result.checks}


def test_a_line_has_units_and_leaves_out_what_is_absent():
    cases = [JointForces("G; left\n", 1e5 / 3, -1e-9, -6.5e8), JointForces("W", 0, 1e3, 0, 2e3, M_h=3e6)]
    assert as_lines(cases) == "G, left; 33.333 kN; 0 kN; -650 kNm\nW; 0 kN; 1 kN; 0 kNm; 2 kN; ; ; 3 kNm"


@pytest.mark.parametrize(("case", "signs"), [(SNOW, (560, 140, 110, 160, 500)), (WIND, (-210, -55, -45, -65, 195))])
def test_a_case_is_the_released_call_in_its_own_signs(case, signs):
    names = ("M_Ed", "V_Ed", "N_Ed", "column_N_Ed", "column_M_Ed")
    single = {name: f"{x} {'kNm' if 'M' in name else 'kN'}" for name, x in zip(names, signs, strict=True)}
    single |= {"column_V_Ed": f"{abs(case.column_V) / 2} N", "M_h_Ed": f"{case.M_h} Nmm"}  # a portal's thrust relieves
    r = sheets.end_plate(**EAVES, forces=as_lines([case]))
    assert r.verdict == "PASS"
    assert utilisations(r) == utilisations(sheets.end_plate(**EAVES, **single))


@pytest.mark.parametrize(
    ("M", "M_opposite", "column_V", "V_wp"), [(-60, 0, -20, 1), (-60, -90, 20, 1), (-60, -90, -20, -1), (60, 0, 20, 1)]
)
def test_the_columns_shear_may_add_to_the_panels(M, M_opposite, column_V, V_wp):
    case = JointForces("A", 0, 0, M * 1e6, 0, column_V * 1e3, 0, M_opposite=M_opposite * 1e6)
    r = sheets.welded_joint(**WELDED, forces=as_lines([case]))
    expected = abs(M - M_opposite) / 0.2893 + V_wp * 10
    assert r.to_dict()["values"]["V_wp_Ed"]["value"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("sheet", "detail", "cells"),
    [
        (sheets.end_plate, EAVES, 8),
        (sheets.end_plate, EAVES, 7),
        (sheets.end_plate, APEX, 3),
        (sheets.welded_joint, WELDED, 6),
        (sheets.column_base, BASE, 3),
        (sheets.column_base, BASE | {"embedment": "300 mm"}, 3),
    ],
)
def test_many_cases_give_the_worst_of_each_alone(sheet, detail, cells):
    draw, sizes = random.Random(cells), (2e5, 5e5, 2e8, 3e5, 5e4, 1e8, 1e8, 1e8)
    cases = [JointForces(f"C{n}", *(draw.uniform(-x, x) for x in sizes[:cells])) for n in range(10)]
    together, alone = sheet(**detail, forces=as_lines(cases)), [sheet(**detail, forces=as_lines([c])) for c in cases]
    every = [check for result in alone for check in result.checks]
    assert {check.name for check in together.checks} == {check.name for check in every}
    for check in together.checks:
        worst = max((not c.ok, c.utilisation or 0) for c in every if c.name == check.name)
        assert (not check.ok, check.utilisation or 0) == pytest.approx(worst)
    assert bool(together.provisos) == any(result.provisos for result in alone)
    assert together.values["S_j_frame"] == min(result.values["S_j_frame"] for result in alone)


def test_a_smaller_reversed_moment_can_fail_the_other_flanges_bolts():
    gale = WIND._replace(case="Gale, $A$", M=450e6)
    assert sheets.end_plate(**EAVES, forces=as_lines([SNOW, WIND])).values["worst_case"] == "Snow"
    r = sheets.end_plate(**EAVES, forces=as_lines([SNOW, gale]))
    assert (r.verdict, r.values["worst_case"]) == ("FAIL", "Gale, $A$")
    said = " ".join(r.to_dict()["conclusions"])
    assert "bottom flange in tension" in said and "top flange in tension" not in said
    assert "1: Snow" in r.step("Failure modes")._repr_markdown_()


def test_an_apex_sags_under_gravity():
    r = sheets.end_plate(**APEX, forces=["Snow; 120 kN; -12 kN; 300 kNm", "Wind; -60 kN; 6 kN; -100 kNm"])
    assert r.verdict == "PASS" and "gravity load at an apex" in " ".join(r.to_dict()["conclusions"])


def test_a_case_that_is_not_printed_brings_its_proviso_and_its_greatest_force():
    r = sheets.column_base(
        **BASE, forces=["Full; 2500 kN; 0 kN; 0 kNm", *(f"W{N}; -{N} kN; 0 kN; 0 kNm" for N in (18, 40))]
    )
    (proviso,) = r.provisos
    assert (r.verdict, r.values["worst_case"], r.assumed) == ("PROVISIONAL", "Full", [])
    assert "“W40”) and 1 other" in proviso and "pulls 20 kN" in proviso
    assert r.to_dict()["values"]["F_T_Ed"]["value"] == 20


def test_what_a_lesser_case_asks_of_the_detail_is_said():
    cases = [SNOW._replace(M=-400e6, V=9e5), SNOW._replace(case="B", M=-450e6, V=0)]
    r, alone = (sheets.end_plate(**EAVES, haunch_stiffened=True, forces=as_lines(some)) for some in (cases, cases[1:]))
    assert r.values["worst_case"] == "Snow"
    assert next(text for text in alone.to_dict()["conclusions"] if "rests on" in text) in r.to_dict()["conclusions"]


def test_a_columns_force_that_no_case_has_is_a_proviso_until_it_is_given():
    r = sheets.welded_joint(**WELDED, forces="A; 0 kN; 50 kN; -60 kNm")
    assert r.verdict == "PROVISIONAL" and "Axial force in the column" in r.provisos[0]
    assert r.replace(column_N_Ed="900 kN").verdict == "PASS"


@pytest.mark.parametrize(
    ("sheet", "name", "given"),
    [
        (sheets.end_plate, "M_Ed", {"M_Ed": "100 kNm"}),
        (sheets.end_plate, "column_V_Ed", {"column_V_Ed": "10 kN"}),
        (sheets.end_plate, "column_N_Ed", {"column_N_Ed": "1 kN", "forces": "A; 0 kN; 0 kN; 1 kNm; 5 kN"}),
        (sheets.end_plate, "compression_throat", {"compression_throat": "4 mm"}),
        (sheets.welded_joint, "N_Ed", {"N_Ed": "5 kN"}),
        (sheets.welded_joint, "forces", {"forces": as_lines([SNOW])}),
        (sheets.column_base, "V_Ed", {"V_Ed": "0 kN"}),
        (sheets.column_base, "forces", {"forces": as_lines([SNOW])}),
        (sheets.column_base, "forces", {"forces": "A; 5 kN; 1 kN"}),
    ],
)
def test_forces_that_would_be_lost_are_refused(sheet, name, given):
    with pytest.raises(InputError) as refusal:
        sheet(**{"forces": ["A; 0 kN; 0 kN; 9 kNm", "B; 0 kN; 0 kN; -9 kNm"]} | given)
    assert refusal.value.name == name


def test_a_search_passes_every_case():
    r = sheets.column_base(**BASE, forces=["A; 2000 kN; 0 kN; 0 kNm", "B; 300 kN; 0 kN; 0 kNm"])
    assert (
        r.lightest("HEB", "column").inputs["column"]
        == r.replace(forces="A; 2000 kN; 0 kN; 0 kNm").lightest("HEB", "column").inputs["column"]
    )


def test_hundreds_of_cases_are_saved_and_read_back(tmp_path):
    job = Job()
    job.add(sheets.column_base(**BASE, forces=["A; 500 kN; 0 kN; 0 kNm"] * 250 + ["B; 9000 kN; 0 kN; 0 kNm"]), "Base")
    assert Job.read(job.save(tmp_path / "job.toml"))["Base"].values["worst_case"] == "B"


def test_the_cases_may_come_under_their_headings():
    case = "Snow; 400 kN; 40 kN; 20 kNm"
    assert sheets.column_base(forces=f"case; N; V; M\n{case}").checks == sheets.column_base(forces=case).checks


def test_a_joint_must_be_as_stiff_as_its_frame_was_told():
    def joint(stiffness, **more):
        return sheets.end_plate(forces=["Snow; 0 kN; 20 kN; -50 kNm", f"analysed; stiffness {stiffness}"], **more)

    assert joint("rigid", span="40 m").ok and not joint("rigid", span="4 m").ok
    S_j = joint("rigid").values["S_j_frame"]
    found = [joint(f"{S_j / (kN * m) * share} kNm/rad") for share in (1.21, 1.19, 0.84, 0.82)]
    assert [(r.ok, any("stiffer" in text for text in r.provisos)) for r in found] == [
        (False, False), (True, False), (True, False), (True, True),
    ]  # fmt: skip


def test_an_apex_is_held_to_the_one_spring_that_the_frame_was_given():
    joint = sheets.end_plate(**APEX, span="30 m", M_Ed="-100 kNm")
    S_j = joint.values["S_j_frame"]
    frames = (sheets.haunched_portal(k_apex=k, no_wind=True) for k in (S_j, S_j / 2))
    true, soft = (joint.replace(M_Ed=None, forces=frame.values["apex_forces"]) for frame in frames)
    assert true.ok and not any("stiffer than" in text for text in true.provisos)
    assert any("stiffer than" in text for text in soft.provisos)
