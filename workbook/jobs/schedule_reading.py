"""A user's table as columns of a sheet's inputs, and each of its rows as parsed values."""

import contextlib
import re
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from typing import Any

from workbook.calc.errors import InputError, quoted, suggestion
from workbook.calc.inputs import Choice, Input, Numeric, Series
from workbook.calc.kinds import Kind
from workbook.calc.named_file import NamedFile
from workbook.calc.quantities import to_float
from workbook.calc.result import Result
from workbook.calc.sheet import Sheet
from workbook.calc.working import Working
from workbook.tables import cells as limits
from workbook.tables import layout, words
from workbook.tables.cells import Doubtful, Grid, Line, column_letters, too_long
from workbook.tables.numbers import Decimals, proved_marks
from workbook.tables.opening import text_grid, workbook_grid

NOTES = ("notes", "remarks", "comments")
LABELS = ("mark", *NOTES)
ADDED = ("utilisation", "verdict", "governing", "conclusion", "warnings", "problem", "assumed", "provisos")
BARE = re.compile(r"[+\-−–]?\s*(\d+\.?\d*|[.,]\d+)([eE][+-]?\d+|\s*[×x*]\s*10(\^[+-]?\d+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?", re.A)
_ONE_QUANTITY = re.compile(r"[+-]?\d[\d.,'’\s]*([eE][+-]?\d+)?\s*([A-Za-z][^,;]*)?")


def kind_of_input(entry: Input | None) -> Kind | None:
    entry = entry.entry if isinstance(entry, Series) else entry
    return entry.kind if isinstance(entry, Numeric) else None


def is_load(entry: Input) -> bool:
    kind = kind_of_input(entry)
    return kind is not None and kind.is_load


def is_example_load(sheet: Sheet, name: str) -> bool:
    """A load whose default is the published example's, rather than none."""
    return is_load(sheet.inputs[name]) and bool(sheet.defaults[name])


@dataclass(frozen=True)
class Column:
    """One with no `entry` is text that is carried along."""

    name: str
    unit: str = ""
    entry: Input | None = None

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.unit}]" if self.unit else self.name

    def with_unit(self, cell: str) -> str:
        """A bare number takes the heading's unit."""
        if not self.unit:
            return cell
        if not isinstance(self.entry, Series):
            return f"{cell} {self.unit}" if BARE.fullmatch(cell) else cell
        if ";" not in cell and re.search(r"\d,\d", cell):
            return cell
        entries = [entry.strip() for entry in re.split("[;\n]" if ";" in cell else "[,\n]", cell.strip("[];,"))]
        bare = [bool(BARE.fullmatch(entry)) for entry in entries]
        if any(bare) and not bare[-1] and re.sub(r"^[\d\s.+-]*", "", entries[-1]) != self.unit:
            raise InputError(self.name, f"{quoted(cell)} is ambiguous under {self.heading}. Give each entry its unit.")
        return "; ".join(f"{each} {self.unit}" if add else each for each, add in zip(entries, bare, strict=True))


@dataclass
class Table:
    """A line has a cell for each column, and after those any that stood under no heading."""

    sheet: Sheet
    columns: list[Column]
    lines: list[Line]
    notices: list[str]
    files: list[NamedFile] = field(default_factory=list)  # any that were read beside it

    @cached_property
    def empty(self) -> list[str]:
        """The inputs whose columns have nothing in them."""
        inputs = ((n, column.name) for n, column in enumerate(self.columns) if column.entry)
        return [name for n, name in inputs if not any(cells[n] for _, cells in self.lines)]

    @cached_property
    def _needed(self) -> set[str]:
        """The inputs that a row may leave empty only where they do not apply."""
        names = (column.name for column in self.columns if column.entry and column.entry.default is not None)
        return {name for name in names if name not in self.empty or is_example_load(self.sheet, name)}

    @cached_property
    def _places(self) -> dict[str, int]:
        return {column.name: n for n, column in reversed(list(enumerate(self.columns)))}

    def label(self, cells: list[str], name: str) -> str:
        return cells[self._places[name]] if name in self._places else ""

    def run(self, cells: list[str], pad: type[Working] = Working) -> Result:
        return self.sheet.run(self.given(cells), pad)

    def given(self, cells: list[str]) -> dict[str, Any]:
        if stray := cells[len(self.columns) :]:
            hint = "Give it a heading, or look for a comma that has split a cell."
            raise InputError("", f"{quoted(stray[0])} is under no heading. {hint}")
        given, gaps = {}, []
        for column, cell in zip(self.columns, cells, strict=True):
            if column.entry is None:
                continue
            if isinstance(cell, Doubtful):
                raise InputError(column.name, cell.problem)
            if not cell:
                gaps += [column.name] * (column.name in self._needed)
            elif (value := self.sheet.parse(column.name, str(column.with_unit(cell)))) is not None:
                given[column.name] = value
        applicable = self.sheet.applicable(given) if gaps else []
        if name := next((name for name in gaps if name in applicable), ""):
            entry = self.sheet.inputs[name]
            remedy = "Give the load, or 0 if there is none." if is_load(entry) else f"Give {entry.accepts()}."
            raise InputError(name, f"the cell is empty. {remedy}")
        if not given:
            raise InputError("", "it gives no input.")
        return given


