"""What a sheet returns. It reaches `report` only at the moment it is shown or printed."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from itertools import chain
from operator import attrgetter
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from workbook.calc import study
from workbook.calc.items import Check, severity
from workbook.calc.quantities import to_quantity
from workbook.calc.source import Source
from workbook.calc.symbols import plain
from workbook.calc.values import Value, ratio_text
from workbook.calc.working import Published, Working

if TYPE_CHECKING:
    from workbook.calc.sheet import Sheet
    from workbook.report.notebook import Page

_OK = attrgetter("ok")


class Result:
    def __init__(
        self,
        sheet: Sheet,
        given: dict[str, Any],
        used: dict[str, Any],
        working: Working,
        assumed: dict[str, Any],
        sources: dict[str, Source],
    ) -> None:
        self._sheet = sheet
        self._given = given  # parsed values that the user gave
        self._used = used  # parsed values of every input that applies
        self._assumed = assumed  # parsed values of the facts that nobody gave
        self._sources = sources  # of the inputs that were taken from another calculation
        self._home: tuple[Path, str] | None = None  # the job file that it was read from, and its title there
        self._found = working  # which may be quiet
        self.sheet: str = sheet.name
        self.checks: list[Check] = working.checks
        self.warnings: list[str] = working.warnings
        if assumed or working.provisos:
            for item in chain(working.checks, *(step.items for step in working.steps)):
                if type(item) is Check:
                    item.provisional = True

    @cached_property
    def _working(self) -> Working:
        """With its steps, which a quiet run has to be repeated for."""
        return self._found if self._found.printed else self._with({})._found

    @property
    def verdict(self) -> str:
        """FAIL; PROVISIONAL if a fact is assumed or there is a proviso; PASS; or RESULT, with nothing to check."""
        if not self.checks:
            return "RESULT"
        return "FAIL" if not self.ok else "PROVISIONAL" if self._open else "PASS"

    @property
    def assumed(self) -> list[str]:
        """The facts of the job that were not given, by name."""
        return list(self._assumed)

    @property
    def provisos(self) -> list[str]:
        """What the sheet has found and cannot stand behind. Each says what clears it."""
        return [plain(text) for text in self._found.provisos]

    @property
    def _open(self) -> bool:
        return bool(self._assumed or self._found.provisos)

    @property
    def ok(self) -> bool:
        """No check fails."""
        return all(map(_OK, self.checks))

    @property
    def utilisation(self) -> float | None:
        """The greatest of the checks' ratios, or None if they have none."""
        return max((check.utilisation for check in self.checks if check.utilisation is not None), default=None)

    @property
    def governing(self) -> Check | None:
        """The worst check. One that fails comes before any that passes."""
        return max(self.checks, key=severity, default=None)

    @cached_property
    def values(self) -> dict[str, Any]:
        return {name: _public(value) for name, value in self._found.values.items()}

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """Every input that was used, defaults too."""
        return {name: self._sheet.inputs[name].public(value) for name, value in self._used.items()}

    def to_dict(self) -> dict[str, Any]:
        return {
            "sheet": self.sheet,
            "verdict": self.verdict,
            "ok": self.ok,
            "utilisation": self.utilisation,
            "assumed": self.assumed,
            "provisos": self.provisos,
            "conclusions": [plain(text) for text in self._conclusions],
            "inputs": {
                name: {**self._sheet.inputs[name].data(value), "default": name not in self._given}
                for name, value in self._used.items()
            },
            "values": {name: _data(value) for name, value in self._found.values.items()},
            "checks": [check.to_dict() for check in self.checks],
            "warnings": list(self.warnings),
            "unconfirmed": list(self._found.unconfirmed_rules),
            "not_checked": list(self._found.omissions),
        }

    def replace(self, /, **changes: Any) -> Result:
        """The same calculation with some inputs changed. None puts one back to its default."""
        return self._with({name: self._sheet.parse(name, value) for name, value in changes.items()})

    def _with(self, parsed: dict[str, Any], pad: type[Working] = Working) -> Result:
        """A linked input keeps its source for as long as it keeps its value."""
        given = {name: value for name, value in (self._given | parsed).items() if value is not None}
        sources = {name: source for name, source in self._sources.items() if given.get(name) == self._given.get(name)}
        return self._sheet.run(given, pad, sources)

    def vary(self, name: str, start: Any, stop: Any, points: int = 41) -> study.Sweep:
        """The checks as one input goes from `start` to `stop`. It shows itself as a plot."""
        return study.vary(self, name, start, stop, points)

    def limit(self, name: str, start: Any = None, stop: Any = None) -> Any:
        """The value of one input, nearest to the present one, at which the calculation just passes."""
        return study.limit(self, name, start, stop)

    def lightest(
        self,
        family: str | None = None,
        name: str = "section",
        where: Callable[[Any], bool] | None = None,
        greatest_depth: Any = None,
    ) -> Result:
        """The calculation with the lightest section of a family that passes, is no deeper, and that `where` accepts.

        On a haunched portal, with no `name`, it finds the column and the rafter together.
        """
        return study.lightest(self, family, name, where, study.depth_limit(greatest_depth))

    def pdf(self, path: str | PathLike[str], *, detail: str = "full", **title_block: Any) -> Path:
        """Print it as a "summary", "standard" or "full". The other keywords fill the title block."""
        return self._print(path, "pdf", detail, title_block)

    def docx(self, path: str | PathLike[str], *, detail: str = "full", **title_block: Any) -> Path:
        """The same print for Word, with equations that can be edited."""
        return self._print(path, "docx", detail, title_block)

    def _print(self, path: str | PathLike[str], form: str, detail: str, title_block: dict[str, Any]) -> Path:
        from workbook.report import printing
        from workbook.report.detail import level

        return printing.write(printing.alone(self, title_block), path, form, detail=level(detail))

    def summary(self) -> Page:
        """For a notebook: the verdict, the checks and the sketch."""
        from workbook.report.notebook import summary_page

        return summary_page(self)

    def step(self, title: str) -> Page:
        """For a notebook: one step of the working, or "Inputs", or "Not checked"."""
        from workbook.report.notebook import step_page

        return step_page(self, title)

    def _page(self) -> Page:
        from workbook.report.notebook import whole_page

        return whole_page(self)

    def _ipython_display_(self) -> None:
        self._page()._ipython_display_()

    def _repr_markdown_(self) -> str:
        return self._page()._repr_markdown_()

    @property
    def _conclusions(self) -> list[str]:
        return [*self._found.conclusions, *self._found.qualifiers]

    def _reasons(self) -> list[str]:
        """The sentences beside the verdict."""
        check = self.governing
        if check is None:
            return self._conclusions or ["This calculation has no check to pass or fail."]
        reason = f"Governing check: {check.name}."
        if check.utilisation is not None:
            reason = f"Utilisation {ratio_text(check.utilisation)}. {reason}"
        return [reason, *self._conclusions]

    def __repr__(self) -> str:
        assumed = f" Assumed: {', '.join(self._assumed)}." if self._assumed else ""
        return f"<{self.sheet}: {self.verdict}. {plain(self._reasons()[0])}{assumed}>"


def _public(value: Published) -> Any:
    if isinstance(value, Value):
        return to_quantity(value, value.kind)
    return value if isinstance(value, str) else [_public(entry) for entry in value]


def _data(value: Published) -> dict[str, Any]:
    if isinstance(value, Value):
        return {"value": value / value.kind.size + 0.0, "unit": value.kind.unit}
    if isinstance(value, str):
        return {"value": value, "unit": ""}
    entries = [_data(entry) for entry in value]
    return {"value": [entry["value"] for entry in entries], "unit": entries[0]["unit"] if entries else ""}
