"""Steel Buildings in Europe, Single-Storey Steel Buildings Part 4, Appendix D: a haunched portal of 30 m span.

The source's forces lie close to those of a uniform rafter. The recomputed values are a model's, to first order, with
the haunches' stiffness. Its member checks are tried with its own forces.
"""

import math

import numpy as np
import pytest

from evidence import agrees
from workbook import sheets
from workbook.calc.working import Floats, Quiet
from workbook.checks.portal_members import MemberDiagrams, screen_member
from workbook.checks.portal_members.loaded import TEE
from workbook.checks.section import member
from workbook.codes.en1993_1_1 import stable_lengths
from workbook.sheets.frames.haunched_portal.forces import analysed, diagrams
from workbook.sheets.frames.haunched_portal.geometry import laid_out
from workbook.sheets.frames.haunched_portal.loads import applied

GIVEN = {
    "haunch_section": "IPE 550", "haunch_depth": "503 mm", "s": "4.45 kN/m / 7.2 m", "q_k": "0 kN/m2", "annex": "CEN",
    "rafter_stays": "3.0315 m",
}  # fmt: skip
WHY = "The source seems to have given the haunch no stiffness."


@pytest.fixture(scope="module")
def portal():
    sheet = sheets.haunched_portal
    i = sheet.filled({name: sheet.parse(name, value) for name, value in GIVEN.items()})
    return laid_out(i, {name: member(Quiet(), getattr(i, name), "S355", "CEN") for name in ("column", "rafter")})


def test_forces(portal):
    f = analysed(portal, applied(portal))
    row, first = f.names.index("1.35 G + 1.5 S →"), f.analysis.first
    _, _, N, V, M = (x[row] if np.ndim(x) == 2 else x for x in diagrams(portal, first, 3).at([0, 5275, 6000]))
    agrees("Haunched portal, vertical reaction", N[0] / 1e3, "168", "168.98", within="0.5 %")
    agrees("Haunched portal, thrust", -V[0] / 1e3, "117", "123.52", within="0.5 %", why=WHY)
    agrees("Haunched portal, eaves moment", -M[2] / 1e6, "701", "741.09", within="0.5 %", why=WHY)
    agrees("Haunched portal, moment under the haunch", -M[1] / 1e6, "616", "651.54", within="0.5 %", why=WHY)
    rafter = diagrams(portal, first, 2)
    N, V, M = (x[row] for x in rafter.at(portal.member(2).haunches[0].stations[::2])[2:])
    agrees("Haunched portal, moment at the column's face", -M[0] / 1e6, "661", "703.7", within="0.5 %", why=WHY)
    agrees("Haunched portal, moment in mid-haunch", -M[1] / 1e6, "471", "509.55", within="0.5 %", why=WHY)
    agrees("Haunched portal, moment at the sharp end", -M[2] / 1e6, "298", "337.05", within="0.5 %", why=WHY)
    agrees("Haunched portal, sagging moment", rafter.M[row].max() / 1e6, "356", "305.75", within="0.5 %", why=WHY)
    agrees("Haunched portal, shear at the column's face", V[0] / 1e3, "147", "147.56", within="0.5 %")
    agrees("Haunched portal, rafter force", rafter.N[row].max() / 1e3, "130", "136.55", within="0.5 %", why=WHY)


def test_the_load_on_a_base():
    found = sheets.haunched_portal(**GIVEN, bases="nominally pinned").values["N_column"]
    agrees("Haunched portal, greatest load on a base", found, "168 kN", "168.98 kN", within="0.5 %")


def test_critical_load_factor():
    for bases, factor in (("nominally pinned", "14.431"), ("pinned", "10.35")):
        found = sheets.haunched_portal(**GIVEN, bases=bases).values["alpha_cr"]
        agrees(f"Haunched portal, alpha_cr on {bases} bases", found, None, factor, within="0.5 %")


def test_the_haunch(portal):
    rafter = portal.member(1)
    deep, middle = (rafter.section(x) for x in rafter.haunches[0].stations[:3:2])
    agrees("Haunch, area at the column's face", deep.A, "15045")
    agrees("Haunch, second moment of area", deep.I_y / 1e4, None, "200450", rel=1e-4)
    agrees("Haunch, area at mid-length", middle.A, "12686", rel=1e-3)
    agrees("Haunch, centroid at mid-length", middle.z_c, "329", "329.31", rel=1e-3)
    x, ones = np.array([0, rafter.end]), np.ones((1, 2))
    uses = screen_member(rafter, MemberDiagrams(["1"], x, 129e3 * ones, 0 * ones, -661e6 * ones)).uses
    next(use for use in uses if use.kind == TEE).work(page := Quiet())
    why = "The source's total leaves out the axial term, and its modulus is 2 % high."
    agrees("Haunch, force in its flange", page.checks[0].effect / 1e3, "670", "722.61", rel=1e-3, why=why)
    agrees("Haunch, resistance of its flange", page.checks[0].resistance / 1e3, "1214", "1214.3", within="1 %")


def test_the_stable_length_of_the_column():
    arguments = 11600 * 43.1**2, 11600, 168e3, stable_lengths.SIGMA_0, 2194e3, 89.3e4, 1.31, math.sqrt(235 / 355)
    agrees("Column, L_m", Floats().calc(stable_lengths.between_lateral_restraints, *arguments), "1584", "1583.6")
