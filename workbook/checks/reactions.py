"""A beam's characteristic and design reactions, and uplift."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from workbook.actions.envelopes import Envelope
from workbook.analysis.loads import Array
from workbook.calc.kinds import Force, kind_of
from workbook.calc.values import Value, with_unit
from workbook.calc.working import Working
from workbook.codes import en1990


def reactions(w: Working, a: Envelope, *, held_down: bool, plain: bool) -> None:
    supports = a.layout.supports
    names = ["left", *(f"support {n}" for n in range(2, len(supports))), "right"] if len(supports) > 1 else ["root"]

    def named(symbol: str, found: Array) -> dict[str, Value]:
        forces = (Value(round(R, 4) + 0.0, f"{symbol}_{n}", kind_of(Force)) for n, R in enumerate(found, 1))
        return dict(zip(names, forces, strict=True))

    most, least = named("R_Ed", a.R.max(axis=0)), named("R_min", a.least_reactions())
    columns = dict(_characteristic(a))
    rows: list[Any] = []
    for n, at in enumerate(names):
        each = (Value(R[n], "", kind_of(Force)) for R in columns.values())
        rows.append([f"{n + 1}, at {supports[n] / 1e3:g} m", *each, most[at], least[at]])
    w.table("Reactions: characteristic, and then design", ["Support", *columns, "Greatest", "Least"], rows, kept=True)
    w.publish(R_Ed=most, R_min=least, reactions={at: _as_loads(columns, n) for n, at in enumerate(names)})
    totals = _totals(columns, len(names))
    w.publish(**{symbol: named(symbol, found) for symbol, found in totals.items()})
    _guard_links(w, a, columns, totals, list(least.values()))
    if plain:
        return
    w.note(
        f"The least also covers equilibrium, with {en1990.EQU_SUP} or {en1990.EQU_INF} on each span's permanent load.",
        "EN 1990 Table A1.2(A)",
    )
    load = sum(load.total for _, load in a.design_loads(0))
    sums = {"Sigma_F": (round(load, 4) + 0.0, Force), "Sigma_R": (round(a.R[0].sum(), 4) + 0.0, Force)}
    w.listing(f"Equilibrium in {a.names[0]}", sums)
    check_uplift(w, least.values(), held_down)


def check_uplift(w: Working, least: Iterable[Value], held_down: bool) -> None:
    """`least` has the least design reaction of each support."""
    lifting = ", ".join(f"{Value(-R, '', R.kind)} at support {n}" for n, R in enumerate(least, 1) if R < 0)
    if lifting and held_down:
        w.qualify(f"The beam must be held down. Design the ties for an uplift of {lifting}.")
    elif lifting:
        finding = f"The uplift is {lifting}. Tie the beam down, and say that the supports are held down."
        w.require("Uplift at the supports", False, finding, "EN 1990 6.4.2")


def _guard_links(
    w: Working, a: Envelope, columns: dict[str, Array], totals: dict[str, Array], least: list[Value]
) -> None:
    """Whatever carries this beam must not take some of its actions and miss the rest."""
    w.unfactored(*totals)
    beyond = any(name[0] == "A" or name == "Q(E)" for name in columns)
    w.go_together(*totals, needing=["reactions"] if beyond else [name for name, R in totals.items() if R.any()])
    for n, (x, R_min) in enumerate(zip(a.layout.supports, least, strict=True)):
        if x in a.layout.fixed:
            w.go_together("R_Ed", "reactions", *totals, needing=["M_Ed"], entry=n)
        if R_min < 0:
            w.go_together("R_Ed", needing=["R_min"], entry=n)
            w.go_together(*totals, needing=["reactions"], entry=n)


def _characteristic(a: Envelope) -> Iterator[tuple[str, Array]]:
    """By action. One that comes and goes has its greatest reaction, and its greatest uplift if it has any."""
    for symbol in dict.fromkeys(case.action.symbol for case in a.cases):
        R = a.characteristic_reactions[[case.action.symbol == symbol for case in a.cases]].round(4)
        if symbol == "G":
            yield symbol, R.sum(axis=0)
            continue
        for name, found in ((symbol, R.clip(min=0).sum(axis=0)), (f"{symbol} up", R.clip(max=0).sum(axis=0))):
            if found.any():
                yield name, found


def _totals(columns: dict[str, Array], count: int) -> dict[str, Array]:
    """Imposed loads add, and the arrangements of snow or wind are alternatives."""
    found = {}
    for family in "GQSW":
        each = [R for name, R in columns.items() if name[0] == family and not name.endswith(" up")]
        if each or family in "GQ":
            found[f"R_{family}"] = (np.sum if family in "GQ" else np.max)([np.zeros(count), *each], axis=0)
    return found


def _as_loads(columns: dict[str, Array], n: int) -> str:
    """As another beam's `loads` take them."""
    sizes = ((name.removesuffix(" up"), R[n]) for name, R in columns.items() if R[n] or name == "G")
    return " and ".join(f"{name} {with_unit(R, kind_of(Force), 7)}" for name, R in sizes)
