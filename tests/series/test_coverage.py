# Generated from nbs/series/coverage.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.stats import chi2_contingency, power_divergence

from ivlit.core.checks import (
    InputError,
)
from ivlit.series.coverage import (
    independence_p_value,
    kupiec_p_value,
    traffic_light,
)


@pytest.mark.parametrize("count", [0, 10, 19])
def test_kupiecs_test_is_the_g_test_of_two_cells(count):
    expected = power_divergence([count, 1000 - count], [10, 990], lambda_="log-likelihood").pvalue
    assert kupiec_p_value(count, 1000, 0.99) == pytest.approx(expected)


def test_christoffersens_test_is_the_g_test_of_yesterday_against_today():
    alone = np.random.default_rng(0).random(2000) < 0.05
    table = pd.DataFrame({"alone": alone, "in pairs": np.repeat(alone[:1000], 2), "never": False})
    found = independence_p_value(table)
    for name in ["alone", "in pairs"]:
        counts = pd.crosstab(table[name].to_numpy()[:-1], table[name].to_numpy()[1:])
        assert found[name] == pytest.approx(
            chi2_contingency(counts, False, "log-likelihood").pvalue
        )
    assert found["in pairs"] < 1e-9 and found["never"] == 1
    assert independence_p_value(list(alone)) == found["alone"]


def test_the_zones_are_basels():
    assert list(traffic_light(np.arange(12))) == ["green"] * 5 + ["yellow"] * 5 + ["red"] * 2
    assert traffic_light(0, days=3) == "green"


def test_bad_input_names_its_cause():
    for count, level, cause in [(101, 0.99, "counts"), ([1, 2], 0.01, "level")]:
        with pytest.raises(InputError, match=cause):
            kupiec_p_value(count, 100, level)
    with pytest.raises(InputError, match="true or false"):
        independence_p_value([0.01, -0.02])
