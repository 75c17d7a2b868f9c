from functools import partial
from itertools import count, repeat

from timing import PEAK_MEMORY, python, seconds, side_by_side

from workbook import sheets

MEMBER = {"section": "UB 457x191x67", "grade": "S355", "length": "4 m", "N_Ed": "600 kN", "M_y_Ed": "150 kNm"}
TWO_CRANES = {"cranes": 2, "spans": 2, "hoist_load": "100 kN"}
# In a new process, so that nothing is kept from a like runway. The first run loads the solvers.
ONE_RUN = f"""
import time
from workbook import sheets
sheets.crane_runway()
start = time.perf_counter()
sheets.crane_runway(**{TWO_CRANES})
print(time.perf_counter() - start)
"""


def against_steelsnakes():
    """The same design again and again, and then with a new length each time, which no remembered strut serves."""
    from steelsnakes.EU import IPE
    from steelsnakes.EU.checks.uls import check_bending_and_axial_compression

    section = IPE("IPE-300")
    ours = partial(sheets.beam_column, section="IPE 300", grade="S355", N_Ed="200 kN", M_y_Ed="100 kNm")
    theirs = partial(check_bending_and_axial_compression, section, 355, 200e3, 100e6, L_cr_y=4e3, L_cr_z=4e3, L_LT=4e3)
    for work, lengths in (("again", repeat("4 m")), ("at a new length", (f"{4000 + n / 1e3} mm" for n in count()))):
        one, peer = side_by_side(lambda lengths=lengths: ours(length=next(lengths)).verdict, theirs, 101, 21)
        measured = f"{one * 1e3:.2f} ms, {peer / one:.2f} times as fast"
        yield f"An IPE 300 checked {work}; steelsnakes takes {peer * 1e3:.2f} ms", measured, "1.5 times"


def measure():
    yield from against_steelsnakes()
    for diagram, psi_y in (("uniform", 1), ("triangular", 0)):
        given = MEMBER | {"psi_y": psi_y}
        one = seconds(lambda given=given: sheets.beam_column(**given), 101)
        yield f"One beam-column check, {diagram} moment", f"{one * 1e3:.2f} ms", "0.5 ms"
        yield f"The lightest UB, {diagram} moment", f"{seconds(sheets.beam_column(**given).lightest):.2f} s", "0.2 s"
    yield "The lightest UB for `beam`", f"{seconds(sheets.beam().lightest, 1):.2f} s", "0.2 s"
    four = sheets.beam(further_spans="5 m, 7 m, 6 m")
    yield "The lightest UB for `beam`, four spans", f"{seconds(four.lightest, 1):.2f} s", "0.2 s"
    for name, given, budget in (("one crane and span", {}, "0.2 s"), ("two cranes and spans", TWO_CRANES, "1 s")):
        start = sheets.crane_runway(**given)
        yield f"The lightest UB for `crane_runway`, {name}", f"{seconds(start.lightest, 1):.2f} s", budget
    taken, peak = python("-c", ONE_RUN + PEAK_MEMORY).split()
    yield "One `crane_runway`, two cranes and spans", f"{float(taken):.2f} s", "1 s"
    yield "One `crane_runway`, two cranes and spans: peak memory", f"{peak} MB", "300 MB"
