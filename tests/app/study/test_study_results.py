# Generated from nbs/app/study/study_results.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit import prepare, simulate_market
from ivlit.app.study.study_results import Tally, error_bins
from ivlit.factors.grid import Grid


def test_tallies_of_pieces_add_up_to_that_of_the_whole():
    panel = prepare(simulate_market(4, 100).quotes)
    joined = Tally.of(panel.on(panel.dates[2:])) + Tally.of(panel.on(panel.dates[:2]))
    assert (joined.used, joined.days, joined.dropped) == (len(panel.table), 4, panel.reasons())
    assert joined.last_day.dates[0] == panel.dates[-1]


def test_errors_fall_into_the_bins_of_their_place():
    table = pd.DataFrame({"moneyness": [0.81, 1.2, 1.2, 3], "maturity": [0.99, 0.0, 0.0, 0.5]})
    bins = error_bins(table, np.array([1, 2, 3, np.nan]), Grid.over((0.8, 1.2), (0, 1)))
    assert (list(bins[:, 0, 9]), list(bins[:, 9, 0]), bins[0].sum()) == ([1, 1, 1], [2, 5, 13], 3)
