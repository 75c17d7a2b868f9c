"""One sheet, run on each row of a table."""

from __future__ import annotations

import contextlib
import hashlib
import os
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from workbook import sheets
from workbook.calc.errors import InputError, quoted
from workbook.calc.named_file import NamedFile
from workbook.calc.sheet import Sheet
from workbook.calc.symbols import plain
from workbook.calc.values import ratio_text
from workbook.jobs.cores import in_batches
from workbook.jobs.schedule_reading import ADDED, NOTES, Column, Table, read_grid, read_table
from workbook.jobs.schedule_rows import Basis, Found, Row, run_row
from workbook.jobs.schedule_writing import csv_bytes, table_path, xlsx_bytes
from workbook.report.detail import level
from workbook.report.files import refuse_to_overwrite, replace_file
from workbook.report.progress import counted
from workbook.report.summary import overall
from workbook.tables.cells import MEGABYTES, some
from workbook.tables.text import read_bytes
from workbook.version import __version__

_SHOWN = 60  # rows in a notebook
_TALLIED = {
    "PASS": "passing",
    "PROVISIONAL": "provisional",
    "FAIL": "failing",
    "RESULT": "with nothing to check",
    "ERROR": "not computed",
}


def schedule(
    sheet: Sheet | str,
    table: str | PathLike[str],
    *,
    mapping: str | PathLike[str] | None = None,
    encoding: str | None = None,
    worksheet: str | None = None,
) -> Schedule:
    """Run a sheet on each row of a CSV or xlsx file. A bad row gets the verdict ERROR, and the rest are computed.

    With a `mapping`, the table is an analysis export, and each member's worst case is found. If that file does not
    exist, a draft of it is written for the user to complete.
    """
    if not isinstance(table, str | PathLike):
        raise InputError("table", f"{quoted(table)} is not a path. Give the name of a CSV or xlsx file.")
    if not isinstance(mapping, str | PathLike | None):
        raise InputError("mapping", f"{quoted(mapping)} is not a path. Give a name such as 'mapping.toml'.")
    return computed(load(sheet, Path(table), encoding, worksheet, mapping), Path(table))


def load(
    sheet: Sheet | str,
    path: Path,
    encoding: str | None,
    worksheet: str | None,
    mapping: str | PathLike[str] | None = None,
) -> Table:
    named = sheet if isinstance(sheet, Sheet) else sheets._named(sheet)
    if mapping is not None:
        from workbook.jobs.exports import members

        return members.load(named, path, Path(mapping), encoding, worksheet)
    return read_table(named, read_bytes(path, MEGABYTES, "table"), encoding, worksheet)


def computed(table: Table, source: Path) -> Schedule:
    from workbook.jobs.exports.members import MemberSchedule, MemberTable

    return MemberSchedule(table, source) if isinstance(table, MemberTable) else Schedule(table, source)


def refuse_long_pack(table: Table) -> None:
    from workbook.report.pack import LONGEST_PACK

    if len(table.lines) > LONGEST_PACK:
        count = f"a pack holds at most {LONGEST_PACK} calculations, and the table has {len(table.lines):,} rows."
        raise InputError("pdf", f"{count} Print part of it, or save the results as xlsx.")


def refuse_to_replace(table: Table, source: Path, target: Path) -> None:
    """Results may replace earlier results, but never a table or a record that the user made."""
    for path in (source, *(file.path for file in table.files)):
        refuse_to_overwrite(path, target, "output")
    if not os.path.isfile(target):
        return
    try:
        lines = [cells for _, cells in read_grid(table.sheet, read_bytes(target, MEGABYTES, "output")).lines]
    except InputError:
        lines = [[], []]
    at = lines[0].index("verdict") if lines and {"utilisation", "verdict"} <= set(lines[0]) else None
    if len(lines) > 1 and (at is None or not all("".join(cells[at : at + 1]) for cells in lines)):
        problem = f"{str(target)!r} holds something other than a schedule's results, so it is left as it is."
        raise InputError("output", f"{problem} Give another name, or delete it first.")


def _digest(path: Path) -> bytes | None:
    with contextlib.suppress(OSError):
        if path.is_file():  # a pipe can be read only once
            return hashlib.sha256(path.read_bytes()).digest()
    return None


