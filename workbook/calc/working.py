"""The pad that a sheet writes its working on."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from math import isfinite
from typing import Any

from workbook.calc.clauses import Unconfirmed
from workbook.calc.formula import Formula
from workbook.calc.items import Check, Figure, Heading, Item, Listing, Note, Stated, Step, Table, Worked
from workbook.calc.kinds import NUMBER, kind_of
from workbook.calc.values import FIGURES, Value

Published = Value | str | Sequence[Value | str]
_new = float.__new__


class Working:
    printed = True
    plain = False  # its numbers are not Values

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.values: dict[str, Published] = {}
        self.entries: dict[str, Sequence[str]] = {}  # the names within each list of values
        self.needs: list[tuple[str, int | None, str]] = []
        self.characteristic: set[str] = set()
        self.cautions: dict[str, str] = {}
        self.warnings: list[str] = []
        self.unconfirmed_rules: list[str] = []
        self.omissions: list[str] = []
        self.conclusions: list[str] = []
        self.qualifiers: list[str] = []
        self.provisos: list[str] = []
        self.assumed: dict[str, Any] = {}
        self.stand_ins: list[str] = []
        self.sketch: Figure | None = None

    def step(self, title: str) -> None:
        """Start a step. Notebooks ask for steps by title, so a sheet has the same ones whatever its inputs."""
        if self.printed:
            self.steps.append(Step(title))

    def add(self, item: Item) -> None:
        if self.printed:
            self.steps[-1].items.append(item)
        if type(clause := getattr(item, "clause", "")) is Unconfirmed:
            self.cite(clause)

    def cite(self, clause: str) -> None:
        """The result rests on this clause. Whatever is printed with a clause has cited it already."""
        if type(clause) is Unconfirmed:
            _once(self.unconfirmed_rules, clause.rule)

    def heading(self, text: str) -> None:
        if self.printed:
            self.steps[-1].items.append(Heading(text))

    def note(self, text: str, clause: str = "") -> None:
        self.add(Note(text, clause))

    def calc(
        self, formula: Formula, *args: float, symbol: str = "", text: str = "", clause: str = "", **named: Any
    ) -> Value:
        """Work a formula. Arguments that are already on the page print under their own symbols.

        Two that seem to have changed places are refused, unless they are given by name. See `Formula.guarded`.
        """
        # Half of a sheet's time is spent here, so this calls as little as it can.
        if named or formula.guarded:
            args = formula.arguments(args, named)
        result = _new(Value, formula.function(*args))
        result.symbol, result.kind, result.figures = symbol or formula.symbol, formula.kind, FIGURES
        if not isfinite(result):
            raise ArithmeticError(f"{result.symbol} is not finite")
        if formula.cites or (clause and type(clause) is Unconfirmed):
            self.cite(formula.clause)
            self.cite(clause)
        if self.printed:
            self.steps[-1].items.append(Worked(formula, args, result, text or formula.text, clause or formula.clause))
        return result

    def state(self, symbol: str, number: float, kind: Any, text: str, clause: str = "") -> Value:
        """State a value from a table (name the row in `text`) or from an analysis."""
        value = _new(Value, number)
        value.symbol, value.kind, value.figures = symbol, kind_of(kind), getattr(number, "figures", FIGURES)
        return self.show(value, text, clause)

    def show(self, value: Value, text: str, clause: str = "") -> Value:
        if not isfinite(value):
            raise ArithmeticError(f"{value.symbol} is not finite")
        if self.printed or type(clause) is Unconfirmed:
            self.add(Stated(value, text, clause))
        return value

    def listing(self, text: str, entries: Mapping[str, tuple[float, Any]], clause: str = "") -> dict[str, Value]:
        """State several values on one line, each given as its number and kind."""
        values = {name: Value(number, name, kind_of(kind)) for name, (number, kind) in entries.items()}
        if not isfinite(sum(values.values())):
            raise ArithmeticError(f"one of {', '.join(values)} is not finite")
        if self.printed or type(clause) is Unconfirmed:
            self.add(Listing(list(values.values()), text, clause))
        return values

    def decide(self, text: str, answer: str, clause: str = "") -> str:
        """State an answer in words, such as a class."""
        self.add(Stated(answer, text, clause))
        return answer

    def table(
        self,
        caption: str,
        headings: Sequence[str],
        rows: Sequence[Sequence[Value | str]],
        clause: str = "",
        aside: bool = False,
        kept: bool = False,
    ) -> None:
        self.add(Table(caption, headings, rows, clause, aside, kept))

    def check(self, name: str, effect: Value, resistance: Value | None, clause: str) -> Check:
        """Check an effect of either sign against its resistance, or with None, a ratio against 1."""
        check = ratio_check(name, effect, resistance, clause)
        if self.printed or type(clause) is Unconfirmed:
            self.add(check)
        self.checks.append(check)
        return check

    def rule(self, name: str, effect: Value, limit: Value, clause: str) -> None:
        """A limit of scope or detailing. It joins the checks only when broken, so it never governs a pass."""
        check = ratio_check(name, effect, limit, clause)
        self.add(check)
        if not check.ok:
            self.checks.append(check)

    def passes_at_length(self, within: Callable[[float], bool], work: Callable[["Working"], None]) -> None:
        """A check that passes, and whose ratio takes `work` to find. `within` says if that is under some number."""
        work(self)

    def require(self, name: str, ok: bool, finding: str, clause: str) -> None:
        """A check with no ratio."""
        check = Check(name, clause, None, ok, finding=finding)
        self.add(check)
        self.checks.append(check)

    def publish(self, **values: Published | Mapping[str, Value | str]) -> None:
        """Offer values to users. Their names are a promise, so offer few.

        A dictionary is offered as a list, from which a link may pick an entry by its name.
        """
        for name, value in values.items():
            if type(value) is not Value and isinstance(value, Mapping):
                self.values[name], self.entries[name] = list(value.values()), list(value)
            else:
                self.values[name], self.entries[name] = value, ()

    def go_together(self, *names: str, needing: Sequence[str], entry: int | None = None) -> None:
        """A link to one of these, or to that entry, brings a proviso unless what it is `needing` is linked too."""
        self.needs += [(name, entry, other) for name in names for other in needing if other != name]

    def caution(self, name: str, flaw: str) -> None:
        """A link to this value brings a proviso. The `flaw` follows this calculation's title and "which"."""
        self.cautions[name] = flaw

    def unfactored(self, *names: str) -> None:
        """These values are characteristic, so a link that takes one as a design load brings a proviso."""
        self.characteristic.update(names)

    def conclude(self, text: str) -> None:
        """A sentence to stand beside the verdict."""
        self.conclusions.append(text)

    def qualify(self, text: str) -> None:
        """A short sentence that goes wherever the verdict is listed: how a sign was read, or what a pass rests on."""
        _once(self.qualifiers, text)

    def proviso(self, text: str) -> None:
        """Something found that the sheet cannot stand behind, and what clears it. It rules out a PASS."""
        _once(self.provisos, text)

    def assume(self, name: str, value: Any) -> None:
        """An optional fact was left out, and this stands in for it. Write it as a user would give it."""
        self.assumed[name] = value

    def warn(self, text: str) -> None:
        """Advice that leaves a PASS sound. Anything else is a check or a proviso."""
        _once(self.warnings, text)

    def stand_in(self, annex: str) -> None:
        """Name a national annex that was asked for, and in whose place the recommended values were used."""
        _once(self.stand_ins, annex)

    def not_checked(self, *texts: str) -> None:
        for text in texts:
            if text not in self.omissions:
                self.omissions.append(text)

    def include(self, other: "Working", name: str, untitled: Collection[str] = ()) -> None:
        """Print another sheet's working in this step, and take its checks as ours. See `Sheet.within`.

        Its steps are headed with `name`, except the `untitled` ones. Its teaching plots are left out.
        """
        for step in other.steps if self.printed else ():
            working = [item for item in step.items if not (type(item) is Figure and item.aside)]
            if working and step.title not in untitled:
                self.heading(f"{name}: {step.title.lower()}")
            self.steps[-1].items.extend(working)
        self.checks.extend(other.checks)

    def rest_on(self, others: Iterable[tuple[str, "Working"]]) -> None:
        """Take what these named calculations leave open, whether or not they are printed.

        Their warnings, qualifiers and assumed facts speak of inputs that this sheet has filled in, so they stay.
        """
        holders: dict[str, list[str]] = {}
        for name, other in others:
            for text in other.provisos:
                _once(holders.setdefault(text, []), name)
            for rule in other.unconfirmed_rules:
                _once(self.unconfirmed_rules, rule)
            for annex in other.stand_ins:
                self.stand_in(annex)
        for text, names in holders.items():
            self.proviso(f"{'; '.join(names)}: {text}")


