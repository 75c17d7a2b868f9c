"""Reading xlsx as a stream. openpyxl's streaming reader hides formulas with no value, and merged or hidden cells."""

import datetime
import io
import posixpath
import re
import zipfile
import zlib
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache, partial
from xml.parsers import expat

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.cell import column_index_from_string, range_boundaries

from workbook.calc.errors import InputError, quoted, suggestion
from workbook.tables import cells as limits
from workbook.tables.cells import Exact, Grid, SeveralTables, doubtful, some, tidy, too_long, too_wide

Attributes = dict[str, str]
ESCAPED = re.compile("_x([0-9A-Fa-f]{4})_")
_DAMAGED = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError, LookupError, ValueError, TypeError,
    RuntimeError, ArithmeticError,
)  # fmt: skip
_DEEPEST = 50
_EASTERN_DATES = {*range(27, 37), *range(50, 59)}


def read_xlsx(data: bytes, worksheet: str | None, has_heading: Callable[[Grid], bool]) -> Grid:
    """The named worksheet, or else the only visible one that has a heading."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_MEGABYTES * 10**6:
                raise InputError("table", f"unpacked, it is over the limit of {limits.UNPACKED_MEGABYTES} MB.")
            return _choose(_Book(archive), worksheet, has_heading)
    except InputError:
        raise
    except _DAMAGED:
        raise InputError("table", "it is damaged, or is not an xlsx workbook. Save it as .xlsx or CSV.") from None


def _choose(book: "_Book", worksheet: str | None, has_heading: Callable[[Grid], bool]) -> Grid:
    if worksheet is not None:
        for name in book.parts:
            if name.casefold().strip() == str(worksheet).casefold().strip():
                return book.grid(name)
        near = suggestion(str(worksheet), map(tidy, book.parts)) or f" It has {', '.join(map(quoted, book.parts))}."
        raise InputError("worksheet", f"the workbook has none named {quoted(worksheet)}.{near}")
    grids = {name: grid for name in book.parts if name not in book.hidden and (grid := book.grid(name)).lines}
    found = [name for name, grid in grids.items() if has_heading(grid)] or list(grids)[:1]
    if len(found) > 1:
        several = f"the worksheets {', '.join(map(quoted, found))} each have a table."
        raise SeveralTables("table", f"{several} Choose one with --worksheet (worksheet= in Python).")
    if not found:
        return Grid()
    others = [name for name in book.parts if name != found[0] and (name in grids or name in book.hidden)]
    if others not in ([], ["About"]):  # as in our own results
        grids[found[0]].notices.append(
            f"The worksheet {quoted(found[0])} was read, and not {', '.join(map(quoted, others))}."
        )
    return grids[found[0]]


class _Book:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        main = next(path for kind, path in self.links("").values() if kind == "officeDocument")
        links, elements = self.links(main), self.elements(main, "sheet", "workbookPr")
        self.parts: dict[str, str] = {}
        self.hidden: set[str] = set()
        self.epoch = datetime.date(1899, 12, 30)
        for tag, each in elements:
            if each.get("date1904") in ("1", "true"):
                self.epoch = datetime.date(1904, 1, 1)
            if tag == "sheet":
                kind, path = links[next(value for key, value in each.items() if key.endswith(":id"))]
                if kind == "worksheet" and path not in self.parts.values():
                    self.parts[each["name"]] = path
                    self.hidden |= {each["name"]} if each.get("state", "visible") != "visible" else set()
        by_kind = dict(links.values())
        self.formats = self.number_formats(by_kind["styles"]) if "styles" in by_kind else {}
        self.strings = self.shared_strings(by_kind["sharedStrings"]) if "sharedStrings" in by_kind else []

    def walk(
        self, part: str, start: Callable[[str, Attributes], None], end: Callable[[str, str], None] | None = None
    ) -> None:
        """`end` gets the text since the last opening tag. No tree is built, and no entity is expanded."""
        text: list[str] = []
        depth = 0

        def opened(tag: str, attributes: Attributes) -> None:
            nonlocal depth
            depth += 1
            if depth > _DEEPEST:
                refuse()
            text.clear()
            start(tag.rpartition(":")[2] if ":" in tag else tag, attributes)

        def closed(tag: str) -> None:
            nonlocal depth
            depth -= 1
            if end:
                end(tag.rpartition(":")[2] if ":" in tag else tag, "".join(text))

        def refuse(*_: object) -> None:
            raise ValueError("no spreadsheet writes this")

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = opened, closed
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = text.append, refuse
        with self.archive.open(part) as file:
            for chunk in iter(partial(file.read, 2**20), b""):
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def elements(self, part: str, *tags: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        self.walk(part, lambda tag, attributes: found.append((tag, attributes)) if tag in tags else None)
        return found

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that this one refers to."""
        folder, name = posixpath.split(part)
        return {
            each["Id"]: (
                posixpath.basename(each["Type"]),
                posixpath.normpath(posixpath.join(folder, each["Target"])).lstrip("/"),
            )
            for _, each in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        }

    def number_formats(self, part: str) -> dict[str, str]:
        """The styles that show a number as a "date" or a "percent"."""
        codes = BUILTIN_FORMATS | dict.fromkeys(_EASTERN_DATES, "yyyy")
        styles: list[str] = []
        within = ""
        for tag, each in self.elements(part, "numFmts", "numFmt", "cellStyleXfs", "cellXfs", "xf", "dxfs"):
            if tag.endswith("s"):
                within = tag
            elif (within, tag) == ("numFmts", "numFmt"):
                codes[int(each["numFmtId"])] = each["formatCode"][:255]
            elif (within, tag) == ("cellXfs", "xf"):
                code = re.sub(r'"[^"]*"|[\\_*].', "", codes.get(int(each.get("numFmtId", 0)), ""))
                styles.append("date" if is_date_format(code) else "percent" if "%" in code else "")
        return {str(n): style for n, style in enumerate(styles) if style}

    def shared_strings(self, part: str) -> list[str]:
        strings: list[str] = []
        runs: list[str] = []

        def end(tag: str, text: str) -> None:
            if tag == "t":
                runs.append(text)
            elif tag == "rPh":  # a guide to pronunciation
                runs.pop()
            elif tag == "si":
                strings.append("".join(runs))
                runs.clear()

        self.walk(part, lambda *_: None, end)
        return strings

    def grid(self, name: str) -> Grid:
        # Counting the rows that hold something is many times quicker than reading them.
        with self.archive.open(self.parts[name]) as file:
            chunks = iter(partial(file.read, 2**22), b"")
            filled = sum(b"</v>" in row or b"</t>" in row for chunk in chunks for row in chunk.split(b"</row>")[:-1])
        if filled > limits.MOST_ROWS + limits.HEADING_WITHIN:
            raise too_long()
        reader = _Worksheet(self)
        self.walk(self.parts[name], reader.start, reader.end)
        if reader.hidden:
            reader.grid.notices.append(f"Hidden in the worksheet, and read like the rest: {some(reader.hidden)}.")
        return reader.grid


