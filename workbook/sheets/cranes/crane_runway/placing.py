"""The load groups and places of one crane or two that give the most of some linear effect."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from workbook.actions.cranes.cases import gaps
from workbook.actions.cranes.horizontal import Pair
from workbook.analysis.loads import Array, Load
from workbook.analysis.runway import Sweep, standing, sweep, wheel
from workbook.calc.arrays import peak
from workbook.sheets.cranes.crane_runway.context import Runway

_CHUNK = 2048  # cells at a time, which fit the processor's cache


class Option(NamedTuple):
    """What one crane may put on its two wheels."""

    name: str
    Q: Pair
    H: Pair = (0.0, 0.0)


class Found(NamedTuple):
    value: float
    groups: str
    swept: Sweep
    at: tuple[int, ...]  # the position and the station


class _Crane(NamedTuple):
    """Loads are [choice, action, wheel] and lines are [action, wheel, cell]. A cell is a position and a station.

    The actions are the vertical force, the lateral force, and the vertical force's torque.
    """

    choices: list[Option]
    loads: Array
    lines: Array

    def bound(self) -> Array:
        """A cheap upper bound on the effect in every cell."""
        most = np.abs(self.loads).max(axis=0).ravel()
        return np.asarray(sum(load * np.abs(line) for load, line in zip(most, self.lines.reshape(6, -1), strict=True)))

    def extremes(self, cells: Any) -> Array:
        """The greatest effect and the greatest of its opposite."""
        found, loads = np.empty((2, len(cells))), np.ascontiguousarray(self.loads.transpose(1, 0, 2))
        for start in range(0, len(cells), _CHUNK):
            part = slice(start, start + _CHUNK)
            down, across, twist = loads @ self.lines.take(cells[part], axis=2)
            either = np.abs(across) + np.abs(twist)
            found[:, part] = (either + down).max(axis=0), (either - down).max(axis=0)
        return found


def _worst_cells(cranes: Sequence[_Crane], dead: Array) -> tuple[int, int, list[int]]:
    """The sign of the greatest effect, its station, and each crane's position. The second may lag by any distance."""
    shape = dead.shape
    bounds = [crane.bound().reshape(shape) for crane in cranes]
    signed = np.array([dead, -dead])
    # The cell with the greatest bound sets a value to beat, so only cells that could beat it are worked exactly.
    likely = [(np.abs(dead) + sum(bounds)).argmax()]
    reached = (signed.reshape(2, -1)[:, likely] + sum(crane.extremes(likely) for crane in cranes)).max()
    others: list[Any] = [0.0]
    if len(cranes) == 2:  # the most that the other crane could add, from anywhere behind or ahead
        others = [np.maximum.accumulate(bounds[1]), np.maximum.accumulate(bounds[0][::-1])[::-1]]
    found = np.zeros((len(cranes), 2, dead.size))
    for crane, bound, other, each in zip(cranes, bounds, others, found, strict=True):
        cells = np.flatnonzero(np.abs(dead) + bound + other >= reached * (1 - 1e-6))
        each[:, cells] = crane.extremes(cells)
    first, *second = found.reshape(-1, 2, *shape)
    total = signed + first + sum(np.maximum.accumulate(each, axis=1) for each in second)
    side, cell = peak(total.reshape(2, -1))
    row, station = divmod(cell, shape[1])
    behind = [row - peak(each[side, row::-1, station])[0] for each in second]
    return 1 - 2 * side, station, [row, *behind]


