"""Finds where a check is worst by working its own formulas on arrays, and keeps the record for the summary."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from workbook.actions.cranes.cases import CraneCase
from workbook.analysis.loads import Array
from workbook.calc.arrays import Arrays, peak
from workbook.calc.kinds import Force, Moment
from workbook.calc.values import Value, with_unit
from workbook.calc.working import Working
from workbook.codes.en1993_6.strength import Bimoment
from workbook.sheets.cranes.crane_runway.context import Runway
from workbook.sheets.cranes.crane_runway.trains import Train, trains

Actions = Mapping[str, Any]  # arrays in the search, and Values on the page
Work = Callable[[Working, Actions], tuple[Any, Any]]  # gives an effect, and its resistance or None

MIXED = "Mix"
KINDS: dict[str, Any] = dict.fromkeys(("M_y", "M_z", "T_t", "T_w"), Moment) | {"B": Bimoment}


def column(case: CraneCase) -> str:
    """Where the summary counts a case."""
    numbers = {str(group.number) for group in case.groups}
    return numbers.pop() if len(numbers) == 1 else MIXED


def stated(w: Working, text: str, actions: Mapping[str, float]) -> dict[str, Value]:
    entries = {
        name if name.endswith("_Rd") else f"{name}_Ed": (round(float(x), 3) + 0.0, KINDS.get(name, Force))
        for name, x in actions.items()
    }
    return dict(zip(actions, w.listing(text, entries, "Moving-load analysis").values(), strict=True))


class Worst(NamedTuple):
    case: CraneCase
    where: str
    actions: dict[str, float]


class Search:
    def __init__(self, r: Runway) -> None:
        self.r, self.trains = r, trains(r)
        self.actions: dict[Train, dict[str, Any]] = {train: train.effects._asdict() for train in self.trains}
        self.summary: dict[str, dict[str, float]] = {}  # by check, and then by load group
        self.governs: dict[str, str] = {}  # the load group of each check's worked case

    def add_actions(self, at_wheels: Callable[[Train, CraneCase], list[dict[str, float]]]) -> None:
        """More actions by name, which depend on the wheel that stands at each place."""
        for train, actions in self.actions.items():
            found = [at_wheels(train, case) for case in train.cases]
            for name in found[0][0]:
                actions[name] = np.array([[each[name] for each in row] for row in found])[:, None, train.wheel]

    def record(self, name: str, case: CraneCase, ratio: float) -> None:
        row, group = self.summary.setdefault(name, {}), column(case)
        row[group] = max(row.get(group, 0.0), float(ratio))

    def worst(self, work: Work, name: str = "", under_wheel: bool = False) -> Worst:
        """With the name of a check, it also goes into the summary."""
        ratios = (self._ratios(train, work, name, under_wheel) for train in self.trains)
        _, train, greatest = max(ratios, key=lambda each: each[0])
        shape = train.effects.M_y.shape
        index = peak(np.broadcast_to(greatest, shape))
        case, place = train.cases[index[0]], index[2]
        if name:
            self.governs[name] = column(case)
        standing = self.standing(train, case, train.positions[train.rows[place]])
        there = {key: float(np.broadcast_to(each, shape)[index]) for key, each in self.actions[train].items()}
        return Worst(case, f"{standing}. At {self._metres(train.x[train.columns[place]])}", there)

    def _ratios(self, train: Train, work: Work, name: str, under_wheel: bool) -> tuple[float, Train, Array]:
        """The greatest, and then all of them, as [case, envelope, place]."""
        effect, resistance = work(Arrays(), self.actions[train])
        ratios = effect if resistance is None else effect / resistance
        if under_wheel:
            ratios = np.where(train.wheel >= 0, ratios, 0.0)
        by_case = ratios.max(axis=(1, 2))
        if name:
            for case, ratio in zip(train.cases, by_case.tolist(), strict=True):
                self.record(name, case, ratio)
        return round(by_case.max(), 9), train, ratios

    def check(self, name: str, clause: str, needs: str, work: Work, under_wheel: bool = False) -> None:
        """Work the governing case on the page. `needs` names the actions that `work` reads."""
        w, worst = self.r.w, self.worst(work, name, under_wheel)
        w.heading(name)
        effect, resistance = work(w, stated(w, worst.where, {key: worst.actions[key] for key in needs.split()}))
        w.check(name, effect, resistance, clause)

    def standing(self, train: Train, case: CraneCase, position: float) -> str:
        length = self.r.spans * self.r.L
        on = [self._metres(x) for offset in train.offsets[::-1] if -1e-3 < (x := position - offset) < length + 1e-3]
        which = f", {train.name}" if len(self.trains) > 1 else ""
        return f"Group {case.name}{which}, {'wheels' if len(on) > 1 else 'wheel'} at {', '.join(on)}"

    def _metres(self, x: float) -> str:
        return with_unit(round(x) + 0.0, self.r.i.span.kind)
