# Generated from nbs/app/daily_surfaces.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.app.daily_surfaces import daily_surfaces
from ivlit.market.panel import panel_from_vols


def test_the_history_of_a_known_skew():
    strikes, years = np.exp(np.linspace(-0.4, 0.3, 40))[:, None], np.array([20, 60, 100]) / 365
    grid, (row,) = daily_surfaces(panel_from_vols(strikes, years, 0.2 * strikes**-0.5))
    assert row["atm_30"] == pytest.approx(0.2, abs=1e-4) and np.isnan(row["atm_365"])
    width = 2 * 0.6745 * 0.2 * np.sqrt(30 / 365)  # in log-moneyness, from put to call
    assert row["risk_reversal_25"] == pytest.approx(-0.1 * width, rel=0.01)
    assert row["variance_swap"] > row["atm_30"] and row["flags"] == ""
    assert sorted(set(grid["days"])) == [10, 30, 60, 91]
    np.testing.assert_allclose(grid["vol"], 0.2 * grid["strike"] ** -0.5, atol=2e-4)


def test_a_swap_that_rests_on_its_wings_is_flagged():
    _, (row,) = daily_surfaces(panel_from_vols(np.linspace(1.0, 1.06, 7), 0.1, 0.5))
    assert row["variance_swap_unquoted"] > 0.7 and "without quotes" in row["flags"]


def test_a_day_of_weeklies_alone_has_a_row_and_no_grid():
    grid, (row,) = daily_surfaces(panel_from_vols(np.linspace(0.97, 1.03, 7), 3 / 365, 0.2))
    assert grid.empty and np.isnan(row["variance_swap"]) and row["quotes"] == 7
