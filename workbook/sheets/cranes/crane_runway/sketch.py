"""A runway beam for design: its elevation with the wheels, its section under a wheel, and its envelopes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from workbook.analysis.loads import Array, Load
from workbook.calc.arrays import peak
from workbook.drawing import style
from workbook.drawing.runway import beam_elevation
from workbook.drawing.style import arrow, blank_axes, dimension, label, line, shape
from workbook.steel.capped import RunwaySection
from workbook.steel.rails import Rail

ARRANGEMENT_HEIGHT = 68  # mm, for each figure
ENVELOPES_HEIGHT = 88
_CAP, _RAIL = "#8fb0cc", "#9aa6b2"


@dataclass(frozen=True)
class Arrangement:
    """The wheels as they stand for one case. The section is drawn under the wheel with the most lateral force."""

    section: RunwaySection
    rail: Rail
    span: float
    spans: int
    wheels: Sequence[Load]
    position: float  # of the first wheel
    e_y: float = 0.0  # of a wheel from the middle of the rail
    stiffeners: float | None = None  # their spacing
    caption: str = ""  # such as the load group


class Envelopes(NamedTuple):
    """Each effect is two rows, the least and the greatest at each station."""

    x: Array
    M_y: Array
    M_z: Array
    B: Array
    V_z: Array


def _figures(value: float) -> str:
    return np.format_float_positional(value + 0.0, 4, fractional=False, trim="-").replace("-", "−")


def arrangement(figure: Any, a: Arrangement) -> None:
    _elevation(blank_axes(figure, (0.01, 0.02, 0.57, 0.96), to_scale=False), a)
    _cross_section(blank_axes(figure, (0.6, 0.02, 0.39, 0.96)), a)


def _elevation(ax: Any, a: Arrangement) -> None:
    L, length = a.span, a.spans * a.span
    top = beam_elevation(ax, L, a.spans, min(max(1.35 * a.section.h / length, 0.05), 0.22), a.stiffeners)
    for n in range(a.spans):
        dimension(ax, (n * L, 0.19), ((n + 1) * L, 0.19), f"L = {_figures(L / 1000)} m")

    places = sorted((a.position - wheel.start, wheel.total) for wheel in a.wheels)
    on = [(x, F_z) for x, F_z in places if -1e-3 <= x <= length + 1e-3]
    off = len(places) - len(on)
    notes = [
        a.caption,
        f"stiffeners at {_figures(a.stiffeners / 1000)} m" if a.stiffeners else "",
        f"{off} {'wheel is' if off == 1 else 'wheels are'} off the beam" if off else "",
    ]
    said = "; ".join(filter(None, notes))
    label(ax, f"{a.section.name}\n{said[:1].upper()}{said[1:]}", (length / 2, 0.16), (0, -1), size=8)
    _wheels(ax, on, top, length)


def _wheels(ax: Any, wheels: Sequence[tuple[float, float]], top: float, length: float) -> None:
    axle, tail = top + 0.045, top + 0.3
    places = [x for x, _ in wheels]
    gaps = [end - start for start, end in pairwise(places)]
    crowded = any(gap < 0.045 * length for gap in gaps)
    if crowded:
        loads = ", ".join(_figures(F_z / 1000) for _, F_z in wheels)
        steps = ", ".join(_figures(gap / 1000) for gap in gaps)
        label(ax, f"From the left: {loads} kN,\n{steps} m apart", (length / 2, tail + 0.13), (0, 1), color=style.BLUE)
    for n, (x, F_z) in enumerate(wheels):
        line(ax, (x, axle), marker="o", markersize=10, markerfacecolor="white", markeredgewidth=0.8, zorder=3)
        arrow(ax, (x, tail), (x, axle + 0.03))
        # The load is written on whichever side of its arrow has more room.
        left = x - places[n - 1] if n else math.inf
        right = places[n + 1] - x if n + 1 < len(places) else math.inf
        if not crowded:
            at, side = (x, axle + 0.16), -3 if left >= right else 3
            label(ax, f"{_figures(F_z / 1000)} kN", at, (side, 0), color=style.BLUE, rotation=90, size=8)
    for start, end in pairwise([0.0, *places[: 1 if crowded else None]]):
        if end - start > 1:
            text, level, roomy = f"{_figures((end - start) / 1000)} m", tail + 0.04, end - start > 0.11 * length
            dimension(ax, (start, level), (end, level), text if roomy else "")
            if not roomy and end - start > 0.025 * length:
                label(ax, text, ((start + end) / 2, level), (0, 3), rotation=90, size=7.5)


def _cross_section(ax: Any, a: Arrangement) -> None:
    """To scale. The forces are drawn in the senses in which their torques add."""
    s, rail = a.section, a.rail
    height, half = s.h + rail.h, max(s.b, s.base.b_bot) / 2
    size = max(1.42 * height, 4.6 * half)  # what the picture's height stands for
    ax.set(xlim=(-0.45 * size, 0.6 * size), ylim=(height / 2 - 0.45 * size, height / 2 + 0.55 * size))
    for ring, fill in zip(s.rings, (style.STEEL, _CAP), strict=False):
        shape(ax, ring, fill, linewidth=0.5)
    shape(ax, [(y, z + s.h) for y, z in rail.outline], _RAIL, linewidth=0.5)
    gap = 0.045 * size
    dimension(ax, (-half - gap, 0), (-half - gap, s.h), f"{s.h:g} mm")
    dimension(ax, (-s.base.b_bot / 2, -0.7 * gap), (s.base.b_bot / 2, -0.7 * gap), f"{s.base.b_bot:g} mm", side=-1)

    wheel = max(a.wheels, key=lambda wheel: (abs(wheel.lateral), wheel.total))
    e, reach = abs(a.e_y), 0.15 * size
    arrow(ax, (e, height + reach), (e, height))
    eccentric = f"\n{_figures(e)} mm off centre" if e else ""
    label(ax, f"{_figures(wheel.total / 1000)} kN{eccentric}", (e, height + 0.7 * reach), (4, 0), color=style.BLUE)
    if wheel.lateral:
        side = -rail.b_r / 2
        arrow(ax, (side - reach, height), (side, height), style.AMBER)
        label(ax, f"{_figures(abs(wheel.lateral) / 1000)} kN", (side - 0.2 * reach, height), (-1, 4), color=style.AMBER)

    centre = s.z_c + s.z_s
    line(ax, (0, s.z_c), marker="+", markersize=8, markeredgewidth=0.8, zorder=4)
    line(ax, (0, centre), colour=style.RED, marker="o", markersize=3.5, zorder=5)
    notes = [
        ((rail.b_r / 2, s.h + 0.6 * rail.h), f"rail {rail}", style.INK),
        ((0, centre), f"shear centre,\n{height - centre:.0f} mm below\nthe wheel", style.RED),
        ((0, s.z_c), f"centroid,\n{s.z_c:.0f} mm up", style.INK),
    ]
    if s.cap:
        notes.append(((s.cap.b / 2, s.h - s.cap.t / 2), s.cap.name, style.INK))
    ceiling = height + 0.04 * size
    for point, text, colour in sorted(notes, key=lambda note: -round(note[0][1], 3)):
        room = (0.012 + 0.024 * (text.count("\n") + 1)) * size
        at = half + gap, min(point[1], ceiling - room)
        ceiling = at[1] - room
        line(ax, point, at, colour=style.GREY, width=0.4)
        label(ax, text, at, (2, 0), color=colour, size=8, linespacing=1)


def envelopes(figure: Any, e: Envelopes) -> None:
    """Sagging is drawn downwards."""
    plots = (
        (e.M_y / 1e6, "Vertical moment, kNm (sagging positive)", True),
        (e.V_z / 1e3, "Vertical shear, kN", False),
        (e.M_z / 1e6, "Lateral moment, kNm", False),
        (e.B / 1e9, "Bimoment, kNm²", False),
    )
    for n, (bounds, title, downwards) in enumerate(plots):
        ax = figure.add_axes((0.07 + 0.5 * (n % 2), 0.6 - 0.48 * (n // 2), 0.41, 0.33))
        _envelope(ax, e.x / 1000, bounds, downwards)
        ax.set(title=title, xlabel="Distance along the beam, m" if n > 1 else "")


def _envelope(ax: Any, x: Array, bounds: Array, downwards: bool) -> None:
    ax.fill_between(x, *bounds, facecolor=style.STEEL, edgecolor=style.BLUE, linewidth=1)
    ax.axhline(0, color=style.GREY, linewidth=0.5)
    low, high = min(bounds.min(), 0), max(bounds.max(), 0)
    margin = 0.27 * (high - low) or 1
    limits = low - margin * (1 if low or not high else 0.2), high + margin
    ax.set(xlim=(0, x[-1]), ylim=limits[::-1] if downwards else limits)
    if low == high:
        label(ax, "none", (x[-1] / 2, 0), (0, 3), color=style.GREY)
    for sense, row in zip((-1, 1), bounds, strict=True):
        n = peak(sense * row)[0]
        if sense * row[n] > 0:
            at, inwards = (x[n], row[n]), 3 * (int(x[n] < 0.1 * x[-1]) - int(x[n] > 0.9 * x[-1]))
            line(ax, at, colour=style.BLUE, marker="o", markersize=3)
            label(ax, _figures(row[n]), at, (inwards, -3 * sense if downwards else 3 * sense))
