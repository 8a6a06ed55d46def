# Generated from nbs/hedging/finite_differences.ipynb: edit that, not this file.


import numpy as np

from ivlit import option_price
from ivlit.hedging.finite_differences import VarianceTable, grid_prices


def flat_table(vol, spots=(1.0,)):
    variance = np.full((len(spots), 1, 201), vol**2)
    return VarianceTable(vol * np.linspace(-12, 12, 201), np.array([0, 1.0]), variance, spots)


def test_a_coarse_grid_prices_bonds_forwards_and_parity_exactly_under_any_variance():
    variance = np.random.default_rng(0).uniform(0.001, 0.5, (2, 9, 41))
    table = VarianceTable(np.linspace(-3, 3, 41), np.linspace(0, 2, 10), variance, [1, 1.03])
    market = {"rate": 0.07, "dividend_yield": 0.02, "points": 15, "steps": 5}
    bond, forward, call, put = grid_prices(
        table, [0, 1, 1, -1], [0, 0, 1.1, 1.1], 1.7, cash=[1, 0, 0, 0], **market
    )
    np.testing.assert_allclose(bond, np.exp(-0.07 * 1.7), rtol=1e-13)
    np.testing.assert_allclose(forward, np.array([1, 1.03]) * np.exp(-0.02 * 1.7), rtol=1e-13)
    np.testing.assert_allclose(call - put, forward - 1.1 * bond, atol=1e-13)


def test_the_error_falls_with_the_square_of_the_spacing():
    strikes = np.linspace(0.8, 1.25, 10)
    exact = option_price("put", strikes, 1, 0.2, spot=1, rate=0.03)
    coarse, fine = (
        grid_prices(
            flat_table(0.2), -1, strikes, 1, rate=0.03, points=4 * n, steps=n, extrapolate=False
        )[:, 0]
        - exact
        for n in (25, 100)
    )
    assert np.abs(fine).max() < min(np.abs(coarse).max() / 10, 1e-5)


def test_prices_do_not_ripple_beside_the_jump_of_the_payoff():
    spots = np.r_[1, np.linspace(0.9805, 1.03, 100)]
    for vol, maturity in [(0.2, 0.005), (0.2, 0.02), (0.4, 0.01), (0.4, 0.001), (0.3, 0.25)]:
        terms = {"side": -1, "barrier": 0.98}
        prices = grid_prices(flat_table(vol, spots), -1, 1.3, maturity, **terms)[0, 1:]
        assert prices.min() > 0
        assert (np.diff(prices, 2) < 0).all()  # the true price is concave here
