"""A schedule with one row for each member of an export: its worst case."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from workbook.calc.errors import InputError, quoted, suggestion
from workbook.calc.inputs import Numeric
from workbook.calc.named_file import NamedFile
from workbook.calc.result import Result
from workbook.calc.sheet import Sheet
from workbook.calc.symbols import inert
from workbook.calc.values import ratio_text
from workbook.calc.working import Quiet, Working
from workbook.jobs.exports import draft, signs
from workbook.jobs.exports.cases import Trial, trials
from workbook.jobs.exports.mapping import (
    END_FORCES,
    MEMBER_SHEET,
    NO_STATIONS,
    SHAPES,
    STATION,
    ExportMapping,
    read_mapping,
)
from workbook.jobs.exports.reading import Export, Record, read_export
from workbook.jobs.schedule import Schedule
from workbook.jobs.schedule_reading import Column, Table, is_load
from workbook.jobs.schedule_rows import Basis, Found, Row, bad_row
from workbook.tables.cells import some

_NAMED = 8  # members or cases in one sentence


class Worst(NamedTuple):
    """`trial` has the provisos of all the member's cases, and `ratios` each case's utilisation, the worst first."""

    case: str
    trial: Trial
    ratios: dict[str, str]


@dataclass(kw_only=True)
class MemberTable(Table):
    """A line for each member, which is empty until its `worst` case is found."""

    mapping: ExportMapping
    forces: Export
    members: Export | None
    worst: dict[str, Worst] = field(default_factory=dict)

    def run(self, cells: list[str], pad: type[Working] = Working) -> Result:
        trial = self.worst[cells[0]].trial
        r = self.sheet.run(trial.given, pad)
        for text in trial.provisos:
            r._found.proviso(text)
        return Result(self.sheet, r._given, r._used, r._found, r._assumed, r._sources)


def load(sheet: Sheet, source: Path, path: Path, encoding: str | None, worksheet: str | None) -> MemberTable:
    if path.suffix.lower() != ".toml":
        raise InputError("mapping", f"{str(path)!r} does not end in .toml. Give a name such as 'mapping.toml'.")
    if not path.exists():
        draft.write(sheet, source, path, encoding, worksheet)
        todo = 'Check what it suggests, replace each "?", and run this again. Nothing has been computed.'
        raise InputError("mapping", f"there was no {str(path)!r}, so a draft has been written there. {todo}")
    mapping = read_mapping(sheet, path)
    how = replace(mapping.forces, encoding=encoding or mapping.forces.encoding)
    forces = read_export(sheet, source, replace(how, worksheet=worksheet or how.worksheet), envelopes_refused=True)
    if sheet.name == MEMBER_SHEET and mapping.stations == NO_STATIONS:
        _refuse_unread_stations(mapping, forces)
    files, members = [NamedFile(path.name, path.absolute().parent)], None
    if mapping.members:
        files += [NamedFile(mapping.members_file, files[0].folder)] * bool(mapping.members_file)
        second = files[1].path if mapping.members_file else source
        members = read_export(sheet, second, mapping.members, envelopes_refused=False)
    notices = [*forces.notices, *(members.notices if members else ())]
    if forces.unread:
        notices.append(f"Columns of {forces.name!r} that are not used: {', '.join(map(quoted, forces.unread))}.")

    names = {*mapping.fields, *mapping.constants}
    if mapping.has_diagrams:
        names |= {name for moment in SHAPES.keys() & mapping.forces.fields for name in SHAPES[moment][:2]}
    inputs = [
        Column(name, e.kind.unit if isinstance(e, Numeric) else "", e)
        for name, e in sheet.inputs.items()
        if name in names
    ]
    # A plain schedule refuses these headings. Run again, the results would check one case and lose the others.
    columns = [Column("mark"), Column("worst case"), *inputs, Column("reading")]
    marks = dict.fromkeys([*forces.members, *(members.members if members else ())])
    lines = [(0, [mark, *[""] * (len(columns) - 1)]) for mark in marks]
    return MemberTable(sheet, columns, lines, notices, files, mapping=mapping, forces=forces, members=members)


def _refuse_unread_stations(mapping: ExportMapping, forces: Export) -> None:
    for heading in (*forces.unread, *(each.heading for each in mapping.forces.case)):
        if draft.heads_places(heading):
            problem = f"{quoted(heading)} in {forces.name!r} shows that a row is one point of a member."
            raise InputError(
                "mapping", f'{problem} Its forces are not the whole member\'s, so station cannot be "none".'
            )


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_NAMED]) + f" and {len(names) - _NAMED:,} more" * (len(names) > _NAMED)


def _by_case(records: list[Record]) -> dict[str, list[Record]]:
    cases: dict[str, list[Record]] = {}
    for record in records:
        cases.setdefault(record.case, []).append(record)
    return cases


def _severity(result: Result) -> tuple[bool, float]:
    return not result.ok, result.utilisation or 0


class MemberSchedule(Schedule):
    _table: MemberTable
    _NOUN = "member"
    _SHARED = False  # each row leaves its worst case in the table

    def __init__(self, table: MemberTable, source: Path) -> None:
        members = table.forces.members
        self._having = Counter(case for records in members.values() for case in {each.case for each in records})
        self._usual = [case for case, count in sorted(self._having.items()) if case and 2 * count >= len(members)]
        super().__init__(table, source)

    def _run(self, number: int, cells: list[str], basis: Basis) -> Found:
        table, mark = self._table, cells[0]
        try:
            worst = table.worst[mark] = self._worst(mark)
        except InputError as error:
            number = next((each.number for each in table.forces.members.get(mark, ())), 0)
            problem = f"member {mark}: {error.problem}" if mark else error.problem
            return bad_row(number, mark, problem)
        inputs = [_cell(column, worst.trial.given.get(column.name)) for column in table.columns[2:-1]]
        cells[1:] = [worst.case, *inputs, " ".join(self._reading(worst))]
        return super()._run(worst.trial.rows[0], cells, basis) | {"case": worst.case}

    def _joined(self, mark: str) -> tuple[list[Record], dict[str, Any]]:
        """Its rows of forces, and its values from the second table."""
        forces, members = self._table.forces, self._table.members
        both = [forces, members] if members else [forces]
        bad = [each.problem for export in both for each in export.members.get(mark, ()) if each.problem]
        if bad:
            raise InputError("", bad[0] + f" Bad rows in all: {len(bad):,}." * (len(bad) > 1))
        for export, other in zip(both, both[::-1], strict=True):
            if mark not in export.members:
                near = suggestion(mark, [name for name in export.members if name not in other.members][:200])
                leave = "If it is not to be checked, name it in the mapping's leave_out."
                raise InputError("", f"it has no row in {export.name!r}.{near} {leave}")
        if members and len(rows := members.members[mark]) > 1:
            raise InputError("", f"it is in {members.name!r} more than once: {some([row.number for row in rows])}.")
        return forces.members[mark], members.members[mark][0].values if members else {}

    def _worst(self, mark: str) -> Worst:
        records, shared = self._joined(mark)
        cases = _by_case(records)
        runs = [run for case, rows in cases.items() for run in self._runs(case, rows, shared)]
        if len(runs) > 1 and not all(result.checks for _, _, result in runs):
            raise InputError("", "the sheet checks nothing, so no case is the worst.")
        runs.sort(key=lambda run: _severity(run[2]), reverse=True)
        worst_case, worst, found = runs[0]
        # A case that works the member less hard may still be open, and then so is the member.
        provisos = {text: text for text in (*found._found.provisos, *worst.provisos)}
        ratios: dict[str, str] = {}
        for case, trial, result in runs:
            ratio = "" if result.utilisation is None else ratio_text(result.utilisation)
            ratios.setdefault(case, f"{ratio}{' fails' * (not result.ok)}".strip())
            assumed = [f"{name} is assumed. Give it." for name in result.assumed if name not in found.assumed]
            for text in (*result._found.provisos, *trial.provisos, *assumed):
                provisos.setdefault(text, f"In case {inert(case)}: {text}" if case else text)
        provisos |= {text: text for text in self._gaps(cases)}
        return Worst(worst_case, worst._replace(provisos=tuple(provisos.values())), ratios)

    def _runs(self, case: str, rows: list[Record], shared: dict[str, Any]) -> list[tuple[str, Trial, Result]]:
        table = self._table
        try:
            return [(case, each, table.sheet.run(each.given, Quiet)) for each in trials(table.mapping, rows, shared)]
        except InputError as error:
            place = f"{some([row.number for row in rows])} of {table.forces.name!r}"
            parts = (f"case {case} ({place})" if case else place, error.name)
            raise InputError("", f"{', '.join(filter(None, parts))}: {error.problem}") from None

    def _gaps(self, cases: dict[str, list[Record]]) -> list[str]:
        """Signs that an export is of extremes only, or was cut short."""
        gaps = []
        if missing := [case for case in self._usual if case not in cases]:
            named = inert(_listed(missing))
            gaps.append(f"It has no forces for {named}, as other members have. Export them, or leave those cases out.")
        if self._table.mapping.stations == STATION:
            places = [[row.values[STATION] for row in rows] for rows in cases.values()]
            if len({(round(min(x)), round(max(x))) for x in places}) > 1:
                gaps.append("Its cases do not all start and end at the same stations. Export every station of each.")
        return gaps

    def _signs(self) -> str:
        mapping, said = self._table.mapping, []
        for name, each in mapping.fields.items():
            if name in mapping.sheet.inputs and is_load(mapping.sheet.inputs[name]):
                sign = signs.in_words(mapping.sheet, name, each.positive)
                said.append(f"{name} is {quoted(each.heading)} in {each.unit}" + f" ({sign})" * bool(sign))
        far_end = " Those are the signs at a member's first end, and the second end's are opposite."
        return f"Forces and signs: {'; '.join(said) or 'none is read'}." + far_end * (mapping.stations == END_FORCES)

    def _reading(self, worst: Worst) -> list[str]:
        source = f"from {some(worst.trial.rows)} of {self._table.forces.name!r}"
        said = [f"Case {worst.case}, {source}." if worst.case else f"The forces are {source}."]
        if len(worst.ratios) > 1:
            ratios = _listed([f"{case} ({ratio})" for case, ratio in worst.ratios.items()])
            said[0] += f" It is the worst of {len(worst.ratios):,}: {ratios}."
        return [*said, self._signs(), *filter(None, [worst.trial.reading])]

    def _not_given(self) -> list[str]:
        return [self._signs(), *super()._not_given()]

    def _naming(self, rows: Sequence[Row]) -> str:
        return f"{'members' if len(rows) > 1 else 'member'} {_listed([row.mark for row in rows])}"

    def _listing(self, rows: Sequence[Row]) -> list[list[str]]:
        cases = ["worst case", *(row.case[:60] for row in rows)]
        lines = [[line[1], case, *line[2:]] for line, case in zip(super()._listing(rows), cases, strict=True)]
        lines[0][0] = "member"
        return lines

    def _title_and_notes(self, row: Row) -> tuple[str, list[str]]:
        title = f"{row.mark[:80] or 'Rows with no member'}{f', case {row.case[:60]}' * bool(row.case)}"
        return title, [] if row.problem else self._reading(self._table.worst[row.mark])

    def _about_pack(self) -> tuple[str, str, list[NamedFile]]:
        table, name = self._table, self._source.name
        rerun = f"workbook schedule {table.sheet.name} {name} --mapping {table.files[0].typed}"
        files = [NamedFile(name, self._source.parent), *table.files]
        return f"The worst case of each member of {quoted(name)}.", f"The results. To run it again: {rerun}", files


def _cell(column: Column, value: Any) -> str:
    if value is None or column.entry is None:
        return ""
    return (
        f"{column.entry.data(value)['value']:.12g}" if isinstance(column.entry, Numeric) else column.entry.show(value)
    )
