# Generated from nbs/factors/pictures.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.core.figures import label, new_figure
from ivlit.factors.grid import Grid
from ivlit.factors.pictures import plot_factors, room_for_legend


def test_four_factors_take_a_map_a_colour_bar_and_a_series_each():
    loadings = pd.DataFrame(np.eye(4), pd.bdate_range("2024-01-01", periods=4))
    figure = plot_factors(Grid.over((0.8, 1.2), (0.1, 1), 5), np.ones((5, 5, 5)), loadings)
    assert len(figure.axes) == 12


def test_a_legend_in_its_room_covers_no_line():
    figure, (axes, _) = new_figure(2)
    axes.plot([[0, 1, 2], [2, 2, 2]], label=["a", "b", "c"])
    label(axes, "x", "y", legend=room_for_legend(axes))
    figure.draw_without_rendering()
    assert axes.get_legend().get_window_extent().y0 > axes.transData.transform((1, 2))[1]
