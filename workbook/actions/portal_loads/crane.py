"""A crane's load groups on both its rails at once, and what they bring to the brackets of one frame."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from workbook.actions.cases import Action
from workbook.actions.factors import Psi
from workbook.actions.portal_loads.cases import ACCIDENTAL, PERSISTENT, BracketForce, PortalCase
from workbook.analysis.loads import Array
from workbook.calc.errors import InputError
from workbook.calc.headed import HeadedRows
from workbook.calc.inputs import choice, number, series
from workbook.calc.kinds import Distance, Force, Number
from workbook.calc.rows import Label

LONGEST_BRACKET = 2000  # mm. A crane that needs more is that of another span


class CraneRows(HeadedRows):
    def row(self, cells: Any) -> Any:
        row = super().row(cells)
        for name, count in {"Q_1": 2, "Q_2": 2, "H_1": 2, "H_2": 2, "psi": 3}.items():
            if getattr(row, name) is not None and len(getattr(row, name)) != count:
                raise ValueError(f"{name} needs {count} entries.")
        return row


def crane_rows(text: str = "Crane, by load group", **more: Any) -> Any:
    columns = {
        "group": Label(text="Load group", default=None),
        "gamma": number("gamma_Q", "Partial factor", Number, None, 1, 3),
        **{f"Q_{n}": series("Q", f"Down on rail {n}, at each wheel", Force, None, -1e6, 1e6) for n in (1, 2)},
        **{f"H_{n}": series("H", f"Across rail {n}, at each wheel", Force, None, -1e6, 1e6) for n in (1, 2)},
        "situation": choice("Design situation", (PERSISTENT, ACCIDENTAL), None),
        "span": number("l", "Span of the crane", Distance, None, 1, 100),
        "wheel_spacing": number("a", "Wheel spacing", Distance, None, 0.05, 100),
        "psi": series("psi", "Combination factors", Number, None, 0, 1),
    }
    head = ("span", "wheel_spacing", "psi")
    return CraneRows(
        text=text, default=None, columns=columns, needed=("group",), row_needs=("gamma", "Q_1", "Q_2"),
        keyword="crane", head=head, head_needs=head, **more,
        example='"crane; span 22.5 m; wheel_spacing 3 m; psi 1, 0.9, 0.5", and for each group its partial factor, its '
        'wheel loads on each rail and its forces across each: "Braking; 1.35; 80, 80 kN; 25, 25 kN; 5, 5 kN; 0, 0 kN"',
    )  # fmt: skip


CRANE: HeadedRows = crane_rows()


class _Group(NamedTuple):
    """At the frame. The pairs are for rail 1 and rail 2."""

    line: Any
    R: Array
    H: Array

    @property
    def accidental(self) -> bool:
        return bool(self.line.situation == ACCIDENTAL)

    def covers(self, other: "_Group") -> bool:
        """It is as heavy on both rails, and pushes across them alike unless the other does not push at all."""
        if self.accidental or (self.line.gamma * self.R < other.line.gamma * other.R).any():
            return False
        return not other.H.any() or (self.line.gamma >= other.line.gamma and np.allclose(self.H, other.H))


def bracket_reach(rows: Sequence[Any], span: float, name: str = "crane") -> float:
    """From each column's axis to its rail, in the span that has the crane. `name` is the input's."""
    crane_span = CRANE.split(rows)[0].span
    if not 0 < (reach := (span - crane_span) / 2) <= LONGEST_BRACKET:
        problem = f"it spans {crane_span}, and this frame {span / 1e3:.4g} m."
        raise InputError(name, f"{problem} Its rails must lie inside the columns' axes, and within 2 m of them.")
    return float(reach)


def crane_cases(rows: Sequence[Any], runway_span: float, continuous: bool = False) -> list[PortalCase]:
    """Each group that can govern, with rail 1 on either side and its forces across the rails acting either way.

    The runway is simply supported, or `continuous` over this frame for two spans. Its own weight is not included.
    """
    head, lines = CRANE.split(rows)
    shares = _shares(head.wheel_spacing, runway_span, continuous)
    found: list[PortalCase] = []
    for g in _governing([_at_frame(line, shares) for line in lines]):
        for (side, order), (way, sign) in product((("left", 1), ("right", -1)), (("right", 1), ("left", -1))):
            H = sign * np.sign(g.H[abs(g.H).argmax()]) * g.H + 0.0
            brackets = tuple(BracketForce(*pair) for pair in zip(g.R.tolist(), H.tolist(), strict=True))[::order]
            if not any((brackets, g.line.gamma) == (other.brackets, other.gamma) for other in found):
                n, name = len(found) + 1, f"{g.line.group}, crab {side}" + f", to the {way}" * bool(H.any())
                action = Action(f"AC{n}") if g.accidental else Action(f"C{n}", *Psi(*map(float, head.psi)))
                action = action._replace(arrangement=f"crane {n}")
                found.append(PortalCase("crane", name, action, float(g.line.gamma), brackets=brackets))
    return found


def _shares(a: float, L: float, continuous: bool) -> Array:
    """Of each wheel's force that reaches the frame, as the crane goes from one wheel over it to the other."""
    xi = (a * abs(np.linspace(0, 1, 41)[:, None] - [0, 1]) / L).clip(max=1)
    return np.asarray(1 - 1.5 * xi**2 + 0.5 * xi**3 if continuous else 1 - xi)


def _at_frame(line: Any, shares: Array) -> _Group:
    """Either wheel may lead, so the greatest forces down and across are taken together."""
    R, H = (shares @ np.array([a or (0, 0), b or (0, 0)]).T for a, b in ((line.Q_1, line.Q_2), (line.H_1, line.H_2)))
    return _Group(line, R[abs(R).sum(axis=1).round(3).argmax()], H[abs(H).sum(axis=1).round(3).argmax()])


def _governing(groups: list[_Group]) -> Iterator[_Group]:
    """Those that no other covers. The lightest one that pushes is kept too, since its weight may be a help."""
    pushing = [g for g in groups if g.H.any() and not g.accidental]
    lightest = min(pushing or groups, key=lambda g: g.R.sum())
    for n, g in enumerate(groups):
        covered = any(other.covers(g) and (k < n or not g.covers(other)) for k, other in enumerate(groups) if k != n)
        if g is lightest or (g.R < 0).any() or not covered:
            yield g
