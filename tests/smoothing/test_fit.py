# Generated from nbs/smoothing/fit.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.market.panel import VolPanel, panel_from_vols
from ivlit.smoothing.fit import SurfaceFit


class _Flat(SurfaceFit):
    def _vol(self, moneyness, maturity):
        return np.where(moneyness < 1.15, 0.2, np.nan)


def test_the_summary_counts_errors_gaps_and_prices_inside_the_spread():
    table = panel_from_vols([0.9, 1.0, 1.1, 1.2], 0.5, [0.2, 0.23, 0.2, 0.2]).table
    table = table.assign(bid=0.99 * table["price"], ask=1.01 * table["price"])
    summary = _Flat(VolPanel(table, table.iloc[:0])).summary()["value"]
    assert summary["error (vol points)"] == pytest.approx(3 / np.sqrt(3))
    assert (summary["quotes without a fit"], summary["share inside bid and ask"]) == (1, 0.5)
