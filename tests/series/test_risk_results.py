# Generated from nbs/series/risk_results.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.series.risk_results import ValueAtRisk


def test_a_small_backtest_worked_out():
    columns = pd.MultiIndex.from_tuples([("m", 0.9, 0)], names=["method", "level", "portfolio"])
    limits, profits = pd.DataFrame(2.0, range(4), columns), pd.DataFrame([1.0, -3, -5, 0])
    found = ValueAtRisk(
        limits, profits, limits.iloc[0], pd.DataFrame(), 2.5 * limits, 2.5 * limits.iloc[0]
    )
    row = found.tests().iloc[0]
    assert (row["exceeded"], row["traffic light"]) == (2, "yellow")
    assert row["quantile loss"] == pytest.approx((0.3 + 0.9 + 2.7 + 0.2) / 4)
    assert row["loss / shortfall"] == pytest.approx(8 / 10)
    assert found.tomorrow.iloc[0].tolist() == [2, 5]
    assert found.summary()["exceeded (%)"].tolist() == [50]
