"""The shear resistance of a section along one axis, and the buckling of slender webs."""

from typing import NamedTuple

from workbook.calc.kinds import NUMBER, Length, Number
from workbook.calc.remembered import remembered
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.section.member import Member
from workbook.checks.web import shear_buckling
from workbook.codes.en1993_1_1 import classification, open_sections, resistance
from workbook.codes.en1993_1_5 import patch, shear
from workbook.steel.shapes import Channel, Cruciform, Tee

STIFFENERS = "The web's stiffeners and end posts (EN 1993-1-5 9). It needs stiffeners at the supports at least."


class Shear(NamedTuple):
    A_v: Value
    V_pl_Rd: Value
    V_b_Rd: Value | None  # None where the plates are too stocky to buckle

    @property
    def V_Rd(self) -> Value:
        return self.V_pl_Rd if self.V_b_Rd is None else min(self.V_pl_Rd, self.V_b_Rd)

    @property
    def clause(self) -> str:
        return "EN 1993-1-1 (6.17)" if self.V_Rd is self.V_pl_Rd else "EN 1993-1-5 (5.10)"


@remembered
def shear_resistance(w: Working, m: Member, axis: str) -> Shear:
    A_v = _area(w, m, axis)
    V_pl_Rd = w.calc(resistance.shear, A_v, m.f_y, m.gamma_M0, symbol=f"V_pl_{axis}_Rd")
    if not m.walls or m.walls[axis == "y"].outstand:
        return Shear(A_v, V_pl_Rd, None)
    size = m.size
    if axis == "z":
        return Shear(A_v, V_pl_Rd, _buckling(w, m, size["h_w"], size["t_w"], axis))
    clear = size["b"], size["t_w"], size["t_w"]
    b_w = w.calc(classification.clear_width, *clear, symbol="b_w", text="Width between the webs")
    return Shear(A_v, V_pl_Rd, _buckling(w, m, b_w, size["t_f"], axis))


def _area(w: Working, m: Member, axis: str) -> Value:
    size = m.size
    if not m.walls:
        return w.calc(resistance.tube_shear_area, m.A)
    if isinstance(m.shape, Channel) and axis == "z":
        return w.calc(open_sections.channel_shear_area, m.A, size["b"], size["t_f"], size["t_w"], size["r"])
    if m.other and not isinstance(m.shape, Channel):
        return _outstand_area(w, m, axis)
    if "t" in size:
        along, across = (size["h"], size["b"]) if axis == "z" else (size["b"], size["h"])
        return w.calc(resistance.hollow_shear_area, m.A, h=along, b=across, symbol=f"A_v_{axis}")
    if axis == "y":
        return w.calc(resistance.flange_area, size["b"], size["t_f"], size["b_bot"], size["t_f_bot"])
    if m.shape.welded:
        return w.calc(resistance.welded_shear_area, m.eta, size["n_w"], size["h_w"], size["t_w"])
    return w.calc(resistance.rolled_shear_area, m.A, size["b"], size["t_f"], size["t_w"], size["r"], size["h_w"], m.eta)


def _outstand_area(w: Working, m: Member, axis: str) -> Value:
    size, wall = m.size, m.walls[axis == "y"]
    if isinstance(m.shape, Tee) and axis == "z":
        A_v = w.calc(open_sections.tee_shear_area, m.A, size["b"], size["t_f"], size["t_w"], size["r"])
    else:
        count = Value(1 if isinstance(m.shape, Cruciform | Tee) else len(wall.flats), "n_p", NUMBER)
        A_v = w.calc(open_sections.plate_shear_area, count, size["hb"[axis == "y"]], wall.t, symbol=f"A_v_{axis}")
    if wall.c / wall.t <= open_sections.stocky_outstand(m.epsilon):
        return A_v
    return w.calc(open_sections.slender_shear_area, A_v, m.epsilon, wall.t, wall.c, symbol=f"A_v_{axis}_eff")


def _buckling(w: Working, m: Member, h_w: Value, t: Value, axis: str) -> Value | None:
    if h_w <= w.calc(shear.stocky_depth, m.epsilon, t, m.eta):
        w.note(f"${h_w.symbol}$ is within 72ε$t$/η, so shear buckling needs no check.")
        return None
    w.not_checked(STIFFENERS)
    a, rigid = (m.stiffener_spacing, m.rigid_end_post) if axis == "z" else (None, False)
    return shear_buckling(
        w, h_w=h_w, t_w=t, n_w=m.size["n_w"], f_y=m.f_y, epsilon=m.epsilon, eta=m.eta, gamma_M1=m.gamma_M1,
        a=a, rigid_end_post=rigid, symbol=f"V_b_{axis}_Rd",
    )  # fmt: skip


def check_flange_induced(w: Working, m: Member, plastic: bool, tail: str) -> None:
    """With the gross area of the larger flange, which is safe for a moment of either sign."""
    size = m.size
    text = f"Factor for flange-induced buckling, with the {'plastic' if plastic else 'elastic'} moment"
    k = w.state("k", 0.4 if plastic else 0.55, Number, text, "EN 1993-1-5 8(1)")
    b_f, t_f = max((size["b"], size["t_f"]), (size["b_bot"], size["t_f_bot"]), key=lambda plate: plate[0] * plate[1])
    if size["n_w"] > 1:
        b_f = w.state("b_f", b_f / 2, Length, "Width of flange that each web holds")
    t_w_min = w.calc(patch.thinnest_web, k, m.E, m.f_y, size["h_w"], b_f, t_f)
    w.rule(f"Flange-induced buckling{tail}", t_w_min, size["t_w"], patch.thinnest_web.clause)
