"""The border between users' quantities or text and the library's floats.

forallpeople is 200 times slower than floats and silently wrong under `float()`, so quantities
stop here.
"""

import math
import numbers
import re
from typing import Any

import forallpeople as si

from workbook.calc.arithmetic import is_arithmetic, worked_out
from workbook.calc.kinds import Kind
from workbook.calc.parsing import Unit, parse_unit, split_number

if "N" not in si.environment.environment:  # leave alone an environment that the user has loaded
    si.environment("structural")

Quantity = si.Physical
_PLAIN = re.compile(r"(-?\d{1,20}(?:\.\d{1,20})?)(?: ([A-Za-z]{1,4}))?", re.A)  # as nearly every input is


def unit(text: str) -> Any:
    """One of a unit, as a quantity."""
    return as_quantity(parse_unit(text))


def as_quantity(parsed: Unit) -> Any:
    if not any(parsed.powers[:3]):
        return parsed.size
    return Quantity(parsed.size * _si_size(parsed), _dimensions(parsed), 1)


def size_of(given: object) -> Unit:
    """Of a number, a quantity or text, whatever its kind. Raises ValueError with the reason."""
    if isinstance(given, str):
        return measure(given)
    if isinstance(given, Quantity):
        force, length, time = given.dimensions[:3]
        found = Unit(1.0, (force, length - force, time + 2 * force, 0))
        return found._replace(size=given.value / _si_size(found))
    if isinstance(given, bool) or not isinstance(given, int | float) or not abs(given) < 1e15:
        raise ValueError("is not a plain number or one quantity")
    return parse_unit("")._replace(size=float(given))


def to_quantity(value: float, kind: Kind) -> Any:
    """A float in N, mm and s as users get it: a quantity, or a plain float if it has no dimension."""
    if not kind.dimensioned:
        return float(value)  # a rotation is in radians
    return Quantity(value * _si_size(kind.parsed), _dimensions(kind.parsed), 1)


def to_float(given: object, kind: Kind) -> float:
    """A quantity, text or number in N, mm and s. Raises ValueError with the reason."""
    if isinstance(given, str):
        value = _from_text(given, kind)
    elif isinstance(given, Quantity):
        powers = zip(given.dimensions, _dimensions(kind.parsed), strict=True)
        if not all(math.isclose(a, b, abs_tol=1e-9) for a, b in powers):
            raise _is_not(kind)
        value = given.value / _si_size(kind.parsed)
    elif isinstance(given, numbers.Real) and not isinstance(given, bool):
        if kind.dimensioned:
            raise ValueError("has no unit")
        value = float(given) if abs(given) < 1e300 else math.inf  # type: ignore[operator]
    else:
        raise _is_not(kind)
    if not math.isfinite(value):
        raise ValueError("is not a finite number")
    # Conversion noise must not move a value across the edge of a table's band: 0.07 m is 70 mm.
    return float(f"{value:.12g}") + 0.0


def _from_text(text: str, kind: Kind) -> float:
    found = measure(text, kind.spellings)
    if kind.unit and not kind.spellings and "%" in text and not is_arithmetic(text):
        raise _is_not(kind)
    if found.powers == kind.parsed.powers:
        return found.size
    if any(found.powers):
        raise _is_not(kind) if kind.unit else ValueError("is not a plain number")
    if kind.dimensioned:
        raise ValueError("has no unit")
    return found.size  # a rotation, in radians


def measure(text: str, spellings: tuple[str, ...] = ()) -> Unit:
    """A quantity of any kind, or a sum or product of them. `spellings` are of a unit that is only a label."""
    if not spellings and (plain := _PLAIN.fullmatch(text)):
        size, powers = parse_unit(plain[2] or "")
        return Unit(float(plain[1]) * size, powers)

    def quantity(text: str) -> Unit:
        number, rest = split_number(text)
        if rest == "%" and not spellings:
            return parse_unit("")._replace(size=number / 100)
        found = parse_unit("" if rest.lower() in spellings else rest)
        return found._replace(size=number * found.size)

    return worked_out(text, quantity) if is_arithmetic(text) else quantity(text)


def _is_not(kind: Kind) -> ValueError:
    return ValueError(f"is not {'an' if kind.noun[0] in 'aeio' else 'a'} {kind.noun}")


def _si_size(parsed: Unit) -> float:
    return 1e-3 ** parsed.powers[1]


def _dimensions(parsed: Unit) -> Any:
    force, length, time, _ = parsed.powers
    return si.Dimensions(force, force + length, time - 2 * force, 0, 0, 0, 0)
