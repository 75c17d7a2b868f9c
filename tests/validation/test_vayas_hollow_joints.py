"""Vayas, Ermopoulos and Ioannidis, Design of Steel Structures to Eurocodes (2019), Examples 9.28 and 9.29.

The book rounds sin θ to 0.514, which moves its resistances by up to 0.2 %. It numbers the diagonal as brace 1.
"""

from evidence import agrees
from workbook import sheets
from workbook.units import kN


def resistance(result, name):
    return next(check.resistance for check in result.checks if check.name == name) / 1000 * kN


def test_an_n_joint_of_circular_sections_with_a_gap():
    r = sheets.hollow_joint(
        joint="N", chord="CHS 114.3x5", brace_1="CHS 60.3x3.2", grade="S235", theta_2="30.9638°", gap="20 mm",
        N_1_Ed="50 kN", N_2_Ed="-97.18 kN", N_0_Ed="-200 kN", annex="CEN",
    )  # fmt: skip
    assert r.ok
    agrees("9.28 eccentricity", r.values["e"], "8.10 mm", rel=1e-3)
    agrees("9.28 chord face, upright", r.values["N_1_Rd"], "79 kN", recomputed="79.06 kN")
    agrees("9.28 chord face, diagonal", r.values["N_2_Rd"], "153.8 kN", recomputed="153.7 kN")
    agrees("9.28 punching, upright", resistance(r, "Punching shear, brace 1"), "129 kN", recomputed="128.5 kN")
    agrees("9.28 punching, diagonal", resistance(r, "Punching shear, brace 2"), "368 kN", recomputed="367.6 kN")
    agrees("9.28 utilisation", r.utilisation, recomputed="0.632")
    why = "The book multiplies e by the whole chord force. Only the change in that force is eccentric."
    agrees("9.28 moment at the node", r.values["M_e_Ed"], "1.62 kNm", recomputed="0.675 kNm", why=why)


def test_a_k_joint_of_square_sections_with_an_overlap():
    joint = {
        "joint": "K", "chord": "SHS 100x100x4", "brace_1": "SHS 60x60x4", "grade": "S235", "theta_1": 50,
        "N_1_Ed": "77.8 kN", "N_2_Ed": "-77.8 kN", "N_0_Ed": "-250 kN", "annex": "CEN",
    }  # fmt: skip
    r = sheets.hollow_joint(**joint, overlap="40 %")
    assert r.ok
    why = "The book has the 2005 wording of Table 7.10. The 2009 corrigendum's is lower."
    agrees("9.29 brace failure", r.values["N_2_Rd"], "138.4 kN", recomputed="135.4 kN", why=why)
    agrees("9.29 utilisation", r.utilisation, recomputed="0.575")
    r = sheets.hollow_joint(**joint, eccentricity="-20 mm")
    why = "The book's overlap and eccentricity do not quite agree, with both braces at 50°."
    agrees("9.29 overlap at e = −20 mm", r.values["lambda_ov"], "40", recomputed="35.72", why=why)
    agrees("9.29 brace failure at that overlap", r.values["N_2_Rd"], recomputed="125.7 kN")
