# Generated from nbs/core/painting.ipynb: edit that, not this file.


import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ivlit.core.painting import pixels


def _plain(figure):
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    return np.asarray(canvas.buffer_rgba()).astype(int)


def test_texts_at_whole_pixels_are_those_that_matplotlib_draws():
    for colour in ("black", "#0072B2", "black"):
        figure = Figure(figsize=(3, 2), dpi=100)
        figure.text(0.1, 0.1, "Maturity (years), θ", color=colour)
        figure.text(0.9, 0.1, "jump", rotation=90, rotation_mode="anchor", fontsize=20)
        figure.text(0.1, 0.5, r"$\sigma^2$")
        figure.text(0.5, 0.5, " ")
        assert np.abs(pixels(figure) - _plain(figure)).max() <= 2  # of 255: blending rounds twice


def test_a_kept_renderer_forgets_the_last_figure():
    first, second = Figure(), Figure(facecolor="none")
    first.subplots().plot([0, 1])
    pixels(first)
    assert not pixels(second)[..., 3].any()
