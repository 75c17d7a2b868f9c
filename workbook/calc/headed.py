"""Rows under a line that says what they are for, such as "building; roof duopitch; pitch 6 °"."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

from workbook.calc.rows import Rows


@dataclass(kw_only=True)
class HeadedRows(Rows):
    """The head has `keyword` in its first column, and names each of its other cells.

    `head` lists its columns, which come last, and `head_needs` those that it must have. With none it is optional.
    """

    keyword: str
    head: tuple[str, ...]
    head_needs: tuple[str, ...] = ()
    row_needs: tuple[str, ...]
    example: str

    def is_head(self, row: Any) -> bool:
        return bool(getattr(row, next(iter(self.columns))) == self.keyword)

    def parse(self, given: Any) -> Any:
        rows = super().parse(given)
        heads = sum(map(self.is_head, rows))
        if heads > 1 or (self.head_needs and not heads) or heads == len(rows):
            raise self.refuse(given, f'needs one line that starts with "{self.keyword}", and its loads on others')
        return rows

    def split(self, rows: Iterable[Any]) -> tuple[Any, list[Any]]:
        """Of parsed rows: the head, whose cells are all None if there is none, and the rest."""
        blank = SimpleNamespace(**dict.fromkeys(self.head))
        return next(filter(self.is_head, rows), blank), [row for row in rows if not self.is_head(row)]

    def cells(self, line: str) -> Mapping[str, Any]:
        first, *rest = (cell.strip() for cell in line.split(";"))
        if first.casefold() != self.keyword:
            return super().cells(line)
        named = {name: value for name, _, value in (cell.partition(" ") for cell in rest if cell)}
        if len(named) < sum(map(bool, rest)):
            raise self.refuse(line, "names something twice")
        return {**named, next(iter(self.columns)): self.keyword}

    def row(self, cells: Any) -> Any:
        row = super().row(cells)
        head = self.is_head(row)
        for name, column in list(self.columns.items())[1:]:
            if getattr(row, name) is None and name in (self.head_needs if head else self.row_needs):
                raise ValueError(f"the {name} is missing. Give {column.accepts()}.")
            if getattr(row, name) is not None and head != (name in self.head):
                raise ValueError(f'the {name} {"has no place" if head else "belongs"} in the "{self.keyword}" line.')
        return row

    def line(self, row: Any, printed: bool = False) -> str:
        if not self.is_head(row):
            return super().line(row, printed)
        given = [(name, self.columns[name], cell) for name in self.head if (cell := getattr(row, name)) is not None]
        cells = (f"{name} {column.printed(cell) if printed else column.show(cell)}" for name, column, cell in given)
        return "; ".join([self.keyword, *cells])

    def printed_when_linked(self, value: Any) -> str:
        names = dict.fromkeys(str(getattr(row, next(iter(self.columns)))) for row in self.split(value)[1])
        return "; ".join(names)

    def written(self, head: Mapping[str, Any], rows: Iterable[Mapping[str, Any]]) -> str:
        """For a sheet to publish. Numbers are floats in N and mm."""
        blank = dict.fromkeys(self.columns)
        every = [{next(iter(self.columns)): self.keyword, **head}, *rows]
        return "\n".join(self.line(SimpleNamespace(**{**blank, **cells})) for cells in every)

    def accepts(self) -> str:
        return f"lines such as {self.example}"


def tidy(number: float, figures: int = 5) -> float:
    """Enough figures for a load, and few enough to read."""
    return float(f"{number:.{figures}g}") + 0.0
