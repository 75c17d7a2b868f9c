"""Wheels crossing one span, or two equal continuous spans: bending both ways and warping torsion, in closed form.

Every support is a fork. Over the middle one the beam is continuous in both planes and in warping.
With y to the right and z up, these are positive:

- F_z, q and delta_z downwards, R_z upwards, and M_y when sagging;
- F_y and delta_y (of the shear centre) towards +y, and M_z when it stretches the +y side;
- T and theta when they move the top towards +y, so T = F_y (height above the shear centre) + F_z y;
- B = -E I_w theta'', when it stretches the +y tip of the top flange.

V_z and T_w are the slopes of M_y and B, and T_t = G I_t theta'. Units are N and mm.
"""

import math
from collections.abc import Sequence
from copy import copy
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from workbook.analysis import continuous
from workbook.analysis.loads import Array, Load
from workbook.steel.capped import RunwaySection, Tip
from workbook.steel.grades import E, G

DIVISIONS = 48  # of a span, which finds a peak between stations to within 0.1 %
_NUDGE = 1e-4  # mm, to tell which side of a station a wheel is on
_NOISE = 1e-11  # of an influence line's peak


def wheel(behind: float, F_z: float, F_y: float = 0.0, T: float = 0.0) -> Load:
    """A point load whose place is its distance behind the first wheel."""
    return Load(behind, behind, F_z, lateral=F_y, torque=T)


class BendingLines(NamedTuple):
    M: Array
    V: Array
    EI_delta: Array


@lru_cache(maxsize=8)
def _under_uniform(L: float, spans: int) -> continuous.Response:
    layout = continuous.Layout((L,) * spans)
    return continuous.Response(layout, [[Load.uniform(0, layout.length, 1.0)]])


class InfluenceLines:
    """The effects of a unit action on each wheel, as [wheel, position, station].

    Shears and torques jump at a wheel and at a support. So each position comes twice, with the wheels just
    short of it and then just past it, and the middle support is two stations, one in each span.
    """

    def __init__(self, L: float, along: Sequence[Array], offsets: Sequence[float], leads: Array) -> None:
        """`along` is the stations of each span, from its left end, and `leads` the places of the first wheel."""
        if len(along) not in (1, 2) or not L > 0 or not offsets:
            raise ValueError("A runway has one or two spans of some length, and at least one wheel.")
        self.L, self.spans = L, len(along)
        self.x = np.concatenate([n * L + part for n, part in enumerate(along)])
        self.positions = np.repeat(leads, 2)
        self.middle = len(along[0])
        self._places = self.positions - np.array(offsets, dtype=float)[:, None]
        self._nudged = self._places + np.resize([-_NUDGE, _NUDGE], len(self.positions))
        self._ends = [0, self.middle - 1, self.middle, len(self.x) - 1][: 2 * self.spans]  # of each span
        self._every = np.arange(len(self.positions))[:, None], np.arange(len(self.x))

    def at(self, rows: Any, columns: Any) -> "Cells":
        """Only these positions and stations, which broadcast together. Far less work than picking from them all."""
        return Cells(self, rows, columns)

    def afresh(self, step: int = 1) -> "Cells":
        """Every station, with nothing kept once it is done with. A step of 2 serves what does not jump at a wheel."""
        return Cells(self, self._every[0][::step], self._every[1])

    @cached_property
    def cells(self) -> "Cells":
        return self.afresh()

    def torsion(self, I_t: float, I_w: float) -> "TorsionLines":
        return self.cells.torsion(I_t, I_w)

    @cached_property
    def uniform(self) -> BendingLines:
        """At each station, under a unit load per length on every span."""
        found = _under_uniform(self.L, self.spans)
        V, ends = found.V(self.x)[0], [self.middle - 1, -1]
        V[ends] = found.V(self.x[ends], before=True)[0]
        return BendingLines(found.M(self.x)[0], V, found.EI_delta(self.x)[0])

    def reactions(self, V: Array) -> Array:
        """From a shear or a torque, whose last axis changes from stations to supports."""
        return self._from_ends(V[..., self._ends])

    def support_lines(self) -> Array:
        """The reactions to a unit force on each wheel, as [wheel, position, support]."""
        return self._from_ends(self.at(self._every[0], self._ends).V)

    def _from_ends(self, V: Array) -> Array:
        inner = [V[..., 2] - V[..., 1]] if self.spans == 2 else []
        return np.stack([V[..., 0], *inner, 0.0 - V[..., -1]], axis=-1)


