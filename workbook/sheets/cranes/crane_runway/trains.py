"""The arrangements of the cranes on a runway, and their design effects wherever a check can be worst.

Effects are envelopes over what a load group leaves open: which way each crane faces, the sense of each crane's
lateral forces and the wheel that they act on, and the side to which the wheels are eccentric.
"""

from collections.abc import Sequence
from copy import copy
from typing import Any, NamedTuple, Self

import numpy as np

from workbook.actions.cranes.cases import CraneCase, gaps, together
from workbook.analysis.loads import Array
from workbook.analysis.runway import DIVISIONS, Cells, crossing_lines, is_reversible, standing_lines
from workbook.sheets.cranes.crane_runway.context import Runway

APART = "cranes apart"


class Effects(NamedTuple):
    """Arrays over cases and places, or the values of one. Only M_y has a sign: it is positive when sagging."""

    M_y: Any
    V_z: Any
    M_z: Any
    V_y: Any
    B: Any
    T_t: Any
    T_w: Any
    N: Any


class Units(NamedTuple):
    """Effects of a unit force or torque on each wheel, as [wheel, ...], and of a unit load per length."""

    M: Array
    V: Array
    B: Array
    T_t: Array
    T_w: Array
    M_q: Array
    V_q: Array


class Train:
    """One arrangement of the cranes, with the cases that it carries. `offsets` are behind the first wheel."""

    def __init__(self, r: Runway, name: str, offsets: tuple[float, ...], cases: list[CraneCase]) -> None:
        self.r, self.name, self.offsets, self.cases = r, name, offsets, cases
        self.lines = crossing_lines(r.L, r.spans, offsets, DIVISIONS if len(offsets) == 2 else 32)
        self.positions, self.x = self.lines.positions, self.lines.x
        # Effects peak under a wheel or at a support. Each such place is a row of positions and a column of stations.
        under = np.abs(self.positions[:, None] - np.array(offsets)[:, None, None] - self.x) < 1e-3
        at_support = np.abs(self.x - r.L * np.round(self.x / r.L)) < 1e-3
        wanted = under.any(axis=0) | at_support
        if _symmetric(offsets, cases):  # the second half of the crossing mirrors the first
            wanted[self.positions > self.positions[-1] / 2 + 1e-3] = False
        self.rows, self.columns = np.nonzero(wanted)
        self.wheel = np.where(under.any(axis=0), under.argmax(axis=0), -1)[self.rows, self.columns]  # -1 is none
        self.effects = self.combine(self.units(self.rows, self.columns), cases)

    def _units(self, cells: Cells) -> Units:
        torsion = cells.torsion(self.r.section.I_t, self.r.section.I_w)
        M_q, V_q = (np.broadcast_to(each, cells.M.shape[1:]) for each in cells.uniform[:2])
        return Units(cells.M, cells.V, torsion.B, torsion.T_t, torsion.T_w, M_q, V_q)

    def units(self, rows: Any, columns: Any) -> Units:
        """At these positions and stations."""
        return self._units(self.lines.at(rows, columns))

    def widened(self, by: float) -> Self:
        """With the second crane further behind. Only `standing` and `combine` hold for it."""
        other = copy(self)
        other.offsets = (*self.offsets[:2], *(offset + by for offset in self.offsets[2:]))
        return other

    def standing(self, position: float) -> Units:
        """At one position, with a station under every wheel."""
        lines = standing_lines(self.r.L, self.r.spans, self.offsets, position)
        return self._units(lines.at([0], np.arange(len(lines.x))))

    def combine(self, u: Units, cases: Sequence[CraneCase]) -> Effects:
        """As [case, envelope, ...]. On two spans M_y has two envelopes: its greatest value, then its least."""
        r, (Q, H, q, N) = self.r, _forces(self.r, cases)
        M, V = _paired(u.M), _paired(u.V)
        (M_mean, M_swing), (V_mean, V_swing) = _either_way(Q, M, q, u.M_q), _either_way(Q, V, q, u.V_q)
        M_y = np.stack([M_mean + M_swing, M_mean - M_swing] if r.spans == 2 else [M_mean + M_swing], axis=1)
        B, T_t, T_w = (_either_sense(self._torques(Q, H), _paired(T)) for T in (u.B, u.T_t, u.T_w))
        others = np.abs(V_mean) + V_swing, _either_sense(H, M), _either_sense(H, V), B, T_t, T_w
        return Effects(M_y, *(each[:, None] for each in (*others, N.reshape(-1, *[1] * u.M_q.ndim))))

    def _torques(self, Q: Array, H: Array) -> Array:
        return np.abs(H * self.r.z_rail) + np.abs(Q * self.r.e_y)

    def envelopes(self) -> list[tuple[Array, Array]]:
        """The least and the greatest M_y, M_z, B and V_z at each station."""
        r, u, found = self.r, self._units(self.lines.afresh()), []
        M, B, V = _paired(u.M[:, ::2]), _paired(u.B[:, ::2]), _paired(u.V)  # only the shear jumps at a wheel
        for case in self.cases:
            Q, H, q, _ = _forces(r, [case])
            (M_mean, M_swing), (V_mean, V_swing) = _either_way(Q, M, q, u.M_q[::2]), _either_way(Q, V, q, u.V_q)
            M_z, B_max = _either_sense(H, M), _either_sense(self._torques(Q, H), B)
            least = M_mean - M_swing if r.spans == 2 else M_mean + M_swing, -M_z, -B_max, V_mean - V_swing
            most = M_mean + M_swing, M_z, B_max, V_mean + V_swing
            found.append([[each[0].min(0) for each in least], [each[0].max(0) for each in most]])
        return list(zip(np.min(found, axis=0)[0], np.max(found, axis=0)[1], strict=True))

    def reactions(self) -> tuple[Array, Array, Array]:
        """The greatest and least vertical, and the greatest lateral, from the cranes alone, as [case, support]."""
        R, (Q, H, q, _) = _paired(self.lines.support_lines()), _forces(self.r, self.cases)
        mean, swing = _either_way(Q, R, q, np.zeros(R.shape[1:]))
        return (mean + swing).max(axis=1), (mean - swing).min(axis=1), _either_sense(H, R).max(axis=1)


