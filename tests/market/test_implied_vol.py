# Generated from nbs/market/implied_vol.ipynb: edit that, not this file.


import mpmath as mp
import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, using
from ivlit.market.black_scholes import black_price
from ivlit.market.implied_vol import (
    bisection_steps,
    implied_vol,
    implied_vol_status,
    newton_steps,
)


def test_relative_error_against_mpmath_is_below_1e_12():
    generator = np.random.default_rng(1)
    corners = np.array(np.meshgrid([0.005, 3], [-6, -1e-9, 0, 1e-9, 6])).reshape(2, -1)
    total_vol = np.r_[corners[0], np.exp(generator.uniform(np.log(0.005), np.log(3), 4000))]
    strike = 123.4 * np.exp(total_vol * np.r_[corners[1], generator.uniform(-6, 6, 4000)])

    def price(k, s):
        k, s, sign = mp.mpf(k), mp.mpf(s), 1 if k >= 123.4 else -1
        d1 = mp.log(123.4 / k) / s + s / 2
        undiscounted = sign * (123.4 * mp.ncdf(sign * d1) - k * mp.ncdf(sign * (d1 - s)))
        return float(mp.exp(-mp.mpf(0.03) / 4) * undiscounted)

    with mp.workdps(40):
        prices = list(map(price, strike, total_vol))
    found = implied_vol(prices, strike >= 123.4, strike, 0.25, forward=123.4, rate=0.03)
    np.testing.assert_allclose(found, 2 * total_vol, rtol=1e-12)


def test_extreme_quotes_reprice_to_rounding_or_have_a_status():
    generator, size = np.random.default_rng(2), 200_000
    total_vol = np.exp(generator.uniform(np.log(1e-9), np.log(30), size))
    strike = 100 * np.exp(np.clip(total_vol * generator.uniform(-40, 40, size), -200, 200))
    terms = {"kind": generator.random(size) < 0.5, "strike": strike, "maturity": 4, "spot": 100}
    terms |= {"rate": 0.02, "dividend_yield": 0.02}
    price = option_price(vol=total_vol / 2, **terms)
    vol, status = implied_vol(price, **terms), implied_vol_status(price, **terms)
    solved = status == "ok"
    assert np.array_equal(solved, np.isfinite(vol))
    assert total_vol[~solved].min() > 5  # only prices that have rounded to their upper bound
    gap = np.abs(option_price(vol=vol, **terms) - price) / np.where(terms["kind"], 100, strike)
    assert gap[solved].max() < 1e-14


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("price", "strike", "maturity", "cause"),
    [
        (1500, 2600, 0.5, "below the no-arbitrage bound"),
        (-1, 5000, 0.5, "below the no-arbitrage bound"),
        (4200, 2600, 0.5, "above the no-arbitrage bound"),
        (100, 4100, 0, "no time to expiry"),
        (100, 0, 0.5, "not positive"),
        (100, -5, 0.5, "not positive"),
        (np.nan, 4100, 0.5, "missing"),
        (100, np.nan, 0.5, "missing"),
        (100, 4100, np.inf, "missing"),
    ],
)
def test_a_bad_row_is_nan_with_a_status_and_spares_the_rest(price, strike, maturity, cause):
    quotes = ([price, 200], "call", [strike, 4100], [maturity, 0.5])
    vol = implied_vol(*quotes, spot=4100, rate=0.01)
    assert np.isnan(vol[0])
    assert option_price("call", 4100, 0.5, vol[1], spot=4100, rate=0.01) == pytest.approx(200)
    bad, good = implied_vol_status(*quotes, spot=4100, rate=0.01)
    assert cause in bad
    assert good == "ok"


def test_the_discounted_intrinsic_value_has_volatility_zero():
    strike = np.linspace(50, 99, 500)
    assert not implied_vol(100 - strike * np.exp(-0.03), "c", strike, 1, spot=100, rate=0.03).any()
    assert implied_vol(0, "put", 90, 1, forward=100) == 0


def test_any_kind_of_array_gives_the_result_of_float64():
    price = np.array([4.0, 8.0, 12.0])
    expected = implied_vol(price, "c", 100, 1, spot=100)
    strided, read_only = np.repeat(price, 2)[::2], np.broadcast_to(price, 3)
    for same in [price.astype(int), price.astype("f4"), list(price), strided, read_only]:
        np.testing.assert_array_equal(implied_vol(same, "c", 100, 1, spot=100), expected)
    series = pd.Series(price, index=[9, 3, 9])
    assert implied_vol(series, "c", 100, 1, spot=100).index.equals(series.index)
    assert implied_vol([], "c", 100, 1, spot=100).shape == (0,)
    assert implied_vol(price[:, None], ["c", "p"], 100, 1, spot=100).shape == (3, 2)


def test_threads_do_not_change_a_single_bit():
    price = np.random.default_rng(3).uniform(1, 30, 300_001)
    with using(workers=1):
        alone = implied_vol(price, "put", 95, 1, forward=100)
    with using(workers=3):
        np.testing.assert_array_equal(implied_vol(price, "put", 95, 1, forward=100), alone)


def test_the_taught_searches_find_the_volatility_that_made_the_price():
    price = float(black_price(False, 0.8, 0.1))
    for steps in [bisection_steps, newton_steps, lambda *q: newton_steps(*q, on_log=True)]:
        assert list(steps(price, 0.8))[-1] == pytest.approx(0.1, rel=1e-12)
