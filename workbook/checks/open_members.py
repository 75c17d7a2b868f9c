"""What the member sheets must ask and say about channels, angles, tees and cruciforms."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from typing import Any

from workbook.calc.inputs import choice, flag
from workbook.calc.working import Working
from workbook.steel.shapes import Angle, Channel, OneFlange, Tee


def flange_input(fact: bool | Callable[[Any], bool]) -> Any:
    return choice(
        "Place of the flange, or level leg", ("top", "bottom"), "top", fact=fact,
        when=lambda i: isinstance(i.section, OneFlange), otherwise="it is for tees and angles.",
        help="At the bottom, a sagging moment compresses the tip of the stem, which is much weaker.",
    )  # fmt: skip


def no_torsion_input() -> Any:
    return flag(
        "The load is through the shear centre, or twist is prevented all along", False,
        when=lambda i: isinstance(i.section, Channel | Angle), otherwise="it is for channels and single angles.",
        help="A channel's shear centre is behind its web, and an angle's is at its heel.",
    )  # fmt: skip


def placed(i: Any) -> Any:
    """The inputs, with the section the way up that they say."""
    if isinstance(i.section, OneFlange):
        i = copy(i)
        i.section = replace(i.section, flange_on_top=i.flange_at == "top")
    return i


def say_stem(w: Working, s: OneFlange, low: float, high: float, remedy: str = "") -> None:
    """`low` and `high` are the least and greatest moments. A `remedy` means that only one edge is said to be held."""
    noise = 1e-9 * max(-low, high)
    if noise:
        flange, stem = ("flange", "stem") if isinstance(s, Tee) else ("level leg", "upright leg")
        senses = [sags for sags, reach in ((True, high), (False, -low)) if reach > noise]
        states = " and in ".join("tension" if sags == s.flange_on_top else "compression" for sags in senses)
        side = "top" if s.flange_on_top else "bottom"
        w.qualify(f"The {flange} is at the {side}, so bending puts the tip of the {stem} in {states}.")
        if remedy and not s.flange_on_top and high > noise:
            w.proviso(f"A floor on the {flange} does not hold the compressed tip of the {stem}. {remedy}")


def say_torsion(w: Working, i: Any, held: bool) -> None:
    """For a member with load along it. `held` says that its restraints prevent twist throughout."""
    if held or not isinstance(i.section, Channel | Angle):
        return
    if i.no_torsion:
        w.qualify("The result rests on the load passing through the shear centre, or on twist being prevented.")
        return
    where = "at the heel"
    if isinstance(i.section, Channel):
        where = f"{-i.section.y_s - i.section.y_c:.0f} mm behind the back of the web"
    w.proviso(
        f"The shear centre is {where}, and a load that misses it twists the member. Check it as a beam in torsion, "
        "or say that the load is through the shear centre, or that twist is prevented all along."
    )
