"""The case and the position in which a runway beam is nearest to buckling.

A buckling analysis of every case and position would be slow. So a few positions are analysed under the heaviest
case, to rank all the others, and then the leaders are analysed in their own right.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from workbook.actions.cranes.cases import CraneCase
from workbook.analysis import lateral
from workbook.analysis.loads import Array, Load
from workbook.analysis.runway import moments
from workbook.sheets.cranes.crane_runway.context import GRAVITY
from workbook.sheets.cranes.crane_runway.search import Actions, Search, column
from workbook.sheets.cranes.crane_runway.trains import APART, Effects, Train

UNSTABLE = 1e6  # ranks a case whose moment reaches M_cr above any other
CLOSE = 0.98  # an estimate above this share of the worst case so far is analysed
CLOSE_FOR_TWO = 0.92  # because the estimate is rougher for unlike cranes
MOST_ANALYSES = 8  # and two more for each arrangement of cranes apart
MOST_CLIMBS = 3
CLEAR_FAILURE = 1.05  # above this, a closer search cannot change the verdict

Criterion = Callable[[Actions, Any], Any]  # of the actions and alpha_cr, as arrays or as numbers


class Analysed(NamedTuple):
    """One case at one position, with the greatest of each action along the beam."""

    train: Train
    case: CraneCase
    position: float
    loads: tuple[float, ...]
    mode: lateral.Mode
    actions: dict[str, float]
    rank: float  # the criterion


class BucklingSearch:
    """`criteria` are for sagging, and on two spans for hogging. `sense` is 0 for the first and 1 for the second."""

    def __init__(self, search: Search, z_g: float, criteria: list[Criterion]) -> None:
        self.search, self.r, self.z_g, self.criteria = search, search.r, z_g, criteria
        self.solved: dict[tuple[Any, ...], lateral.Mode] = {}
        self.estimates = {train: self._estimate(train) for train in search.trains}

    def worst(self, name: str, sense: int) -> Analysed:
        """It also gives each load group its entry in the summary."""
        found: list[Analysed] = []
        most = MOST_ANALYSES + 2 * sum(train.name == APART for train in self.estimates)
        for estimate, train, case, position in self._ranked(sense):
            so_far = max((each.rank for each in found), default=0.0)
            close = CLOSE_FOR_TWO if len(train.offsets) == 4 and so_far <= CLEAR_FAILURE else CLOSE
            if estimate > close * so_far and so_far < UNSTABLE and len(found) < most:
                found.append(self.at(train, case, position, sense))
                rank = found[-1].rank
            else:
                rank = min(estimate, so_far)
            self.search.record(name, case, rank % UNSTABLE)
        worst = max((self._climb(start, sense) for start in _leaders(found)), key=lambda each: each.rank)
        self.search.record(name, worst.case, worst.rank % UNSTABLE)
        self.search.governs[name] = column(worst.case)
        return worst

    def at(self, train: Train, case: CraneCase, position: float, sense: int) -> Analysed:
        """With the cranes facing the way that gives the greatest moment."""
        units = train.standing(position)
        e = _greatest(train.combine(units, [case]))
        q, sign = case.gamma_G * self.r.self_weight, -1 if sense else 1
        loads = max(case.facings(), key=lambda Q: round((sign * (np.dot(Q, units.M) + q * units.M_q)).max()))
        actions = {"M_y": e.M_y[0, sense], "M_z": e.M_z[0, 0], "B": e.B[0, 0], "N": e.N[0, 0]}
        mode = self._mode(case, self._wheels(train, position, loads))
        rank = round(float(self.criteria[sense](actions, mode.factor)), 9)
        return Analysed(train, case, position, loads, mode, actions, rank)

    def _wheels(self, train: Train, position: float, loads: tuple[float, ...]) -> list[Load]:
        """Those that are on the beam, at their places along it."""
        placed = (Load.point(position - a, Q, self.z_g) for a, Q in zip(train.offsets, loads, strict=True))
        return [each for each in placed if 0 < each.start < self.r.spans * self.r.L]

    def _mode(self, case: CraneCase, wheels: list[Load], rough: bool = False) -> lateral.Mode:
        r, s, length = self.r, self.r.section, self.r.spans * self.r.L
        q, own = case.gamma_G * r.self_weight, case.gamma_G * s.mass * GRAVITY
        if (key := (rough, q, *wheels)) not in self.solved:
            # The beam's weight acts at its centroid, and the rest of the permanent load on its top.
            weights = Load.uniform(0, length, own, -s.z_s), Load.uniform(0, length, q - own, r.z_rail - r.rail_height)
            forks = [lateral.Restraint(n * r.L) for n in range(r.spans + 1)]
            self.solved[key] = lateral.critical(
                lateral.thin_walled(s),
                length,
                lambda x: moments(x, r.L, r.spans, wheels, q),
                [*wheels, *weights],
                forks,
                rough=rough,
            )
        return self.solved[key]

    def _estimate(self, train: Train) -> tuple[Array, Effects, Array]:
        """The positions, the greatest actions along the beam as [case, sense, position], and the likely alpha_cr."""
        L, positions, x = self.r.L, train.positions[::2], train.x
        # The stations on each side of each wheel, and the supports, at every position.
        after = np.searchsorted(x, positions[:, None] - np.array(train.offsets))
        supports = np.broadcast_to([0, len(x) // 2][: self.r.spans], (len(positions), self.r.spans))
        columns = np.clip(np.hstack([after - 1, after, supports]), 0, len(x) - 1)
        e = _greatest(train.combine(train.units(2 * np.arange(len(positions))[None], columns.T), train.cases))
        M = e.M_y.max(axis=1)
        n = int(np.argmax(M.max(axis=1).round()))
        case, loads = train.cases[n], train.cases[n].facings()[0]
        # The mirror image of a position buckles at much the same moment, so half the crossing is enough.
        fold = np.minimum(positions, positions[-1] - positions)
        order = np.argsort(fold, kind="stable")
        start = fold[M[n] >= 0.7 * M[n].max()].min()
        count = min(int((fold.max() - start) / (L / 7)) + 2, 12)
        rows = order[np.searchsorted(fold[order], np.linspace(start, fold.max(), count)).clip(0, len(order) - 1)]
        M_cr = []
        for position in positions[rows]:
            wheels = self._wheels(train, position, loads)
            at = np.array([*x, *(each.start for each in wheels)])
            M_max = np.abs(moments(at, L, self.r.spans, wheels, case.gamma_G * self.r.self_weight)).max()
            M_cr.append(self._mode(case, wheels, rough=True).factor * M_max)
        return positions, e, np.interp(fold, fold[rows], M_cr) / M

    def _ranked(self, sense: int) -> list[tuple[float, Train, CraneCase, float]]:
        """The estimate for each case at its worst position, from the greatest down."""
        found = []
        for train, (positions, e, alpha_cr) in self.estimates.items():
            actions = {"M_y": e.M_y[:, sense], "M_z": e.M_z[:, 0], "B": e.B[:, 0], "N": e.N[:, 0]}
            ranks = self.criteria[sense](actions, alpha_cr)
            # Two cranes can have a peak in each half of the crossing, too alike for the estimate to tell apart.
            for half in np.array_split(np.arange(len(positions)), len(train.offsets) // 2):
                top = ranks[:, half].max(axis=1)
                at = positions[half[(top * (1 - 1e-9) <= ranks[:, half].T).argmax(axis=0)]]  # the first of equals
                rows = zip(top.tolist(), train.cases, at.tolist(), strict=True)
                found += [(round(rank, 9), train, case, position) for rank, case, position in rows]
        return sorted(found, key=lambda each: -each[0])

    def _climb(self, worst: Analysed, sense: int) -> Analysed:
        """The ranking can miss the worst position by a little, so move the wheels while that makes things worse."""
        if worst.rank > CLEAR_FAILURE:
            return worst
        step = self.r.L / 24
        moves = [(step, 0.0)]  # of the leading wheel, and of the gap
        if self.r.spans == 2 and len(worst.train.offsets) == 4:
            moves += [(step, step), (0.0, step)]  # each crane alone
        for ahead, wider in moves:
            for way in (1, -1):
                start = worst
                while (beside := self._moved(worst, way * ahead, way * wider, sense)) and beside.rank > worst.rank:
                    worst = beside
                if worst is not start:
                    break
        return worst

    def _moved(self, start: Analysed, ahead: float, wider: float, sense: int) -> Analysed | None:
        train, position = start.train.widened(wider), start.position + ahead
        touching = wider and train.offsets[2] - train.offsets[1] < self.r.i.crane_gap - 1e-6
        if touching or not 0 < position < self.r.spans * self.r.L + train.offsets[-1]:
            return None
        return self.at(train, start.case, position, sense)


def _leaders(found: list[Analysed]) -> list[Analysed]:
    """The worst of each arrangement and case that could overtake the worst of all."""
    best: dict[tuple[Train, CraneCase], Analysed] = {}
    for each in sorted(found, key=lambda each: -each.rank):
        best.setdefault((each.train, each.case), each)
    ranked = list(best.values())
    if ranked[0].rank > CLEAR_FAILURE:
        return ranked[:1]
    return [each for each in ranked[:MOST_CLIMBS] if each.rank > 0.95 * ranked[0].rank]


def _greatest(e: Effects) -> Effects:
    """Along the beam, which is the third axis. M_y becomes the size of the sagging and the hogging moment."""
    signs = np.reshape([1, -1][: e.M_y.shape[1]], (-1, *[1] * (e.M_y.ndim - 2)))
    return Effects(np.maximum((signs * e.M_y).max(axis=2), 1.0), *(each.max(axis=2) for each in e[1:]))
