"""Sums and products of quantities, such as "2.5 kN/m2 * (3 m + 4 m) / 2". They are parsed, and never evaluated."""

import re
from collections.abc import Callable

from workbook.calc.parsing import Unit

LONGEST = 300
# A sign between two terms has a space each side, or "5-6" would be read as -1. Before a letter, * and / are a unit's.
_OPERATOR = re.compile(r"([()]|\s[-+−]\s|(?:(?<!\*)[*×/]|\sx\s)(?=\s*[-+−]?[\d.(])(?!\s*10[\^⁻⁰¹²³⁴⁵⁶⁷⁸⁹]))")
_SIGNS = frozenset("()-+−*×/x")


def is_arithmetic(text: str) -> bool:
    return not _SIGNS.isdisjoint(text) and bool(_OPERATOR.search(text))


def worked_out(text: str, quantity: Callable[[str], Unit]) -> Unit:
    """`quantity` reads one number with its unit. Raises ValueError with the reason."""
    if len(text) > LONGEST:
        raise ValueError(f"is over {LONGEST} characters")
    if re.search(r",\d{3}[,.]", text):
        raise ValueError("has thousands separators, which a sum does not take")
    if re.search(r"\d/\d+/\d", text):
        raise ValueError("is written like a date")
    tokens = [token.strip() for token in reversed(_OPERATOR.split(text)) if token.strip()]
    if len(tokens) == 3 and tokens[::2] == [")", "("] and tokens[1][0] in "0123456789.":
        raise ValueError("is in brackets, as a spreadsheet may show a negative. Leave them out, and give its sign")

    def total() -> Unit:
        found = product()
        while tokens and tokens[-1] in "+-−":
            sign, term = 1 if tokens.pop() == "+" else -1, product()
            if term.powers != found.powers:
                raise ValueError("has terms of different kinds. Each needs its own unit")
            size = found.size + sign * term.size
            found = Unit(0.0 if abs(size) < 1e-12 * abs(term.size) else size, found.powers)
        return found

    def product() -> Unit:
        found = factor()
        while tokens and tokens[-1] in "*×x/":
            power, other = -1 if tokens.pop() == "/" else 1, factor()
            if power < 0 and not other.size:
                raise ValueError("has a division by zero")
            found = found.times(other, power)
        return found

    def factor() -> Unit:
        if not tokens or tokens[-1] in ("*", "×", "x", "/", "+", ")"):
            raise ValueError("has a number missing")
        if (token := tokens.pop()) in "-−":
            return (inside := factor())._replace(size=-inside.size)
        if token != "(":
            return quantity(token)
        inside = total()
        if not tokens or tokens.pop() != ")":
            raise ValueError("has a bracket that is not closed")
        return inside

    found = total()
    if tokens:
        raise ValueError(f"has no operator before “{tokens[-1]}”. Each number needs its own unit")
    return found
