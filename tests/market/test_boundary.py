# Generated from nbs/market/boundary.ipynb: edit that, not this file.


import numpy as np
from scipy.special import ndtr

from ivlit.market.boundary import (
    _rough_normal,
    put_prices,
)


def test_the_cheap_normal_distribution_is_within_its_stated_error():
    places = np.linspace(-40, 40, 4001)
    np.testing.assert_allclose([_rough_normal(d) for d in places], ndtr(places), atol=1.5e-7)


def test_a_long_put_is_worth_the_perpetual_one():
    rate, vol, spot = 0.1, 0.3, np.array([0.6, 0.8, 1.0, 1.3])
    power = 2 * rate / vol**2
    boundary = power / (1 + power)
    perpetual = np.where(spot > boundary, (1 - boundary) * (spot / boundary) ** -power, 1 - spot)
    puts = np.stack(np.broadcast_arrays(np.log(spot), 80 * rate, 0.0, vol * 80**0.5))
    np.testing.assert_allclose(put_prices(puts), perpetual, rtol=1e-4)


def test_a_result_does_not_depend_on_its_place_in_a_block():
    puts = np.random.default_rng(0).uniform([-0.2, 0.01, 0, 0.1], [0.2, 0.1, 0.1, 0.5], (150, 4)).T
    np.testing.assert_allclose(put_prices(puts[:, ::-1])[::-1], put_prices(puts), rtol=1e-11)
