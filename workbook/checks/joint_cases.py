"""A joint or a base under many cases. Each is checked by the whole sheet, and the worst is printed."""

import copy
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from workbook.calc.errors import InputError
from workbook.calc.headed import HeadedRows
from workbook.calc.inputs import Input, Inputs, Numeric, number
from workbook.calc.items import severity
from workbook.calc.rows import MOST_ROWS, Label
from workbook.calc.symbols import inert
from workbook.calc.values import Value, ratio_text, with_unit
from workbook.calc.working import Quiet, Trial, Working
from workbook.checks.frames.inputs import Spring, SpringInput
from workbook.checks.joint_forces import ANALYSED, KINDS, JointForces

CELLS = {
    "N": "Axial force", "V": "Shear", "M": "Moment", "column_N": "Column's axial force", "column_V": "Column's shear",
    "column_M": "Column's moment", "M_h": "Moment where the haunch ends", "M_opposite": "Other beam's moment",
}  # fmt: skip
HEADINGS = {"column_N": "Column N", "column_V": "Column V", "column_M": "Column M", "M_h": "$M_h$"}
HEADINGS |= {"M_opposite": "Other M"}
BOTH = "the forces of every case are given too. Give one or the other."
VALUES = {"worst_case": "With forces for many cases, the one that is printed"}
GREATEST = ("F_T_Ed", "V_wp_Ed")
STIFFNESS = ("S_j_ini", "S_j", "S_j_frame", "stiffness_class")
NEAR_ENOUGH = 1.2  # for a spring. Our own limit: the moments of a frame move by a few per cent within it
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


class OfCase(str):
    """A sentence for the verdict that describes one case. Any other holds for the joint, whichever case brings it."""


@dataclass(kw_only=True)
class CaseRows(HeadedRows):
    def printed(self, value: Any) -> str:
        """The working has the cases in a table."""
        value = self.split(value)[1]
        each = {name: [getattr(row, name) for row in value] for name in "NVM"}
        ends = {name: [with_unit(pick(x), x[0].kind) for pick in (min, max)] for name, x in each.items()}
        ranges = (f"{name} {' to '.join(dict.fromkeys(texts))}" for name, texts in ends.items())
        return "\n".join([f"{len(value)} case{'s' * (len(value) > 1)}", *ranges])

    printed_when_linked = printed


def forces_input(cells: Sequence[str], hint: str) -> Any:
    """Name it `forces`. It reads what `joint_forces.as_lines` writes, as far as these cells."""
    columns: dict[str, Input] = {"case": Label(text="Case", default=None)}
    columns |= {name: number("", CELLS[name], KINDS[name], None, -1e5, 1e5) for name in cells}
    columns["stiffness"] = SpringInput(
        text="Stiffness in the analysis", default=None, words=("rigid",), of="the member's own"
    )
    return CaseRows(
        text="Forces of every case", default=None, columns=columns, needed=("case",), longest=MOST_ROWS,
        keyword=ANALYSED, head=("stiffness",), row_needs=("N", "V", "M"), example='"Snow; 110 kN; 140 kN; -560 kNm"',
        help=f"In place of the single forces, a line for each combination: {'; '.join(['case', *cells])}. {hint}",
    )  # fmt: skip


class CaseInputs(Inputs):
    """For a sheet that declares `forces`."""

    forces: tuple[Any, ...] | None
    case: str = ""  # while one of them is being checked, its number and name


def one_case(i: CaseInputs) -> bool:
    return i.forces is None


class Tried(NamedTuple):
    number: int
    forces: JointForces
    form: Any
    pad: Working

    @property
    def label(self) -> str:
        return str(self.form.case)

    @property
    def cell(self) -> str:
        return f"{self.number}: {inert(self.forces.case)}"


Form = TypeVar("Form", bound=CaseInputs)
Reader = Callable[[JointForces], Mapping[str, float | None]]


