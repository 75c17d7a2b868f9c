"""The moments along one length of a member, in closed form. A member check has no time for a solver."""

from typing import Any, NamedTuple

import numpy as np

from workbook.analysis.loads import Load


class MomentDiagram(NamedTuple):
    """End moments M and psi M, with a uniform load q and a central load F."""

    L: float
    M: float
    psi: float
    q: float = 0.0
    F: float = 0.0

    @property
    def spans(self) -> bool:
        return bool(self.q or self.F)

    @property
    def shear(self) -> float:
        L, M, psi, q, F = self
        return abs(M * (psi - 1) / L) + (max(abs(q * L + F), abs(F)) / 2 if q or F else 0)

    def at(self, x: Any) -> Any:
        L, M, psi, q, F = self
        return M * (1 + (psi - 1) * x / L) + q * x * (L - x) / 2 + F * (L - abs(2 * x - L)) / 4

    def loads(self, height: float) -> list[Load]:
        L, _, _, q, F = self
        return [load for load in (Load.uniform(0, L, q, height), Load.point(L / 2, F, height)) if load.total]

    def turning_points(self) -> list[float]:
        L, M, psi, q, F = self
        shear_free = [L / 2 + (M * (psi - 1) / L + side * F / 2) / q for side in (1, -1)] if q else []
        return [0, L / 2, L, *(x for x in shear_free if 0 < x < L)]

    def extremes(self) -> tuple[float, float]:
        _, M, psi, q, F = self
        if not (q or F):
            return (psi * M, M) if psi * M < M else (M, psi * M)
        moments = [self.at(x) for x in self.turning_points()]
        return min(moments), max(moments)

    def deflection(self, EI: float) -> float:
        """The greatest, from the line between the ends."""
        L, M, psi, q, F = self
        t = np.linspace(0, 1, 201)
        near = np.minimum(t, 1 - t)
        ends = M * t * (1 - t) * (2 - t + psi * (1 + t)) / 6
        loads = q * L**2 * t * (1 - 2 * t**2 + t**3) / 24 + F * L * near * (3 - 4 * near**2) / 48
        return float(np.abs(ends + loads).max() * L**2 / EI)
