"""All that a report may know of a result, as plain data. Prose in it writes a symbol as `$F_v_Rd$`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from workbook.calc.inputs import Numeric
from workbook.calc.items import Check, Figure, Step, severity
from workbook.calc.result import Result
from workbook.calc.working import Published


class InputRow(NamedTuple):
    """`mark` is "assumed" for a fact that was not given, and "default" for a convention."""

    name: str
    group: str
    text: str
    symbol: str
    value: str
    mark: str
    source: str  # where a linked input came from
    none: str  # how to say that there is no such load


@dataclass(frozen=True)
class Record:
    name: str
    title: str
    basis: str
    scope: str
    verdict: str
    is_open: bool
    reasons: Sequence[str]
    qualifiers: Sequence[str]
    provisos: Sequence[str]
    warnings: Sequence[str]
    checks: Sequence[Check]
    governing: Check | None
    sketch: Figure | None
    inputs: Sequence[InputRow]
    steps: Sequence[Step]
    values: Sequence[tuple[str, str, Published]]  # each with its name and description
    entries: Mapping[str, Sequence[str]]  # the names within each list of values
    omissions: Sequence[str]
    unconfirmed: Sequence[str]
    stand_ins: Sequence[str]
    annex: str

    @property
    def assumed(self) -> list[InputRow]:
        return [row._replace(value=row.value.replace("\n", " | ")) for row in self.inputs if row.mark == "assumed"]


def record(result: Result) -> Record:
    sheet, w = result._sheet, result._working
    return Record(
        name=sheet.name,
        title=sheet.title,
        basis=sheet.basis,
        scope=sheet.scope,
        verdict=result.verdict,
        is_open=result._open,
        reasons=result._reasons(),
        qualifiers=w.qualifiers,
        provisos=w.provisos,
        warnings=w.warnings,
        checks=w.checks,
        governing=max(w.checks, key=severity, default=None),  # the very one in the steps, which a quiet run's is not
        sketch=w.sketch,
        inputs=_inputs(result),
        steps=w.steps,
        values=[(name, sheet.values[name], value) for name, value in w.values.items()],
        entries=w.entries,
        omissions=w.omissions,
        unconfirmed=w.unconfirmed_rules,
        stand_ins=w.stand_ins,
        annex=result._used.get("annex", ""),
    )


def _inputs(result: Result) -> list[InputRow]:
    values, rows = result._used | result._assumed, []
    for name, entry in result._sheet.inputs.items():
        if name in values:
            mark = "assumed" if name in result._assumed else "" if name in result._given else "default"
            source = result._sources[name].words if name in result._sources else ""
            is_load = isinstance(entry, Numeric) and entry.kind.is_load and entry.least <= 0 and values[name]
            none = entry.show(0.0) if is_load else ""
            text = (entry.printed_when_linked if source else entry.printed)(values[name])
            rows.append(InputRow(name, entry.group, entry.text, entry.symbol, text, mark, source, none))
    return rows
