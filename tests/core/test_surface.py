# Generated from nbs/core/surface.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.core.surface import FunctionSurface, as_surface


def test_a_constant_formula_broadcasts_and_keeps_an_index():
    flat = FunctionSurface(lambda moneyness, maturity: 0.2)
    assert flat.vol(1, 1) == 0.2
    assert flat.vol(np.ones((3, 1)), np.ones(4)).shape == (3, 4)
    assert list(flat.vol(pd.Series([0.9, 1.1], index=[7, 7]), 1).index) == [7, 7]


def test_impossible_points_give_nan_and_spare_the_rest():
    surface = FunctionSurface(lambda moneyness, maturity: moneyness * maturity)
    found = surface.vol([0.5, -1, np.nan, 1], [2, 1, 1, -1])
    np.testing.assert_array_equal(found, [1, np.nan, np.nan, np.nan])


def test_a_number_is_not_a_surface():
    with pytest.raises(InputError, match="FunctionSurface"):
        as_surface(0.2)
