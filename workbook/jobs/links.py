"""Running a job's calculations, each after those that it takes values from."""

import contextlib
import graphlib
import os
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from workbook.calc.errors import InputError, quoted, suggestion
from workbook.calc.named_file import NamedFile
from workbook.calc.result import Result
from workbook.calc.source import Source
from workbook.jobs import linked, signatures
from workbook.jobs.job_format import Calculation, Contents, table, within
from workbook.report import prose
from workbook.report.pack import Entry


def run(contents: Contents, wanted: Sequence[Calculation] | None = None) -> dict[int, Entry]:
    """By number: the calculations that are wanted, or all of them, with those that they draw on."""
    every, done = contents.calculations, dict[int, Entry]()
    for number in _order(contents, every if wanted is None else wanted):
        calculation = every[number - 1]
        with within(calculation):
            done[number] = entry_of(calculation, contents, result_of(calculation, contents, done))
    return dict(sorted(done.items()))


def find(title: Any, every: Sequence[Calculation], name: str) -> Calculation:
    wanted = " ".join(str(title).split())
    matches = [each for each in every if each.title == wanted]
    if len(matches) > 1:
        raise InputError(name, f"{len(matches)} calculations have the title {quoted(title)}. Give each its own.")
    if not matches:
        near = suggestion(str(title), (each.title for each in every))
        raise InputError(name, f"there is no calculation with the title {quoted(title)}.{near}")
    return matches[0]


def in_force(calculation: Calculation, contents: Contents) -> tuple[dict[str, Any], set[str]]:
    """Its inputs, and the names of those that are the job's. A recorded default is left out, and so yields to those.

    Its own come first, then those of the calculation that it is like, and then the job's.
    """
    chain, sheet, found = [calculation], calculation.sheet, dict[str, Any]()
    while chain[-1].like:
        chain.append(chain[-1].like)
    for each in reversed(chain):
        found |= {name: given for name, given in each.inputs.items() if not at_default(each, name)}
        for name in (name for name, given in each.inputs.items() if each.like and given == ""):
            if sheet.defaults.get(name) is not None:  # it takes back what the other gave
                found.pop(name, None)
    shared = {name for name in contents.inputs if name in sheet.inputs and found.get(name, "") == ""}
    return found | {name: contents.inputs[name] for name in shared}, shared


def at_default(calculation: Calculation, name: str) -> bool:
    """A default that has changed since it was recorded, or has been typed over, counts as given."""
    sheet, given = calculation.sheet, calculation.inputs[name]
    if name not in calculation.defaults or linked.is_worked(given):
        return False
    try:
        return bool(sheet.parse(name, given) == sheet.defaults[name])
    except InputError:
        return False


def draws_on(calculation: Calculation, contents: Contents) -> dict[int, bool]:
    """The numbers of those that it links to, each with whether it takes only inputs that are typed there."""
    found: dict[int, bool] = {}
    for name, given in in_force(calculation, contents)[0].items():
        for link in linked.links(given):
            source = _source(link, contents.calculations, name)
            found[source.number] = found.get(source.number, True) and _typed(link, source, contents) is not None
    return found


def _typed(link: dict[str, Any], source: Calculation, contents: Contents) -> Any:
    if link["value"] in source.sheet.values or "entry" in link:
        return None
    given = in_force(source, contents)[0].get(link["value"], "")
    return None if given == "" or linked.is_worked(given) else given


def in_order(needs: Mapping[int, dict[int, bool]]) -> list[int]:
    """A typed input is known before its calculation runs, so a loop through one is none. That link leaves `needs`.

    So the wind can take a portal's span, and the portal its wind. Any other loop raises CycleError.
    """
    while True:
        try:
            return list(graphlib.TopologicalSorter(needs).static_order())
        except graphlib.CycleError as loop:
            if not (typed := [(a, b) for a, b in pairwise(loop.args[1]) if needs[b][a]]):
                raise
            for source, taker in typed:
                del needs[taker][source]


def _order(contents: Contents, wanted: Sequence[Calculation]) -> list[int]:
    needs: dict[int, dict[int, bool]] = {}
    waiting = [each.number for each in reversed(wanted)]
    while waiting:
        if (number := waiting.pop()) not in needs:
            with within(calculation := contents.calculations[number - 1]):
                needs[number] = draws_on(calculation, contents)
            waiting += needs[number]
    try:
        return in_order(dict(sorted(needs.items())))
    except graphlib.CycleError as error:
        raise loop_error(contents, error) from None


def loop_error(contents: Contents, error: graphlib.CycleError) -> InputError:
    loop = " to ".join(str(contents.calculations[number - 1]) for number in error.args[1])
    return InputError("from", f"the links go round in a loop, from {loop}. Type one of the values in.")


