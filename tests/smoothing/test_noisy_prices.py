# Generated from nbs/smoothing/noisy_prices.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price
from ivlit.smoothing.noisy_prices import ONE_MONTH, noisy_day, true_smile


def test_kept_and_dropped_prices_scatter_around_the_truth():
    day = noisy_day(noise=0.1, trades=20_000)
    rows = pd.concat([day.table, day.dropped])
    vol = true_smile(rows.moneyness)
    errors = rows.price - option_price(rows.is_call, rows.strike, ONE_MONTH, vol, forward=100)
    assert len(rows) == 20_000 > len(day.table)
    assert abs(errors.mean()) < 4 * 0.1 / np.sqrt(20_000)
    assert errors.std() == pytest.approx(0.1, rel=0.02)  # four standard errors
