import math
from functools import partial

from workbook.calc.items import Figure
from workbook.calc.kinds import NUMBER, Inertia, Length, Number, Stress, kind_of
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.frames.inputs import Spring, bar_name
from workbook.checks.frames.unchecked import Carried, overload
from workbook.codes import semi_continuous as beam
from workbook.codes.en1993_1_1.stability import allowed_deflection
from workbook.codes.en1993_1_8.classification import K_B, pinned_boundary, rigid_boundary, stiffness_class
from workbook.sheets.frames.semi_continuous_beam.inputs import SemiContinuous
from workbook.sheets.frames.semi_continuous_beam.sketch import SprungBeam, against_stiffness, beam_line, elevation
from workbook.steel import grades
from workbook.steel.annexes import national

VALUES = {
    "M_left": "Hogging moment at the left end, under w",
    "M_right": "Hogging moment at the right end, under w",
    "M_span": "Greatest sagging moment, under w",
    "beta": "Midspan deflection over w L⁴ / (384 E I)",
    "delta": "Greatest deflection",
    "delta_pinned": "Deflection of the same beam between pins",
    "class_left": "Stiffness class of the left joint, in a braced frame",
    "class_right": "Stiffness class of the right joint, in a braced frame",
}


@sheet("Semi-continuous beam: moments and deflection", "EN 1993-1-8 5.1.2 and 5.2.2, EN 1993-1-1 7.2.1", VALUES)
def semi_continuous_beam(w: Working, i: SemiContinuous) -> None:
    """Elastic moments and deflection in service of a uniformly loaded steel beam in a braced frame,
    whose joints act as rotational springs.
    """
    w.not_checked(
        "Strength and buckling of the beam, which must stay elastic in service. A pass here is for deflection alone.",
        "The joints' strength and rotation capacity at the ultimate limit state, and the moments in the columns.",
        "Point loads, loads on other spans, sway, composite action, shear deformation, bolt slip and vibration.",
    )
    L, q = i.span, i.w

    w.step("Beam and joints")
    E = w.state("E", grades.E, Stress, "Modulus of elasticity", "EN 1993-1-1 3.2.6")
    I = i.section if isinstance(i.section, Value) else w.state("I", i.section.I_y, Inertia, f"{i.section}, major axis")
    S_b = w.calc(beam.beam_stiffness, E, I, L)
    pinned = w.calc(pinned_boundary, E, I, L)
    k_b = Value(K_B["braced"], "k_b", NUMBER)
    rigid = w.calc(rigid_boundary, k_b, E, I, L, text="Least if rigid, in a braced frame")
    S_s = _stiffness(w, i.S_support, S_b, "S_s")

    def end(heading: str, subscript: str, joint: Spring) -> tuple[str, Value, str]:
        """Its class, its fixity and its label."""
        w.heading(heading)
        S_j = _stiffness(w, joint, S_b, f"S_j_ini{subscript}")
        kind = w.decide("Class of the joint", stiffness_class(S_j, pinned, rigid), "EN 1993-1-8 5.2.2.5")
        return kind, _fixity(w, S_j, S_s, S_b, i.eta, f"r{subscript}"), str(S_j if 0 < S_j < math.inf else joint)

    if i.S_j_right:
        class_A, r_A, text_A = end("End A", "_A", i.S_j)
        class_B, r_B, text_B = end("End B", "_B", i.S_j_right)
    else:
        class_A, r_A, text_A = class_B, r_B, text_B = end("Both ends", "", i.S_j)

    w.step("Moments")
    M_A = w.calc(beam.end_moment, q, L, r_A, r_B, symbol="M_A", text="Hogging moment at A, the left end")
    M_B = w.calc(beam.end_moment, q, L, r_B, r_A, symbol="M_B", text="Hogging moment at B, the right end")
    M_span = w.calc(beam.span_moment, q, L, M_A, M_B)
    drawn = SprungBeam(bar_name(i.section), L, q, S_b, (text_A, text_B), (r_A, r_B), (M_A, M_B), M_span)
    w.sketch = Figure("The beam, its joints and its bending moments", partial(elevation, b=drawn), 52)

    w.step("Beam line")
    w.calc(beam.end_rotation, q, L, S_b, r_A, r_B, symbol="theta_A", text="Rotation at A")
    if r_A != r_B:
        w.calc(beam.end_rotation, q, L, S_b, r_B, r_A, symbol="theta_B", text="Rotation at B")
    w.add(Figure("The beam settles where its line crosses the spring's", partial(beam_line, b=drawn), 55, aside=True))
    _range_of_the_stiffness(w, i, max(M_A, M_B))

    w.step("Deflection")
    beta = w.calc(beam.midspan_coefficient, q, L, M_A, M_B)
    if r_A == r_B:
        delta = w.calc(beam.midspan_deflection, beta, q, L, E, I)
    else:
        xi = w.state("xi", beam.lowest_point(r_A, r_B), Number, "Point of zero slope, as a share of the span from A")
        delta = w.calc(beam.deflection_at, xi, q, L, S_b, M_A, M_B)
    limit = w.calc(allowed_deflection, L, i.deflection_limit)
    check = w.check("Deflection", delta, limit, "EN 1993-1-1 7.2.1")
    five, text = Value(5, "beta_pinned", NUMBER), "The same beam between pins, for comparison"
    delta_pinned = w.calc(beam.midspan_deflection, five, q, L, E, I, symbol="delta_pinned", text=text)

    w.step("Other joints")
    w.add(Figure("This beam with other joints", partial(against_stiffness, b=drawn, limit=limit), 58, aside=True))
    _standard_joints(w, q, L, E, I)

    w.qualify("A pass is for deflection alone: the beam's strength is not checked.")
    w.conclude(f"It deflects {delta}, against {delta_pinned} between pins.")
    if check.ok and delta_pinned > limit:
        w.qualify("The deflection passes only because of the joints' stiffness.")
    _yielding(w, i, max(M_A, M_B, M_span))
    if r_A or r_B:
        _cautions(w, i)
    w.publish(M_left=M_A, M_right=M_B, M_span=M_span, beta=beta, delta=delta, delta_pinned=delta_pinned)
    w.publish(class_left=class_A, class_right=class_B)


