"""The loads, stage by stage, with their effects and reactions."""

from dataclasses import dataclass

import numpy as np

from workbook.actions.cases import Action
from workbook.actions.combinations import expressions
from workbook.actions.factors import Psi, psi
from workbook.analysis.continuous import Layout, Response
from workbook.analysis.loads import Array, Load
from workbook.calc.errors import InputError
from workbook.calc.kinds import AreaLoad, Distance, Force, LineLoad, Moment, Number, kind_of
from workbook.calc.values import Value, with_unit
from workbook.calc.working import Working
from workbook.checks.decking import NARROWEST_RIBS, doubt_a_light_slab
from workbook.codes import en1990, simple_span
from workbook.codes.en1994_1_1 import beams
from workbook.sheets.composite.composite_beam.inputs import CompositeBeam, carries_floor
from workbook.steel.grades import UNIT_WEIGHT

STAGES = ("steel", "slab", "wet", "G", "Q")  # the wet concrete gives way to the slab, and G is added later
_FORCE = kind_of(Force)


@dataclass(frozen=True)
class Loading:
    """`M`, `EI_delta` and `R` are characteristic, by stage. `M_Ed` and `V_Ed` are envelopes at the stations `x`."""

    loads: dict[str, list[Load]]
    uniform: dict[str, Value]  # by stage, and empty if there is any other load
    psi: Psi
    x: Array
    M: dict[str, Array]
    EI_delta: dict[str, Array]
    M_Ed: Array
    V_Ed: Array
    M_max: Value
    V_max: Value

    @property
    def points(self) -> list[float]:
        return sorted({f.start for loads in self.loads.values() for f in loads if f.is_point})


def loading(w: Working, i: CompositeBeam, A: Value) -> Loading:
    uniform = _uniform(w, i, A)
    loads: dict[str, list[Load]] = {stage: [] for stage in STAGES}
    imposed: dict[str, list[Load]] = {}
    for name, load in _each_load(i, uniform):
        loads[name.partition("(")[0]].append(load)
        if name[0] == "Q":
            imposed.setdefault(name, []).append(load)
    factors = Psi(*map(max, zip(*(psi(i.annex, name[2]) for name in imposed), strict=True)))
    if len(imposed) > 1:
        w.note("The imposed loads act together as one, with the greatest of their combination factors.")

    layout = Layout((float(i.span),))
    edges = [x for each in loads.values() for f in each for x in (f.start, f.end)]
    x = layout.stations([*edges, *(i.span * k / 4 for k in (1, 2, 3))], 200)
    r = Response(layout, [*loads.values(), *imposed.values()])
    gammas = []
    for each in expressions(i.combination, i.annex):
        entries = {"gamma_G": (each.gamma_G, Number), "gamma_Q": (each.gamma_Q(Action("Q", *factors)), Number)}
        gammas.append(list(w.listing(f"Factors in {each.name}", entries, "EN 1990 Table A1.2(B)").values()))
    design = np.array([[G, G, 0, G, Q, *[0] * len(imposed)] for G, Q in gammas])
    M, R_Ed = r.M(x), (design @ r.R).max(axis=0)
    M_Ed = (design @ M).max(axis=0)
    V_Ed = np.abs(np.vstack([design @ r.V(x), design @ r.V(x, before=True)])).max(axis=0)

    plain = not (i.secondaries or i.loads)
    if plain:
        g = w.state("g", uniform["slab"] + uniform["G"], LineLoad, "Slab and later load: $g_1$ + $g_2$")
        q_Ed = max(w.calc(en1990.line_load, G, g, uniform["steel"], Q, uniform["Q"]) for G, Q in gammas)
        M_max, V_max = w.calc(simple_span.moment, q_Ed, i.span), w.calc(simple_span.shear, q_Ed, i.span)
    else:
        peaks = {"M_Ed": (M_Ed.max(), Moment), "V_Ed": (V_Ed.max(), Force)}
        M_max, V_max = w.listing("Greatest moment and shear, by statics", peaks).values()
    _reactions(w, i, dict(zip([*STAGES, *imposed], r.R, strict=True)), R_Ed)
    by_stage = (dict(zip(STAGES, effect, strict=False)) for effect in (M, r.EI_delta(x)))
    return Loading(
        loads, uniform if plain else {}, factors, x, next(by_stage), next(by_stage), M_Ed, V_Ed, M_max, V_max
    )


