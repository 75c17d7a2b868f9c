"""Numbers that know their symbol and kind, and how they are rounded for print."""

import math
from typing import Any, Self

from workbook.calc.kinds import NUMBER, Kind

FIGURES = 4
EXACT = 10  # an input is printed as it was given
_new = float.__new__
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Value(float):
    """A float that a sheet has put on the page. Later lines print it under the same symbol."""

    __slots__ = ("figures", "kind", "symbol")
    symbol: str
    kind: Kind
    figures: int

    def __new__(cls, number: float, symbol: str, kind: Kind, figures: int = FIGURES) -> Self:
        value = _new(cls, number)
        value.symbol, value.kind, value.figures = symbol, kind, figures
        return value

    def __reduce__(self) -> tuple[Any, ...]:
        return Value, (float(self), self.symbol, self.kind, self.figures)

    def __str__(self) -> str:
        return with_unit(self, self.kind, self.figures)


class Sum(Value):
    """An input that was given as arithmetic, and is shown so."""

    __slots__ = ("typed",)
    typed: str

    def __reduce__(self) -> tuple[Any, ...]:
        return Sum, (float(self), self.symbol, self.kind, self.figures), (None, {"typed": self.typed})


def digits(x: float, figures: int = FIGURES) -> tuple[str, int]:
    """`x` to so many significant figures, as digits and a power of ten (0 for everyday sizes)."""
    if x == 0:
        return "0", 0
    mantissa, _, power = f"{x:.{figures - 1}e}".partition("e")
    rounded, exponent = float(f"{mantissa}e{power}"), int(power)
    if -4 <= exponent < 6:
        mantissa, exponent = f"{rounded:.{max(figures - 1 - exponent, 0)}f}", 0
    # Trailing zeros stay only where they tell of rounding: 8 m, but 738.0 kNm.
    if "." in mantissa and (figures >= EXACT or math.isclose(rounded, x, rel_tol=1e-11)):
        mantissa = mantissa.rstrip("0").rstrip(".")
    return mantissa, exponent


def with_unit(x: float, kind: Kind = NUMBER, figures: int = FIGURES) -> str:
    """Plain text such as "738.0 kNm" or "2×10⁶", which reads back as an input."""
    mantissa, exponent = digits(x / kind.size, figures)
    power = f"×10{str(exponent).translate(_RAISED)}" if exponent else ""
    return f"{mantissa}{power} {kind.unit}".strip()


def figures_to_tell_apart(a: float, b: float) -> int:
    """The figures needed for two different numbers not to print alike."""
    apart = (n for n in range(FIGURES, EXACT) if f"{a:.{n - 1}e}" != f"{b:.{n - 1}e}")
    return FIGURES if math.isclose(a, b, rel_tol=1e-11) else next(apart, EXACT + 2)


def ratio_text(ratio: float) -> str:
    """A utilisation. One just over 1 gets the decimals that show it, and a small one never reads 0.000."""
    if ratio > 1 and f"{ratio:.3f}" == "1.000":
        return f"{ratio:.{figures_to_tell_apart(ratio, 1) - 1}f}"
    return f"{ratio:.3f}" if 0.01 <= ratio < 10 else with_unit(ratio, figures=3)