class Cells:
    """Influence lines at some positions and stations, as [wheel, ...], each worked out when first read."""

    def __init__(self, lines: InfluenceLines, rows: Any, columns: Any) -> None:
        L, x = lines.L, lines.x[columns]
        self.L, self.spans = L, lines.spans
        self.uniform = BendingLines(*(each[columns] for each in lines.uniform))
        places, nudged = lines._places[:, rows], lines._nudged[:, rows]
        # The second span mirrors the first: u (to a station) and a (to a wheel) run from the span's outer end.
        second, beyond = np.asarray(columns) >= lines.middle, nudged > L
        self.sense = np.where(second, -1.0, 1.0)
        self.u = np.where(second, 2 * L - x, x)
        self.on = (nudged > 0) & (nudged < self.spans * L)
        self.a = np.clip(np.where(beyond, 2 * L - places, places), 0, L)
        self.same = self.on & (beyond == second)
        self.outside = (nudged > x) != second  # the station is between the outer end and the wheel
        self._torsion: tuple[tuple[float, float], TorsionLines] | None = None

    def simple_moment(self) -> Array:
        """As if the spans were not joined."""
        L, a, u = self.L, self.a, self.u
        return np.asarray(self.same * np.where(self.outside, u * (L - a), a * (L - u)) / L)

    def simple_shear(self) -> Array:
        return np.asarray(self.same * (self.outside - self.a / self.L))

    @property
    def _M_1(self) -> Array:
        """Over the middle support."""
        return np.asarray(self.on * -self.a * (self.L**2 - self.a**2) / (4 * self.L**2))

    @cached_property
    def M(self) -> Array:
        M = self.simple_moment()
        return _clean(M + self._M_1 * self.u / self.L if self.spans == 2 else M)

    @cached_property
    def V(self) -> Array:
        V = self.simple_shear()
        return _clean((V + self._M_1 / self.L if self.spans == 2 else V) * self.sense)

    @cached_property
    def EI_delta(self) -> Array:
        L, a, u = self.L, self.a, self.u
        near, far = np.minimum(a, u), L - np.maximum(a, u)
        sag = self.simple_moment() * (L**2 - near**2 - far**2) / 6
        return _clean(sag + self._M_1 * (u * (L**2 - u**2) / (6 * L)) if self.spans == 2 else sag)

    def torsion(self, I_t: float, I_w: float) -> "TorsionLines":
        """Only the latest section's are kept."""
        kept = self._torsion
        if not kept or kept[0] != (I_t, I_w):
            # A copy, since a cycle of references would hold the arrays until the next collection.
            geometry = copy(self)
            geometry._torsion = None
            kept = self._torsion = (I_t, I_w), TorsionLines(geometry, math.sqrt(G * I_t / (E * I_w)))
        return kept[1]


