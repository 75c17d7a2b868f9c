"""Decimal commas and thousands separators. "1,250" is read only as the rest of the table proves."""

import re
from collections.abc import Iterable

from workbook.tables.cells import Doubtful, Exact, doubtful

_GROUPING = re.compile(r"(?<![\d.,])\d{1,3}(?:[ '’\u00a0\u202f\u2009]\d{3})+(?!\d)")
_SEPARATED = re.compile(r"(?<![\d.,])(\d+(?:[.,]\d+)+)([eE][+-]?\d)?")
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_EVIDENT = re.compile(r"-?\d+(\.\d\d?)?", re.A)  # no table can give it another meaning
_THREE_PLACES = re.compile(r"(?<![\d.,])(0|\d{4,})\.\d{3}(?![\d.,])")
_WRITTEN_WITH = {
    ".": re.compile(r"(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?"),
    ",": re.compile(r"(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?"),
}


def _ungrouped(cell: str) -> str:
    return _GROUPING.sub(lambda found: re.sub(r"\D", "", found[0]), cell)


def _own_mark(found: re.Match[str]) -> str:
    """The decimal mark that a number shows by itself, if any."""
    if _EITHER.fullmatch(found[1]):
        return found[1][-4] if found[2] else ""
    return next((mark for mark, form in _WRITTEN_WITH.items() if form.fullmatch(found[1])), "")


def proved_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that some of these numbers show beyond doubt."""
    typed = {cell for cell in cells if not isinstance(cell, Exact | Doubtful)}
    return {_own_mark(found) for cell in typed if (found := _SEPARATED.search(_ungrouped(cell)))} - {""}


def doubts_points(cells: Iterable[str], delimiter: str) -> bool:
    """Semicolons go with decimal commas, where 2.480 is thousands. A typed 4.2 hardly proves otherwise; 0.900 does."""
    return delimiter == ";" and not any(map(_THREE_PLACES.search, cells))


class Decimals:
    """`cells` are those that hold one number each."""

    def __init__(self, cells: Iterable[str], delimiter: str) -> None:
        typed = {cell for cell in cells if not isinstance(cell, Exact | Doubtful)}
        proved = proved_marks(typed)
        self.mark = "".join(proved) if len(proved) == 1 else ""
        # Between commas or spaces, or as text in a workbook, a point is a decimal point unless something casts doubt.
        self.expects_points = delimiter in (",", " ", "")
        self.doubts_points = doubts_points(typed, delimiter)
        self.has_commas = "," in proved
        self.example = self.doubt = ""

    def plain(self, cell: str, listed: bool = False, strict: bool = False) -> str:
        """With decimal points and no thousands separators. In a list, a comma may be parting two entries.

        With `strict`, a doubted point is refused, where otherwise it gets a notice.
        """
        if isinstance(cell, Exact | Doubtful) or _EVIDENT.fullmatch(cell):
            return cell
        commas_part = listed and ";" not in cell

        def number(found: re.Match[str]) -> str:
            digits, mark = found[1], _own_mark(found)
            if commas_part and "," in digits and (self.mark != "," or digits.count(",") > 1):
                return found[0]  # the list's own reader says what is wrong
            if not mark and _EITHER.fullmatch(digits):
                mark = self._settle(digits, strict)
            if not mark:
                return found[0]
            return digits.replace("," if mark == "." else ".", "").replace(",", ".") + (found[2] or "")

        try:
            return _SEPARATED.sub(number, cell if listed else _ungrouped(cell))
        except ValueError as problem:
            return doubtful(f"{cell} ?", str(problem))

    def _settle(self, digits: str, strict: bool) -> str:
        whole, separator, rest = digits[:-4], digits[-4], digits[-3:]
        usual = self.expects_points and separator == "."
        if usual and not self.has_commas:
            return "."
        if usual or not self.mark:
            decimal = f"{whole}{separator}{rest}0"
            raise ValueError(
                f"{digits!r} is ambiguous, and the table's other numbers do not show which it is. "
                f"Write {whole}{rest} or {decimal}."
            )
        if separator == self.mark == "." and self.doubts_points:
            conflict = f"other numbers have decimal points, but between semicolons {digits} often means {whole}{rest}"
            if strict:
                raise ValueError(f"{digits!r} is ambiguous: {conflict}. Write {whole}{rest} or {digits}0.")
            self.doubt = self.doubt or f"{digits} was read as {float(digits):g}, since {conflict}. Check it."
        if separator != self.mark:
            self.example = self.example or f"{digits} was read as {whole}{rest}"
        return self.mark

    def notices(self) -> list[str]:
        name = "commas" if self.mark == "," else "points"
        settled = [f"The table has decimal {name}, so {self.example}."] if self.example else []
        return [*settled, self.doubt] if self.doubt else settled