class _Worksheet:
    """It goes by the cells that are there. The size that a worksheet declares is often wrong."""

    def __init__(self, book: _Book) -> None:
        self.book, self.grid = book, Grid()
        self.hidden: list[int] = []
        self.number = self.column = self.merged = 0
        self.row: Attributes = {}
        self.cell: Attributes = {}
        self.cells: list[str] = []
        self.value: str | None = None
        self.formula: str | None = None

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.cell, self.value, self.formula = attributes, None, None
            place = attributes.get("r")
            self.column = column_index_from_string(place.rstrip("0123456789")) if place else self.column + 1
        elif tag == "row":
            self.row, self.cells, self.column = attributes, [], 0
            self.number = int(float(attributes.get("r", self.number + 1)))
        elif tag == "mergeCell":
            self.merge(*range_boundaries(attributes["ref"]))

    def end(self, tag: str, text: str) -> None:
        if tag in ("v", "t"):
            self.value = (self.value or "") + text
        elif tag == "f":
            self.formula = text
        elif tag == "c" and (cell := self.text()):
            if self.column > limits.MOST_COLUMNS:
                raise too_wide(self.number)
            self.cells += [""] * (self.column - len(self.cells))
            self.cells[self.column - 1] = cell
        elif tag == "row" and self.cells:
            self.grid.add(self.number, self.cells)
            if self.row.get("hidden") in ("1", "true"):
                self.hidden.append(self.number)

    def text(self) -> str:
        kind, value = self.cell.get("t", "n"), self.value
        if self.formula is not None and not value and (value is None or kind != "str"):
            remedy = "Open the workbook in a spreadsheet program and save it."
            return doubtful(tidy(f"={self.formula}"), f"it is a formula with no stored value. {remedy}")
        if not value:
            return ""
        if kind == "e":
            return doubtful(tidy(value), f"the cell shows the error {tidy(value)}.")
        if kind == "b":
            return "yes" if value in ("1", "true") else "no"
        if kind not in ("n", "d"):
            return _unescaped(self.book.strings[int(value)] if kind == "s" else value)
        style = self.book.formats.get(self.cell.get("s", "0"))
        if kind == "d" or style == "date":
            day = tidy(value[:10]) if kind == "d" else self.day(float(value))
            remedy = "A spreadsheet makes one of 10.9 or 1/2: format the cell as text, and type it again."
            return doubtful(day, f"the cell holds a date or time ({day}). {remedy}")
        return _number(value, style == "percent")

    def day(self, serial: float) -> str:
        return str(self.book.epoch + datetime.timedelta(serial)) if 0 <= serial < 2e6 else "####"

    def merge(self, left: int, top: int, right: int, bottom: int) -> None:
        """A merged cell holds for all that it covers. Left empty, an optional input would be dropped unseen."""
        lines, right = self.grid.lines, min(right, limits.MOST_COLUMNS)
        first, last = (bisect_left(lines, number, key=lambda line: line[0]) for number in (top, bottom + 1))
        self.merged += last - first
        if self.merged > 10 * limits.MOST_ROWS:
            raise ValueError("the merged cells overlap")
        if first < last and lines[first][0] == top and left <= len(lines[first][1]):
            value = lines[first][1][left - 1]
            for _, cells in lines[first:last]:
                cells += [""] * (right - len(cells))
                cells[left - 1 : right] = [value] * (right - left + 1)


def _unescaped(text: str) -> str:
    return tidy(ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text)


@lru_cache(maxsize=4096)
def _number(stored: str, percent: bool) -> Exact:
    """To the 15 figures that a spreadsheet shows."""
    return Exact(f"{float(stored) * 100:.15g}%" if percent else f"{float(stored):.15g}")
