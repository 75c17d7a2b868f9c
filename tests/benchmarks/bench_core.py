import ast
import tempfile

from handcalcs.handcalcs import LatexRenderer
from timing import PEAK_MEMORY, python, seconds, side_by_side

from every_sheet import NAMES, items
from workbook import sheets
from workbook.calc.formula import Assignment
from workbook.calc.items import Worked
from workbook.report.maths.latex import latex
from workbook.report.maths.lines import lines

FIRST_SHOWING = """
import time, handcalcs.handcalcs
from workbook import sheets
result, start = sheets.crane_fatigue(), time.perf_counter()
result._repr_markdown_()
print(time.perf_counter() - start)
"""
PANEL = """
from workbook import sheets
from workbook_widgets import explore
import nbformat, os, tempfile
from IPython.core.interactiveshell import InteractiveShell
from workbook.lab import shipped_notebooks
os.chdir(tempfile.mkdtemp())
shell = InteractiveShell.instance()
for cell in nbformat.read(shipped_notebooks()[1], as_version=4).cells:
    if cell.cell_type == "code":
        shell.run_cell(cell.source).raise_error()
for n in range(200):
    shell.user_ns["panel"]._form.fields["hoist_load"].control.value = f"{100 + n} kN"
"""
EXAMPLE = """
import sys
from workbook import sheets
list(getattr(sheets, sys.argv[1])()._page()._outputs())
"""


def greatest_memory(names):
    peaks = {name: int(python("-c", EXAMPLE + PEAK_MEMORY, name)) for name in names}
    worst = max(peaks, key=peaks.get)
    return "Greatest peak memory of any sheet's example, with its figures", f"{peaks[worst]} MB, `{worst}`", "300 MB"


def measure():
    worked = items(sheets.crane_fatigue(), Worked)
    traced = [line for item in worked for line in item.formula.trace(item.args, item.result)]
    assignments = [line for line in traced if isinstance(line, Assignment)]
    options = {"override": "long", "precision": 3, "sci_not": False}

    def plain_handcalcs():
        for line in assignments:
            scope = {name: float(value) for name, value in line.scope.items()} | {"y": float(line.target)}
            LatexRenderer(f"y = {ast.unparse(line.expression)}", scope, options).render()

    def written():
        return [latex(piece) for item in worked for line in lines(item) for piece in line.run_on()]

    written()
    ours, peer = side_by_side(written, plain_handcalcs, 5)
    first = float(python("-c", FIRST_SHOWING))
    work = f"Working of `crane_fatigue`, {len(assignments)} lines; plain handcalcs takes {peer * 1e3:.0f} ms"
    yield work, f"{ours * 1e3:.1f} ms, {peer / ours:.0f} times faster", "100 times"
    yield "Its first showing", f"{first * 1e3:.0f} ms, {peer / first:.1f} times faster", "no slower"

    spans = iter(range(600, 1200, 37))  # no two showings are alike

    def show():
        return list(sheets.crane_fatigue(span=f"{next(spans)} cm")._page()._outputs())

    shown, peer = side_by_side(show, plain_handcalcs, 9)
    measured = f"{shown * 1e3:.0f} ms, or {shown / peer * len(assignments):.1f} lines of plain handcalcs"
    yield "`crane_fatigue` worked and shown in a notebook, with its figures", measured, "10 lines"

    yield "`import workbook`, with Python's start", f"{seconds(lambda: python('-c', 'import workbook')):.2f} s", "0.3 s"
    run = "-m", "workbook", "run", "crane_fatigue"
    yield "`workbook run crane_fatigue --json`", f"{seconds(lambda: python(*run, '--json')):.2f} s", "0.8 s"
    with tempfile.TemporaryDirectory() as folder:
        cold = seconds(lambda: python(*run, "--pdf", f"{folder}/beam.pdf"), 3)
    yield "The same to PDF, from a cold start", f"{cold:.1f} s", "4 s"
    yield "Lightest UB for `crane_fatigue`", f"{seconds(sheets.crane_fatigue().lightest, 1):.2f} s", "0.2 s"
    memory = python("-c", PANEL + PEAK_MEMORY).split()[-1]
    yield "Peak memory with the crane notebook run and its panel used 200 times", f"{memory} MB", "400 MB"
    yield greatest_memory(NAMES)