def _uniform(w: Working, i: CompositeBeam, A: Value) -> dict[str, Value]:
    own = {"steel": w.state("g_sw", UNIT_WEIGHT * A, LineLoad, "Own weight, at 78.5 kN/m³")}
    if primary := bool(i.secondaries) and i.ribs != "across":
        w.qualify("As a primary beam, it carries the floor between beams only through the secondaries that are listed.")
        _doubt_a_gap(w, i)
    if not carries_floor(i):
        return own
    inner, e = 0 if primary else i.spacing / 2 if i.overhang else i.spacing, i.overhang or 0
    ribs = {"across": i.b_0 / i.rib_pitch, "along": NARROWEST_RIBS, "none": 1}[i.ribs]
    doubt_a_light_slab(w, i.slab_weight, i.slab_depth - i.h_p * (1 - ribs))
    text = "Width that it carries directly" + ", with the overhang's leverage" * bool(e)
    width = w.state("B_t", inner + e + e**2 / (2 * i.spacing), Distance, text)
    q_ca = i.q_ca or w.state("q_ca", 0.75e-3, AreaLoad, "Construction load", beams.CASTING)
    q_wet = w.calc(beams.casting_load, i.slab_weight, q_ca)
    areas = {"g_1": i.slab_weight, "q_c": q_wet, "g_2": i.g_k, "q": i.q_k}
    lines = {symbol: (load * width, LineLoad) for symbol, load in areas.items()}
    found = w.listing("On that width: dry slab, casting, later and imposed", lines)
    return own | dict(zip(STAGES[1:], found.values(), strict=True))


def _doubt_a_gap(w: Working, i: CompositeBeam) -> None:
    """Each secondary stands for the floor halfway to its neighbours. If it carried less, some beam is not listed."""
    places = sorted({0.0, float(i.span), *(float(row.at) for row in i.secondaries if row.at < i.span)})
    for row in (row for row in i.secondaries if row.load.spacing and row.at < i.span):
        n = places.index(row.at)
        if (width := (places[n + 1] - places[n - 1]) / 2) > 1.02 * row.load.spacing:
            w.proviso(
                f"The secondary at {row.at} carries {row.load.spacing} of floor, but stands for {width / 1e3:.4g} m. "
                "List every secondary, or correct its spacing. Beside an opening, type its load without the centres."
            )
            return


def _each_load(i: CompositeBeam, uniform: dict[str, Value]) -> list[tuple[str, Load]]:
    """Each with its stage. An imposed load is named with its category, as Q(B)."""
    L = float(i.span)
    found = [(f"Q({i.category})" if name == "Q" else name, Load.uniform(0, L, q)) for name, q in uniform.items()]
    for n, row in enumerate(i.secondaries or (), 1):
        if not 0 < row.at < L:
            raise InputError("secondaries", f"row {n} is not within the span of {i.span}.")
        found += [(name, Load.point(round(row.at, 3), row.count * force)) for name, force in row.load.forces]
    for n, row in enumerate(i.loads or (), 1):
        first, last = (q * (row.width or 1.0) for q in (row.load, row.load if row.end_load is None else row.end_load))
        if row.action not in ("G", "Q") or row.load.kind.noun == "moment" or min(first, last) < 0:
            raise InputError("loads", f"row {n} must be a downward G or Q. Hogging is outside this sheet.")
        a, b = (row.at, row.at) if row.at is not None else (row.start or 0.0, L if row.end is None else row.end)
        if not (0 < a < L if row.at is not None else a + 1 <= b <= L + 1e-6):
            raise InputError("loads", f"row {n} is not within the span of {i.span}.")
        load = Load.point(round(a, 3), first) if a == b else Load.trapezium(a, min(b, L), first, last)
        found.append(("G" if row.action == "G" else f"Q({row.category or 'B'})", load))
    return found


def _reactions(w: Working, i: CompositeBeam, R: dict[str, Array], R_Ed: Array) -> None:
    ends = {"left": 0, "right": 1}
    imposed = [name for name in R if name.startswith("Q(")]
    R_G = R["steel"] + R["slab"] + R["G"]
    columns = {"Steel": R["steel"], "Slab": R["slab"], "Casting": R["wet"], "All G": R_G, "Q": R["Q"], "Design": R_Ed}
    lines = [[end.title(), *(Value(each[n], "", _FORCE) for each in columns.values())] for end, n in ends.items()]
    w.table("Reactions: characteristic, and then design", ["Support", *columns], lines, kept=True)  # type: ignore[arg-type]
    for symbol, each in (("R_Ed", R_Ed), ("R_G", R_G), ("R_Q", R["Q"])):
        w.publish(**{symbol: {end: Value(each[n], f"{symbol}_{n + 1}", _FORCE) for end, n in ends.items()}})

    def said(parts: dict[str, Array]) -> dict[str, str]:
        return {
            end: " and ".join(f"{name} {with_unit(each[n], _FORCE, 7)}" for name, each in parts.items())
            for end, n in ends.items()
        }

    lasting = max(imposed, key=lambda name: psi(i.annex, name[2]))
    w.publish(reactions=said({"G": R_G} | {name.removesuffix("(B)"): R[name] for name in imposed}))
    stages = said({stage: R[stage] for stage in STAGES[:-1]} | {lasting: R["Q"]})
    centres = with_unit(i.spacing, i.spacing.kind, 7)
    w.publish(stages={end: f"{text} at {centres} centres" for end, text in stages.items()})
    w.unfactored("R_G", "R_Q")
    w.go_together("R_G", "R_Q", needing=["reactions"] if "Q(E)" in imposed else ["R_G", "R_Q"])
