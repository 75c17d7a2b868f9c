"""Each input is declared once. The declaration drives validation, the form, the help and the print."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from workbook.calc.arithmetic import is_arithmetic
from workbook.calc.errors import quoted, suggestion
from workbook.calc.kinds import NUMBER, Kind, kind_of
from workbook.calc.parsing import split_list
from workbook.calc.quantities import to_float, to_quantity
from workbook.calc.values import EXACT, Sum, Value, with_unit

LONGEST_LIST = 200
_NOTHING = re.compile(r"None|False|none|0(\.0)?( \S+|°)?")


@dataclass(kw_only=True)
class Input:
    """`text` describes it. One whose default is None is optional. `when` says if it applies.

    One that is given but does not apply gets a warning. Where dropping it could be unsafe, `otherwise`
    says why it is refused instead. One marked `of_section` holds for one section only, as a critical moment does.

    A `fact` belongs to the job, so its default is only the example's, and a result that uses it is assuming it.
    A convention (`fact=False`) has a default that is fair for any job. A function of the inputs may say which it is.
    Undeclared, any default but nothing (None, no, "none" or zero) is a fact, so that an oversight cannot bring a PASS.
    """

    text: str
    default: Any
    symbol: str = ""
    help: str = ""
    when: Callable[[Any], bool] | None = None
    otherwise: str = ""
    of_section: bool = False
    fact: bool | Callable[[Any], bool] | None = None
    name: str = field(default="", init=False)
    group: str = field(default="", init=False)
    separator: ClassVar[str] = ""  # what `show` puts between entries, if the panel may set them one a line

    def __post_init__(self) -> None:
        if self.fact is None:
            self.fact = not _NOTHING.fullmatch(str(self.default))

    def is_fact(self, i: Any) -> bool:
        return bool(self.fact(i) if callable(self.fact) else self.fact)

    def parse(self, given: Any) -> Any:
        """The value that the sheet works with. Raises ValueError with a sentence for the user."""
        raise NotImplementedError

    def accepts(self) -> str:
        """What would do, in a phrase."""
        raise NotImplementedError

    def show(self, value: Any) -> str:
        """The value as text that parses back to it."""
        return str(value)

    def printed(self, value: Any) -> str:
        """The value on a page: as it was typed, or rounded if it was computed."""
        return self.show(value)

    def printed_when_linked(self, value: Any) -> str:
        """Its source prints it too, so a long one may be brief."""
        return self.printed(value)

    def public(self, value: Any) -> Any:
        """The value as users get it back."""
        return self.show(value)

    def data(self, value: Any) -> dict[str, Any]:
        """The value for JSON."""
        return {"value": self.public(value), "unit": ""}

    def options(self) -> Sequence[str]:
        """The values to offer in a list."""
        return ()

    def family(self, name: str | None, current: Any) -> Sequence[Any] | None:
        """For an input chosen from a catalogue, one family of it from the lightest up."""
        return None

    def refuse(self, given: Any, reason: object) -> ValueError:
        return ValueError(f"{quoted(given)} {reason}. Give {self.accepts()}.")


@dataclass(kw_only=True)
class Numeric(Input):
    """Limits and the slider's (least, greatest, step) are in the kind's printed unit."""

    kind: Kind = NUMBER
    least: float = 0.0
    most: float = 1e9
    whole: bool = False
    slider: tuple[float, float, float] | None = None

    def parse(self, given: Any) -> Any:
        try:
            number = to_float(given, self.kind)
        except ValueError as reason:
            raise self.refuse(given, reason) from None
        shown = float(f"{number / self.kind.size:.12g}")
        if abs(shown) < 1e-9:  # what a solver leaves of a zero, with either sign
            number = shown = 0.0
        if not self.least <= shown <= self.most:
            raise self.refuse(given, "is out of range")
        if self.whole and shown != math.floor(shown):
            raise self.refuse(given, "is not a whole number")
        parts = number, self.symbol or self.name, self.kind, EXACT if float(f"{shown:.7g}") == shown else 4
        if not (isinstance(given, str) and is_arithmetic(given)):
            return Value(*parts)
        value = Sum(*parts)
        value.typed = " ".join(given.replace(",", ".").split())  # a comma may yet part the entries of a list
        return value

    def accepts(self) -> str:
        least, most = (with_unit(limit * self.kind.size, self.kind) for limit in (self.least, self.most))
        noun = "whole number" if self.whole else self.kind.noun
        article = "an" if noun.startswith(tuple("aeio")) else "a"
        return f"{article} {noun}{' with its unit,' if self.kind.dimensioned else ''} from {least} to {most}"

    def show(self, value: Any) -> str:
        return value.typed if isinstance(value, Sum) else with_unit(value, self.kind, EXACT + 2)

    def printed(self, value: Any) -> str:
        return f"{value.typed} = {value}" if isinstance(value, Sum) else str(value)

    def public(self, value: Any) -> Any:
        return int(value) if self.whole else to_quantity(value, self.kind)

    def data(self, value: Any) -> dict[str, Any]:
        return {"value": float(f"{value / self.kind.size:.12g}"), "unit": self.kind.unit}


@dataclass(kw_only=True)
class Series(Input):
    """A list of numbers, whose symbols are numbered from 1."""

    entry: Numeric
    separator = ", "

    def parse(self, given: Any) -> Any:
        try:
            listed = isinstance(given, Iterable) and not isinstance(given, Mapping | bytes | set)
            entries = split_list(given) if isinstance(given, str) else list(given) if listed else [given]
        except ValueError as reason:
            raise ValueError(f"{quoted(given)} {reason}.") from None
        if not 0 < len(entries) <= LONGEST_LIST:
            raise self.refuse(given, f"must have from 1 to {LONGEST_LIST} entries")
        values = []
        for n, entry in enumerate(entries, 1):
            try:
                value = self.entry.parse(entry)
            except ValueError as problem:
                raise ValueError(f"in entry {n}, {problem}") from None
            value.symbol = f"{self.symbol or self.name}_{n}"
            values.append(value)
        return tuple(values)

    def accepts(self) -> str:
        return f"a list, each entry {self.entry.accepts()}"

    def show(self, value: Any) -> str:
        return ", ".join(self.entry.show(entry) for entry in value)

    def printed(self, value: Any) -> str:
        return ", ".join(map(self.entry.printed, value))

    def public(self, value: Any) -> Any:
        return [self.entry.public(entry) for entry in value]

    def data(self, value: Any) -> dict[str, Any]:
        return {"value": [self.entry.data(entry)["value"] for entry in value], "unit": self.entry.kind.unit}


def _spelling(text: str) -> str:
    return re.sub(r"[\s_-]+", "", text).casefold()


@dataclass(kw_only=True)
class Choice(Input):
    choices: tuple[str, ...]

    def parse(self, given: Any) -> Any:
        if not isinstance(given, str | int | float):
            raise self.refuse(given, "is not text")
        text = given if isinstance(given, str) else quoted(given)
        for option in self.choices:
            if _spelling(option) == _spelling(text):
                return option
        near = suggestion(text, self.choices) if len(self.choices) > 10 else ""
        raise ValueError(f"{self.refuse(given, 'is not known')}{near}")

    def accepts(self) -> str:
        return "one of: " + ", ".join(self.choices)

    def options(self) -> Sequence[str]:
        return self.choices


@dataclass(kw_only=True)
class Flag(Input):
    def parse(self, given: Any) -> Any:
        word = given.strip().lower() if isinstance(given, str) else quoted(given).lower().strip("np._")
        if word not in ("yes", "true", "1", "no", "false", "0"):
            raise self.refuse(given, "is neither yes nor no")
        return word in ("yes", "true", "1")

    def accepts(self) -> str:
        return "yes or no (True or False)"

    def show(self, value: Any) -> str:
        return "yes" if value else "no"

    def public(self, value: Any) -> Any:
        return value


class Inputs:
    """A group of inputs, declared as class attributes. A sheet's inputs inherit from their groups.

    An instance holds the parsed values, so that a sheet reads `i.span`.
    """

    declared: ClassVar[dict[str, Input]] = {}
    given: Collection[str] = ()  # the names that were not left at their defaults

    def __init_subclass__(cls, group: str = "") -> None:
        cls.declared = {name: entry for base in cls.__bases__ for name, entry in vars(base)["declared"].items()}
        for name, entry in list(vars(cls).items()):
            if isinstance(entry, Input):
                entry.name, entry.group = name, group
                cls.declared[name] = entry
                delattr(cls, name)  # so that it is never read in place of a value, which is quicker to read too

    def lengths(self) -> Mapping[str, float]:
        """For a frame whose two sections are to be searched for together: about how much there is of each."""
        return {}


# These return Any so that a declaration can be annotated with the type of its parsed value.


def number(symbol: str, text: str, kind: Any, default: Any, least: float, most: float, **more: Any) -> Any:
    return Numeric(symbol=symbol, text=text, kind=kind_of(kind), default=default, least=least, most=most, **more)


def series(symbol: str, text: str, kind: Any, default: Any, least: float, most: float, **more: Any) -> Any:
    entry = number(symbol, text, kind, None, least, most)
    return Series(symbol=symbol, text=text, default=default, entry=entry, **more)


def choice(text: str, choices: Iterable[str], default: str | None, **more: Any) -> Any:
    return Choice(text=text, choices=tuple(choices), default=default, **more)


def flag(text: str, default: bool, **more: Any) -> Any:
    return Flag(text=text, default=default, **more)
