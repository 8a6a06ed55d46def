# Generated from nbs/smoothing/variance_swap.ipynb: edit that, not this file.


import numpy as np
import pytest

import ivlit
from ivlit.core.checks import InputError
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing import ExtrapolationWarning
from ivlit.smoothing.variance_swap import (
    variance_swap,
)


@pytest.mark.parametrize(
    ("weights", "forwards", "vols", "years"),
    [
        ([0.7, 0.3], [1.03, 0.93], [0.12, 0.35], 30 / 365),
        ([0.8, 0.15, 0.05], [1.05, 0.85, 0.65], [0.15, 0.25, 0.45], 1.0),
        ([0.5, 0.5], [1.1, 0.9], [0.6, 0.9], 0.5),
    ],
)
def test_a_mixture_of_lognormals_has_its_closed_form(weights, forwards, vols, years):
    weights, forwards, vols = map(np.array, (weights, forwards, vols))
    exact = np.sqrt(weights @ (vols**2 - 2 * np.log(forwards) / years))
    strikes = np.exp(exact * np.sqrt(years) * np.linspace(-4, 2.5, 40))
    prices = weights @ ivlit.option_price(
        strikes >= 1, strikes, years, vols[:, None], forward=forwards[:, None]
    )
    smile = ivlit.implied_vol(prices, strikes >= 1, strikes, years, forward=1)
    fit = ivlit.fit_surface(panel_from_vols(strikes, years, smile))
    assert abs(fit.variance_swap(years) - exact) < 0.0015


def test_a_flat_surface_gives_its_volatility_and_bad_maturities_are_refused():
    flat = ivlit.FunctionSurface(lambda m, t: 0.6)
    np.testing.assert_allclose(variance_swap(flat, [0.001, 0.1, 10]), 0.6, rtol=1e-8)
    with pytest.raises(InputError, match="above 0"):
        variance_swap(flat, 0)


def test_few_strikes_are_told():
    fit = ivlit.fit_surface(panel_from_vols(np.linspace(0.97, 1.03, 5), 0.5, 0.3))
    with pytest.warns(ExtrapolationWarning, match="without quotes"):
        assert fit.variance_swap(0.5) == pytest.approx(0.3, rel=1e-3)
