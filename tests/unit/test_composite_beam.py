import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbook import InputError, Job, sheets
from workbook.codes.en1994_1_1 import beams, studs
from workbook.steel import outline

STAGES = "steel 2 kN and slab 30 kN and wet 40 kN and G 10 kN and Q 35 kN"
PRIMARY = {
    "section": "UB 457x191x67", "spacing": "9 m", "ribs": "along", "stud_spacing": "125 mm",
    "secondaries": [f"2.5 m; {STAGES}; 2", f"5 m; {STAGES}; 2"],
}  # fmt: skip
SOLID = {"ribs": "none", "slab_depth": "150 mm", "stud_spacing": "100 mm"}


def run(**given):
    return sheets.composite_beam(**{"propped": True, **given})


def floats(**given):
    return run(**given)._working.values


def failed(result):
    return {check.name for check in result.checks if not check.ok}


def ratio(result, name):
    return next(check.utilisation for check in result.checks if check.name == name)


def fibres(section):
    """Heights and areas of thin slices of the true outline, from the top down."""
    levels = np.linspace(section.h, 0, 201)[1:]
    areas = np.diff([0, *(outline.integrals(outline.above(section.rings, z))[0] for z in levels)])
    return levels + section.h / 400, areas


@pytest.mark.parametrize(
    ("inputs", "h_c", "low", "high"),
    [
        (SOLID, 150, 0, 0),  # in the slab
        ({"section": "IPE 300", "stud_spacing": "100 mm", "ribs": "along"}, 62, 0.1, 10.7),  # in the flange
        ({"section": "IPE 400"}, 62, 13.5, 34.5),  # among the root fillets
        ({"section": "IPE 600"}, 62, 43, 300),  # in the web, with partial connection
        ({"section": "IPE 600", "stud_spacing": "100 mm", "ribs": "along"}, 62, 43, 300),  # and with full
    ],
)
def test_the_plastic_moment_is_that_of_its_fibres(inputs, h_c, low, high):
    if low == 13.5:
        inputs = inputs | {"ribs": "along", "stud_spacing": "140 mm"}
    r = run(**inputs, annex="CEN")
    v, s, h_s = r._working.values, r._used["section"], r._used["slab_depth"]
    z, dA = fibres(s)
    block = 0.85 * 25 / 1.5 * v["b_eff"]
    N_c = v["eta"] * min(block * h_c, 355 * dA.sum())
    squeezed = np.clip((dA.sum() - N_c / 355) / 2 - (dA.cumsum() - dA), 0, dA)
    M = N_c * (s.h + h_s - N_c / block / 2) - 355 * ((dA - 2 * squeezed) * z).sum()
    assert low <= (squeezed / dA).sum() * s.h / 200 <= high + 1e-6
    assert 0.99 * M <= v["M_Rd"] <= 1.001 * M  # the fillets are taken as web, which errs on the safe side


def test_pairs_of_studs_take_the_uks_further_factor():
    pairs = {"studs_per_rib": 2}
    cen = floats(**pairs, annex="CEN")["P_Rd"]
    assert floats(**pairs)["P_Rd"] == pytest.approx(0.7 * cen)
    assert floats(**pairs, mesh_below_heads=True)["P_Rd"] == pytest.approx(0.9 * cen)
    assert floats()["P_Rd"] == floats(annex="CEN")["P_Rd"]


def test_the_limits_on_factors():
    table = [studs.greatest_k_t(n, t, holed) for n in (1, 2) for t, holed in ((1, False), (1.2, False), (1.2, True))]
    assert table == [0.85, 1, 0.75, 0.7, 0.8, 0.6]
    assert [studs.least_degree(355, 355, L, 1) for L in (4, 12, 30)] == pytest.approx([0.4, 0.61, 1])  # AD 481: 0.61
    assert [beams.high_strength_factor(x, 400, 100) for x in (50, 75, 200)] == pytest.approx([1, 1, 0.85])
    assert [beams.secant_modulus(f) for f in (20, 25, 30, 40)] == [30e3, 31e3, 33e3, 35e3]


def test_too_few_studs_fail_and_the_fewest_pass():
    assert "Degree of connection" in failed(run(stud_spacing="414 mm"))
    assert "Degree of connection" in failed(run(**SOLID | {"h_sc": "70 mm", "stud_spacing": "200 mm"}))
    fewest = floats(**SOLID)["fewest_studs"]
    spacing = 25 * int(7500 / fewest / 25)
    assert run(**SOLID | {"stud_spacing": f"{spacing} mm"}).ok
    assert not run(**SOLID | {"stud_spacing": f"{spacing + 25} mm"}).ok


def test_a_primary_needs_its_connection_at_the_loads():
    assert failed(run(**PRIMARY | {"stud_spacing": "175 mm"})) == {"Degree of connection at 2.5 m"}


def test_the_slab_can_crush_or_lack_reinforcement_beside_the_studs():
    assert failed(run(**PRIMARY | {"stud_spacing": "100 mm", "b_0": "150 mm"})) == {"Crushing in longitudinal shear"}
    assert failed(run(A_sf="142 mm2/m")) == {"Transverse reinforcement"} and run(A_sf="193 mm2/m").ok


def test_a_high_shear_weakens_the_section_under_a_load():
    for force, symbol in ((95, "M_Rd_2"), (190, "M_V_Rd_2")):
        checks = run(loads=[f"Q {force} kN at 0.4 m"])._working.checks
        assert next(c for c in checks if c.name == "Bending at 0.4 m").resistance.symbol == symbol


