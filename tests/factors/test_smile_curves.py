# Generated from nbs/factors/smile_curves.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.smile_curves import smile_returns
from ivlit.market.panel import panel_from_vols


def flat_panel(dates, levels, low=0.7):
    days = np.asarray(dates)[:, None, None]
    return panel_from_vols([low, 1, 1.2], [[0.1], [0.5]], levels[:, None, None], days)


def test_returns_are_log_changes_over_the_quoted_range():
    dates, levels = (
        pd.bdate_range("2024-01-01", periods=6),
        np.array([20, 22, 21, 25, 24, 20]) / 100,
    )
    found = smile_returns(flat_panel(dates, levels, low=0.9))[0.36]
    assert (found.columns[0], found.columns[-1]) == (0.9, 1.1)
    assert list(found.index) == list(dates[1:])
    np.testing.assert_allclose(found.T, [np.diff(np.log(levels))] * 41, rtol=1e-9)


def test_a_gap_and_a_thin_day_are_left_out_with_one_warning():
    dates = pd.bdate_range("2024-01-01", periods=30).delete(slice(10, 20))
    panel = flat_panel(dates, np.linspace(0.2, 0.3, 20))
    thin = (panel.table["date"] == dates[3]) & (panel.table["moneyness"] > 1)
    with pytest.warns(UserWarning, match="1 span a gap.*2 touch a day.*narrow moneyness") as caught:
        found = smile_returns(panel.without(thin, "thinned"))[0.12]
    assert len(caught) == 1
    assert len(found) == 16
    assert found.notna().all(axis=None)


def test_a_maturity_without_neighbours_is_refused_unless_extrapolated():
    panel = flat_panel(pd.bdate_range("2024-01-01", periods=6), np.linspace(0.2, 0.3, 6))
    with pytest.raises(InputError, match="extrapolate=True"):
        smile_returns(panel, 0.05)
    assert len(smile_returns(panel, 0.05, extrapolate=True)[0.05]) == 5
