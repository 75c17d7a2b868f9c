"""From a crane to the load groups of EN 1991-3 Table 2.2, each as the forces on one runway beam."""

from collections.abc import Callable
from typing import NamedTuple

from workbook.actions.cranes.horizontal import DriveForces, Pair, Skew, buffers, drive, skewing
from workbook.actions.cranes.travel import TravellingCrane
from workbook.actions.cranes.vertical import DynamicFactors, WheelLoads, dynamic_factors, wheel_loads
from workbook.calc.kinds import Number
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.codes.en1991_3.horizontal import crab_force
from workbook.codes.en1991_3.vertical import PHI_1_LOWER, wheel_load
from workbook.steel.annexes import SOURCES, annex_value, factor, national, national_clause

NONE = (0.0, 0.0)


class LoadGroup(NamedTuple):
    """Characteristic forces on one runway beam, with their dynamic factors. The heavier wheel is first.

    The name is the group's number and a letter: a and c are on rail 1, b and d on rail 2.
    """

    name: str
    kind: str  # "ultimate", "test" or "accidental"
    gamma: float
    Q: Pair
    H: Pair  # across the rail; the two may act either way, but keep their signs relative to each other
    H_L: float
    Q_static: Pair
    text: str

    @property
    def number(self) -> int:
        return int(self.name[:-1])


class CraneForces(NamedTuple):
    factors: DynamicFactors
    vertical: WheelLoads
    drive: DriveForces
    skews: tuple[Skew, Skew]
    H_T_3: Value
    H_B: Value | None
    groups: list[LoadGroup]


def crane_forces(
    w: Working, i: TravellingCrane, begin: Callable[[str], None], *, phi_1: Value, b_r: float, annex: str, tag: str = ""
) -> CraneForces:
    """`begin` opens each part of the working, as a step or under a heading. `tag` tells one crane from another."""
    begin("Dynamic factors")
    factors = dynamic_factors(w, i, phi_1)
    begin("Wheel loads")
    vertical = wheel_loads(w, i, factors)
    begin("Drive forces")
    driving = drive(w, i, vertical)
    begin("Skewing")
    skews = skewing(w, i, vertical, b_r)
    begin("Crab and buffers")
    H_T_3 = w.calc(crab_force, vertical.Q_t)
    H_B = buffers(w, i, vertical)
    begin("Load groups")
    forces = CraneForces(factors, vertical, driving, skews, H_T_3, H_B, [])
    forces.groups.extend(_groups(i, forces, _partial_factors(w, i, annex)))
    _table(w, i, forces.groups)
    if factors.phi_3 < 0:
        _uplift(w, forces, tag)
    _omissions(w, i, H_B)
    return forces


def annex_used(w: Working, annex: str, name: str) -> str:
    """Whose values this entry of annexes.toml takes for a standard. The result says so if they stand in."""
    used: str = national(annex, name)
    if used != annex:
        w.stand_in(f"the {annex} annex to {national_clause(annex, name)}")
    return used


def _partial_factors(w: Working, i: TravellingCrane, annex: str) -> dict[str, float]:
    """For each kind of group."""
    used = annex_used(w, annex, "crane_action_values")
    clause, value = national_clause(used, "gamma_Q_crane"), national(used, "gamma_Q_crane")
    gamma_Q = annex_value(w, "gamma_Q", "Partial factor, groups 1 to 7", clause, value, SOURCES[used], i.gamma_Q)
    return {"ultimate": gamma_Q, "test": factor(w, "gamma_test", used, i.gamma_test), "accidental": 1}


def _uplift(w: Working, f: CraneForces, tag: str) -> None:
    """The crane's weight holds its wheels down, so it takes the lower value of phi_1, unlike in the groups."""
    phi_1 = w.state("phi_1_min", PHI_1_LOWER, Number, "Lower value, against uplift", "EN 1991-3 Table 2.4")
    wheels = [(Q_c, Q_h) for rail in f.vertical.rails for Q_c, Q_h in zip(rail.Q_c, rail.Q_h, strict=True)]
    Q_c, Q_h = min(wheels, key=lambda wheel: wheel_load(phi_1, wheel[0], f.factors.phi_3, wheel[1]))
    text = "Least wheel load as the payload drops"
    if w.calc(wheel_load, phi_1, Q_c, f.factors.phi_3, Q_h, symbol="Q_r_rel", text=text) < 0:
        finding = "Dropping the load lifts a wheel in group 2, and nothing is taken to hold it down."
        w.require(f"Wheels stay on the rails {tag}".strip(), False, finding, "EN 1991-3 Table 2.4")


