"""Tables as CSV and xlsx, in which text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from html import escape
from os import PathLike
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from workbook.calc.errors import InputError
from workbook.calc.inputs import Choice, Flag, Numeric
from workbook.calc.sheet import Sheet
from workbook.calc.symbols import plain
from workbook.jobs.schedule_reading import Column, is_example_load, kind_of_input
from workbook.report.summary import if_left_out
from workbook.tables.csv import FORMULA

_NUMBER = re.compile(r"-?\d{1,15}(\.\d{1,20})?(e[+-]?\d\d?)?", re.A | re.I)
_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{4}_)|[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_BLUE = "1F4E79"
_FILLS = {"FAIL": "FFC7CE", "ERROR": "FFE699", "PROVISIONAL": "FFF7DB"}
_WIDTHS = {"section": 20, "notes": 30, "governing": 42, "conclusion": 30, "warnings": 40, "problem": 60}
_WIDTHS |= {"verdict": 15, "assumed": 30, "provisos": 60, "worst case": 18, "reading": 40}


def table_path(path: str | PathLike[str]) -> Path:
    if Path(path).suffix.lower() not in (".csv", ".xlsx"):
        raise InputError("output", f"{str(path)!r} does not end in .csv or .xlsx. Give a name such as 'results.xlsx'.")
    return Path(path)


def _numeric(columns: Sequence[Column]) -> set[int]:
    return {n for n, column in enumerate(columns) if kind_of_input(column.entry) or column.name == "utilisation"}


def csv_bytes(columns: Sequence[Column], rows: Iterable[Sequence[str]]) -> bytes:
    """With a byte-order mark, without which Excel does not take it for UTF-8."""
    file, numeric = io.TextIOWrapper(data := io.BytesIO(), "utf-8-sig", newline=""), _numeric(columns)
    writer = csv.writer(file)
    writer.writerow(column.heading for column in columns)

    def as_text(n: int, cell: str) -> str:
        return f"'{cell}" if FORMULA.match(cell) and not (n in numeric and _NUMBER.fullmatch(cell)) else cell

    for row in rows:
        writer.writerow([as_text(n, cell) if cell[:1] in "'=+@-" and cell else cell for n, cell in enumerate(row)])
    file.flush()
    return data.getvalue()


def xlsx_bytes(columns: Sequence[Column], rows: Iterable[Sequence[str]], count: int, about: Sequence[str]) -> bytes:
    """Failing rows are red, bad ones amber and provisional ones cream. `about` goes on a second worksheet."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    page = _page(book, "Results", columns)
    page.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{count + 1}"
    page.append([_heading(page, column) for column in columns])
    body = "".join(_row_markup(page, columns, rows)).encode()
    notes = book.create_sheet("About")
    notes.column_dimensions["A"].width = 130
    for text in about:
        cell = _cell(notes, text[:9000])
        cell.alignment = Alignment(wrap_text=True, vertical="top")
        notes.append([cell])
    return _with_rows(_saved(book), body)


