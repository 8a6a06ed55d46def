# Generated from nbs/factors/loading_series.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from arch.unitroot import ADF

from ivlit.factors.loading_series import loading_statistics, unit_root_tests, warn_of_gaps


def test_unit_root_tests_agree_with_arch_and_find_the_lag():
    from scipy.signal import lfilter

    noise = np.random.default_rng(0).standard_normal((2, 800))
    walk, pulled = lfilter([1], [1, 0, -0.5], noise[0]).cumsum(), lfilter([1], [1, -0.7], noise[1])
    series = pd.DataFrame({"walk": walk, "pulled": pulled})
    found = unit_root_tests(series)
    for name, row in found.iterrows():
        assert row["ADF statistic"] == pytest.approx(ADF(series[name], int(row["lags"])).stat)
    assert found.loc["walk", "lags"] >= 2
    assert found.loc["pulled", "p-value"] < 1e-6 < found.loc["walk", "p-value"]


def test_moments_of_a_uniform_law():
    found = loading_statistics(pd.DataFrame({"a": np.linspace(0, 1, 10_001)})).loc["a"]
    np.testing.assert_allclose(found, [0, 1, 0.5, 0.5, 12**-0.5, 0, 1.8], atol=1e-3)


@pytest.mark.filterwarnings("error")
def test_holidays_pass_and_gaps_warn():
    dates = pd.bdate_range("2024-01-01", periods=200)
    for fine in (dates.delete(range(50, 56)), dates[::5], pd.date_range("2024-01-01", periods=50)):
        warn_of_gaps(fine)
    for broken in (dates.delete(range(50, 60)), dates.delete(range(0, 200, 3))):
        with pytest.warns(UserWarning, match="gaps"):
            warn_of_gaps(broken)
