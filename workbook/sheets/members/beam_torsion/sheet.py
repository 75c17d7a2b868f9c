from functools import partial

import numpy as np

from workbook.calc.errors import InputError
from workbook.calc.items import Figure
from workbook.calc.kinds import Force, Length, Moment, kind_of
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.reactions import check_uplift
from workbook.checks.section import classify, member
from workbook.codes.en1993_1_1 import torsion
from workbook.sheets.members.beam_torsion import loads as loading
from workbook.sheets.members.beam_torsion.buckling import check_buckling
from workbook.sheets.members.beam_torsion.effects import Effects
from workbook.sheets.members.beam_torsion.inputs import SUPPORTS, TwistedBeam
from workbook.sheets.members.beam_torsion.section import KINDS, CrossSection, check_cross_section
from workbook.sheets.members.beam_torsion.service import check_deflection, check_twist
from workbook.sheets.members.beam_torsion.sketch import beam_and_section, diagrams
from workbook.steel.shapes import Channel
from workbook.steel.torsion import behind_web

VALUES = {
    "B_Ed": "Greatest design bimoment",
    "M_y_Ed": "Greatest design moment",
    "phi_Ed": "Greatest twist under the design loads, to first order",
    "phi_ser": "Greatest twist in service, to first order",
    "T_end": "Size of the greatest design torque on each support, from the left",
    "R_Ed": "Greatest design reaction at each support, from the left",
    "M_cr": "Critical moment",
    "M_b_Rd": "Buckling resistance with no torsion",
}


@sheet("Beam in torsion", "EN 1993-1-1 6.2.7 and 6.3.2, EN 1993-6 Annex A", VALUES)
def beam_torsion(w: Working, i: TwistedBeam) -> None:
    """An I section, a channel or a hollow section under eccentric loads and torques, as one span or a cantilever
    with nothing to hold it between its supports.
    """
    s = i.section
    w.not_checked(
        "The supports and connections, which must take the end torques. Nor is their flexibility in the twist.",
        "Bearing of the web, local bending where a load is brought in, and distortion of the section.",
        "Axial force, horizontal loads, holes, welds, vibration, fatigue and fire.",
    )
    if i.supports != "forks":
        w.qualify(SUPPORTS[i.supports])

    w.step("Section")
    m = member(w, s, i.grade, i.annex, f_y=i.f_y, gamma_M0=i.gamma_M0, gamma_M1=i.gamma_M1)
    if m.unequal:
        raise InputError("section", "its flanges must be equal. Unequal ones are outside this sheet's scope.")
    c = classify(w, m, 0.0, 1.0, 0.0)
    if c.section_class == 4:
        raise InputError("section", "it is class 4 (EN 1993-1-1 Table 5.2), and warping is checked only up to class 3.")
    if isinstance(s, Channel):
        w.state("e_0", behind_web(s), Length, "The shear centre lies behind the back of the web by")

    w.step("Loads")
    loads = loading.applied(w, i)
    loading.describe(w, i, loads)
    uls, sls = loading.combine(i, loads)
    w.sketch = Figure(
        "The loads, and their arms about the shear centre", partial(beam_and_section, i=i, loads=loads), 52
    )

    w.step("Analysis")
    w.note(SUPPORTS[i.supports])
    if not s.closed:
        a = Effects(i, loads, w.calc(torsion.bending_constant, m.E, m.I_w, m.G, m.I_t))
    else:
        w.note("The warping of a hollow section is neglected.", "EN 1993-1-1 6.2.7(7)")
        a = Effects(i, loads, 0.0)
    _report(w, a, uls, i.held_down)

    w.step("Cross-section")
    section = CrossSection(w, c)
    check_cross_section(w, section, a, uls)

    w.step("Buckling")
    check_buckling(w, section, a, uls, i.general_case)

    w.step("Service")
    check_twist(w, i, a, sls)
    check_deflection(w, i, a, loads, sls)


def _report(w: Working, a: Effects, uls: loading.Combined, held_down: bool) -> None:
    n = int(np.argmax(abs(a.combined("phi", uls.factors)).max(axis=1).round(12)))
    caption = "Torsion in the combination that twists the beam most"
    w.add(Figure(caption, partial(diagrams, a=a, factors=uls.factors[n]), 42))
    peaks = {f"{name}_Ed": (abs(a.combined(name, uls.factors)).max(), kind) for name, kind in KINDS.items()}
    found = w.listing("Greatest in any combination, by the exact solution for non-uniform torsion", peaks)
    w.publish(B_Ed=found["B_Ed"], M_y_Ed=found["M_y_Ed"], phi_Ed=found["phi_Ed"])

    R, T, B = (a.combined(name, uls.factors) for name in ("R", "T_end", "B"))
    R = R.round(4) + 0.0  # noise must not lift a support
    columns = {"R_Ed": (R.max(axis=0), Force), "R_min": (R.min(axis=0), Force), "T_end": (abs(T).max(axis=0), Moment)}
    if a.cantilever:
        columns["M_end"] = abs(a.combined("M_y", uls.factors)).max(axis=0)[:1], Moment
    if a.held and B.any():
        columns["B_end"] = abs(B).max(axis=0)[[0, -1]], KINDS["B"]
    sides = ("left", "right")[: R.shape[1]]
    ends = {
        name: {side: Value(x, name, kind_of(kind)) for side, x in zip(sides, sizes, strict=False)}
        for name, (sizes, kind) in columns.items()
    }
    rows: list[list[Value | str]] = [[side.capitalize(), *(each[side] for each in ends.values())] for side in sides]
    w.table("Design actions on the supports", ["Support", *(f"${name}$" for name in ends)], rows, kept=True)
    w.publish(R_Ed=ends["R_Ed"], T_end=ends["T_end"])
    w.go_together("R_Ed", needing=["T_end"])
    if T.any():
        w.conclude(f"The connections must resist a torque of {max(ends['T_end'].values())}.")
    check_uplift(w, ends["R_min"].values(), held_down)
