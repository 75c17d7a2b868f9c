"""Working the same formulas on many cases at once."""

from collections.abc import Callable
from functools import cache, reduce
from types import FunctionType
from typing import Any

import numpy as np

from workbook.calc.formula import Formula
from workbook.calc.working import Floats

_BY_ENTRY: dict[str, Any] = {
    "min": lambda *each: reduce(np.minimum, each),
    "max": lambda *each: reduce(np.maximum, each),
}
_BY_ENTRY |= {"sqrt": np.sqrt}


class Arrays(Floats):
    """A Floats whose numbers may be arrays. A formula that branches, or takes a sine or the like, raises an error."""

    def calc(
        self, formula: Formula, *args: Any, symbol: str = "", text: str = "", clause: str = "", **named: Any
    ) -> Any:
        return _by_entry(formula.function)(*args, **named)


@cache
def _by_entry(function: Any) -> Callable[..., Any]:
    """The function's own code, with `min`, `max` and `sqrt` taken entry by entry."""
    return FunctionType(function.__code__, function.__globals__ | _BY_ENTRY)


def peak(values: Any, within: float = 1e-9) -> tuple[int, ...]:
    """The index of the greatest: the first that is `within` this share of it, so that rounding cannot choose."""
    top = values.max()
    first = np.argmax(values >= top * (1 - within if top > 0 else 1 + within))
    return tuple(map(int, np.unravel_index(first, values.shape)))