def _groups(i: TravellingCrane, f: CraneForces, gamma: dict[str, float]) -> list[LoadGroup]:
    phi_1 = f.factors.phi_1
    groups = []

    def add(
        number: int, text: str, phi_c: float, phi_h: float, load: float = 1,
        H: tuple[Pair, Pair] = (NONE, NONE), H_L: Pair = NONE, letters: str = "ab",
    ) -> None:  # fmt: skip
        """`load` is the share of the hoist load that is lifted. `H` and `H_L` are for each rail."""
        kind = "ultimate" if number < 8 else "test" if number == 8 else "accidental"
        for letter, rail, across, along in zip(letters, f.vertical.rails, H, H_L, strict=True):
            Q, static = rail.wheels(phi_c, phi_h * load), rail.wheels(1, load)
            groups.append(LoadGroup(f"{number}{letter}", kind, gamma[kind], Q, across, along, static, text))

    H_1, H_2 = f.drive.on_wheels
    couples, pull = ((H_1, -H_1), (H_2, -H_2)), (f.drive.H_L, f.drive.H_L)
    add(1, "Hoisting", phi_1, f.vertical.phi_h, 1, couples, pull)
    add(2, "Load released", phi_1, f.factors.phi_3, 1, couples, pull)
    add(3, "Driving empty", 1, 1, 0, couples, pull)
    add(4, "Driving loaded", i.phi_4, i.phi_4, 1, couples, pull)
    one, two = f.skews
    guided = _guided(one, i.guidance), _guided(two, i.guidance)
    add(5, "Skewing, guiding rail", i.phi_4, i.phi_4, 1, guided, (one.along, two.along))
    add(5, "Skewing, other rail", i.phi_4, i.phi_4, 1, (two.across[0], one.across[1]), (two.along, one.along), "cd")
    add(6, "Crab braking", i.phi_4, i.phi_4, 1, ((f.H_T_3 / 2, f.H_T_3 / 2),) * 2)
    add(7, "Payload removed", 1, 1, f.factors.eta)
    add(8, "Dynamic test, 110 %", phi_1, f.factors.phi_6, 1.1, couples, pull)
    add(8, "Static test, 125 %", phi_1, 1, 1.25, letters="cd")
    if f.H_B is not None:
        add(9, "Buffer", 1, 1, H_L=(f.H_B, f.H_B))
    if (tilt := i.tilting_force) is not None:
        add(10, "Tilting", 1, 1, 1, ((tilt / 2, tilt / 2),) * 2, (tilt, tilt))
    return groups


def _guided(skew: Skew, guidance: str) -> Pair:
    if guidance == "rollers":  # the roller can be on a span while the wheels that relieve it are not
        return skew.S, 0.0
    front, rear = skew.across[skew.guide]
    return _clean(skew.S - front, skew.S), _clean(-rear, skew.S)


def _clean(force: float, scale: float) -> float:
    return 0.0 if abs(force) <= 1e-9 * scale else force


def _table(w: Working, i: TravellingCrane, groups: list[LoadGroup]) -> None:
    guide = "The roller's force is put at wheel 1, with no relief from the wheels' friction"
    if i.guidance == "flanges":
        guide = "On the guiding rail, wheel 1 carries $S$ less its own friction"
    w.note(
        "Each row is one runway beam: a and c are on rail 1, b and d on rail 2. Horizontal forces act either way. "
        f"{guide}. One rail takes all of the crab's force."
    )
    rows = [[g.name, g.text, _factors_of(g), *map(_kN, (*g.Q, *g.H, g.H_L)), f"{g.gamma:g}"] for g in groups]
    headings = ["Group", "Case", "On $Q_c$, $Q_h$", "$Q_1$", "$Q_2$", "$H_1$", "$H_2$", "$H_L$", "$gamma$"]
    caption = "Characteristic forces at wheels 1 and 2 in kN, with their dynamic factors"
    w.table(caption, headings, rows, "EN 1991-3 Table 2.2", kept=True)


def _kN(force: float) -> str:
    return f"{force / 1000:.1f}".replace("-", "−") if round(force / 1000, 1) else "0"


def _factors_of(g: LoadGroup) -> str:
    if g.number == 8:
        return "$phi_1$, 1.1 $phi_6$" if g.name[-1] in "ab" else "$phi_1$, 1.25"
    named = {1: "$phi_1$, $phi_2$", 2: "$phi_1$, $phi_3$", 3: "1, 0", 7: "1, $eta_h$", 9: "1, 1", 10: "1, 1"}
    return named.get(g.number, "$phi_4$, $phi_4$")


def _omissions(w: Working, i: TravellingCrane, H_B: Value | None) -> None:
    w.not_checked(
        "Wind on the crane and its load, temperature, walkway loads and earthquakes.",
        "The crab's braking and buffer forces with a load that cannot swing.",
    )
    if H_B is None:
        w.not_checked("The buffer force (group 9): give travel_speed and buffer_stiffness.")
    else:
        w.not_checked("The end stops, and the moment from the buffer's height above the rail.")
    if i.tilting_force is None:
        w.not_checked("The tilting force (group 10), which arises only with a load that cannot swing.")
    else:
        w.not_checked("The change in the wheel loads as the crane tilts.")
    if i.wheel_system == "CFF":
        w.not_checked("Skewing with the crab near midspan, where coupled wheels give more guide force with less load.")