def test_propping_moves_the_slab_on_to_the_composite_beam():
    propped, bare = run(), run(propped=False)
    assert propped.values["M_Rd"] == bare.values["M_Rd"] and propped.values["delta"] == bare.values["delta"]
    assert propped.values["delta_total"] < bare.values["delta_total"]
    q_Ed = 1.35 * 0.3607 + 1.5 * 3 * (1.04 * 2.4 + 0.75)
    assert ratio(bare, "Casting: bending about y") == pytest.approx(q_Ed * 7.5**2 / 8 / 171.8, rel=1e-3)


def test_only_ribs_across_restrain_the_steel_during_casting():
    along = {"ribs": "along", "stud_spacing": "150 mm", "propped": False}
    assert failed(run(**along)) == {"Casting: lateral-torsional buckling"}
    assert run(**along, restraints_at="2.5 m, 5 m").ok


def test_shrinkage_counts_beyond_twenty_depths():
    for span, counts in (("7.8 m", False), ("7.9 m", True)):
        assert (floats(span=span)["delta_total"] > floats(span=span, epsilon_cs=0)["delta_total"]) is counts


def test_slip_counts_below_half_connection():
    full, half, less = (floats(**SOLID | {"stud_spacing": f"{s} mm"}) for s in (100, 300, 375))
    assert less["eta"] < 0.5 < half["eta"] and full["delta"] == half["delta"] < less["delta"]


def test_an_edge_beam_has_less_slab_and_its_overhangs_load():
    v = floats(overhang="0.6 m")
    assert v["b_eff"] == 937.5 + 600
    assert v["R_Q"][0] == pytest.approx(2.5e-3 * 3600**2 / (2 * 3000) * 3750)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("h_sc", {"h_sc": "56 mm"}),
        ("slab_depth", {"slab_depth": "107 mm"}),
        ("b_0", {"b_0": "57 mm"}),
        ("stud_diameter", {"stud_diameter": "22 mm"}),
        ("stud_spacing", {"stud_spacing": "300 mm"}),
        ("section", {"section": "HEA 300"}),
        ("grade", {"section": "IPE 600", "grade": "S460", "spacing": "1 m"}),
        ("loads", {"loads": ["W 2 kN/m"]}),
        ("loads", {"loads": ["G -2 kN/m"]}),
        ("secondaries", {"secondaries": [f"8 m; {STAGES}; 2"]}),
        ("secondaries", {"secondaries": ["2 m; G 30 kN and Q 20 kN; 2"]}),
    ],
)
def test_what_is_out_of_scope_is_refused(name, inputs):
    with pytest.raises(InputError, match=f"^{name}"):
        run(**inputs)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.floats(0.3, 7.2), st.floats(1, 200))
def test_a_further_load_is_carried_and_never_helps(x, force):
    before, after = run(), run(loads=[f"Q {force:.2f} kN at {x:.2f} m"])
    gain = sum(after._working.values["R_Q"]) - sum(before._working.values["R_Q"])
    assert gain == pytest.approx(1e3 * round(force, 2))
    assert after.utilisation >= before.utilisation


def test_reactions_link_to_a_primary_and_to_a_steel_beam(tmp_path):
    def link(value):
        return f'{{ from = "B1", value = "{value}", entry = "left" }}'

    row = f'{{ at = "3.75 m", load = {link("reactions")} }}'
    (tmp_path / "floor.toml").write_text(
        f"""format = 2
[[calculation]]
sheet = "composite_beam"
title = "B1"
[[calculation]]
sheet = "composite_beam"
title = "B2"
[calculation.inputs]
section = "IPE 400"
ribs = "along"
secondaries = [{{ at = "3.75 m", load = {link("stages")}, count = 2 }}]
[[calculation]]
sheet = "beam"
title = "B3"
inputs = {{ loads = [{row}, {row}] }}
""",
        encoding="utf-8",
    )
    _, composite, steel = (r._working.values for r in Job.read(tmp_path / "floor.toml").results)
    for name in ("M_Ed", "R_Ed", "R_G", "R_Q"):
        assert composite[name] == pytest.approx(steel[name])


def test_the_lightest_section():
    assert run(propped=False).lightest("IPE")._used["section"].name == "IPE 270"
    assert not run(propped=False, section="IPE 240").ok


def test_a_trimmer_does_not_take_the_floor_off_a_beam():
    trimmer = [{"at": "4 m", "load": "steel 1 kN and slab 3 kN and wet 4 kN and G 5 kN and Q 10 kN", "count": 1}]
    assert sheets.composite_beam(secondaries=trimmer).values["M_Ed"] > sheets.composite_beam().values["M_Ed"]
    with pytest.raises(InputError, match=r"q_k.*through its secondaries"):
        sheets.composite_beam(secondaries=trimmer, ribs="along", q_k="15 kN/m2")


def test_a_slabs_weight_must_suit_its_depth():
    assert not sheets.composite_beam().provisos and sheets.composite_beam(slab_depth="200 mm").provisos
    assert not sheets.floor_vibration().provisos and sheets.floor_vibration(slab_weight="4.5 kN/m2").provisos
    assert sheets.floor_vibration(weighting="Wg").provisos


@pytest.mark.parametrize(("spacing", "missing"), [("2.5 m", False), ("2.46 m", False), ("2.44 m", True)])
def test_secondaries_that_leave_some_floor_uncarried_bring_a_proviso(spacing, missing):
    stages = run(spacing=spacing).values["stages"][0]
    primary = run(**PRIMARY | {"span": "7.5 m", "secondaries": [f"{x} m; {stages}; 2" for x in (2.5, 5)]})
    assert any("List every secondary" in text for text in primary.provisos) == missing
    assert primary.replace(**{"secondaries": primary.inputs["secondaries"]}).provisos == primary.provisos