class TorsionLines:
    """Of a unit torque on each wheel, each worked out when first read. k is the root of G I_t / E I_w."""

    def __init__(self, cells: Cells, k: float) -> None:
        self.cells, self.k = cells, k

    def _sinh(self, x: Array | float) -> Array:
        """Of kx, over exp(kx), which cannot overflow."""
        return np.asarray(-np.expm1(-2 * self.k * x) / 2)

    def _cosh(self, x: Array | float) -> Array:
        return 1 - self._sinh(x)

    @cached_property
    def _load(self) -> Array:
        c, sinh = self.cells, self._sinh
        decay = c.same * np.exp(-self.k * np.abs(c.a - c.u)) / sinh(c.L)
        return np.asarray(decay * np.where(c.outside, sinh(c.L - c.a), sinh(c.a)))

    @cached_property
    def _middle(self) -> tuple[Array, Array]:
        """The bimoment over the middle support, which makes both spans warp alike there, and how far it reaches."""
        c, k, L, sinh = self.cells, self.k, self.cells.L, self._sinh
        free = c.a / L - np.exp(k * (c.a - L)) * sinh(c.a) / sinh(L)
        return c.on * -free / (2 * (k / math.tanh(k * L) - 1 / L)), np.exp(k * (c.u - L)) / sinh(L)

    @cached_property
    def B(self) -> Array:
        c, sinh = self.cells, self._sinh
        B = self._load * np.where(c.outside, sinh(c.u) / self.k, sinh(c.L - c.u) / self.k)
        if c.spans == 2:
            B_1, reach = self._middle
            B = B + B_1 * (reach * sinh(c.u))
        return _clean(B)

    @property
    def T_w(self) -> Array:
        c, cosh = self.cells, self._cosh
        T_w = self._load * np.where(c.outside, cosh(c.u), -cosh(c.L - c.u))
        if c.spans == 2:
            B_1, reach = self._middle
            T_w = T_w + B_1 * (self.k * reach * cosh(c.u))
        return _clean(T_w * c.sense)

    @cached_property
    def T_t(self) -> Array:
        c, total = self.cells, self.cells.simple_shear()
        return _clean((total + self._middle[0] / c.L if c.spans == 2 else total) * c.sense - self.T_w)

    @cached_property
    def GI_theta(self) -> Array:
        c, M = self.cells, self.cells.simple_moment()
        return _clean((M + self._middle[0] * c.u / c.L if c.spans == 2 else M) - self.B)


def _clean(lines: Array) -> Array:
    """In place."""
    size = np.abs(lines)
    lines[size <= _NOISE * size.max(initial=0)] = 0.0
    return lines


def superposed(actions: Sequence[float], lines: Array) -> Array:
    """The effect of one action on each wheel, as [position, station]."""
    loaded = np.flatnonzero(actions)
    if len(loaded) < 2:
        return np.asarray(actions[loaded[0]] * lines[loaded[0]]) if len(loaded) else np.zeros(lines.shape[1:])
    return np.asarray(np.einsum("w,wps->ps", np.array(actions, dtype=float), lines))


class Sweep:
    """Effects as [position, station], each worked out when first read. A wheel off the beam gives none."""

    def __init__(
        self,
        wheels: Sequence[Load],
        section: RunwaySection,
        q: float,
        lines: InfluenceLines,
        cells: Cells | None = None,
    ) -> None:
        """With `cells`, the effects are at those alone."""
        self.wheels, self.section, self.q, self.lines = wheels, section, q, lines
        self._cells = cells or lines.cells
        self._F_z = [each.total for each in wheels]
        self._F_y = [each.lateral for each in wheels]
        self._T = [each.torque for each in wheels]

    @property
    def _torsion(self) -> TorsionLines:
        return self._cells.torsion(self.section.I_t, self.section.I_w)

    @cached_property
    def M_y(self) -> Array:
        moving = superposed(self._F_z, self._cells.M)
        return moving + self.q * self._cells.uniform.M if self.q else moving

    @cached_property
    def V_z(self) -> Array:
        moving = superposed(self._F_z, self._cells.V)
        return moving + self.q * self._cells.uniform.V if self.q else moving

    @cached_property
    def delta_z(self) -> Array:
        moving = superposed(self._F_z, self._cells.EI_delta)
        return (moving + self.q * self._cells.uniform.EI_delta if self.q else moving) / (E * self.section.I_y)

    @cached_property
    def M_z(self) -> Array:
        return superposed(self._F_y, self._cells.M)

    @cached_property
    def delta_y(self) -> Array:
        """Of the shear centre. A point at a height above it moves a further height times theta."""
        return superposed(self._F_y, self._cells.EI_delta) / (E * self.section.I_z)

    @cached_property
    def B(self) -> Array:
        return superposed(self._T, self._torsion.B)

    @cached_property
    def T_t(self) -> Array:
        return superposed(self._T, self._torsion.T_t)

    @cached_property
    def theta(self) -> Array:
        return superposed(self._T, self._torsion.GI_theta) / (G * self.section.I_t)

    def stress(self, tip: Tip) -> Array:
        """Elastic direct stress at one of the section's points. Tension is positive."""
        s = self.section
        return self.M_y * (-tip.z / s.I_y) + self.M_z * (tip.y / s.I_z) + self.B * (tip.omega / s.I_w)