class Quiet(Working):
    """For trying a case without printing it. It has no steps, and keeps its checks, values and warnings."""

    printed = False


class Floats(Quiet):
    """A Quiet for inner loops. Its numbers come back as plain floats, so they cannot be checked or printed."""

    plain = True

    def calc(
        self, formula: Formula, *args: float, symbol: str = "", text: str = "", clause: str = "", **named: Any
    ) -> Any:
        return formula.function(*args, **named)

    def state(self, symbol: str, number: float, kind: Any, text: str, clause: str = "") -> Any:
        return number


class Worst(Quiet):
    """For a row of a schedule, which shows only its worst check. It publishes nothing, and must be settled."""

    def __init__(self) -> None:
        super().__init__()
        self._waiting: list[tuple[Callable[[float], bool], Callable[[Working], None]]] = []

    def publish(self, **values: Published | Mapping[str, Value | str]) -> None:
        pass

    def passes_at_length(self, within: Callable[[float], bool], work: Callable[[Working], None]) -> None:
        self._waiting.append((within, work))

    def settle(self) -> None:
        for within, work in self._waiting:
            worst = max([check.utilisation or 0 for check in self.checks], default=0)
            if not (worst >= 1.001 or (worst and within(0.999 * worst))):
                work(self)


class Failed(Exception):
    """A trial has met a check that fails."""


class Trial(Working):
    """For a search, which need not finish a calculation that has failed."""

    def step(self, title: str) -> None:
        if not all(check.ok for check in self.checks):
            raise Failed
        super().step(title)


def _once(texts: list[str], text: str) -> None:
    if text not in texts:
        texts.append(text)


def ratio_check(name: str, effect: Value, resistance: Value | None, clause: str) -> Check:
    limit = 1.0 if resistance is None else resistance
    kind = NUMBER if resistance is None else resistance.kind
    if effect.kind is not kind and effect.kind.parsed.powers != kind.parsed.powers:
        raise TypeError(f"The check '{name}' compares a {effect.kind.noun} with a {kind.noun}.")
    if not limit > 0:
        return Check(name, clause, None, False, finding="There is no resistance left.")
    ratio = abs(effect) / limit
    if 1 - 1e-11 <= ratio <= 1 + 1e-11:  # an effect equal to its limit passes in any units
        ratio = 1.0
    return Check(name, clause, ratio, ratio <= 1, effect, resistance)
