# Generated from nbs/smoothing/price_spline.ipynb: edit that, not this file.


import numpy as np

from ivlit.smoothing.price_spline import PriceSpline, price_basis
from ivlit.smoothing.ssvi import SurfaceSVI


def example():
    pilot = SurfaceSVI(np.array([0.05, 0.13, 0.5]), np.array([0.002, 0.005, 0.02]), -0.6, 0.6)
    return pilot, price_basis(pilot, np.array([0.8, 1.2]))


def test_coefficients_on_a_plane_give_that_plane():
    basis = example()[1]
    moneyness, maturity = np.array([0.5, 1, 1.37]), np.array([0.05, 0.2, 0.5])
    plane = 2 * basis.sites - 3 * basis.layers[:, None]
    found = basis.design(moneyness, maturity) @ plane.ravel()
    np.testing.assert_allclose(found, 2 * moneyness - 3 * maturity, rtol=1e-12)


def test_the_pilots_own_prices_as_coefficients_give_nearly_the_pilot():
    pilot, basis = example()
    spline = PriceSpline(basis, pilot.time_value(basis.sites, basis.layers[:, None]), pilot)
    moneyness, maturity = np.linspace(0.8, 1.2, 41), np.full(41, 0.3)
    # A spline rounds its control polygon off, which adds a little variance.
    found = spline.vol_at(moneyness, maturity)
    np.testing.assert_allclose(found, pilot.vol(moneyness, maturity), rtol=0.02)
    assert (spline.vol_at(np.array([1e-30, 1e30]), np.array([0.0, 0.5])) > 0).all()


def test_any_expiries_give_rising_layers_that_span_them():
    for expiries in [[0.1], [0.1, 0.1001], [0.1, 0.5, 0.5001], np.linspace(0.01, 2, 500)]:
        expiries = np.array(expiries)
        layers = price_basis(SurfaceSVI(expiries, 0.04 * expiries, 0, 0), np.ones(1)).layers
        assert 3 <= len(layers) < 70
        assert (np.diff(layers) > 0).all()
        assert layers[0] == expiries[0]
        assert layers[-1] >= expiries[-1]
