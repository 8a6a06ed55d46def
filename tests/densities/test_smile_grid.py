# Generated from nbs/densities/smile_grid.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit import FunctionSurface
from ivlit.core.checks import InputError
from ivlit.densities.smile_grid import (
    read_smile,
    supported_smile,
)
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.arbitrage_free import fit_arbitrage_free


def test_derivatives_are_those_of_the_formula():
    smile = read_smile(FunctionSurface(lambda m, t: 0.15 + 0.1 * np.exp(-m)), 0.25)
    np.testing.assert_allclose(smile.slope, -0.05 * np.exp(-smile.moneyness), rtol=1e-5)
    np.testing.assert_allclose(smile.curvature, 0.05 * np.exp(-smile.moneyness), rtol=1e-4)
    assert smile.notes == ()


def test_an_exploding_formula_is_cut_off_with_a_note():
    smile = read_smile(FunctionSurface(lambda m, t: 0.2 + 0.3 * np.log(m) ** 2), 0.1)
    assert ["rise again" in note for note in smile.notes] == [True, True]
    assert smile.butterflies.min() > 0


def test_a_wing_too_steep_for_a_fourth_moment_is_noted():
    # By Lee's formula, total variance with slope 0.3 leaves moments up to order 2.2.
    steep = FunctionSurface(lambda m, t: np.sqrt(0.3 * np.hypot(np.log(m), 0.3)))
    assert "kurtosis" in read_smile(steep, 1).notes[0]


def test_thin_quotes_are_refused_or_noted():
    two = fit_arbitrage_free(panel_from_vols([0.9, 1.1], [[0.2], [0.3]], 0.2))
    with pytest.raises(InputError, match="three strikes, not 2"):
        supported_smile(two, 0.25, False)
    some = fit_arbitrage_free(panel_from_vols([0.9, 1, 1.1, 1], [0.2, 0.2, 0.2, 0.3], 0.2))
    assert supported_smile(some, 0.2, False)[1]["notes"] == ()
    assert "fewer than three" in supported_smile(some, 0.25, False)[1]["notes"][0]