def _source(link: dict[str, Any], every: Sequence[Calculation], name: str) -> Calculation:
    table(link, f"the link for {name}", linked.KEYS)
    linked.refuse_if_malformed(link, name)
    return find(link["from"], every, name)


def result_of(calculation: Calculation, contents: Contents, done: Mapping[int, Entry]) -> Result:
    """`done` has the calculations that it draws on."""
    sheet, parsed, sources = calculation.sheet, {}, {}
    inputs, shared = in_force(calculation, contents)
    taker = _Taker(contents, done, inputs)
    for name, given in {"annex": contents.annex, **inputs}.items():
        sheet.declaration(name)
        if linked.is_worked(given):
            given, sources[name] = taker.worked(name, given, contents.path)
        value = sheet.parse(name, given)
        if isinstance(value, NamedFile):
            value = NamedFile(value.typed, contents.folder.absolute())
        if value is not None:
            parsed[name] = value
    for name in shared and shared - set(sheet.applicable(parsed)):
        parsed.pop(name, None)
    try:
        return sheet.run(parsed, sources=sources)
    except InputError as error:
        # The job may be someone else's, and its errors go back to them.
        for file in (each for each in parsed.values() if isinstance(each, NamedFile)):
            if file.path.exists() and is_outside(file.path, contents):
                problem = f"it cannot be used with {os.path.realpath(file.path)}, which is outside the job's folder."
                raise InputError(error.name, f"{problem} Copy that file into the folder to see why.") from None
        raise


def entry_of(calculation: Calculation, contents: Contents, result: Result) -> Entry:
    block, detail = signatures.standing(calculation, contents, result), calculation.detail or contents.detail or "full"
    label = str(calculation.number)
    return Entry(calculation.title, result, calculation.notes, block=block, detail=detail, label=label)


def outside_files(contents: Contents) -> list[str]:
    """A job from someone else could name any file of yours, and what it reads is attached to the print."""
    names = [name for name in (contents.logo, *(page.notebook for page in contents.pages)) if name]
    for text in (*(each.notes for each in contents.calculations), *(page.text for page in contents.pages)):
        names += prose.pictures_named(text)
    for calculation in contents.calculations:
        for name, given in [*calculation.inputs.items(), *contents.inputs.items()]:
            with contextlib.suppress(InputError):
                if isinstance(given, str) and isinstance(file := calculation.sheet.parse(name, given), NamedFile):
                    names.append(file.typed)
    paths = (contents.folder / name for name in names)
    return list(dict.fromkeys(os.path.realpath(p) for p in paths if os.path.exists(p) and is_outside(p, contents)))


def is_outside(file: Path, contents: Contents) -> bool:
    return not Path(os.path.realpath(file)).is_relative_to(os.path.realpath(contents.folder))


class _Taker(NamedTuple):
    """Of the values that one calculation's `inputs` link to."""

    contents: Contents
    done: Mapping[int, Entry]
    inputs: Mapping[str, Any]

    def worked(self, name: str, given: Any, job: Path | None) -> tuple[Any, Source]:
        said, doubts = list[str](), list[str]()

        def take(link: dict[str, Any]) -> tuple[Any, str]:
            source = find(link["from"], self.contents.calculations, name)
            if source.number not in self.done or not (
                result := self.done[source.number].result
            ):  # it waits for this one
                entry = source.sheet.declaration(link["value"])
                typed = entry.public(source.sheet.parse(entry.name, _typed(link, source, self.contents)))
                value, what = linked.scaled(link, name, typed, entry.name, str(source))
                return value, f"{what} from {source}"
            value, what = linked.value_of(link, name, result, str(source))
            flaw = self._flaw(link, name, result)
            origin = f"{source}, which {flaw}" if flaw else str(source)
            doubts.extend([origin] * bool(flaw))
            return value, f"{what} from {origin}"

        value = linked.resolved(given, name, take, said)
        return value, Source(" ".join(dict.fromkeys(said)), ", and ".join(dict.fromkeys(doubts)), given, job)

    def _flaw(self, link: dict[str, Any], name: str, result: Result) -> str:
        if not result.ok or result._open:
            return "FAILS" if not result.ok else "assumes facts" if result.assumed else "has a proviso"
        w, what = result._found, link["value"]
        if what in w.cautions:
            return w.cautions[what]
        if what in w.characteristic and "Ed" in name.split("_") and "factor" not in link:
            return "gives it unfactored, where a design load is wanted"
        taken = {each["value"] for each in linked.links(list(self.inputs.values())) if each["from"] == link["from"]}
        entry = link.get("entry")
        place = w.entries[what].index(entry) if isinstance(entry, str) else entry and entry - 1
        needed = (other for value, at, other in w.needs if value == what and (None in (at, place) or at == place))
        missed = " and ".join(dict.fromkeys(other for other in needed if other not in taken))
        return missed and f"needs its {missed} to be linked too"
