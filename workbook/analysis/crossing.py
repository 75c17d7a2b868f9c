"""The cycles of moment, shear and bimoment as wheels cross one span, or two equal continuous spans."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from workbook.analysis.cycles import count
from workbook.analysis.loads import Array, Load
from workbook.analysis.runway import (
    DIVISIONS,
    InfluenceLines,
    crossing_lines,
    is_reversible,
    offsets_of,
    superposed,
    wheel,
)
from workbook.steel.capped import RunwaySection


class CrossingRanges(NamedTuple):
    """An equivalent range does in one cycle the damage of a whole crossing."""

    M: float  # the greatest range of moment
    M_eq: float
    M_top: float  # as M_eq, with 60 % of what compresses the top flange
    V: float  # the greatest range of shear, raised if two cycles of it would not cover the crossing


class Crossing(NamedTuple):
    anywhere: CrossingRanges
    support: CrossingRanges  # at the far end of the first span


def equivalent_range(history: Array, slope: int) -> float:
    """The one range that does the damage of a pass, on a curve of this slope."""
    moving = history[np.append(True, np.diff(history) != 0)]
    if len(moving) < 3:
        return float(np.ptp(history))
    rising = np.diff(moving) > 0
    turns = moving[1:-1][rising[1:] != rising[:-1]]  # far fewer points to count
    ranges, cycles = count(np.concatenate([moving[:1], turns, moving[-1:]]))
    return float((cycles @ ranges**slope) ** (1 / slope))


def two_wheels(Q_1: float, Q_2: float, a: float, behind: float = 0.0) -> tuple[Load, ...]:
    return wheel(behind, float(Q_1)), wheel(behind + float(a), float(Q_2))


def moments_and_shears(train: Sequence[Load], L: float, spans: int) -> tuple[Array, Array, Array]:
    """The stations, and the history of M and of V at each, as [position, station]."""
    lines, F_z = crossing_lines(L, spans, offsets_of(train), DIVISIONS), [each.total for each in train]
    return lines.x, superposed(F_z, lines.cells.M), superposed(F_z, lines.cells.V)


def _by_spacing(
    trains: Sequence[tuple[Load, ...]], L: float, spans: int
) -> Iterator[tuple[InfluenceLines, list[tuple[float, ...]]]]:
    """The lines of each spacing of wheels, with the loads of every train that shares them."""
    for offsets, alike in groupby(sorted(set(trains), key=offsets_of), offsets_of):
        loads = {tuple(each.total for each in train) for train in alike}
        # The beam is symmetric, so a train that is another turned round gives the same histories, backwards.
        if is_reversible(offsets):
            loads = {max(each, each[::-1]) for each in loads}
        yield crossing_lines(L, spans, offsets, DIVISIONS), sorted(loads, reverse=True)


def _hogs(x: Any, L: float, spans: int) -> Any:
    """Within a quarter span of the middle support, the beam's own weight keeps the top flange in tension."""
    return (np.abs(x - L) < L / 4) & (spans == 2)


def _relieved(histories: Array, hogs: Any) -> Array:
    return np.where(~hogs & (histories > 0), 0.6 * histories, histories)


def _most_damaging(histories: Array, least: float, slope: int = 3) -> float:
    """The greatest equivalent range of any column, or `least`. A bound on each spares most of them the count.

    The ranges add up to half the travel and none is over the greatest. They do most damage as few and large.
    """
    greatest = np.ptp(histories, axis=0)
    travel = np.abs(np.diff(histories, axis=0)).sum(axis=0) + np.abs(histories[-1] - histories[0])
    whole, part = np.divmod(travel / 2, np.where(greatest > 0, greatest, 1.0))
    bounds = (whole * greatest**slope + part**slope) ** (1 / slope)
    for n in np.argsort(-bounds):
        if bounds[n] <= least * (1 + 1e-12):
            break
        least = max(least, equivalent_range(histories[:, n], slope))
    return least


def _worse(so_far: CrossingRanges, M: Array, V: Array, hogs: Any) -> CrossingRanges:
    """After these histories too, which are columns."""
    V_max, two_cycles = max(so_far.V, float(np.ptp(V, axis=0).max())), 2**0.2
    return CrossingRanges(
        max(so_far.M, float(np.ptp(M, axis=0).max())),
        _most_damaging(M, so_far.M_eq),
        _most_damaging(_relieved(M, hogs), so_far.M_top),
        max(V_max, _most_damaging(V, V_max * two_cycles, 5) / two_cycles),
    )


@lru_cache(maxsize=64)
def crossing(trains: tuple[tuple[Load, ...], ...], L: float, spans: int) -> Crossing:
    """The worst of each range for any of the trains. The beam is symmetric, so they need cross only one way."""
    anywhere = support = CrossingRanges(0.0, 0.0, 0.0, 0.0)
    for lines, loads in _by_spacing(trains, L, spans):
        unit_M, unit_V = lines.afresh(2).M, lines.afresh().V
        hogs, there = _hogs(lines.x, L, spans), np.abs(lines.x - L) < 1e-9 * L
        for F_z in loads:
            M, V = superposed(F_z, unit_M), superposed(F_z, unit_V)
            anywhere, support = _worse(anywhere, M, V, hogs), _worse(support, M[:, there], V[:, there], hogs[there])
    return Crossing(anywhere, support)


class WarpedFibre(NamedTuple):
    """A point off the web, whose stress is (M ± rho B) / W. The sign is the side of the web that it lies on."""

    rho: float  # W omega / I_w
    relieved: bool  # an unwelded point of the top flange
    at_support: bool  # over the middle support, or else at the worst section


class WarpedRange(NamedTuple):
    B: float  # the greatest range of bimoment
    k_n: float  # the equivalent range, over the sum of the greatest ranges from bending and from warping
    k_c: float  # the share of it that counts, with 60 % of compression


def warping(
    trains: Sequence[tuple[Load, ...]],
    L: float,
    spans: int,
    section: RunwaySection,
    e_y: float,
    fibres: list[WarpedFibre],
) -> list[WarpedRange]:
    """With every wheel off centre to one side. The bimoment peaks more sharply under a wheel than the moment
    does, and so can add a cycle: it is their sum that is counted."""
    worst = np.zeros((len(fibres), 4))
    for lines, loads in _by_spacing(trains, L, spans):
        cells = lines.afresh(2)  # neither jumps at a wheel
        unit_M, unit_B = cells.M, cells.torsion(section.I_t, section.I_w).B
        for F_z in loads:
            every_M, every_B = superposed(F_z, unit_M), superposed([F * e_y for F in F_z], unit_B)
            for row, fibre in zip(worst, fibres, strict=True):
                there = np.abs(lines.x - L) < 1e-9 * L if fibre.at_support else slice(None)
                M, B = every_M[:, there], every_B[:, there]
                row[:2] = np.maximum(row[:2], [np.ptp(M, axis=0).max(), np.ptp(B, axis=0).max()])
                for side in (M + fibre.rho * B, M - fibre.rho * B):
                    row[2] = _most_damaging(side, row[2])
                    if fibre.relieved:
                        row[3] = _most_damaging(_relieved(side, _hogs(lines.x[there], L, spans)), row[3])
    return [
        WarpedRange(B, whole / (M + fibre.rho * B), counted / whole if fibre.relieved else 1.0)
        for fibre, (M, B, whole, counted) in zip(fibres, worst.tolist(), strict=True)
    ]