def read_table(sheet: Sheet, data: bytes, encoding: str | None = None, worksheet: str | None = None) -> Table:
    grid = read_grid(sheet, data, encoding, worksheet)
    if not grid.lines:
        raise InputError("table", "it is empty.")
    start = _heading_at(sheet, grid)
    if start is None:
        number, cells = max(grid.lines[: limits.HEADING_WITHIN], key=lambda line: _resemblance(sheet, line[1]))
        _columns(sheet, number, cells)  # which names any heading that is misspelt
        raise InputError("table", f"no row names inputs of {sheet.name}. {_blank_hint(sheet)}")
    columns = _columns(sheet, *grid.lines[start])
    _take_units(grid, start, columns)
    if not any(column.entry for column in columns.values()):
        raise InputError("table", f"no column is an input of {sheet.name}. {_blank_hint(sheet)}")
    for number, cells in grid.lines[:start]:
        first = next(filter(None, cells))
        if any(name in sheet.inputs for name in _names(sheet, re.split("[:=]", first)[0])):
            grid.notices.append(f"Row {number} ({quoted(first)}) is above the heading, so it gives no input.")
    for number, text in layout.take_footnotes(grid, start, partial(_has_value, sheet, columns)):
        grid.notices.append(f"Row {number} ({quoted(text)}) was taken for a footnote, so it gives no input.")
    carried = [quoted(each.name) for each in columns.values() if words.heads_text(each.name) and not each.entry]
    if carried:
        grid.notices.append(f"Carried along as text, and not used in the calculation: {', '.join(carried)}.")
    kept = {n: column for n, column in columns.items() if column.name not in ADDED}
    lines = layout.body(grid, start, columns, list(kept), partial(_known, sheet))
    if not lines:
        raise InputError("table", f"it has no rows under its heading, which is row {grid.lines[start][0]}.")
    if len(lines) > limits.MOST_ROWS:
        raise too_long()
    table = Table(sheet, list(kept.values()), lines, grid.notices)
    settle_numbers(table, grid.delimiter)
    return table


def read_grid(sheet: Sheet, data: bytes, encoding: str | None = None, worksheet: str | None = None) -> Grid:
    grid = workbook_grid(data, worksheet, partial(_has_schedule, sheet))
    return grid or text_grid(data, encoding, partial(_known, sheet))


def _blank_hint(sheet: Sheet) -> str:
    return f"`workbook list {sheet.name} -o blank.xlsx` writes the headings."


@lru_cache(maxsize=4096)
def _names(sheet: Sheet, heading: str) -> list[str]:
    """What a heading may mean. Case and punctuation matter only where they tell inputs apart, as g_k and G_k."""
    name, names = "_".join(words.name_and_unit(heading)[0].split()), [*sheet.inputs, *LABELS, *ADDED]
    for spelling in (str, str.casefold, words.unpunctuated, words.loosest):
        typed = spelling(name)
        if found := [each for each in names if spelling(each) == typed]:
            return found
    return []


def _known(sheet: Sheet, cells: list[str]) -> int:
    return len({names[0] for cell in cells[: limits.MOST_COLUMNS] if (names := _names(sheet, cell))})


def _resemblance(sheet: Sheet, cells: list[str]) -> int:
    return sum(bool(suggestion(words.name_and_unit(cell)[0], sheet.inputs)) for cell in cells[:20] if cell)


def _heading_at(sheet: Sheet, grid: Grid) -> int | None:
    return layout.heading_at(grid, partial(_known, sheet), partial(_resemblance, sheet))


def _has_schedule(sheet: Sheet, grid: Grid) -> bool:
    start = _heading_at(sheet, grid)
    cells = [] if start is None else grid.lines[start][1]
    return _known(sheet, cells) >= max(min(2, len(set(cells) - {""})), 1)


def _columns(sheet: Sheet, number: int, cells: list[str]) -> dict[int, Column]:
    """Every heading that cannot be read is named at once."""
    columns: dict[int, Column] = {}
    problems, unknown = [], []
    for n, cell in enumerate(cells):
        if not cell:
            continue
        place = f"row {number}, column {column_letters(n)}: the heading {quoted(cell)}"
        names, (typed, unit) = _names(sheet, cell), words.name_and_unit(cell)
        if (cell.startswith("#") and not isinstance(cell, Doubtful)) or (not names and words.heads_text(cell)):
            columns[n] = Column(cell)
        elif not names:
            unknown.append(suggestion(typed, [*sheet.inputs, *LABELS]))
            problems.append(f"{place} is not an input of {sheet.name}.{unknown[-1]}")
        elif len(names) > 1:
            problems.append(f"{place} may be {' or '.join(names)}. Write it in that letter case.")
        elif any(column.name == names[0] for column in columns.values()):
            problems.append(f"{place} gives {names[0]} a second time.")
        else:
            entry = sheet.inputs.get(names[0])
            unit = "" if entry is None or isinstance(entry, Choice) else words.unit_in(unit)
            try:
                columns[n] = Column(names[0], _checked_unit(unit, kind_of_input(entry), place), entry)
            except InputError as error:
                problems.append(error.problem)
    if problems:
        problems[1:] = [problem.replace(f"row {number}, column", "Column", 1) for problem in problems[1:]]
        if not all(unknown):  # some heading is near to no name
            problems.append(_blank_hint(sheet))
        if unknown:
            problems.append("To keep a column of your own, start its heading with #.")
        raise InputError("table", " ".join(problems))
    marks = [n for n, column in columns.items() if not column.entry and words.loosest(column.name) in words.MARKS]
    if marks and all(column.name != "mark" for column in columns.values()):
        columns[marks[0]] = Column("mark")
    return columns


