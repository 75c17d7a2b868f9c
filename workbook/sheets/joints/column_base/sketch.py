"""A column base in elevation and plan, and its resistance to axial force and moment."""

import math
from collections.abc import Sequence
from typing import Any

from workbook.drawing import style
from workbook.drawing.chains import chain, spans
from workbook.drawing.style import BOLT, Point, arrow, blank_axes, corners, dimension, label, line, shape
from workbook.sheets.joints.column_base.forces import Actions
from workbook.sheets.joints.column_base.geometry import Detail

BEARING = "#f3ddb5"


def base_sketch(figure: Any, d: Detail, a: Actions, t_g: float, c: float, h_ef: float | None) -> None:
    """Both views share one scale. `t_g` is the grout's thickness, and `c` the additional bearing width."""
    size = max(d.h_p, d.b_p, 3 * (d.plate.t + t_g))
    side, plan = (blank_axes(figure, (n / 2, 0.01, 0.5, 0.98)) for n in range(2))
    for ax in (side, plan):
        ax.set(xlim=(-0.95 * size, 0.95 * size), ylim=(-0.74 * size, 0.68 * size))
    _elevation(side, d, a, t_g, size, h_ef)
    _plan(plan, d, c, size)
    if a.V_y:
        x, y = -d.h_p / 2 - 0.22 * size, math.copysign(0.14 * size, a.V_y)
        arrow(plan, (x, -y), (x, y))
        label(plan, f"Across: V = {a.V_y}", (x, 0), (-3, 0), rotation=90, color=style.BLUE)


def _elevation(ax: Any, d: Detail, a: Actions, t_g: float, size: float, h_ef: float | None) -> None:
    s, half, top, floor = d.column.shape, d.h_p / 2, 0.25 * size, -0.62 * size
    plate = -0.18 * size  # the level of its top
    under, concrete = plate - d.plate.t, plate - d.plate.t - t_g
    shape(ax, corners(-half - 0.16 * size, half + 0.16 * size, floor, concrete), "#eceeef", linewidth=0)
    line(ax, (-half - 0.16 * size, concrete), (half + 0.16 * size, concrete), colour=style.GREY)
    shape(ax, [(-half - t_g, concrete), (half + t_g, concrete), (half, under), (-half, under)], BEARING)
    shape(ax, corners(-half, half, under, plate))
    shape(ax, corners(-s.h / 2, s.h / 2, plate, top), "#eef2f6")
    for side in (-1, 1):
        shape(ax, corners(side * s.h / 2, side * s.h_w / 2, plate, top))
    for x in sorted({x for x, _ in d.anchors}):
        shape(ax, corners(x - d.bolt.d / 2, x + d.bolt.d / 2, floor, plate + 1.3 * d.bolt.d), BOLT)
        shape(ax, corners(x - 0.8 * d.bolt.d, x + 0.8 * d.bolt.d, plate, plate + 0.8 * d.bolt.d), BOLT)
    label(ax, s.name, (s.h / 2, 0.16 * size), (4, 0))
    label(ax, f"Welds a = {d.a:g}", (-s.h / 2, 0.16 * size), (-4, 0))
    label(ax, f"Plate {d.plate.t:g}", (half, plate - d.plate.t / 4), (6, 0))
    label(ax, f"Grout {t_g:g}", (-half - t_g, concrete), (-4, 1))
    embedded = f", embedded {h_ef:g}" if h_ef else ""
    label(ax, f"{len(d.anchors)} {d.bolt.name} anchors, class {d.bolt.grade}{embedded}", (0, floor), (0, -4))

    low, high = top + 0.03 * size, 0.58 * size
    if a.N:
        tail, head = (high, low) if a.N > 0 else (low, high)
        arrow(ax, (0, tail), (0, head))
        label(ax, f"N = {a.N}, {'compression' if a.N > 0 else 'uplift'}", (0, high), (0, 2), color=style.BLUE)
    if a.M:
        ends = [(0.08 * size, low + 0.03 * size), (0.08 * size, high - 0.06 * size)]
        curve = {"arrowstyle": "-|>" if a.M > 0 else "<|-", "color": style.BLUE, "connectionstyle": "arc3,rad=-0.6"}
        ax.annotate("", *ends, arrowprops=curve)
        label(ax, f"M = {a.M}", (0.17 * size, (low + high) / 2), (2, 0), color=style.BLUE)
    if a.V:
        rear, front = ((x * size, low + 0.05 * size) for x in ((-0.35, -0.07) if a.V > 0 else (-0.07, -0.35)))
        arrow(ax, rear, front)
        label(ax, f"V = {a.V}", (-0.05 * size, low + 0.08 * size), (-2, 2), color=style.BLUE)


