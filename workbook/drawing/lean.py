"""A matplotlib figure that gives the same picture with less work: no unseen ticks, and no text measured twice.

Most of this overrides private methods, so pyproject.toml admits only the releases of matplotlib that it was tried with.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from operator import attrgetter
from types import SimpleNamespace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import XAxis, YAxis
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.text import Text

_MOST_KEPT = 2000
_measured: dict[Any, Any] = {}
_found: dict[Any, Any] = {}
_lettered: dict[Any, Any] = {}
_laid_out: dict[Any, Any] = {}
_set = attrgetter(
    "_text", "_horizontalalignment", "_verticalalignment", "_multialignment", "_linespacing", "_rotation",
    "_rotation_mode", "_parse_math", "_usetex",
)  # fmt: skip


def _remembered(work: Callable[..., Any], kept: dict[Any, Any], *context: Any) -> Callable[..., Any]:
    def again(*given: Any, **named: Any) -> Any:
        found = kept.get((*context, *given, *named.items()))
        if found is None:
            if len(kept) > _MOST_KEPT:
                kept.clear()
            found = kept[*context, *map(copy, given), *named.items()] = work(*given, **named)  # a font can be altered
        return found

    return again


@contextmanager
def text_remembered() -> Iterator[None]:
    """Only while our own settings hold, since they decide which files a font's name stands for."""
    name, own, lay_out = "_find_fonts_by_props", vars(fontManager), Text._get_layout  # type: ignore[attr-defined]
    if name in own or not hasattr(fontManager, name):
        yield
        return

    def layout(text: Any, renderer: Any) -> Any:
        if text._wrap or text._transform_rotates_text or not isinstance(text.figure, LeanFigure):
            return lay_out(text, renderer)
        again = _remembered(lambda _: lay_out(text, renderer), _laid_out, type(renderer), text.figure.dpi, *_set(text))
        return again(text._fontproperties)

    own[name], Text._get_layout = _remembered(getattr(fontManager, name), _found), layout  # type: ignore[attr-defined]
    try:
        yield
    finally:
        del own[name]
        Text._get_layout = lay_out  # type: ignore[attr-defined]


def _twin(original: Any) -> Any:
    """A shallow copy. `copy` would go through what matplotlib does for pickling."""
    twin = object.__new__(type(original))
    vars(twin).update(vars(original))
    return twin


class _LeanAxis:
    @contextmanager
    def _making_no_ticks(self) -> Iterator[None]:
        """Reading a list of ticks makes its first. One that is made later takes the same settings."""
        own = vars(self)
        unmade = [name for name in ("majorTicks", "minorTicks") if name not in own]
        own.update({name: [] for name in unmade})
        try:
            yield
        finally:
            for name in unmade:
                if own.get(name) == []:
                    del own[name]

    def set_tick_params(self: Any, *given: Any, **named: Any) -> None:
        with self._making_no_ticks():
            super().set_tick_params(*given, **named)  # type: ignore[misc]

    def set_clip_path(self: Any, *given: Any, **named: Any) -> None:
        with self._making_no_ticks():
            super().set_clip_path(*given, **named)  # type: ignore[misc]

    def _get_tick(self: Any, major: bool) -> Any:
        """All but the first are copied from it, which is ten times quicker than making them."""
        made = vars(self).get("majorTicks" if major else "minorTicks")
        if not made:
            tick = super()._get_tick(major)  # type: ignore[misc]
            tick.gridline.set_clip_box(self.get_clip_box())
            return tick
        tick = _twin(made[0])
        for name in ("tick1line", "tick2line", "gridline", "label1", "label2"):
            setattr(tick, name, _twin(getattr(tick, name)))
        for label in (tick.label1, tick.label2):
            label._fontproperties = _twin(label._fontproperties)
        return tick

    def _copy_tick_props(self: Any, source: Any, tick: Any) -> None:
        """It is a copy already."""

    def draw(self: Any, renderer: Any) -> None:
        """The ticks' labels are measured only to place something beside them."""
        ticks = self._update_ticks() if self.get_visible() else []
        if not ticks or self.major.formatter.get_offset():
            super().draw(renderer)  # type: ignore[misc]
            return
        for tick in ticks:
            for part in (tick.gridline, tick.tick1line, tick.tick2line, tick.label1, tick.label2):
                if tick.get_visible() and part.get_visible():
                    part.draw(renderer)
        self._update_ticks = lambda: ticks
        try:
            self._update_label_position(renderer)
        finally:
            del self._update_ticks
        self.label.draw(renderer)

    def _update_label_position(self: Any, renderer: Any) -> None:
        if self.label.get_text():
            super()._update_label_position(renderer)  # type: ignore[misc]