class Placing:
    """Cranes add, so each takes its own worst place, group, facing, and sense of lateral force and eccentricity."""

    def __init__(self, r: Runway) -> None:
        self.r = r
        a = [float(crane.wheel_spacing) for crane in r.cranes]
        self.layouts = [[0.0, a[0]]]
        if len(a) == 2:
            apart = gaps(r.L, r.spans, a[0], a[1], least=r.i.crane_gap, stepped=False)
            self.layouts = [[0.0, a[0], a[0] + gap, a[0] + gap + a[1]] for gap in apart]

    def _sweep(self, wheels: Sequence[Load], q: float = 0.0) -> Sweep:
        return sweep(self.r.L, self.r.spans, wheels, self.r.section, q)

    def _on_one_wheel(self, k: int, F_z: float, F_y: float, T: float) -> Sweep:
        return self._sweep([wheel(x, F_z, F_y, T) if n == k else wheel(x, 0) for n, x in enumerate(self.layouts[0])])

    def _crane(
        self, n: int, listed: Sequence[Option], effect: Callable[[Sweep], Array], shape: tuple[int, ...]
    ) -> _Crane:
        turned = [Option(name, Q[::-1], H[::-1]) for name, Q, H in listed]
        distinct: dict[tuple[Pair, Pair], Option] = {}
        for each in (Option("", (0.0, 0.0)), *listed, *turned):
            distinct.setdefault((each.Q, each.H), each)
        own = 2 * n, 2 * n + 1
        units = (1.0, 0.0, 0.0), (0.0, 1.0, self.r.z_rail), (0.0, 0.0, float(self.r.e_y))
        lines = np.empty((6, *shape))
        for line, (unit, k) in zip(lines, product(units, own), strict=True):
            line[...] = effect(self._on_one_wheel(k, *unit))
        loads = np.array([[each.Q, each.H, each.Q] for each in distinct.values()], dtype=float)
        return _Crane(list(distinct.values()), loads, lines.reshape(3, 2, -1))

    def worst(self, options: Sequence[Sequence[Option]], effect: Callable[[Sweep], Array], q: float = 0.0) -> Found:
        """The greatest size of the effect. `options` has a list for each crane, which may also be away."""
        r, offsets, e_y = self.r, self.layouts[0], float(self.r.e_y)
        unloaded = self._sweep([wheel(x, 0) for x in offsets], q)
        dead, positions = effect(unloaded), unloaded.lines.positions
        cranes = [self._crane(n, listed, effect, dead.shape) for n, listed in enumerate(options)]
        sign, station, rows = _worst_cells(cranes, dead)
        wheels, names = [], []
        for n, ((choices, loads, lines), row) in enumerate(zip(cranes, rows, strict=True)):
            parts = sign * np.einsum("cuw,uw->cu", loads, lines[:, :, row * dead.shape[1] + station])
            k = peak(parts[:, 0] + np.abs(parts[:, 1:]).sum(axis=1))[0]
            across, twist = np.where(parts[k, 1:] < 0, -1.0, 1.0).tolist()
            name, Q, H = choices[k]
            names.append(f"group {name}" if name else "away")
            lag = float(positions[rows[0]] - positions[row])
            for x, F_z, F_y in zip(offsets[2 * n : 2 * n + 2], Q, H, strict=True):
                wheels.append(wheel(x + lag, F_z, across * F_y, across * F_y * r.z_rail + twist * F_z * e_y))
        label = ", ".join(f"crane {n} {name}" for n, name in enumerate(names, 1)) if len(names) > 1 else names[0]
        at: tuple[int, ...]
        if rows[-1] == rows[0]:
            swept, at = self._sweep(wheels, q), (rows[0], station)
        else:
            swept = standing(r.L, r.spans, wheels, r.section, positions[rows[0]], q)
            at = peak(sign * effect(swept))
        return Found(float(sign * effect(swept)[at]), label, swept, at)

    def vertical(self, heaviest: Sequence[Pair], q: float) -> list[Sweep]:
        """These wheel loads in every arrangement, for effects that are not linear."""
        away = [(0.0, 0.0)] if len(heaviest) > 1 else []
        ways = [dict.fromkeys([Q, Q[::-1], *away]) for Q in heaviest]
        return [
            self._sweep([wheel(x, F_z) for x, F_z in zip(offsets, sum(loads, ()), strict=True)], q)
            for offsets in self.layouts
            for loads in product(*ways)
        ]
