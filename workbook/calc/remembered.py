"""Working that does not depend on the loads is done once, and copied on to later pages."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from workbook.calc.values import Sum, Value
from workbook.calc.working import Working

Part = TypeVar("Part", bound=Callable[..., Any])
_KEPT = 512  # for each function
_LABELLED = {Value, Sum}  # equal numbers that may print differently
_SAID = ("warnings", "provisos", "qualifiers", "conclusions", "omissions", "unconfirmed_rules", "stand_ins")


def remembered(function: Part) -> Part:
    """For `function(w, ...)` of hashable arguments. It may say anything, but not check, publish or assume."""
    known: dict[tuple[Any, ...], tuple[Any, list[Any], list[tuple[str, str]]] | None] = {}

    @wraps(function)
    def again(w: Working, *args: Any, **named: Any) -> Any:
        if w.plain:  # whose numbers may be arrays
            return function(w, *args, **named)
        key: tuple[Any, ...] = (*args, *named.values(), *named) if named else args
        for x in key:  # as it was at first
            if type(x) in _LABELLED:
                key += x.symbol, x.figures
        if (entry := known.get(key)) is None:
            if key not in known:  # much is asked for only once, and is not worth a page of its own
                if len(known) >= _KEPT:
                    known.clear()
                known[key] = None
                return function(w, *args, **named)
            (page := Working()).step("")
            found = function(page, *args, **named)
            assert not (page.checks or page.values or page.assumed)
            said = [(name, text) for name in _SAID for text in getattr(page, name)]
            entry = known[key] = found, page.steps[0].items, said
        found, items, said = entry
        if w.printed:
            w.steps[-1].items += items
        for name, text in said:
            if text not in (texts := getattr(w, name)):
                texts.append(text)
        return found

    vars(again)["cache_clear"] = known.clear  # as functools names it
    return cast(Part, again)
