"""What the readers of CSV and xlsx both give: numbered rows of text, within limits."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from workbook.calc.errors import InputError

MOST_ROWS = 200_000
MOST_COLUMNS = 200
LONGEST_CELL = 10_000
MEGABYTES = 100
UNPACKED_MEGABYTES = 300
HEADING_WITHIN = 100  # rows that are not empty

Line = tuple[int, list[str]]

_UNSEEN = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")
_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Exact(str):
    """A number that a spreadsheet stored as one, so its point is a decimal point."""

    __slots__ = ()


class Doubtful(str):
    """A cell with no value that can be trusted. Its text stays unreadable as an input, in the results too."""

    problem: str


def doubtful(text: str, problem: str) -> Doubtful:
    cell = Doubtful(text)
    cell.problem = problem
    return cell


@dataclass
class Grid:
    """The rows that are not empty, numbered as a spreadsheet shows them. An xlsx has no `delimiter`."""

    lines: list[Line] = field(default_factory=list)
    delimiter: str = ""
    notices: list[str] = field(default_factory=list)

    def add(self, number: int, cells: list[str]) -> None:
        if not any(cells):
            return
        if any(cells[MOST_COLUMNS:]):
            raise too_wide(number)
        if len(self.lines) >= MOST_ROWS + HEADING_WITHIN:
            raise too_long()
        self.lines.append((number, cells[:MOST_COLUMNS]))


class SeveralTables(InputError):
    """More than one worksheet could be meant."""


class TooLong(InputError):
    """It has more rows than a Grid may hold."""


def too_long() -> TooLong:
    return TooLong("table", f"it is over the limit of {MOST_ROWS:,} rows. Split it.")


def too_wide(number: int) -> InputError:
    return InputError("table", f"row {number} is over the limit of {MOST_COLUMNS} columns.")


@lru_cache(maxsize=4096)  # which also lets the rows share the many cells that repeat
def tidy(text: str) -> str:
    """Trimmed, and with control characters spelt out, so that no output can obey them."""
    if len(text) > LONGEST_CELL:
        raise InputError("table", f"the cell that starts {text[:30]!r} is over the limit of {LONGEST_CELL:,} letters.")
    if text.isascii() and text.isprintable():
        return text.strip()
    text = _UNSEEN.sub("", text).replace("\r\n", "\n").strip()
    return _CONTROL.sub(lambda found: ascii(found[0])[1:-1], text)


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def some(numbers: list[int]) -> str:
    """ "row 4", or "rows 4, 5, 9 and 12 more"."""
    more = f" and {len(numbers) - 8:,} more" if len(numbers) > 8 else ""
    return f"{'rows' if len(numbers) > 1 else 'row'} {', '.join(map(str, numbers[:8]))}{more}"
