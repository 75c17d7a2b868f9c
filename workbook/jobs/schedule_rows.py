"""What a schedule finds for each of its rows, and what they rest on between them."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from workbook.calc.errors import InputError
from workbook.calc.result import Result
from workbook.calc.symbols import plain
from workbook.calc.working import Quiet, Worst
from workbook.jobs.schedule_reading import Table
from workbook.tables.cells import Doubtful, tidy

Found = dict[str, Any]  # a Row's fields without its table and cells, which cannot pass between processes


@dataclass(frozen=True, slots=True)
class Row:
    """`number` is the row's in the file. `verdict` is its result's, or ERROR if it has a `problem`.

    Read by a mapping, it is a member, and `case` names its worst case.
    """

    number: int
    mark: str
    verdict: str
    _table: Table = field(repr=False, compare=False)
    _cells: list[str] = field(repr=False, compare=False)
    utilisation: float | None = None
    governing: str = ""
    conclusion: str = ""
    warnings: tuple[str, ...] = ()
    problem: str = ""
    assumed: tuple[str, ...] = ()
    provisos: tuple[str, ...] = ()
    case: str = ""
    _qualifiers: str = field(default="", repr=False)

    @property
    def result(self) -> Result | None:
        """The whole calculation, run again, since a long schedule could not keep them all."""
        return None if self.problem else self._table.run(self._cells)


@dataclass
class Basis:
    """What any of some rows rests on."""

    defaulted: set[str] = field(default_factory=set)
    assumed: dict[str, str] = field(default_factory=dict)
    unconfirmed: dict[str, None] = field(default_factory=dict)
    omissions: dict[str, None] = field(default_factory=dict)

    @classmethod
    def of(cls, result: Result) -> "Basis":
        w, inputs = result._found, result._sheet.inputs
        assumed = {name: inputs[name].printed(value) for name, value in result._assumed.items()}
        defaulted = result._used.keys() - result._given.keys()
        return cls(defaulted, assumed, dict.fromkeys(w.unconfirmed_rules), dict.fromkeys(w.omissions))

    def add(self, other: "Basis") -> None:
        self.defaulted |= other.defaulted
        for name, shown in other.assumed.items():
            self.assumed[name] = shown if self.assumed.get(name, shown) == shown else "a value for each row"
        self.unconfirmed |= other.unconfirmed
        self.omissions |= other.omissions


def run_row(table: Table, number: int, cells: list[str], basis: Basis) -> Found:
    """It adds to `basis`."""
    mark = str(table.label(cells, "mark"))
    try:
        result = table.run(cells, Worst if table.sheet.quick else Quiet)
    except InputError as error:
        if any(column.name == error.name for column in table.columns):
            place = f", column {error.name}"
        else:
            place = f", {error.name} (not in the table)" if error.name in table.sheet.inputs else ""
        return bad_row(number, mark, f"row {number}{place}: {error.problem}")
    basis.add(Basis.of(result))
    check, ratio = result.governing, result.utilisation
    warnings = [*map(_plain, result.warnings)]
    if Doubtful in map(type, cells):
        doubts = ((column, cell) for column, cell in zip(table.columns, cells, strict=True))
        warnings += [f"Column {column.name}: {cell.problem}" for column, cell in doubts if isinstance(cell, Doubtful)]
    return {
        "number": number,
        "mark": mark,
        "verdict": result.verdict,
        "utilisation": None if ratio is None else float(ratio),
        "governing": sys.intern(check.name) if check else "",
        "conclusion": _sentences(result._conclusions),
        "warnings": tuple(warnings),
        "assumed": tuple(result._assumed),
        "provisos": tuple(map(_plain, result._found.provisos)),
        "_qualifiers": _sentences(result._found.qualifiers),
    }


def bad_row(number: int, mark: str, problem: str) -> Found:
    return {"number": number, "mark": mark, "verdict": "ERROR", "problem": tidy(plain(problem)[:2000])}


def _sentences(texts: Sequence[str]) -> str:
    return _plain(" ".join(texts))


@lru_cache(maxsize=1024)
def _plain(text: str) -> str:
    return sys.intern(plain(text))
