"""What an input in a job file may hold besides plain text: links, sums, and rows with those in their cells."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from workbook.calc.errors import InputError, quoted, suggestion
from workbook.calc.parsing import Unit
from workbook.calc.quantities import as_quantity, size_of
from workbook.calc.result import Result

KEYS = ("from", "value", "entry", "factor")
_EXAMPLE = 'a link is written { from = "Beam B1", value = "V_Ed" }.'


def is_link(given: Any) -> bool:
    return isinstance(given, dict) and bool(given.keys() & {"from", "value"})


def is_sum(given: Any) -> bool:
    return isinstance(given, dict) and "sum" in given


def links(given: Any) -> Iterator[dict[str, Any]]:
    """All that are in it, however deep."""
    if is_link(given):
        yield given
    elif isinstance(given, dict | list):
        for each in given.values() if isinstance(given, dict) else given:
            yield from links(each)


def is_worked(given: Any) -> bool:
    """It takes its value from a link or a sum."""
    return is_sum(given) or any(links(given)) or (isinstance(given, list) and any(map(is_sum, given)))


def needs_format_2(given: Any) -> bool:
    """Format 1 has plain links, alone or in a list."""
    tables = [each for each in (given if isinstance(given, list) else [given]) if isinstance(each, dict)]
    named = (isinstance(link.get(key), str) for link in tables for key in ("entry", "factor"))
    return any(is_sum(each) or (not is_link(each) and is_worked(each)) for each in tables) or any(named)


def refuse_if_malformed(link: dict[str, Any], name: str) -> None:
    if not all(isinstance(link.get(key), str) for key in ("from", "value")):
        raise InputError(name, _EXAMPLE)


def resolved(given: Any, name: str, take: Callable[[dict[str, Any]], tuple[Any, str]], said: list[str]) -> Any:
    """With each link and sum replaced by its value. `take` gives a link's value and its words, which go into `said`."""
    if is_link(given):
        value, words = take(given)
        said.append(f"{words}.")
        return value
    if is_sum(given):
        terms = given["sum"]
        if len(given) > 1 or not isinstance(terms, list) or not terms:
            raise InputError(name, 'a sum is written { sum = [{ from = "Beam B1", value = "V_Ed" }, "2 kN"] }.')
        taken = [take(term) if is_link(term) else (term, str(term)) for term in terms]
        sizes = [_size(value, name, f"the term {words}") for value, words in taken]
        if len({each.powers for each in sizes}) > 1:
            raise InputError(name, "the terms of its sum are of different kinds. Each needs its own unit.")
        said.append(f"The sum of {'; '.join(words for _, words in taken)}.")
        return as_quantity(Unit(math.fsum(each.size for each in sizes), sizes[0].powers))
    if isinstance(given, dict):
        return {column: resolved(cell, name, take, said) for column, cell in given.items()}
    return [resolved(each, name, take, said) for each in given] if isinstance(given, list) else given


def value_of(link: dict[str, Any], name: str, result: Result, source: str) -> tuple[Any, str]:
    """And what it is, such as "2 × R_G (left)"."""
    offered, what = result.inputs | result.values, link["value"]
    if what not in offered:
        near = suggestion(what, offered) or f" Its values are: {', '.join(result.values)}."
        raise InputError(name, f"{source} gives no value named {quoted(what)}.{near}")
    value = offered[what]
    if "entry" in link:
        entry, count = link["entry"], len(value) if isinstance(value, list) else 0
        names = result._found.entries.get(what, [])
        if isinstance(entry, str) and entry in names:
            value, what = value[names.index(entry)], f"{what} ({entry})"
        elif type(entry) is int and 1 <= entry <= count:
            value, what = value[entry - 1], f"{what} ({names[entry - 1]})" if names else f"entry {entry} of {what}"
        else:
            has = f"has {count} entries, numbered from 1" if count else "is not a list"
            has += f", or named {', '.join(map(quoted, names))}" if names else ""
            raise InputError(name, f"there is no entry {quoted(entry)}: {what} of {source} {has}.")
    return scaled(link, name, value, what, source)


def scaled(link: dict[str, Any], name: str, value: Any, what: str, source: str) -> tuple[Any, str]:
    if "factor" in link:
        factor, entries = _size(link["factor"], name, "the factor"), value if isinstance(value, list) else [value]
        if any(isinstance(each, str | bool) for each in entries):
            raise InputError(name, f"{what} of {source} is not a number, so it takes no factor.")
        each = [as_quantity(size_of(entry).times(factor)) for entry in entries]
        typed = link["factor"] if isinstance(link["factor"], str) else f"{factor.size:g}"
        value, what = each if isinstance(value, list) else each[0], f"{typed} × {what}"
    return value, what


def _size(given: Any, name: str, what: str) -> Unit:
    try:
        return size_of(given)
    except ValueError as reason:
        advice = " Pick one with `entry`." * isinstance(given, list)
        raise InputError(name, f"{what}, {quoted(given)}, {reason}.{advice}") from None
