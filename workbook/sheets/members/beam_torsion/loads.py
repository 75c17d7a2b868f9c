"""The loads with their arms about the shear centre, and the factors that each combination gives them."""

from collections.abc import Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from workbook.actions.cases import Action, G, LoadCase
from workbook.actions.combinations import characteristic, expressions, ultimate
from workbook.actions.load_rows import action_of, loads_of_row
from workbook.analysis.loads import Array, Load
from workbook.calc.errors import InputError
from workbook.calc.kinds import Force, Length, LineLoad, Moment, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.sheets.members.beam_torsion.inputs import TwistedBeam, has_list
from workbook.steel.grades import UNIT_WEIGHT
from workbook.steel.shapes import Channel
from workbook.steel.torsion import behind_web

MOST_CASES = 8  # each doubles the combinations


class Applied(NamedTuple):
    name: str
    action: Action | None  # None for a design load
    force: Load
    torque: Load  # its `total` is the torque
    arm: float | None  # from the shear centre; None for a pure torque


class Combined(NamedTuple):
    names: list[str]
    factors: Array  # a row for each combination, and a column for each load


def applied(w: Working, i: TwistedBeam) -> list[Applied]:
    s, L, found = i.section, float(i.span), []
    e_0 = behind_web(s) if isinstance(s, Channel) else 0.0
    offset = e_0 if i.measured_from == "back of the web" else 0.0

    def add(name: str, action: Action | None, load: Load, e: float | None, pure: bool = False) -> None:
        if not load.total:
            return
        if pure:
            return found.append(Applied(name, action, load.times(0), load, None))
        if e is None and (e := i.eccentricity) is None:
            w.assume("eccentricity", "0 mm")
        z_g = np.sign(load.total) * s.h / 2 if i.load_height is None else i.load_height
        arm = (e or 0.0) + offset
        found.append(Applied(name, action, load._replace(height=float(z_g)), load.times(arm), arm))

    if i.self_weight:
        g_sw = w.state("g_sw", UNIT_WEIGHT * s.A, LineLoad, "Own weight, at 78.5 kN/m³, through the centroid")
        own, arm = Load.uniform(0, L, g_sw), e_0 + s.y_c
        found.append(Applied("own weight", G, own, own.times(arm), arm))
    for n, row in enumerate(i.loads if has_list(i) else (), 1):
        action = action_of(row, i.annex)
        add(f"{action.symbol} in row {n}", action, _of_row(row, n, L), row.e, row.load.kind.noun == "moment")
    at = L if "cantilever" in i.supports else L / 2
    add("$T_Ed$", None, Load.point(at, i.T_Ed or 0.0), None, pure=True)
    add("$m_Ed$", None, Load.uniform(0, L, i.m_Ed or 0.0), None, pure=True)
    add("$F_Ed$", None, Load.point(at, i.F_Ed or 0.0), None)
    add("$q_Ed$", None, Load.uniform(0, L, i.q_Ed or 0.0), None)
    if not found:
        raise InputError("loads", "there is no load. Give one, or add the beam's own weight.")
    return found


def _of_row(row: Any, n: int, L: float) -> Load:
    load, *reversed_part = loads_of_row(row, n, L, lambda x: L if abs(x - L) < 0.5 else float(x))
    if reversed_part:
        raise InputError("loads", f"row {n} changes sign. Give its downward and upward parts as two rows.")
    return load if row.at is None else Load.point(load.start, float(row.load))  # a moment here is a torque


def describe(w: Working, i: TwistedBeam, loads: Sequence[Applied]) -> None:
    def cell(number: float | None, kind: Any) -> Value | str:
        return "-" if number is None else Value(number + 0.0, "", kind_of(kind))

    rows = []
    for f in loads:
        force, height = (None, None) if f.arm is None else (f.force.total, f.force.height)
        sizes = cell(force, Force), cell(f.arm, Length), cell(f.torque.total, Moment), cell(height, Length)
        rows.append([f.name[0].upper() + f.name[1:], *sizes])
    headings = ["Load", "Whole force", "Arm", "Whole torque", "Height"]
    w.table("Loads as given, with arms and heights from the shear centre", headings, rows, kept=True)
    if all(f.arm is None or f.name == "own weight" for f in loads):
        w.qualify("No vertical load was given beside the torque.")
    elif isinstance(i.section, Channel):
        w.qualify(f"Eccentricities are read from the {i.measured_from}, positive towards the toes.")
    if any(f.force.total < 0 for f in loads):
        w.qualify("A negative load is read as upward.")
    if any(f.arm is None for f in loads) and sum(bool(f.torque.total) for f in loads) > 1:
        w.qualify("A positive torque turns the beam as a downward load with a positive arm does.")
    factored = {np.sign(f.torque.total) for f in loads if not f.action} - {0}
    if any(-np.sign(f.torque.total) in factored for f in loads if f.name != "own weight"):
        w.proviso("A design torque opposes another, and relieves it in every combination. Give both under loads.")
    if any(f.arm is None and f.action for f in loads):
        w.qualify("A moment among the loads is read as a torque.")


def combine(i: TwistedBeam, loads: Sequence[Applied]) -> tuple[Combined, Combined]:
    """For strength, and in service. Loads of one action that push and turn the same way come and go together."""
    keys = [(f.action, f.force.total < 0, np.sign(f.torque.total)) for f in loads]
    kinds = list(dict.fromkeys(key for key in keys if key[0]))
    if len(kinds) > MOST_CASES:
        raise InputError("loads", "too many loads come and go, counting each action and sense. Check each wind alone.")
    cases = [LoadCase(action, (), source=str(n)) for n, (action, *_) in enumerate(kinds) if action]

    def spread(named: dict[tuple[float, ...], str], on_design: float) -> Combined:
        rows = [[row[kinds.index(key)] if key[0] else on_design for key in keys] for row in named]
        sums = (" + ".join(f"{k:.4g} × {f.name}" for k, f in zip(row, loads, strict=True) if k) for row in rows)
        return Combined([f"{name}: {terms}" for name, terms in zip(named.values(), sums, strict=True)], np.array(rows))

    # The combinations need a permanent case, so one stands last whether or not it has a load.
    every = cases if any(case.action.permanent for case in cases) else [*cases, LoadCase(G, ())]
    strength = {c.factors: c.name.partition(":")[0] for c in ultimate(every, expressions(i.combination, i.annex))}
    service = {
        factors: "6.14b"
        for row in characteristic(cases)
        for factors in product(*((1.0,) if c.action.permanent else (k, 0.0) for c, k in zip(cases, row, strict=True)))
    }
    return spread(strength, 1.0), spread(service, 1 / i.gamma_F)
