"""Turn a drawing into an image, without pyplot and without touching the user's matplotlib settings."""

import gc
import io
import struct
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import font_source_sans_pro
import matplotlib
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.font_manager import fontManager

from workbook.drawing.lean import LeanFigure, LeanRenderer, text_remembered
from workbook.drawing.style import FAINT, GREY, INK

WIDTH = 176  # mm, which the printed page has inside its frame
_DPI = 170
FONTS = Path(font_source_sans_pro.font_directory)
FALLBACK_FONTS = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
_STYLE: Any = {
    "font.family": ["Source Sans Pro", "DejaVu Sans"],
    "font.size": 8.5,
    "text.color": INK,
    "text.parse_math": False,
    "axes.edgecolor": GREY,
    "axes.formatter.limits": (-3, 6),  # longer tick labels run into each other
    "axes.labelcolor": INK,
    "axes.linewidth": 0.5,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "grid.color": FAINT,
    "grid.linewidth": 0.4,
    "legend.frameon": False,
    "legend.fontsize": 8,
    **{f"{axis}tick.{key}": value for axis in "xy" for key, value in (("color", GREY), ("labelsize", 8))},
    "svg.fonttype": "none",  # text stays searchable
    "svg.hashsalt": "workbook",
}


@cache
def _settings() -> Any:
    fontManager.addfont(FONTS / "SourceSansPro-Regular.ttf")
    fontManager.addfont(FONTS / "SourceSansPro-Bold.ttf")
    chosen = matplotlib.RcParams(_STYLE)
    return {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"} | dict(chosen)


@contextmanager
def _drawing() -> Iterator[None]:
    """`rc_context` would check every setting each time. The collector waits, since all of a figure dies at once."""
    ours, present, collecting = _settings(), matplotlib.rcParams, gc.isenabled()
    theirs = {key: present._get(key) for key in ours}
    try:
        gc.disable()
        for key, value in ours.items():
            present._set(key, value)
        with text_remembered():
            yield
    finally:
        for key, value in theirs.items():
            present._set(key, value)
        if collecting:
            gc.enable()


def render(draw: Callable[[Any], None], height: float, form: str) -> bytes:
    """As "png" or "svg"."""
    with _drawing():
        return _image(draw, height, form)


def _image(draw: Callable[[Any], None], height: float, form: str) -> bytes:
    figure = LeanFigure(figsize=(WIDTH / 25.4, height / 25.4), facecolor="white")
    draw(figure)
    if form == "png":
        figure.set_dpi(_DPI)
        # Versions of matplotlib round the size differently, so it is asked.
        plain = FigureCanvasAgg(figure).get_renderer()  # type: ignore[no-untyped-call]
        renderer: Any = LeanRenderer(plain.width, plain.height, _DPI)  # type: ignore[no-untyped-call]
        figure.draw(renderer)
        return _png(np.asarray(renderer.buffer_rgba()))
    image = io.BytesIO()
    figure.savefig(image, format=form, dpi=_DPI, metadata={"Date": None})
    return image.getvalue()


def _png(pixels: Any) -> bytes:
    """Rows go unfiltered. Pillow tries each filter on each row, which is slow and gains a line drawing nothing."""
    height, width, _ = pixels.shape
    rows = np.zeros((height, 1 + 3 * width), np.uint8)
    for colour in range(3):
        rows[:, 1 + colour :: 3] = pixels[..., colour]
    per_metre = round(_DPI / 0.0254)
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0),
        b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1),
        b"IDAT" + zlib.compress(rows.data, 3),
        b"IEND",
    )
    framed = (struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)