def check_cases(
    w: Working, i: Form, work: Callable[[Working, Form], None], read: Reader, on_ground: bool = False
) -> None:
    """`work` is the sheet for one case, and `read` turns a case into that sheet's inputs, in their own signs.

    A joint `on_ground` may be stiffer than the frame took it to be, since the ground gives way too.
    """
    if i.forces is None:
        return work(w, i)
    cases = list(_try_each(w, i, work, read))
    worst = max(cases, key=lambda case: max(map(severity, case.pad.checks), default=(False, 0)))
    work(w, worst.form)
    w.conclusions.insert(0, f"Of {len(cases)} checked, case {worst.label} is the worst, and is printed.")
    w.heading("Every case")
    governing = _take_checks(w, cases, worst)
    softest = _take_values(w, cases, worst)
    # The worst moment of each sense shows what a reversal does.
    senses = ([case for case in cases if case.forces.M * sign > 0] for sign in (-1, 1))
    quoted = [*governing, softest, *(max(some, key=_utilisation) for some in senses if some)]
    shown = [case for case in cases if any(case is each for each in quoted)]
    _table(w, "Those cases, with the worst of each sense of moment and the least stiff", shown, kept=True)
    if len(shown) < len(cases):
        _table(w, "All the cases", cases, aside=True)
    _take_findings(w, cases, worst)
    for row in (row for row in i.forces if row.stiffness is not None):
        _as_analysed(w, row.stiffness, on_ground)


def cases_in(i: CaseInputs) -> list[Any]:
    return [row for row in i.forces or () if row.case != ANALYSED]


def _as_analysed(w: Working, taken: Spring, on_ground: bool) -> None:
    """The forces are only as good as the stiffness that the frame was given."""
    name, clause = "Stiffness that the frame was analysed with", "EN 1993-1-8 5.1.2"
    found, S_j = w.values["stiffness_class"], w.values["S_j_frame"]
    assert isinstance(S_j, Value)
    advice = f"Stiffen it, or give the frame {S_j}."
    if taken.percent is not None:
        raise InputError("forces", 'give the stiffness in the analysis as "rigid", or in kNm/rad.')
    if taken.stiffness is None:
        rigid = found == "rigid"
        w.require(name, rigid, f"It was taken as rigid, and is {found}. {advice * (not rigid)}".strip(), clause)
        return
    near = S_j >= taken.stiffness / NEAR_ENOUGH
    w.require(name, near, f"It was taken as {taken.stiffness}, and has {S_j}. {advice * (not near)}".strip(), clause)
    if S_j > taken.stiffness * NEAR_ENOUGH and not on_ground:
        w.proviso(f"It is stiffer than the frame took it to be, so it draws more moment. Give the frame {S_j}.")


def _try_each(w: Working, i: Form, work: Callable[[Working, Form], None], read: Reader) -> Iterator[Tried]:
    """No force is always adverse, so only a case that repeats another's numbers is spared its working."""
    done: dict[tuple[Any, ...], Working] = {}
    for n, row in enumerate(cases_in(i), 1):
        forces, form = JointForces(**{name: x for name, x in vars(row).items() if name != "stiffness"}), copy.copy(i)
        form.case = f"{n} (“{inert(forces.case)}”)"
        values = {name: x for name, x in read(forces).items() if x is not None}
        for name, x in values.items():
            entry = i.declared[name]
            assert isinstance(entry, Numeric)
            if name in i.given:
                raise InputError(name, BOTH)
            setattr(form, name, Value(x + 0.0, entry.symbol, entry.kind))
        form.given = {*i.given, *values}
        if forces[1:] not in done:
            done[forces[1:]] = Trial() if isinstance(w, Trial) else Quiet()  # a search stops at the first failure
            work(done[forces[1:]], form)
        yield Tried(n, forces, form, done[forces[1:]])


def _utilisation(case: Tried) -> float:
    return max((check.utilisation or 0 for check in case.pad.checks), default=0)


