# Generated from nbs/series/variance_forecasts.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.series.variance_forecasts import (
    as_returns,
    label_forecasts,
    project_variance,
)


def test_projection_decays_geometrically_to_the_long_run_variance():
    path = project_variance(3.0, np.array([0.1, 0.2, 0.7]), 30)
    np.testing.assert_allclose(path, 1 + 2 * 0.9 ** np.arange(30))


def test_a_small_case_worked_out_with_the_newest_day_first():
    days = pd.date_range("2020-01-01", periods=4)
    returns = pd.Series([1.0, -2, 3, -1], days)[::-1]
    estimates = np.array([[np.nan] * 4] * 2 + [[1, 0.5, 0, 4]] * 2 + [[1, 0.5, 0, 6]])
    found = label_forecasts("made up", returns, estimates, np.array([0, 0, 2, 2, 3]), True)
    assert found.errors(2)[days[2]] == (abs(9 - 4) + abs(1 - 3)) / 2
    assert found.errors(2).count() == 1
    assert found.intervals.loc[days[3]].tolist() == [days[1], days[2], 2]
    assert found.intervals["first"].count() == 2
    assert found.residuals[days[2]] == 1.5
    assert found.forecast(2).tolist() == [6, 4]
    assert len(found.plot().axes) == 2


@pytest.mark.parametrize("offset", [1000, 0])
def test_levels_draw_a_warning_and_their_changes_none(offset, recwarn):
    changes = np.random.default_rng(0).normal(size=500)
    as_returns(changes, 10)
    assert not recwarn
    with pytest.warns(UserWarning, match="prices"):
        as_returns(offset + changes.cumsum() - changes.cumsum().mean(), 10)
