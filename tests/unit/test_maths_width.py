"""A line is set unmeasured if its bound says that it fits, so a bound that is too low could clip it."""

import json
import shutil
from pathlib import Path

import pytest
import typst

from every_sheet import items
from workbook import sheets
from workbook.calc.items import Worked
from workbook.report import pdf
from workbook.report.maths.lines import lines
from workbook.report.maths.reader import read
from workbook.report.maths.typst import typst as source
from workbook.report.maths.width import at_most

TYPED = [
    r"W M m w",
    r"\text{WWW MMM}",
    r"\left( \frac{\frac{a}{b}}{\frac{c}{d}} \right)",
    r"\sqrt[3]{\frac{M}{W}}",
    "a=b",
]
MEASURE = """#import "working.typ": *
#show: submittal
#context [#metadata(data.pieces.map(each => measure(piece(each)).width / 1em.to-absolute())) <ems>]"""


def measured(pieces, folder):
    shutil.copytree(Path(pdf.__file__).with_name("typst"), folder, dirs_exist_ok=True)
    (folder / "measure.typ").write_text(MEASURE, encoding="utf-8")
    content = json.dumps({"logo": False, "runs": [], "pieces": list(map(source, pieces))})
    how = {"font_paths": pdf._fonts(False), "sys_inputs": {"content": content}}
    return json.loads(typst.query(str(folder / "measure.typ"), "<ems>", "value", True, **how))


@pytest.mark.parametrize("name", ["beam_column", "end_plate"])
def test_no_piece_of_maths_is_wider_than_its_bound(name, tmp_path):
    shown = (line for item in items(getattr(sheets, name)(), Worked) for line in lines(item))
    pieces = list({piece for line in shown for part in line.parts for piece in part if piece} | set(map(read, TYPED)))
    shares = {
        source(each): width / at_most(each) for each, width in zip(pieces, measured(pieces, tmp_path), strict=True)
    }
    assert not {text: share for text, share in shares.items() if share > 1}
    assert sum(shares.values()) / len(shares) > 0.6  # or it would spare nothing
