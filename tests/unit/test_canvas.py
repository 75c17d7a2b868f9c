"""Our lean figures are matplotlib's own, to the pixel."""

import gc
import io

import matplotlib
import pytest
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from PIL import Image

from workbook.drawing import canvas, style


def plots(figure):
    large, logarithmic, upper = figure.subplots(1, 3)
    large.plot([0, 1], [0, 3e7])
    large.set(title="Clear of the 1e7", xlabel="x", xlim=(0, 1))
    large.tick_params(length=6, labelsize=6, color="red")
    large.grid(linestyle=":", linewidth=3)
    logarithmic.semilogy([1, 9, 20])
    logarithmic.set(ylabel="y")
    logarithmic.set_title("Hanging low", pad=0)
    logarithmic.set_xticks([0, 1, 2], ["a", "b", "γ"], rotation=45)
    upper.xaxis.tick_top()
    upper.set(title="Clear of the ticks", xticks=[0, 1], yticks=[])
    style.dimension(style.blank_axes(figure, (0.9, 0, 0.1, 1)), (0, 0), (0, 1), "a")
    sketch = style.blank_axes(figure, (0, 0, 0.1, 1))
    style.box(sketch, 0, 3, -1, 7)
    for n, shift in enumerate([(0, 2), (-2, 0), (2, -2)]):  # the same words, elsewhere and aligned otherwise
        style.label(sketch, "two\nlines", (1.1 * n, 2.3 * n), shift)


def test_a_picture_is_as_matplotlib_draws_it(monkeypatch):
    draw_text = RendererAgg.draw_text

    def on_a_whole_pixel(self, gc, x, y, *more, **named):
        draw_text(self, gc, round(x), round(y), *more, **named)

    with matplotlib.rc_context(canvas._settings()), monkeypatch.context() as patched:
        patched.setattr(RendererAgg, "draw_text", on_a_whole_pixel)
        plots(figure := Figure(figsize=(canvas.WIDTH / 25.4, 40 / 25.4)))
        figure.savefig(plain := io.BytesIO(), format="png", dpi=170)
    first = canvas.render(plots, 40, "png")
    assert canvas.render(plots, 40, "png") == first  # from what was remembered
    ours, theirs = Image.open(io.BytesIO(first)), Image.open(plain)
    assert (ours.size, ours.info["dpi"]) == (theirs.size, theirs.info["dpi"])
    assert ours.convert("RGBA").tobytes() == theirs.tobytes()


def test_a_drawing_that_fails_leaves_the_users_settings():
    with matplotlib.rc_context({"font.size": 21}):
        with pytest.raises(ZeroDivisionError):
            canvas.render(lambda _: 1 / 0, 40, "png")
        assert matplotlib.rcParams["font.size"] == 21 and gc.isenabled()