def _take_checks(w: Working, cases: Sequence[Tried], worst: Tried) -> list[Tried]:
    """Keep each check from the case in which it is worst. Returns those cases."""
    found = {check.name: (check, worst) for check in reversed(w.checks)}
    for case in cases:
        for check in case.pad.checks:
            if check.name not in found or severity(check) > severity(found[check.name][0]):
                found[check.name] = check, case
    ranked = sorted(found.values(), key=lambda pair: (severity(pair[0]), pair[1] is worst), reverse=True)
    w.checks[:] = [check for check, _ in ranked]
    for check, case in ranked:
        if case is not worst:
            w.note(f"Case {case.label}:")
            w.add(check)
    rows = [
        [check.name, case.cell, ratio_text(check.utilisation) if check.utilisation else "–", _word(check.ok)]
        for check, case in ranked
    ]
    caption = "The worst case of each check. For the working of another case, run it alone"
    w.table(caption, ["Mode", "Case", "Utilisation", "Check"], rows, kept=True)
    return [worst, *(case for _, case in ranked)]


def _take_values(w: Working, cases: Sequence[Tried], worst: Tried) -> Tried:
    """What a link takes must not depend on which case is printed. Returns the least stiff."""
    for name in (name for name in GREATEST if name in w.values):
        w.values[name] = max((each.values[name] for each in (w, *(case.pad for case in cases))), key=_size)
    softest = min([worst, *cases], key=lambda case: _size(case.pad.values["S_j_ini"]))
    if softest is not worst:
        found = softest.pad.values
        say = w.note if found["stiffness_class"] == w.values["stiffness_class"] else w.conclude
        w.publish(**{name: found[name] for name in STIFFNESS})
        say(f"It is least stiff in case {softest.label}: {found['stiffness_class']}, at {found['S_j_ini']}.")
    w.publish(worst_case=worst.forces.case)
    return softest


def _size(value: Any) -> float:
    return abs(float(value))


def _table(w: Working, caption: str, cases: Sequence[Tried], **where: bool) -> None:
    names = [name for name in CELLS if any(getattr(case.forces, name) is not None for case in cases)]
    rows: list[list[Value | str]] = []
    for case in cases:
        cells = (getattr(case.forces, name) for name in names)
        sizes = ["–" if x is None else str(Value(x, "", x.kind)).rpartition(" ")[0] for x in cells]
        ok = all(check.ok for check in case.pad.checks)
        rows.append([case.cell, *sizes, f"{ratio_text(_utilisation(case))}{'' if ok else ' FAIL'}"])
    signs = "In kN and kNm, as given: compression and sagging are positive"
    w.table(f"{caption}. {signs}", ["Case", *(HEADINGS.get(x, x) for x in names), "Utilisation"], rows, "", **where)


def _word(ok: bool) -> str:
    return "OK" if ok else "FAIL"


def _take_findings(w: Working, cases: Sequence[Tried], worst: Tried) -> None:
    """Whatever any case leaves open, or asks of the detail, stands beside the verdict."""
    for name, entry in worst.form.declared.items():
        assuming = [case for case in cases if name in case.pad.assumed]
        if assuming and isinstance(entry, Numeric) and entry.kind.is_load:  # no one value could confirm it
            w.assumed.pop(name, None)
            w.proviso(f"{_where(assuming)}, “{entry.text}” is assumed. Give it with the forces to clear this.")
    for kind in ("provisos", "warnings", "qualifiers", "conclusions"):
        said: list[str] = getattr(w, kind)
        alike: dict[str, list[tuple[str, Tried]]] = {}
        for case in cases:
            for text in getattr(case.pad, kind):
                if not isinstance(text, OfCase):
                    alike.setdefault(_NUMBER.sub("", text), []).append((text, case))
        for words, some in alike.items():
            # Sentences that differ only in their figures are said once, with the greatest.
            text, case = max(some, key=lambda pair: [float(x) for x in _NUMBER.findall(pair[0])])
            if kind in ("provisos", "warnings") and len({each for each, _ in some}) + len(cases) - len(some) > 1:
                text = f"{_where([case, *(other for _, other in some if other is not case)])}: {text}"
            at = next((n for n, each in enumerate(said) if _NUMBER.sub("", each) == words), len(said))
            said[at : at + 1] = [text]
    for case in cases:
        w.not_checked(*case.pad.omissions)
        w.unconfirmed_rules += [rule for rule in case.pad.unconfirmed_rules if rule not in w.unconfirmed_rules]


def _where(cases: Sequence[Tried]) -> str:
    others = len(cases) - 1
    return f"In case {cases[0].label}" + (f" and {others} other{'s' * (others > 1)}" if others else "")