def _row_markup(page: Any, columns: Sequence[Column], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    """From row 2. openpyxl would take longer to write a row than a member takes to check, so it gives only styles."""
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    numeric, names = _numeric(columns), [column.name for column in columns]
    ratio, verdict = names.index("utilisation"), names.index("verdict")

    @cache
    def style(word: str, bold: bool, number_format: str, quoted: bool) -> int:
        cell = _cell(page, "")
        cell.number_format, cell.quotePrefix = number_format, quoted
        if word in _FILLS:
            cell.fill = PatternFill("solid", fgColor=_FILLS[word])
            if bold:
                cell.font = Font(bold=True)
        return int(cell.style_id)

    @lru_cache(maxsize=4096)
    def markup(n: int, text: str, word: str) -> str:
        shown = "0.000" if n == ratio and not text.startswith("1.000") else "General"
        if n in numeric and _NUMBER.fullmatch(text):
            return f's="{style(word, False, shown, False)}"><v>{float(text)!r}</v></c>'
        # An inline string is never a formula or an error, nor with this style when it is edited.
        s, safe = style(word, n == verdict, shown, bool(FORMULA.match(text))), escape(_unescapable(text[:32767]), False)
        return f's="{s}" t="inlineStr"><is><t xml:space="preserve">{safe}</t></is></c>'

    for r, row in enumerate(rows, 2):
        word = row[verdict]
        cells = [f'<c r="{get_column_letter(n + 1)}{r}" {markup(n, text, word)}' for n, text in enumerate(row) if text]
        yield f'<row r="{r}">{"".join(cells)}</row>'


def _with_rows(book: bytes, rows: bytes) -> bytes:
    """Added at the foot of the first worksheet."""
    with ZipFile(io.BytesIO(book)) as old, ZipFile(data := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=3) as new:
        for name in old.namelist():
            part = old.read(name)
            if name.endswith("/sheet1.xml"):
                above, below = part.split(b"</sheetData>")
                part = b"".join((above, rows, b"</sheetData>", below))
            new.writestr(name, part)
    return data.getvalue()


def blank_bytes(sheet: Sheet, path: Path) -> bytes:
    """Headings alone: a row of the example's values could be issued by mistake."""
    kinds = {name: kind_of_input(entry) for name, entry in sheet.inputs.items()}
    inputs = [Column(name, kind.unit if kind else "", sheet.inputs[name]) for name, kind in kinds.items()]
    columns = [Column("mark"), *inputs, Column("notes")]
    return csv_bytes(columns, []) if path.suffix.lower() == ".csv" else _blank_xlsx(sheet, columns)


def _blank_xlsx(sheet: Sheet, columns: Sequence[Column]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.comments import Comment
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = Workbook(write_only=True)
    page, headings = _page(book, sheet.name, columns), []
    for n, column in enumerate(columns, 1):
        entry, letter = column.entry, get_column_letter(n)
        headings.append(_heading(page, column))
        if not isinstance(entry, Numeric):
            page.column_dimensions[letter].number_format = "@"  # or 10.9 and 1-2 may become dates
        if entry is None:
            continue
        if is_example_load(sheet, column.name):
            empty = "Needed in every row to which it applies."
        else:
            empty = "Optional." if entry.default is None else f"Default: {entry.show(sheet.defaults[column.name])}."
            empty = f"{empty} {if_left_out(entry)}".strip()
        text = plain(f"{entry.text}. Give {entry.accepts()}. {empty} {entry.help}").strip()
        headings[-1].comment = Comment(text, "Steel Workbook", height=180, width=340)
        options = ("yes", "no") if isinstance(entry, Flag) else entry.choices if isinstance(entry, Choice) else ()
        if options and len(listed := ",".join(options)) < 250 and not re.search('[,"]', "".join(options)):
            page.data_validations.append(
                DataValidation("list", formula1=f'"{listed}"', allow_blank=True, sqref=f"{letter}2:{letter}1048576")
            )
    page.append(headings)
    return _saved(book)


def _page(book: Any, title: str, columns: Sequence[Column]) -> Any:
    from openpyxl.utils import get_column_letter

    page = book.create_sheet(title)
    page.freeze_panes = "B2"
    for n, column in enumerate(columns, 1):
        page.column_dimensions[get_column_letter(n)].width = _WIDTHS.get(column.name, max(len(column.heading) + 5, 11))
    return page


def _heading(page: Any, column: Column) -> Any:
    from openpyxl.styles import Font, PatternFill

    cell = _cell(page, column.heading)
    cell.font, cell.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor=_BLUE)
    return cell


def _unescapable(text: str) -> str:
    """A spreadsheet reads _x0041_ as A, and has no other way to hold a control character."""
    return _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def _cell(page: Any, value: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(page, _unescapable(value))
    cell.data_type = "s"  # never a formula or an error
    if FORMULA.match(value):
        cell.quotePrefix = True  # nor when it is edited
    return cell


def _saved(book: Any) -> bytes:
    book.save(data := io.BytesIO())
    return data.getvalue()
