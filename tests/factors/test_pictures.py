# Generated from nbs/factors/pictures.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.factors.grid import Grid
from ivlit.factors.pictures import plot_factors


def test_four_factors_take_a_map_a_colour_bar_and_a_series_each():
    loadings = pd.DataFrame(np.eye(4), pd.bdate_range("2024-01-01", periods=4))
    figure = plot_factors(Grid.over((0.8, 1.2), (0.1, 1), 5), np.ones((5, 5, 5)), loadings)
    assert len(figure.axes) == 12
