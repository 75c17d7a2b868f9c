"""A member's steel, its dimensions and properties, and the flat parts that can buckle."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from workbook.calc.errors import InputError
from workbook.calc.inputs import Inputs, flag, number
from workbook.calc.kinds import NUMBER, Angle, Area, Inertia, Length, Modulus, Number, Stress, Warping, kind_of
from workbook.calc.remembered import remembered
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.section.outstands import walls_of
from workbook.checks.section.walls import Flat, Wall
from workbook.checks.web import shear_area_factor
from workbook.codes.en1993_1_1 import classification, resistance
from workbook.steel import grades, shapes
from workbook.steel.annexes import annex_input, factor, factor_input
from workbook.steel.catalogue import I_FAMILIES, TUBES, cold_formed
from workbook.steel.shapes import AnglePair, Box, Channel, CircularHollow, Cruciform, ISection, OneFlange, Tee

FAMILIES = (*I_FAMILIES, *TUBES, "welded I", "welded box")
OPEN_FAMILIES = ("PFC", "UPE", "UPN", "L", "2 L", "T", "cruciform")  # the open sections that are not I sections
_PROPERTIES = {"A": Area, "I_y": Inertia, "I_z": Inertia, "I_t": Inertia, "I_w": Warping}
_PROPERTIES |= dict.fromkeys(("W_el_y", "W_el_z", "W_pl_y", "W_pl_z"), Modulus)
F_REF = Value(235, "f_ref", kind_of(Stress))
_ONE_WEB, _TWO_WEBS = (Value(count, "n_w", NUMBER) for count in (1, 2))


def _welded_I(i: Any) -> bool:
    return getattr(i.section, "family", "") == "welded I"


class WebInputs(Inputs, group="Web"):
    weld_throat: Value | None = number(
        "a_w", "Throat of the web-to-flange welds", Length, None, 1, 50, when=_welded_I,
        help="It only shortens the flat widths. Empty ignores the welds, which is safe.",
    )  # fmt: skip
    stiffener_spacing: Value | None = number(
        "a", "Spacing of rigid transverse stiffeners", Length, None, 50, 1e5,
        help="For shear buckling. Empty means stiffeners at the supports only.",
    )  # fmt: skip
    rigid_end_post: bool = flag("The end posts are rigid", False, help="For shear buckling: EN 1993-1-5 9.3.1.")


class SteelInputs(WebInputs, group="Steel and factors"):
    f_y: Value | None = number("f_y", "Yield strength", Stress, None, 150, 700, help="Empty takes the grade's.")
    gamma_M0: Value | None = factor_input("gamma_M0")
    gamma_M1: Value | None = factor_input("gamma_M1")
    eta: Value | None = number("eta", "Factor on the shear area", Number, None, 1, 1.2, help="Empty takes the annex's.")
    elasto_plastic: bool = flag(
        "Elasto-plastic modulus in class 3 (second generation)", False, fact=False,
        help="From Annex B of prEN 1993-1-1:2020, for I sections with equal flanges. The 2005 edition lacks it.",
    )  # fmt: skip
    annex: str = annex_input()

    def steel(self) -> dict[str, Any]:
        """As `member` takes them."""
        values = vars(self)
        return {name: values[name] for name in SteelInputs.declared if values[name] is not None}


@dataclass(frozen=True, eq=False)
class Member:
    shape: Any
    grade: str
    annex: str
    size: dict[str, Value]  # h, b, t_w, t_f, b_bot, t_f_bot, h_w and the number of webs n_w; or a tube's d and t
    walls: tuple[Wall, ...]  # the web first
    unequal: bool  # flanges
    strut: bool  # the sheet takes an axial force, and so reports resistances in compression
    stiffener_spacing: Value | None
    rigid_end_post: bool
    A: Value
    I_y: Value
    I_z: Value
    I_t: Value
    I_w: Value
    W_el_y: Value
    W_el_z: Value
    W_pl_y: Value
    W_pl_z: Value
    E: Value
    G: Value
    f_y: Value
    f_yd: Value
    epsilon: Value
    eta: Value
    gamma_M0: Value
    gamma_M1: Value
    elasto_plastic: bool = False  # asked for
    skew: bool = False  # a single angle that is free to bend about its principal axes

    @cached_property
    def other(self) -> bool:
        """Neither an I section nor a closed one, so most of the plastic rules for actions together do not apply."""
        return self.shape.family in OPEN_FAMILIES


@remembered
def member(
    w: Working,
    s: Any,
    grade: str,
    annex: str,
    *,
    f_y: Value | None = None,
    gamma_M0: Value | None = None,
    gamma_M1: Value | None = None,
    eta: Value | None = None,
    weld_throat: Value | None = None,
    stiffener_spacing: Value | None = None,
    rigid_end_post: bool = False,
    strut: bool = False,
    elasto_plastic: bool = False,
    held: bool = False,
) -> Member:
    """Print a section's dimensions, properties and steel. What is None comes from the grade or the annex.

    `held` says that a single angle can neither move sideways nor twist, anywhere.
    """
    unequal = isinstance(s, ISection) and (s.b, s.t_f) != (s.b_bot, s.t_f_bot)
    size = w.listing(f"Dimensions of {s.name}", _dimensions(s, unequal))
    found = w.listing("Properties", {name: (getattr(s, name), kind) for name, kind in _PROPERTIES.items()})
    if s.family in OPEN_FAMILIES:
        size |= _asymmetry(w, s)
    found |= w.listing("Elastic moduli", {"E": (grades.E, Stress), "G": (grades.G, Stress)}, "EN 1993-1-1 3.2.6")
    f_y = found["f_y"] = grades.yield_strength(w, grade, s.t_max, annex, f_y, cold_formed(s))
    found["gamma_M0"] = factor(w, "gamma_M0", annex, gamma_M0)
    found["gamma_M1"] = factor(w, "gamma_M1", annex, gamma_M1)
    found["eta"] = shear_area_factor(w, annex, f_y, eta)
    found["f_yd"] = w.calc(resistance.design_strength, f_y, found["gamma_M0"])
    found["epsilon"] = w.calc(classification.material_factor, f_y, F_REF)
    if isinstance(s, CircularHollow):
        walls: tuple[Wall, ...] = ()
    elif s.family in OPEN_FAMILIES:
        walls = walls_of(w, s, size)
        size |= {"n_w": _TWO_WEBS if isinstance(s, AnglePair) else _ONE_WEB, "b_bot": size["b"], "t_f_bot": walls[1].t}
    else:
        for name, same in (("t_w", "t"), ("t_f", "t"), ("b_bot", "b"), ("t_f_bot", "t_f")):
            size[name] = size.get(name) or size[same]
        size["n_w"] = _ONE_WEB if isinstance(s, ISection) else _TWO_WEBS
        size["h_w"] = w.calc(classification.clear_width, size["h"], size["t_f"], size["t_f_bot"])
        throat = weld_throat if s.family == "welded I" else None
        walls = _open_walls(w, size, unequal, throat) if isinstance(s, ISection) else _closed_walls(w, size)
    more: dict[str, Any] = {"elasto_plastic": elasto_plastic, "skew": isinstance(s, shapes.Angle) and not held}
    more.update(found)
    return Member(s, grade, annex, size, walls, unequal, strut, stiffener_spacing, rigid_end_post, **more)


def _dimensions(s: Any, unequal: bool) -> dict[str, tuple[float, Any]]:
    if isinstance(s, AnglePair):
        return {"h": (s.h, Length), "b": (s.one.b, Length), "t": (s.t, Length), "gap": (s.gap, Length)}
    names: tuple[str, ...] = ("d", "t") if isinstance(s, CircularHollow) else ("h", "b", "t")
    if isinstance(s, ISection | Box | Channel | Tee):
        names = ("h", "b", "t_w", "t_f", *(("b_bot", "t_f_bot", "z_c") if unequal else () if s.welded else ("r",)))
    return {name: (getattr(s, name), Length) for name in names}


def _asymmetry(w: Working, s: Channel | OneFlange | Cruciform) -> dict[str, Value]:
    if isinstance(s, shapes.Angle):
        entries = {"alpha_u": (abs(s.alpha), Angle), "I_u": (s.I_u, Inertia), "I_v": (s.I_v, Inertia)}
        entries |= {"u_s": (s.u_s, Length), "v_s": (s.v_s, Length), "v_j": (s.z_j, Length)}
        return w.listing("Principal axes, with the shear centre and the monosymmetry on them", entries)
    if isinstance(s, Channel):
        text = "From the back of the web to the centroid, and from there to the shear centre"
        return w.listing(text, {"y_c": (s.y_c, Length), "y_s": (s.y_s, Length)})
    if isinstance(s, Cruciform):
        return {}
    text = "Centroid above the underside, shear centre above that, and monosymmetry"
    return w.listing(text, {name: (getattr(s, name), Length) for name in ("z_c", "z_s", "z_j")})


def _open_walls(w: Working, size: dict[str, Value], unequal: bool, throat: Value | None) -> tuple[Wall, ...]:
    r = w.calc(classification.weld_leg, throat) if throat else size.get("r") or Value(0, "r", kind_of(Length))
    t_w, low, root = size["t_w"], size["t_f_bot"] + r, size["t_w"] / 2 + r
    c_w = w.calc(classification.web_flat, size["h_w"], r) if r else size["h_w"]
    walls = [Wall("Web", c_w, t_w, True, False, (Flat(low, low + c_w, 0),))]
    top, bottom = size["h"] - size["t_f"] / 2, size["t_f_bot"] / 2
    flanges = [("Top flange", "", [top]), ("Bottom flange", "_bot", [bottom])]
    for name, tail, levels in flanges if unequal else [("Flanges", "", [top, bottom])]:
        b = size[f"b{tail}"]
        c = w.calc(classification.outstand_flat, b, t_w, r, symbol=f"c_f{tail}")
        flats = tuple(Flat(side * root, side * b / 2, z) for z in levels for side in (1, -1))
        walls.append(Wall(name, c, size[f"t_f{tail}"], False, True, flats))
    if min(wall.c for wall in walls) <= 0:
        raise InputError("weld_throat", "the welds leave no flat width of web or flange. Give a smaller throat.")
    return tuple(walls)


def _closed_walls(w: Working, size: dict[str, Value]) -> tuple[Wall, ...]:
    h, b, t_w, t_f = size["h"], size["b"], size["t_w"], size["t_f"]
    if "t" in size:
        c_w = w.calc(classification.hollow_flat, h, t_w, symbol="c_w", text="Flat depth of a web")
        c_f = w.calc(classification.hollow_flat, b, t_f, symbol="c_f", text="Flat width of a flange")
    else:
        c_w = size["h_w"]
        c_f = w.calc(classification.clear_width, b, t_w, t_w, symbol="c_f", text="Width between the webs")
    webs = tuple(Flat((h - c_w) / 2, (h + c_w) / 2, side * (b - t_w) / 2) for side in (1, -1))
    flanges = tuple(Flat(-c_f / 2, c_f / 2, z) for z in (h - t_f / 2, t_f / 2))
    return Wall("Webs", c_w, t_w, True, False, webs), Wall("Flanges", c_f, t_f, False, False, flanges)
