from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from workbook import sheets
from workbook.calc.errors import InputError
from workbook.calc.items import Figure
from workbook.calc.kinds import Distance, Force, Length, Moment, kind_of
from workbook.calc.sheet import sheet
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working
from workbook.checks.bracing.members import bar, check_compression, check_tension, refuse_tie_as_strut, steelwork
from workbook.checks.frames.sway import analysis_allowed
from workbook.codes.en1993_1_1 import bracing, stability
from workbook.drawing.braced_bay import elevation
from workbook.sheets.frames.braced_bay.inputs import BracedBay
from workbook.sheets.frames.braced_bay.storeys import Floor, Storey, drift, floors, storeys

VALUES = {
    "phi": "Initial sway",
    "alpha_cr": "Least critical load factor of any storey, by expression (5.2)",
    "analysis": 'What is allowed: "first order", "amplified", "second order", or "none" for a bay that buckles',
    "k_sw": "Amplifier on sway, which is applied where alpha_cr is under 10",
    "H_bay_Ed": "Design shear in each storey, amplified if need be. The first is the shear on a base",
    "N_d_Ed": "Design force in each storey's diagonal, for its connections",
    "Delta_N_Ed": "Design force, of either sign, that the bracing adds to the columns of each storey, and to the bases",
    "delta": "Sway of each storey under the characteristic wind",
}
Drift = Callable[[Working, Sequence[Storey], int], Value]


@sheet("Braced bay of a building", "EN 1993-1-1 5.2, 5.3.2, 6.2.3, 6.3 and 7.2", VALUES)
def braced_bay(w: Working, i: BracedBay) -> None:
    """A pin-jointed braced bay of one or more storeys, which steadies its share of every floor against the wind,
    the lean of all the columns, and the sway that their load adds.
    """
    if i.layout == "single":
        refuse_tie_as_strut(i.diagonal)
    w.not_checked(
        "The columns and bases: link $Delta_N_Ed$ to each column, and $H_bay_Ed$ to each base.",
        "Connections, and bolt slip, which adds to the sway. The compression that a slack tie puts on its gussets.",
        "The floors as diaphragms, and their ties to the columns (EN 1993-1-1 5.3.2(5)). Seismic design.",
    )
    w.step("Bay")
    steel = steelwork(w, i.annex, i.gamma_M0, i.gamma_M1)
    diagonal = bar(w, "diagonal", i.diagonal, i.diagonal_grade or i.grade, i.annex)
    strut, column = (bar(w, name, getattr(i, name), i.grade, i.annex) for name in ("strut", "column"))
    sway = partial(drift, b=i.width, E=steel.E, areas=(diagonal.A, strut.A, column.A))

    w.step("Loads")
    loads = floors(w, i)
    stack = storeys(i.heights, [floor.H for floor in loads])
    if not stack[0].H:
        raise InputError("F_w", "there is no load on the bay. Give a wind or a floor's load.")

    w.step("Sway")
    k = _amplifier(w, i, loads, stack, sway)
    _under_wind(w, i, storeys(i.heights, [floor.W for floor in loads]), sway)

    w.step("Forces")
    H, N_d, Delta_N = _forces(w, i, stack, k)
    w.qualify(f"The columns and bases are not checked here. They must also take up to ± {Delta_N[0]}.")

    w.step("Diagonal")
    check = partial(check_compression, steel=steel, beam_column=sheets.beam_column.within)
    check_tension(w, steel, diagonal, max(N_d), i.hole_diameter, i.beta)
    if i.layout == "single":

        def as_strut(page: Working, n: int) -> tuple[bool, float]:
            page.heading(f"Storey {n + 1}, the worst in compression")
            L_d = page.calc(bracing.diagonal_length, i.width, i.heights[n])
            check(page, b=diagonal, N_Ed=N_d[n], L=L_d, level=i.width / L_d)
            return not page.checks[-1].ok, page.checks[-1].utilisation or 0

        # Shear grows downwards, so a storey can govern only if it is taller than all those below.
        taller = [n for n, h in enumerate(i.heights) if all(h > lower for lower in i.heights[:n])]
        as_strut(w, max(taller, key=lambda n: as_strut(Quiet(), n)))

    w.step("Strut")
    check(w, b=strut, N_Ed=H[0], L=i.width, level=1, L_cr_z=i.strut_L_cr_z)
    w.qualify("The beam across the bay is checked as a strut, with no floor on it.")
    notes = f"Struts: {i.strut}\nDiagonals: {i.diagonal}, {i.layout}\nIt takes {i.share} of the building's forces"
    pushes = [Value(k * floor.H, "", kind_of(Force)) for floor in loads]
    draw = partial(
        elevation, width=i.width, heights=i.heights, layout=i.layout, pushes=pushes, H=H[0], Delta_N=Delta_N[0],
        notes=notes,
    )  # fmt: skip
    w.sketch = Figure("The bay, its design forces, and the reactions that they add", draw, min(38 + 7 * len(H), 110))