class Schedule:
    """`defaults` has the inputs that the table leaves at their defaults, and `warnings` says how it was read."""

    _NOUN = "row"
    _SHARED = True  # between cores

    def __init__(self, table: Table, source: Path) -> None:
        self._table, self._source = table, source.absolute()
        self._read = {path: _digest(path) for path in (self._source, *(file.path for file in table.files))}
        self._basis = Basis()
        self.rows = list(counted(self._rows(), len(table.lines), "Computing", True))
        self.defaults = {name: self._default(name) for name in table.sheet.inputs if name in self._basis.defaulted}
        self.warnings = list(table.notices)
        if empty := [name for name in table.empty if name in self.defaults]:
            self.warnings.append(f"These columns are empty, so their defaults are used: {', '.join(empty)}.")

    @property
    def ok(self) -> bool:
        """Every row was computed, and none fails."""
        return self.verdict not in ("FAIL", "ERROR")

    @property
    def verdict(self) -> str:
        """The worst of its rows'."""
        return overall({row.verdict for row in self.rows}, any(row.assumed or row.provisos for row in self.rows))

    def save(self, path: str | PathLike[str]) -> Path:
        """Write the table with its results, as .csv or .xlsx."""
        target = table_path(path)
        refuse_to_replace(self._table, self._source, target)
        self._refuse_if_stale()
        return replace_file(target, self._table_bytes(target), "output")

    def pdf(
        self, path: str | PathLike[str], *, summary: bool = False, detail: str | None = None, **title_block: Any
    ) -> Path:
        """Print the rows as a pack, in full unless `detail` says. The other keywords fill the title block."""
        return self._print(path, "pdf", level(detail, summary), title_block)

    def docx(self, path: str | PathLike[str], *, detail: str | None = None, **title_block: Any) -> Path:
        """The same pack for Word."""
        return self._print(path, "docx", level(detail), title_block)

    def _print(self, path: str | PathLike[str], form: str, detail: str, entries: Mapping[str, Any]) -> Path:
        from workbook.report import printing

        printing.form_of(path, form)
        refuse_to_overwrite(self._source, Path(path), form)
        self._refuse_if_stale()
        return printing.write(self._pack(entries), path, detail=detail, progress=True)

    def _refuse_if_stale(self) -> None:
        for path, digest in self._read.items():
            if _digest(path) not in (digest, None):
                raise InputError("table", f"{path.name!r} has changed since it was read. Run the schedule again.")

    def _default(self, name: str) -> str:
        return self._table.sheet.inputs[name].show(self._table.sheet.defaults[name])

    def _rows(self) -> Iterator[Row]:
        lines = iter(self._table.lines)
        for batch, basis in in_batches(self._batch, len(self._table.lines), self._SHARED):
            self._basis.add(basis)
            for found, (_, cells) in zip(batch, lines, strict=False):
                yield Row(_table=self._table, _cells=cells, **found)

    def _batch(self, some: slice) -> tuple[list[Found], Basis]:
        basis = Basis()
        return [self._run(number, cells, basis) for number, cells in self._table.lines[some]], basis

    def _run(self, number: int, cells: list[str], basis: Basis) -> Found:
        return run_row(self._table, number, cells, basis)

    def _tally(self) -> str:
        counts = Counter(row.verdict for row in self.rows)
        parts = ", ".join(f"{counts[verdict]:,} {word}" for verdict, word in _TALLIED.items() if counts[verdict])
        return f"{len(self.rows):,} {self._NOUN}{'s' * (len(self.rows) > 1)}: {parts}."

    def _not_given(self) -> list[str]:
        facts = "; ".join(f"{name} = {value}" for name, value in self._basis.assumed.items())
        defaults = "; ".join(
            f"{name} = {value}" for name, value in self.defaults.items() if name not in self._basis.assumed
        )
        lists = {"Assumed, since the table does not give these facts": facts, "Left at their defaults": defaults}
        return [f"{label}: {listed}." for label, listed in lists.items() if listed]

    def _assumptions(self) -> list[str]:
        said = self._not_given()
        if rules := "; ".join(self._basis.unconfirmed):
            said.append(f"Not confirmed against the standards' text, so check before issue: {rules}.")
        return said

    def _row_notices(self) -> list[str]:
        """The provisos and then the warnings, each once, with the rows that have it."""
        rows: dict[tuple[str, str], list[Row]] = {}
        for row in self.rows:
            for text in row.provisos:
                rows.setdefault(("Proviso", text), []).append(row)
        for row in self.rows:
            for text in row.warnings:
                rows.setdefault(("Warning", text), []).append(row)
        return [f"{label}, {self._naming(having)}: {text}" for (label, text), having in rows.items()]

    def _naming(self, rows: Sequence[Row]) -> str:
        return some([row.number for row in rows])

    def _listing(self, rows: Sequence[Row]) -> list[list[str]]:
        """A heading and a line for each row, to be read on a screen."""
        checked = any(row.governing for row in self.rows)
        lines = [["row", "mark", "verdict", "utilisation", "governing" if checked else "conclusion"]]
        for row in rows:
            ratio = "–" if row.utilisation is None else ratio_text(row.utilisation)
            said = f"{row.governing}. {row._qualifiers}" if row.governing and row._qualifiers else row.governing
            lines.append([str(row.number), _one_line(row.mark), row.verdict, ratio, said or row.conclusion])
        return lines

    def _cells(self) -> Iterator[list[str]]:
        width = len(self._table.columns)
        for row in counted(self.rows, len(self.rows), "Writing", True):
            added = [_figures(row.utilisation), row.verdict, row.governing, row.conclusion, " ".join(row.warnings)]
            added += [row.problem, ", ".join(row.assumed), " ".join(row.provisos)]
            # A cell under no heading stays under none, so that its row is still refused when read again.
            yield [*row._cells[:width], *added, *row._cells[width:]]

    def _table_bytes(self, path: Path) -> bytes:
        columns, sheet = [*self._table.columns, *map(Column, ADDED)], self._table.sheet
        if path.suffix.lower() == ".csv":
            return csv_bytes(columns, self._cells())
        about = [
            f"{sheet.title}. {sheet.basis}.",
            f"From {quoted(self._source.name)}, by the sheet {sheet.name} of Steel Workbook {__version__}.",
            self._tally(),
            *self.warnings,
            *self._assumptions(),
            *(f"Not checked: {plain(text)}" for text in list(self._basis.omissions)[:200]),
        ]
        return xlsx_bytes(columns, self._cells(), len(self.rows), about)

    def _pack(self, entries: Mapping[str, Any]) -> Any:
        from workbook.jobs.job_pack import data_files, with_attached
        from workbook.report.pack import Attachment, Entry, Pack
        from workbook.report.title_block import title_block

        refuse_long_pack(self._table)
        block, sheet = title_block(entries), self._table.sheet
        block["subject"] = block["subject"] or f"Schedule: {sheet.title}"
        calculations = []
        for row in self.rows:
            result, (title, notes) = row.result, self._title_and_notes(row)
            notes += row.warnings[len(result.warnings) :] if result else ()  # the print has the sheet's own
            as_typed: list[Any] = [{"tag": "p", "children": [line]} for line in "\n".join(notes).splitlines() if line]
            calculations.append(Entry(title, result, as_typed, row.problem))
        contents, rerun, read = self._about_pack()
        attached = Attachment("schedule.csv", self._table_bytes(Path("schedule.csv")), rerun)
        files = with_attached([attached], [*read, *data_files([each.result for each in calculations])])
        return Pack(block, calculations, remarks=[contents, *self.warnings, *self._not_given()], attachments=files)

    def _title_and_notes(self, row: Row) -> tuple[str, list[str]]:
        return _one_line(row.mark) or f"Row {row.number}", [self._table.label(row._cells, name) for name in NOTES]

    def _about_pack(self) -> tuple[str, str, list[NamedFile]]:
        """What it holds, how to run it again, and the files that this needs besides the results."""
        rerun = f"The table and its results. To run it again: workbook schedule {self._table.sheet.name} schedule.csv"
        return f"One calculation for each row of {quoted(self._source.name)}.", rerun, []

    def __repr__(self) -> str:
        return f"<schedule of {self._table.sheet.name}, {self._tally().removesuffix('.')}>"

    def _ipython_display_(self) -> None:
        from workbook.report.notebook import show_many

        show_many(self, "Schedule")

    def _repr_markdown_(self) -> str:
        from workbook.report.markdown import as_typed, table

        rows, blocks = self.rows, [f"**{as_typed(self._table.sheet.title)}.** {self._tally()}"]
        if len(rows) > _SHOWN:
            order = ("ERROR", "FAIL", "PROVISIONAL", "PASS", "RESULT")
            rows = sorted(rows, key=lambda row: (order.index(row.verdict), -(row.utilisation or 0)))[:_SHOWN]
            blocks.append(f"These are the worst {_SHOWN}. `save` writes them all.")
        heading, *lines = ([as_typed(cell) for cell in line] for line in self._listing(rows))
        for row, line in zip(rows, lines, strict=True):
            if row.verdict in ("FAIL", "ERROR"):
                line[:] = [cell and f"**{cell}**" for cell in (*line[:-1], line[-1] or as_typed(row.problem))]
        blocks.append(table([cell.capitalize() for cell in heading], lines))
        warnings = self._row_notices()
        if len(warnings) > _SHOWN:
            warnings[_SHOWN:] = [f"There are {len(warnings) - _SHOWN:,} more notices, which the saved results have."]
        return "\n\n".join([*blocks, *map(as_typed, [*warnings, *self.warnings, *self._assumptions()])])


def _one_line(mark: str) -> str:
    text = " ".join(mark.split())
    return text if len(text) <= 120 else text[:117] + "..."


def _figures(ratio: float | None) -> str:
    """One just over 1 is never rounded to 1."""
    if ratio is None:
        return ""
    return repr(ratio) if 1 < ratio < 1.00001 else f"{ratio:.6g}"
