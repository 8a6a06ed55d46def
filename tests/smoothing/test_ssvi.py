# Generated from nbs/smoothing/ssvi.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.smoothing.arbitrage import arbitrage_report
from ivlit.smoothing.ssvi import SurfaceSVI, fit_ssvi


def test_the_parameters_that_made_the_quotes_are_found():
    truth = SurfaceSVI(np.array([0.1, 0.5]), np.array([0.004, 0.025]), -0.6, 0.7)
    moneyness, maturity = np.tile(np.linspace(0.8, 1.2, 21), 2), np.repeat([0.1, 0.5], 21)
    table = pd.DataFrame({"moneyness": moneyness, "maturity": maturity})
    found = fit_ssvi(table.assign(vol=truth.vol(moneyness, maturity)))
    expected = [-0.6, 0.7, 0.004, 0.025]
    assert [found.skew, found.bend, *found.variances] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("skew", [-0.9, 0, 0.9])
def test_the_most_bent_pilot_has_no_arbitrage(skew):
    pilot = SurfaceSVI(np.array([0.1, 2]), np.array([0.001, 3]), skew, 0.95)
    grid = {"moneyness": np.geomspace(0.01, 50, 1500), "maturity": np.geomspace(0.003, 5, 30)}
    assert arbitrage_report(pilot, **grid, tolerance=1e-12).is_free


def test_falling_total_variance_is_made_to_rise():
    table = pd.DataFrame({"moneyness": 1.0, "maturity": [0.2, 0.3], "vol": [0.4, 0.2]})
    assert np.diff(fit_ssvi(table).variances)[0] > 0