def _distinct(values: Array) -> Array:
    values = np.sort(values, axis=None)
    return values[np.diff(values, prepend=-np.inf) > _NUDGE / 10]


def _stations(L: float, divisions: int, marks: Array) -> Array:
    """Equal steps along one span, and those marks that fall between them."""
    steps = np.linspace(0, L, divisions + 1)
    new = (marks > 0) & (marks < L) & (np.abs(np.subtract.outer(marks, steps)).min(axis=1) > 10 * _NUDGE)
    return _distinct(np.append(steps, marks[new]))


def crossing_lines(L: float, spans: int, offsets: tuple[float, ...], divisions: int) -> InfluenceLines:
    """The wheels cross from left to right, each stopping on every station.

    The stations depend on the gaps between the wheels. They are symmetric about the middle of the beam.
    """
    # Under opposed forces an envelope peaks in a corner, at one wheel as another passes a support.
    gaps = np.abs(np.subtract.outer(offsets, offsets)).ravel()
    along = _stations(L, divisions, np.concatenate([gaps, L - gaps]))
    stations = np.concatenate([along + n * L for n in range(spans)])
    return InfluenceLines(L, [along] * spans, offsets, _distinct(np.add.outer(offsets, stations)))


# A sweep's lines do not depend on the loads, nor those of bending on the section. They are large, so few are kept.
_kept_lines = lru_cache(maxsize=4)(crossing_lines)


def standing_lines(L: float, spans: int, offsets: Sequence[float], position: float) -> InfluenceLines:
    """One position, with a station under every wheel, so that a diagram drawn through the stations has its peaks."""
    along = [_stations(L, DIVISIONS, position - n * L - np.array(offsets)) for n in range(spans)]
    return InfluenceLines(L, along, offsets, np.array([float(position)]))


def is_reversible(offsets: Sequence[float]) -> bool:
    """Whether the wheels are spaced alike from either end."""
    return all(abs(first + last - offsets[-1]) < 1e-6 for first, last in zip(offsets, offsets[::-1], strict=True))


def offsets_of(wheels: Sequence[Load]) -> tuple[float, ...]:
    return tuple(float(each.start) for each in wheels)


def sweep(
    L: float, spans: int, wheels: Sequence[Load], section: RunwaySection, q: float = 0.0, divisions: int = DIVISIONS
) -> Sweep:
    """A whole crossing. q is a load per length on all spans."""
    return Sweep(wheels, section, q, _kept_lines(L, spans, offsets_of(wheels), divisions))


def midspan_sweep(L: float, spans: int, wheels: Sequence[Load], section: RunwaySection, q: float = 0.0) -> Sweep:
    """The effects of a crossing at the middle of the first span alone, which is the only station."""
    return Sweep(wheels, section, q, *_at_midspan(L, spans, offsets_of(wheels)))


@lru_cache(maxsize=4)
def _at_midspan(L: float, spans: int, offsets: tuple[float, ...]) -> tuple[InfluenceLines, Cells]:
    lines = crossing_lines(L, spans, offsets, DIVISIONS)
    return lines, lines.at(np.arange(0, len(lines.positions), 2)[:, None], [np.abs(lines.x - L / 2).argmin()])


def standing(
    L: float, spans: int, wheels: Sequence[Load], section: RunwaySection, position: float, q: float = 0.0
) -> Sweep:
    return Sweep(wheels, section, q, standing_lines(L, spans, offsets_of(wheels), position))


def moments(x: Array, L: float, spans: int, loads: Sequence[Load], q: float) -> Array:
    """M_y at any places and not just at stations, under q and point loads that are placed along the beam."""
    u = np.where(x > L, 2 * L - x, x)
    M = q * u * (L - u) / 2 - (spans - 1) * q * L * u / 8
    for load in loads:
        a = min(load.start, 2 * L - load.start)
        free = ((x > L) == (load.start > L)) * np.minimum(u * (L - a), a * (L - u)) / L
        M = M + load.total * (free - (spans - 1) * a * (L**2 - a**2) / (4 * L**3) * u)
    return np.asarray(M)
