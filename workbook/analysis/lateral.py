"""Elastic buckling out of the plane of a straight thin-walled member that is symmetric about z.

Cubic elements carry the shear centre's lateral movement v, the twist theta, and their slopes. A point at
height a above the shear centre moves v + a theta. Compression, sagging and downward loads are positive.
Units are N and mm.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from workbook.analysis.loads import Array, Load
from workbook.steel import grades
from workbook.steel.shapes import Angle, Section

# Elements are too stiff, so the factor is cut by this or by the last refinement's change, if that is more.
MARGIN = 0.0005
TOLERANCE = 0.002  # refinement stops when halving the elements changes the factor by less
MOST_ELEMENTS = 160  # or when it has passed this
CLOSEST = 1e-3  # of the length: nearer points share a node, or the equations lose their precision

_points, _weights = np.polynomial.legendre.leggauss(4)
_GAUSS, _WEIGHTS = (_points + 1) / 2, _weights / 2
_HERMITE = np.array([[1, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]], dtype=float)
# For each derivative: the factors and powers of a cubic's terms, and the power of the length in each shape function.
_FACTORS = np.array([[1, 1, 1, 1], [0, 1, 2, 3], [0, 0, 2, 6]], dtype=float)
_POWERS = np.maximum(np.arange(4.0) - np.arange(3)[:, None], 0)
_OF_LENGTH = np.arange(4.0) % 2 - np.arange(3)[:, None]
_V, _THETA = np.array([0, 1, 4, 5]), np.array([2, 3, 6, 7])


class MechanismError(ValueError):
    """The restraints leave the member free to slide, swing or roll."""


@dataclass(frozen=True)
class ThinWalled:
    A: float
    I_y: float
    I_z: float
    I_t: float
    I_w: float
    z_s: float = 0.0  # shear centre above the centroid
    z_j: float = 0.0  # positive when the top flange is the larger
    E: float = grades.E
    G: float = grades.G


@dataclass(frozen=True)
class Restraint:
    """Stiffnesses at a point. The default is a fork. `height` is where `lateral` acts."""

    x: float
    height: float = 0.0
    lateral: float = math.inf
    twist: float = math.inf
    plan: float = 0.0
    warping: float = 0.0


@dataclass(frozen=True)
class Continuous:
    """Stiffnesses per unit length, along the whole member."""

    height: float = 0.0
    lateral: float = 0.0
    twist: float = 0.0


@dataclass(frozen=True, eq=False)
class Mode:
    factor: float  # the lowest positive one; inf if there is none; 0 if a held force alone buckles the member
    x: Array
    v: Array
    theta: Array
    meshes: tuple[tuple[int, float], ...] = ()  # the number of elements and the uncut factor of each solution
    margin: float = MARGIN
    slopes: Array | None = None  # of v and of theta, at x

    def movement(self, height: float) -> tuple[Array, Array]:
        """Places within the elements, and how far a point at this height moves at each."""
        u = self.v + height * self.theta
        if self.slopes is None:
            return self.x, u
        h, xi, slope = np.diff(self.x), np.linspace(0, 1, 7), self.slopes[0] + height * self.slopes[1]
        ends = np.stack([u[:-1], slope[:-1], u[1:], slope[1:]], axis=1)
        return (self.x[:-1, None] + h[:, None] * xi).ravel(), (_shapes(xi, h, 0) @ ends[..., None]).ravel()


@lru_cache(maxsize=1024)
def thin_walled(section: Section) -> ThinWalled:
    """An angle is on its principal axes. It and a channel may have no axial force, which would bow them in plane."""
    if isinstance(section, Angle):
        return ThinWalled(section.A, section.I_u, section.I_v, section.I_t, section.I_w, section.v_s, section.z_j)
    return ThinWalled(section.A, section.I_y, section.I_z, section.I_t, section.I_w, section.z_s, section.z_j)


def critical(
    section: ThinWalled,
    length: float,
    moment: Callable[[Array], Array],
    loads: Sequence[Load],
    restraints: Sequence[Restraint],
    N: float = 0.0,
    *,
    held: bool = False,
    continuous: Continuous | None = None,
    rough: bool = False,
) -> Mode:
    """The factor on `moment`, `loads` and N at which the member buckles. With `held`, N is not scaled.

    Only the effect of their heights is taken from `loads`. A `rough` mode is the first mesh's, and may be too
    high: it is for ranking cases, never for a check.
    """
    along = continuous or Continuous()
    _refuse_mechanism(length, tuple(restraints), along)
    x = _first_mesh(section, length, loads, restraints)
    meshes: list[tuple[int, float]] = []
    while True:
        mesh = _Mesh(section, x)
        K, K_G = mesh.stiffness(along), mesh.bending(moment, loads)
        T = _restrain(K, section, x, restraints, along)
        if N:
            K, K_G = (K - N * mesh.axial(), K_G) if held else (K, K_G + N * mesh.axial())
        factor, shape = _lowest(*_reduced(T, K, K_G))
        meshes.append((len(x) - 1, factor))
        if len(meshes) > 1 or rough:
            before = meshes[-2][1] if len(meshes) > 1 else factor
            change = abs(before / factor - 1) if 0 < factor < math.inf else 0.0
            # A short stretch in compression can be missed altogether by coarse elements.
            settled = change < TOLERANCE and (factor < math.inf or len(x) > 40)
            if settled or len(x) > MOST_ELEMENTS:
                margin, u = min(max(MARGIN, change), 0.5), T @ shape
                return Mode(
                    factor * (1 - margin), x, u[0::4], u[2::4], tuple(meshes), margin, np.array([u[1::4], u[3::4]])
                )
        x = _halved(x)


def estimates(
    section: ThinWalled,
    length: float,
    cases: Sequence[tuple[Callable[[Array], Array], Sequence[Load]]],
    factors: Array,
    restraints: Sequence[Restraint],
    continuous: Continuous | None = None,
) -> Array:
    """One over the critical factor, for each row of factors on the cases' moments and loads.

    They share one mesh, which makes them quick, and good to a percent or so. Raises LinAlgError for a mechanism.
    """
    along = continuous or Continuous()
    x = _halved(_first_mesh(section, length, [load for _, loads in cases for load in loads], restraints))
    mesh = _Mesh(section, x)
    T = _restrain(K := mesh.stiffness(along), section, x, restraints, along)
    to_unit = np.linalg.solve(np.linalg.cholesky(T.T @ K @ T), T.T)
    each = np.array([to_unit @ mesh.bending(*case) @ to_unit.T for case in cases])
    return np.array([np.linalg.eigvalsh(np.tensordot(row, each, 1))[-1] for row in factors])


def _halved(x: Array) -> Array:
    return np.sort(np.concatenate([x, ((x[1:] + x[:-1]) / 2)[np.diff(x) > CLOSEST * x[-1] / 2]]))


@lru_cache(maxsize=64)
def _refuse_mechanism(length: float, restraints: tuple[Restraint, ...], along: Continuous) -> None:
    """Each row is what one restraint resists of a slide, a swing and a roll."""
    rows = []
    for r in (*restraints, *(Restraint(x, along.height, along.lateral, along.twist) for x in (0, length))):
        resisted = (r.lateral, (1, r.x / length, r.height / length)), (r.plan, (0, 1, 0)), (r.twist, (0, 0, 1))
        rows += [row for stiffness, row in resisted if stiffness > 0]
    if len(rows) < 3 or np.linalg.matrix_rank(np.array(rows, dtype=float)) < 3:
        raise MechanismError("the restraints leave the member free to slide, swing or roll")


def _first_mesh(section: ThinWalled, length: float, loads: Sequence[Load], restraints: Sequence[Restraint]) -> Array:
    nodes = [0.0, length]

    def add(x: float) -> None:
        if 0 < x < length and min(abs(x - node) for node in nodes) >= CLOSEST * length:
            nodes.append(x)

    for r in restraints:
        add(r.x)
    bays = sorted(nodes)
    for load in loads:
        add(load.start)
        add(load.end)
    # A torque at a point, or a warping restraint, bends the twist sharply over about this distance.
    decay = math.sqrt(section.E * section.I_w / (section.G * section.I_t))
    sharp = [r.x for r in restraints if 0 < r.x < length or (r.warping and decay)]
    sharp += [load.start for load in loads if load.start == load.end and load.height]
    if decay < length / 40:
        for x in sharp:
            add(x - max(2 * decay, length / 400))
            add(x + max(2 * decay, length / 400))
    mesh = [0.0]
    for a, b in pairwise(sorted(nodes)):
        bay = next(end - start for start, end in pairwise(bays) if b <= end)
        size = max(bay / (6 if len(bays) < 6 else 3), CLOSEST * length)
        count = math.ceil((b - a) / size - 1e-9)
        mesh += [a + (b - a) * k / count for k in range(1, count + 1)]
    return np.array(mesh)


def _shapes(xi: Array, h: Array, order: int) -> Array:
    """A derivative of the four shape functions, by element and point."""
    unit = (_FACTORS[order] * xi[..., None] ** _POWERS[order]) @ _HERMITE
    return np.asarray(unit * h[:, None, None] ** _OF_LENGTH[order])


_AT_GAUSS = np.array([_shapes(_GAUSS, np.ones(1), order) for order in range(3)])


def _integral(weight: Array, a: Array, b: Array) -> Array:
    return np.asarray((a * weight[..., None]).transpose(0, 2, 1) @ b)


def _assembled(vv: Array, vt: Array, tt: Array) -> Array:
    size = 4 * len(tt) + 4
    blocks = np.concatenate([vv, tt, vt, vt.transpose(0, 2, 1)], axis=None)
    return np.asarray(np.bincount(_places(len(tt)), blocks, size * size), dtype=float).reshape(size, size)


@lru_cache(maxsize=64)
def _places(elements: int) -> NDArray[np.integer]:
    """Where each term of `_assembled` goes in the flattened matrix."""
    first, size = 4 * np.arange(elements)[:, None, None], 4 * elements + 4
    pairs = (_V, _V), (_THETA, _THETA), (_V, _THETA), (_THETA, _V)
    return np.concatenate([(first + rows[:, None]) * size + first + columns for rows, columns in pairs], axis=None)


class _Mesh:
    """The matrices of a member with nodes at x."""

    def __init__(self, s: ThinWalled, x: Array) -> None:
        self.s, self.x, self.h = s, x, x[1:] - x[:-1]
        self.dx = self.h[:, None] * _WEIGHTS
        self.f, self.slope, self.curve = _AT_GAUSS * self.h[:, None, None] ** _OF_LENGTH[:, None, None]
        self.slopes = _integral(self.dx, self.slope, self.slope)

    def stiffness(self, along: Continuous) -> Array:
        s, curves = self.s, _integral(self.dx, self.curve, self.curve)
        vv, vt, tt = s.E * s.I_z * curves, np.zeros_like(curves), s.E * s.I_w * curves + s.G * s.I_t * self.slopes
        k, k_theta = (0.0 if math.isinf(spring) else spring for spring in (along.lateral, along.twist))
        if k or k_theta:
            plain = _integral(self.dx, self.f, self.f)
            vv, vt, tt = vv + k * plain, k * along.height * plain, tt + (k * along.height**2 + k_theta) * plain
        return _assembled(vv, vt, tt)

    def axial(self) -> Array:
        """What a unit compression takes from the stiffness."""
        s, slopes = self.s, self.slopes
        return _assembled(slopes, -s.z_s * slopes, ((s.I_y + s.I_z) / s.A + s.z_s**2) * slopes)

    def bending(self, moment: Callable[[Array], Array], loads: Sequence[Load]) -> Array:
        """What the bending actions take from it."""
        at = self.x[:-1, None] + self.h[:, None] * _GAUSS
        M_dx = (self.dx.ravel() * moment(at.ravel())).reshape(at.shape)
        twisting = -2 * self.s.z_j * _integral(M_dx, self.slope, self.slope)
        for load in (load for load in loads if load.height):
            if load.end - load.start > 1e-9 * self.x[-1]:
                twisting += load.total * load.height * self._spread(load)
            else:  # it works on one element alone
                e = min(max(int(self.x.searchsorted(load.start)) - 1, 0), len(self.h) - 1)
                xi = min(max((load.start - self.x[e]) / self.h[e], 0.0), 1.0)
                under = _shapes(np.array([xi]), self.h[e : e + 1], 0)[0]
                twisting[e] += load.total * load.height * under.T @ under
        return _assembled(np.zeros_like(twisting), -_integral(M_dx, self.curve, self.f), twisting)

    def _spread(self, load: Load) -> Array:
        """The mean square of the twist under a distributed load."""
        x, h, share, under = self.x[:-1], self.h, self.dx / (load.end - load.start), self.f
        if load.rise or load.start > 0 or load.end < self.x[-1]:
            start, end = (np.clip((edge - x) / h, 0, 1)[:, None] for edge in (load.start, load.end))
            xi = start + (end - start) * _GAUSS
            share, under = (end - start) * share, _shapes(xi, h, 0)
            if load.rise:
                share = share * load.intensity_at(x[:, None] + h[:, None] * xi) / load.intensity
        return _integral(share, under, under)


def _restrain(K: Array, s: ThinWalled, x: Array, restraints: Sequence[Restraint], along: Continuous) -> Array:
    """Add the springs to K, and return as columns the movements that the rigid restraints allow."""
    # By a node's first freedom for movement, or its second for slope: the sums of v and theta that are held.
    rigid: dict[int, set[tuple[float, float]]] = {}
    for stiffness, row in ((along.lateral, (1.0, along.height)), (along.twist, (0.0, 1.0))):
        if math.isinf(stiffness):
            for node in range(len(x)):
                rigid.setdefault(4 * node, set()).add(row)
                rigid.setdefault(4 * node + 1, set()).add(row)
    for r in restraints:
        first = 4 * int(np.abs(x - r.x).argmin())
        for stiffness, v, row in (
            (r.lateral, first, (1.0, r.height)),
            (r.twist, first, (0.0, 1.0)),
            (r.plan, first + 1, (1.0, 0.0)),
            (r.warping if s.I_w else 0.0, first + 1, (0.0, 1.0)),
        ):
            if math.isinf(stiffness):
                rigid.setdefault(v, set()).add(row)
            elif stiffness:
                K[v : v + 3 : 2, v : v + 3 : 2] += stiffness * np.outer(row, row)
    T, free = np.eye(len(K)), np.ones(len(K), dtype=bool)
    for v, rows in rigid.items():
        on_v, on_theta = next(iter(rows))
        if len(rows) > 1:
            free[[v, v + 2]] = False
        elif on_v:
            free[v], T[v, v + 2] = False, -on_theta
        else:
            free[v + 2] = False
    return T[:, free]


def _reduced(T: Array, *matrices: Array) -> list[Array]:
    """To the movements that are T's columns. Mostly they only pick freedoms, which needs no product."""
    moved = T != 0
    if np.count_nonzero(moved) > T.shape[1]:
        return [T.T @ each @ T for each in matrices]
    free = np.flatnonzero(moved.any(axis=1))
    return [each.take(free, 0).take(free, 1) for each in matrices]


def _lowest(K: Array, K_G: Array) -> tuple[float, Array]:
    from scipy.linalg import eigh  # slow to import, and most sheets never need it

    n = len(K)
    if not n:
        return math.inf, np.zeros(0)
    try:
        values, vectors = eigh(K_G, K, subset_by_index=(n - 1, n - 1), check_finite=False)
        if not len(values):  # LAPACK can return nothing from a cluster of equal roots
            values, vectors = eigh(K_G, K, check_finite=False)
    except np.linalg.LinAlgError:  # K is not positive definite: unstable before any load is scaled
        return 0.0, np.zeros(n)
    scale = 1 / np.sqrt(K.diagonal())
    if values[-1] <= 1e-9 * np.abs(K_G * scale * scale[:, None]).max():
        return math.inf, np.zeros(n)
    return float(1 / values[-1]), vectors[:, -1]