def _outline(h: float, inner: float, b: float, web: float) -> list[Point]:
    """An I with its web along x, from half of each size."""
    quarter = [(inner, web), (inner, b), (h, b)]
    half = [*quarter, *((x, -y) for x, y in reversed(quarter))]
    return [*half, *((-x, -y) for x, y in half)]


def _plan(ax: Any, d: Detail, c: float, size: float) -> None:
    s, x, y = d.column.shape, d.h_p / 2, d.b_p / 2
    shape(ax, corners(-x, x, -y, y), "#eef2f6")
    area = min(s.h / 2 + c, x), max(s.h_w / 2 - c, 0), min(s.b / 2 + c, y), min(s.t_w / 2 + c, y)
    shape(ax, _outline(*area), BEARING, linewidth=0)
    shape(ax, corners(-x, x, -y, y), "none")
    shape(ax, _outline(s.h / 2, s.h_w / 2, s.b / 2, s.t_w / 2), style.INK, linewidth=0.2)
    for at in d.anchors:
        line(ax, at, marker="o", markersize=max(2, 128 * d.bolt.d / size), markerfacecolor="white", markeredgewidth=0.7)
    near, across = 0.09 * size, max(at[1] for at in d.anchors)
    chain(ax, spans([-x, *sorted({at[0] for at in d.anchors}), x]), y + near, level=True)
    chain(ax, spans([-y, -across, across, y]), x + near, level=False, side=-1)
    dimension(ax, (-x, -y - near), (x, -y - near), f"{d.h_p:g}", -1)
    dimension(ax, (-x - near, -y), (-x - near, y), f"{d.b_p:g}")


def interaction_diagram(
    figure: Any, corners: Sequence[Point], pressed: Sequence[Point], N_Ed: float, M_Ed: float, row: Sequence[Point] = ()
) -> None:
    """`pressed` runs on from `corners`. `row` is the limit that the further of two rows between the flanges sets."""
    ax = figure.add_axes((0.09, 0.17, 0.66, 0.79))
    N, M = zip(*((x / 1e3, y / 1e6) for x, y in (*corners, *pressed)), strict=True)
    peak = len(corners) - 2
    ax.fill(N, M, color=style.STEEL, alpha=0.5, linewidth=0)
    ax.plot(N[: peak + 1], M[: peak + 1], color=style.AMBER, label="Tension side fails")
    ax.plot(N[peak:], M[peak:], color=style.BLUE, label="Compression side fails")
    if row:
        ax.plot(*zip(*((x / 1e3, y / 1e6) for x, y in row), strict=True), color=style.RED, label="Further row fails")
    ax.plot([0, N_Ed / 1e3], [0, abs(M_Ed) / 1e6], color=style.GREY, linewidth=0.6, linestyle="--")
    ax.plot(N_Ed / 1e3, abs(M_Ed) / 1e6, "o", color=style.INK, markersize=5, clip_on=False, label="This case")
    ax.axvline(0, color=style.GREY, linewidth=0.5)
    ax.set(xlabel="Axial force, compression positive (kN)", ylabel="Moment (kNm)", ylim=(0, None))
    ax.grid()
    ax.legend(loc="center left", bbox_to_anchor=(1.01, 0.5))
