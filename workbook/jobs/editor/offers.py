"""The values in a job that an input could be linked to."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from workbook.calc.errors import InputError
from workbook.calc.inputs import Flag, Input, Series
from workbook.calc.result import Result
from workbook.calc.symbols import plain
from workbook.calc.values import Value
from workbook.jobs import linked
from workbook.jobs.editor import edits
from workbook.jobs.editor.open_job import OpenJob
from workbook.jobs.job_format import Calculation


class Offer(NamedTuple):
    link: dict[str, Any]
    name: str
    size: str
    text: str


def offers(job: OpenJob, calculation: Calculation, entry: Input, factor: str = "") -> Iterator[Offer]:
    """Those that `entry` takes, after any factor. None would make a loop. Values come before inputs."""
    barred = {calculation.number, *(each.number for each in edits.using(job.contents, calculation))}
    for listed, left_out in ((_values, barred), (_inputs, {calculation.number})):
        for title, result in (
            (e.title, e.result) for n, e in job.outcome.entries.items() if e.result and n not in left_out
        ):
            for name, place, value, text in listed(result):
                link: dict[str, Any] = {"from": title, "value": name} | ({"entry": place} if place else {})
                link |= {"factor": _number_or_text(factor)} if factor else {}
                if _fits(entry, link, value, result):
                    size = ", ".join(map(str, value)) if isinstance(value, list | tuple) else str(value)
                    yield Offer(link, f"{name} ({place})" if place else name, size, plain(text))


def _values(result: Result) -> Iterator[tuple[str, str | int, Any, str]]:
    w = result._found
    for name, value in w.values.items():
        if isinstance(value, list | tuple):
            for n, each in enumerate(value):
                yield name, w.entries[name][n] if w.entries[name] else n + 1, each, result._sheet.values[name]
        yield name, "", value, result._sheet.values[name]


def _inputs(result: Result) -> Iterator[tuple[str, str | int, Any, str]]:
    for name, value in result._used.items():
        if name in result._given and name not in (*result._sheet.values, *result._sources):
            entry = result._sheet.inputs[name]
            is_number = isinstance(value, Value) or isinstance(entry, Series)
            yield name, "", value if is_number else entry.show(value), f"Its input: {entry.text}"


def _fits(entry: Input, link: dict[str, Any], value: Any, result: Result) -> bool:
    first = value[0] if isinstance(value, list | tuple) and value else value
    wanted = getattr(entry.entry if isinstance(entry, Series) else entry, "kind", None)
    if link["value"] == "reactions":  # which stand for a whole load
        return entry.name == "load" and "entry" in link and "factor" not in link
    if isinstance(entry, Flag) or (wanted and not isinstance(first, Value)):
        return False
    if wanted and "factor" not in link and first.kind.noun != wanted.noun:
        return False
    try:
        entry.parse(linked.value_of(link, "", result, "")[0])
    except (ValueError, InputError):
        return False
    return True


def _number_or_text(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def described(given: Any) -> str:
    """A link or a sum in a few words."""
    if linked.is_sum(given) or isinstance(given, list):
        terms = given if isinstance(given, list) else given["sum"]
        return (", " if isinstance(given, list) else " + ").join(
            map(described, terms if type(terms) is list else [terms])
        )
    if not linked.is_link(given):
        return str(given)
    factor, entry = (f"{given['factor']} × " if "factor" in given else ""), given.get("entry")
    return f"{factor}{given.get('from')}: {given.get('value')}{f' ({entry})' if entry else ''}"