def _amplifier(w: Working, i: BracedBay, loads: Sequence[Floor], stack: Sequence[Storey], sway: Drift) -> float:
    def factor(page: Working, n: int) -> Value:
        page.heading(f"Storey {n + 1}, the least stable")
        entries = {"V_s": (sum(floor.V for floor in loads[n:]), Force), "H_s": (stack[n].H, Force)}
        text = "The load that it steadies, its shear, and the moment about its foot"
        V, H, _ = page.listing(text, entries | {"M_s": (stack[n].M, Moment)}).values()
        return page.calc(stability.storey_factor, H, V, stack[n].h, sway(page, stack, n))

    factors = {n: factor(Quiet(), n) for n in range(len(stack)) if any(floor.V for floor in loads[n:])}
    rows: list[list[Any]] = [
        [str(n + 1), storey.h, *floor, sway(Quiet(), stack, n), factors.get(n, "–")]
        for n, (storey, floor) in enumerate(zip(stack, loads, strict=True))
    ]
    headings = ["Storey", "$h$", "$V_f$", "$W_f$", "$H_f$", "$delta_s$", "$alpha_cr$"]
    w.table("This bay's share of the loads at the top of each storey, and its design sway", headings, rows, kept=True)
    w.note(
        "$V_f$ is $s$ × (1.35 G + 1.5 Q). $W_f$ is $s$ times the wind between the middles of the storeys, with the "
        "friction at the roof. $H_f$ is 1.5 $W_f$ + $phi$ $V_f$."
    )
    if not factors:
        w.note("There is no vertical load, so the bay cannot buckle in sway.")
        return 1
    alpha_cr = factor(w, min(factors, key=lambda n: factors[n]))
    w.publish(alpha_cr=alpha_cr)
    allowed = analysis_allowed(w, alpha_cr, i.annex)
    return allowed.k_sw if allowed.k_sw and allowed.sensitive_to_sway else 1


def _under_wind(w: Working, i: BracedBay, stack: Sequence[Storey], sway: Drift) -> None:
    drifts = [sway(Quiet(), stack, n) for n in range(len(stack))]
    w.publish(delta=drifts)
    if i.F_w:
        n, clause = max(range(len(stack)), key=lambda n: drifts[n] / stack[n].h), "EN 1993-1-1 7.2.2"
        delta_w = w.state("delta_w", drifts[n], Length, f"Sway of storey {n + 1}, the worst, under $W_f$ alone")
        limit = w.calc(stability.allowed_deflection, stack[n].h, i.sway_limit, clause=clause)
        w.check("Sway under the wind", delta_w, limit, clause)


def _forces(w: Working, i: BracedBay, stack: Sequence[Storey], k: float) -> list[list[Value]]:
    found = []
    for n, storey in enumerate(stack):
        page = Quiet() if n else w
        entries = {"H_bay_Ed": (k * storey.H, Force), "z_H": (storey.M / storey.H if storey.H else 0, Distance)}
        text = f"The ground storey's shear{', amplified by $k_sw$' * (k > 1)}, and the height at which it acts"
        H, z = page.listing(text, entries).values()
        L_d = page.calc(bracing.diagonal_length, i.width, storey.h)
        N_d = page.calc(bracing.diagonal_force, H, L_d, i.width)
        found.append([H, N_d, page.calc(bracing.overturning_force, H, z, i.width)])
    if len(stack) > 1:
        rows: list[list[Any]] = [[str(n), *forces] for n, forces in enumerate(found, 1)]
        w.table("Design forces", ["Storey", "Shear", "Diagonal", "Added to a column"], rows, kept=True)
    each = list(map(list, zip(*found, strict=True)))
    w.publish(H_bay_Ed=each[0], N_d_Ed=each[1], Delta_N_Ed=each[2])
    return each
