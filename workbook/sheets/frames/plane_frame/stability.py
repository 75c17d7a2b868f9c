"""Whether the frame stands: mechanisms, its initial sway, and its critical load factors."""

import math
from functools import partial

import numpy as np

from workbook.analysis.frame import FrameError
from workbook.analysis.frame.solve import mechanism
from workbook.analysis.loads import Array
from workbook.calc.arrays import peak
from workbook.calc.items import Figure
from workbook.calc.kinds import Distance, Number
from workbook.calc.working import Working
from workbook.checks.frames.members import require_no_bow
from workbook.checks.frames.procedure import FrameAnalysis
from workbook.checks.frames.sway import initial_sway, sway_limits
from workbook.codes.en1993_1_1.buckling import critical_force
from workbook.sheets.frames.plane_frame import sketch
from workbook.sheets.frames.plane_frame.model import Structure

CLAUSE = "EN 1993-1-1 5.2.1"


def first_of(ratios: Array) -> int:
    """Of twins, which an iterated analysis leaves a little unequal."""
    return peak(np.ravel(ratios), 1e-6)[0]


def report_mechanism(w: Working, s: Structure, error: FrameError) -> None:
    finding = f"{error} Look for a moment on a node at which every member is pinned."
    if moved := mechanism(s.frame):
        shapes = [moved.diagram(n).movements for n in range(len(s.members))]
        sizes = np.zeros(len(s.nodes))
        for m, each in zip(s.frame.members, shapes, strict=True):
            sizes[[m.start, m.end]] = np.hypot(*each[[0, -1]].T)
        names = [name for name, size in zip(s.nodes, sizes, strict=True) if size > 0.05 * sizes.max()]
        finding = f"{error} The nodes that move are {', '.join(names[:12])}{' and others' * (len(names) > 12)}."
        w.sketch = Figure("How the mechanism moves", partial(sketch.moved, s=s, movements=shapes), sketch.height(s))
    w.require("Mechanism", False, finding, "Statics")


def stands(w: Working, s: Structure, a: FrameAnalysis, annex: str) -> bool:
    """Whether every combination has a stable shape."""
    if not a.first.stable.all():
        name = a.names[int(np.argmin(a.first.stable))]
        finding = f"In {name}, tension-only members go slack and leave a mechanism. Add one that the load stretches."
        w.require("Mechanism", False, finding, "Statics")
        return False
    row = first_of(1 / a.alpha_cr)
    _imperfection(w, s, a, row)
    if math.isinf(a.alpha_cr[row]):
        w.decide("Critical load factor", "none, since nothing is compressed enough to buckle", CLAUSE)
    else:
        name = s.names[first_of(a.softening[row])]
        mode = "a sway mode" if a.sways[row] else f"a mode led by {name}"
        text = f"Least critical load factor, by eigenvalue analysis: {mode}, in {a.names[row]}"
        w.publish(alpha_cr=w.state("alpha_cr", a.alpha_cr[row], Number, text, CLAUSE))
        if not a.sways[row] and math.isfinite(in_sway := a.alpha_cr_sw.min()) and a.alpha_cr[row] > 1:
            w.state("alpha_cr_sw", in_sway, Number, "Least factor for sway, from its amplification", CLAUSE)
        shapes = [a.modes.shapes.movements(n)[row] for n in range(len(s.members))]
        draw = partial(sketch.moved, s=s, movements=shapes)
        w.add(Figure("The lowest buckling mode", draw, sketch.height(s), aside=bool(a.alpha_cr[row] > 1)))
    if not (stable := a.second.stable & (a.alpha_cr > 1)).all():
        row = int(np.argmin(stable)) if stable[row] else row
        finding = f"It buckles in {a.names[row]}, led by {s.names[first_of(a.softening[row])]}. Stiffen it."
        w.require("Stability of the frame", False, finding, CLAUSE)
        return False
    _bows(w, s, a, annex)
    return True


def _imperfection(w: Working, s: Structure, a: FrameAnalysis, row: int) -> None:
    if not a.leanings[row].way:
        w.note("The frame has no height, so it has no initial sway.", "EN 1993-1-1 5.3.2")
        return
    h = w.state("h_frame", s.height, Distance, "Height of the columns" if s.columns else "Height of the frame")
    m = w.state("m", a.leanings[row].m, Number, f"Columns with half the mean load or more, in {a.leanings[row].mark}")
    w.publish(phi=initial_sway(w, h=h, m=m)[2])


def pinned_share(s: Structure, n: int, N: Array) -> Array:
    """Of the member's critical force between pins. A taper is taken at its least section."""
    m = s.frame.members[n]
    return N / critical_force(1.0, min([m.EI, *(EI for *_, EI in m.taper)]), s.runs[n].length)


def _bows(w: Working, s: Structure, a: FrameAnalysis, annex: str) -> None:
    rows = a.alpha_cr_sw < sway_limits(annex)[1]
    held = [n for n, m in enumerate(s.frame.members) if m.EI and (m.k_start or m.k_end)]
    if rows.any() and held:
        shares = np.array([pinned_share(s, n, a.first.diagrams(n).N[rows]).max() for n in held])
        require_no_bow(w, s.names[held[first_of(shares)]], shares.max())


def buckling_lengths(s: Structure, a: FrameAnalysis, n: int) -> Array:
    """In the plane, for each combination.

    With sway in the analysis, it is the length between the points that hold the member (EN 1993-1-1 5.2.2(7)b). The
    initial sway stands for no other mode, such as an arch's, so a member that drives one has that mode's length,
    even if it was given a shorter one.
    """
    N, factors, run = a.first.diagrams(n).N.max(axis=1), a.unswayed[:, n], s.runs[n].length
    drives, of_mode = np.isfinite(factors) & (N > 0), np.zeros(len(N))
    of_mode[drives] = run * (factors[drives] * pinned_share(s, n, N[drives])) ** -0.5
    least = float(s.members[n].L_cr or max(run, 2 * s.overhang(n) if n in s.cantilevers - s.columns else 0))
    return np.where(of_mode > 1.001 * least, of_mode, least)