def _stiffness(w: Working, given: Spring, S_b: Value, symbol: str) -> float:
    if given.percent is None:
        return given.value(S_b)
    return w.calc(beam.share_of_stiffness, Value(given.percent / 100, "k", NUMBER), S_b, symbol=symbol)


def _fixity(w: Working, S_j: float, S_s: float, S_b: Value, eta: Value, symbol: str) -> Value:
    if S_j == 0 or S_s == 0:
        return w.state(symbol, 0, Number, "Fixity of an end that is free to rotate")
    if math.isinf(S_j) and math.isinf(S_s):
        return w.state(symbol, 1, Number, "Fixity of a rigid joint on a rigid support")
    if eta > 1 and math.isfinite(S_j):
        S_j = w.calc(beam.secant_stiffness, S_j, eta)
    S = w.calc(beam.in_series, S_j, S_s) if math.isfinite(S_j + S_s) else min(S_j, S_s)
    return w.calc(beam.fixity, S, S_b, symbol=symbol)


def _range_of_the_stiffness(w: Working, i: SemiContinuous, M: Value) -> None:
    if i.M_j_Rd is None:
        if M > 0:
            w.not_checked(
                "That the joints keep this stiffness under the whole service load. The initial stiffness holds "
                "only up to two thirds of their resistance (EN 1993-1-8 5.1.2). Give M_j_Rd to check it."
            )
        return
    M_ser = w.calc(beam.moment_with_permanent_load, M, i.w, i.w_permanent)
    if i.eta >= 2:  # the least value in Table 5.2
        w.check("Joints within their resistance in service", M_ser, i.M_j_Rd, "EN 1993-1-8 5.1.2(4)")
        return
    w.rule("Joints keep their initial stiffness", M_ser, w.calc(beam.linear_limit, i.M_j_Rd), "EN 1993-1-8 5.1.2(3)")
    if not all(check.ok for check in w.checks):
        w.conclude("The joints are softer than assumed at this moment. Give eta from EN 1993-1-8 Table 5.2.")


def _yielding(w: Working, i: SemiContinuous, M: float) -> None:
    """An elastic deflection means nothing once the beam has a hinge. The grade matters only if the weakest would."""
    if isinstance(i.section, Value):
        return
    carried = [Carried("In service the beam", i.section, M * (1 + i.w_permanent / i.w))]
    if i.grade is None and overload(carried, grade="S235", annex=i.annex):
        w.assume("grade", "S355")
    if finding := overload(carried, grade=i.grade or "S355", annex=i.annex):
        w.proviso(f"{finding} Choose a stronger section or grade.")


def _standard_joints(w: Working, q: Value, L: Value, E: Value, I: Value) -> None:
    rows: list[list[Value | str]] = []
    for span, strength, beta in beam.STANDARD_JOINTS:
        delta = Value(beam.midspan_deflection(beta, q, L, E, I), "delta", kind_of(Length))
        rows.append([span, strength, f"{beta:.1f}", f"{beam.stiffness_ratio_for(beta):.3g}", delta])
    headings = ["Span", "Joint's share of beam strength", "$beta$", "Equivalent S L / (E I)", "Deflection"]
    w.table(
        "This beam with the tested standard joints of SCI P183, for comparison", headings, rows, "SCI P183", aside=True
    )


def _cautions(w: Working, i: SemiContinuous) -> None:
    if i.S_support.word == "rigid":
        w.not_checked("Rotation of the supports, which are taken as rigid. An outer column is not.")
    sprung = any(not joint.word for joint in (i.S_j, i.S_j_right) if joint)
    if sprung and national(i.annex, "joint_stiffness_needs_evidence"):
        w.warn(
            "The UK annex to EN 1993-1-8 allows elastic semi-continuous design on a calculated joint stiffness only "
            "where test evidence, or satisfactory performance in similar cases, supports it."
        )