def _symmetric(offsets: tuple[float, ...], cases: Sequence[CraneCase]) -> bool:
    """Whether the train is the same when turned round, in one case or another."""
    return is_reversible(offsets) and {case.groups for case in cases} == {case.groups[::-1] for case in cases}


def _forces(r: Runway, cases: Sequence[CraneCase]) -> tuple[Array, Array, Array, Array]:
    """Q and H as [case, pair], and for each case the permanent load and the force along the rail."""
    Q, H = (np.reshape(each, (len(cases), -1)).T for each in zip(*((case.Q, case.H) for case in cases), strict=True))
    q, N = np.array([(case.gamma_G * r.self_weight, case.H_L) for case in cases]).T
    return _paired(Q).T / 2, _paired(H).T / 2, q, N


def _paired(by_wheel: Array) -> Array:
    """For each crane in turn, the sum over its two wheels and then their difference.

    Forces F on lines l give (F_1 + F_2)(l_1 + l_2) / 2 + (F_1 - F_2)(l_1 - l_2) / 2. Turning the crane round only
    reverses the second term, so no combination of the cranes' facings and senses has to be tried.
    """
    found = np.empty(by_wheel.shape)
    np.add(by_wheel[::2], by_wheel[1::2], found[::2])
    np.subtract(by_wheel[::2], by_wheel[1::2], found[1::2])
    return found


def _effect(forces: Array, lines: Array) -> Array:
    return np.asarray(forces @ lines.reshape(len(lines), -1)).reshape(len(forces), *lines.shape[1:])


def _either_way(forces: Array, lines: Array, q: Array, uniform: Array) -> tuple[Array, Array]:
    """The mean effect of paired forces and a uniform load, and how far the cranes' facing can move it each way."""
    mean = _effect(np.column_stack([forces[:, ::2], q]), np.concatenate([lines[::2], uniform[None]]))
    return mean, _either_sense(forces[:, 1::2], lines[1::2])


def _either_sense(forces: Array, lines: Array) -> Array:
    """The greatest effect of paired forces, when each crane's may also be reversed."""
    return _effect(np.abs(forces), np.abs(lines))


def trains(r: Runway) -> list[Train]:
    """Each crane alone. Then the two together, at each gap."""
    found = []
    for n, crane in enumerate(r.distinct_cranes):
        name = "one crane" if len(r.distinct_cranes) == 1 else f"crane {n + 1} alone"
        found.append(Train(r, name, (0.0, float(crane.wheel_spacing)), [CraneCase((g,)) for g in r.groups[n]]))
    if len(r.cranes) == 2:
        a_1, a_2 = (float(crane.wheel_spacing) for crane in r.cranes)
        cases = together(*r.groups)
        for n, gap in enumerate(gaps(r.L, r.spans, a_1, a_2, least=r.i.crane_gap)):
            found.append(Train(r, APART if n else "both cranes", (0.0, a_1, a_1 + gap, a_1 + gap + a_2), cases))
    return found