class _XAxis(_LeanAxis, XAxis):
    pass


class _YAxis(_LeanAxis, YAxis):
    pass


class _Axes(Axes):
    def _init_axis(self) -> None:
        self.xaxis, self.yaxis = _XAxis(self, clear=False), _YAxis(self, clear=False)
        for side, spine in self.spines.items():
            spine.register_axis(self.xaxis if side in ("top", "bottom") else self.yaxis)

    def plot(self: Any, *given: Any, **named: Any) -> Any:
        """One line through two tuples, as `style.line` asks for, needs none of the guessing at what is meant."""
        two = list(map(type, given)) == [tuple, tuple] and "color" in named
        if not (two and all(isinstance(each, int | float) for each in given[0] + given[1])):
            return super().plot(*given, **named)
        self._request_autoscale_view()
        return [self.add_line(Line2D(*given, **named))]

    def _update_patch_limits(self: Any, patch: Any) -> None:
        """A polygon reaches no further than its corners, so no curve's extremes need be sought."""
        if type(patch) is Polygon and patch.get_data_transform() is self.transData:
            self.update_datalim(patch.get_xy())
        else:
            super()._update_patch_limits(patch)  # type: ignore[misc]

    def _update_title_position(self: Any, renderer: Any) -> None:
        """A title moves only to clear the axes or what stands above them, such as a scale's 1e6."""
        titles = [title for title in (self._left_title, self.title, self._right_title) if title.get_text()]
        if not titles:
            return
        scale, top = self.yaxis.get_major_formatter(), self.xaxis.majorTicks[0]
        scale.set_locs(self.yaxis.get_majorticklocs())
        above = top.label2.get_visible() or top.tick2line.get_visible() or self.xaxis.get_label_position() == "top"
        low = any(title.get_window_extent(renderer).ymin < self.bbox.ymax for title in titles)
        if low or above or scale.get_offset() or self.child_axes or len(self._twinned_axes.get_siblings(self)) > 1:
            super()._update_title_position(renderer)  # type: ignore[misc]


class LeanFigure(Figure):
    def add_axes(self, *given: Any, **named: Any) -> Any:
        return super().add_axes(*given, **_lean(given, named))

    def add_subplot(self, *given: Any, **named: Any) -> Any:
        return super().add_subplot(*given, **_lean(given, named))

    def draw(self, renderer: Any) -> None:
        # matplotlib remembers the size of a text only for one picture.
        name = "get_text_width_height_descent"
        if name not in vars(renderer):
            setattr(renderer, name, _remembered(getattr(renderer, name), _measured, type(renderer), self.dpi))
        super().draw(renderer)


def _lean(given: tuple[Any, ...], named: dict[str, Any]) -> dict[str, Any]:
    chosen = named.keys() & {"projection", "polar", "axes_class"} or any(isinstance(each, Axes) for each in given)
    return named if chosen else {**named, "axes_class": _Axes}


class LeanRenderer(RendererAgg):
    """Text starts on a whole pixel, so that its letters can be kept as bitmaps and used wherever it next stands."""

    def draw_text(
        self: Any, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        draw: Any = super().draw_text
        real, x, y = getattr(self, "_renderer", None), round(x), round(y)
        if ismath or real is None:
            draw(gc, x, y, s, prop, angle, ismath, mtext)
            return

        def letters(*_: Any) -> list[Any]:
            kept: list[Any] = []

            def keep(bitmap: Any, left: int, foot: int, turned: float, _: Any) -> None:
                kept.append((np.array(bitmap), left - x, foot - y, turned))

            self._renderer = SimpleNamespace(draw_text_image=keep)
            try:
                draw(gc, x, y, s, prop, angle, ismath, mtext)
            finally:
                self._renderer = real
            return kept

        # Before 3.11, matplotlib rounds an offset of half a pixel to an even place.
        lettered = _remembered(letters, _lettered, self.dpi, self.height % 1, x % 2, y % 2, gc.get_antialiased())
        for bitmap, right, down, turned in lettered(s, prop, angle):
            real.draw_text_image(bitmap, x + right, y + down, turned, gc)