def _checked_unit(unit: str, kind: Kind | None, place: str) -> str:
    if unit and kind:
        try:
            if unit[0].isdigit():
                raise ValueError("has a number for its unit")
            to_float(f"1 {unit}", kind)
        except ValueError as reason:
            remedy = f"Give a unit such as [{kind.unit}]." if kind.unit else "Give it no unit."
            raise InputError("table", f"{place} {reason}. {remedy}") from None
    return unit


def _is_units(cells: list[str], columns: dict[int, Column]) -> bool:
    """Under the inputs it has units and nothing else, so it cannot be a case."""
    shown = False
    for n, column in columns.items():
        if column.entry and n < len(cells) and cells[n]:
            unit, kind = words.unit_in(cells[n]), kind_of_input(column.entry)
            if words.starts_with_number(unit) or (unit and not kind):
                return False
            shown = shown or words.shows_units(cells[n]) or bool(kind and unit and unit.lower() in kind.spellings)
    return shown


def _take_units(grid: Grid, start: int, columns: dict[int, Column]) -> None:
    """A row of units under the heading goes into `columns`. One further down may only repeat what is known."""
    lines = grid.lines[: start + 1]
    for place_in_body, (number, cells) in enumerate(grid.lines[start + 1 :]):
        if not _is_units(cells, columns):
            lines.append((number, cells))
            continue
        for n, cell in enumerate(cells):
            column, unit = columns.get(n), words.unit_in(cell)
            place = f"row {number}, column {column_letters(n)}: the unit {quoted(cell)}"
            if column and unit and (kind := kind_of_input(column.entry)):
                size = to_float(f"1 {_checked_unit(unit, kind, place)}", kind)
                if not column.unit and not place_in_body:
                    columns[n] = Column(column.name, unit, column.entry)
                elif not column.unit or size != to_float(f"1 {column.unit}", kind):
                    remedy = "Give a column one unit, in its heading or just below."
                    raise InputError("table", f"{place} is not that of the heading {column.heading}. {remedy}")
            elif column and unit and words.heads_text(column.name) and words.shows_units(cell):
                remedy = "Head it with an input's name, or start its heading with # to keep it as your own."
                raise InputError("table", f"{place} is under {quoted(column.name)}, which is not an input. {remedy}")
    grid.lines = lines


def _has_value(sheet: Sheet, columns: dict[int, Column], cells: list[str]) -> bool:
    """Some cell reads as its column's input, so the row is a case and no footnote."""
    for n, cell in enumerate(cells):
        with contextlib.suppress(InputError):
            if cell and n in columns and columns[n].entry and sheet.parse(columns[n].name, str(cell)) is not None:
                return True
    return False


def settle_numbers(table: Table, delimiter: str) -> None:
    single = [n for n, column in enumerate(table.columns) if isinstance(column.entry, Numeric)]
    decimals = Decimals((cells[n] for _, cells in table.lines for n in single), delimiter)
    # A load read a thousand times too small would pass, so only its own column can settle a doubt about it.
    loads = [n for n, column in enumerate(table.columns) if column.entry and is_load(column.entry)]
    strict = [n for n in loads if decimals.doubts_points and not proved_marks(cells[n] for _, cells in table.lines)]

    @lru_cache(maxsize=4096, typed=True)
    def settled(n: int, cell: str) -> str:
        entry = table.columns[n].entry
        if isinstance(entry, Choice):  # a bolt's class 8,8, or the equation 6.10 that a spreadsheet stored as 6.1
            number = cell.replace(",", ".")
            return next((each for each in entry.choices if "." in number and each in (number, f"{number}0")), cell)
        if kind_of_input(entry) or _ONE_QUANTITY.fullmatch(cell):
            return decimals.plain(cell, isinstance(entry, Series), n in strict)
        return cell

    inputs = [n for n, column in enumerate(table.columns) if column.entry]
    for _, cells in table.lines:
        for n in inputs:
            if cells[n] and not isinstance(cells[n], Doubtful):
                cells[n] = settled(n, cells[n])
    table.notices += decimals.notices()
