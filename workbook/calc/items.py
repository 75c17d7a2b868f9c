"""What a step of working is made of. All of it is plain data, typeset or drawn only when shown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from workbook.calc.formula import Formula, Traced
from workbook.calc.values import Value


@dataclass(slots=True)
class Worked:
    """One use of a formula."""

    formula: Formula | Traced
    args: tuple[float, ...]
    result: Value
    text: str
    clause: str


@dataclass(slots=True)
class Stated:
    """A value read from a table or an analysis, or a decision in words."""

    value: Value | str
    text: str
    clause: str


@dataclass(slots=True)
class Listing:
    """Several values under one description, such as a section's dimensions."""

    values: Sequence[Value]
    text: str
    clause: str


@dataclass(slots=True)
class Note:
    text: str
    clause: str


@dataclass(slots=True)
class Heading:
    text: str


@dataclass(slots=True)
class Table:
    """A cell is prose or a Value. An `aside`, such as a solver's check on itself, is in the full print alone."""

    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Value | str]]
    clause: str = ""
    aside: bool = False
    kept: bool = False  # in the standard print, whatever it leads to


@dataclass(slots=True)
class Figure:
    """`draw` fills a matplotlib figure of the page's width and this height in mm. An `aside` is for teaching."""

    caption: str
    draw: Callable[[Any], None]
    height: float
    aside: bool = False


@dataclass(slots=True)
class Check:
    """`utilisation` is None for a requirement that is simply met or not, which `finding` then explains.

    A `provisional` one belongs to a result with something open, and is never shown as a PASS.
    """

    name: str
    clause: str
    utilisation: float | None
    ok: bool
    effect: Value | None = field(default=None, repr=False)
    resistance: Value | None = field(default=None, repr=False)
    finding: str = field(default="", repr=False)
    provisional: bool = field(default=False, repr=False, compare=False)

    def __getitem__(self, key: str) -> Any:
        """A check also reads as it does in JSON."""
        return self.to_dict()[key]

    def to_dict(self) -> dict[str, Any]:
        return {"name": self.name, "clause": self.clause, "utilisation": self.utilisation, "ok": self.ok}


def severity(check: Check) -> tuple[bool, float]:
    """One that fails comes after any that passes. Rounded, so that noise cannot choose between twins."""
    return not check.ok, round(check.utilisation or 0, 9)


Item = Worked | Stated | Listing | Note | Heading | Table | Figure | Check


@dataclass(slots=True)
class Step:
    title: str
    items: list[Item] = field(default_factory=list)
