# Generated from nbs/factors/hidden_expiry.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.grid import Grid
from ivlit.factors.hidden_expiry import compare_on_hidden_expiries, hidden_expiries
from ivlit.market.panel import VolPanel, panel_from_vols


def test_one_whole_inner_expiry_is_hidden_each_day(market_panel):
    table = market_panel.table
    hidden = hidden_expiries(market_panel, Grid.over((0.8, 1.2), (0.05, 0.5)))
    gone, left = (table[rows].groupby("date")["maturity"] for rows in (hidden, ~hidden))
    assert list(gone.nunique()) == [1] * len(market_panel.dates)
    assert ((left.min() < gone.min()) & (gone.max() < left.max())).all()
    assert (left.nunique() + 1).equals(table.groupby("date")["maturity"].nunique())


def test_no_method_sees_the_hidden_quotes(market_panel):
    panel, grid = market_panel.on(market_panel.dates[:60]), Grid.over((0.8, 1.2), (0.05, 0.5), 13)
    raised = panel.table["vol"] + 0.5 * hidden_expiries(panel, grid)
    spoilt = VolPanel(panel.table.assign(vol=raised), panel.dropped)
    found = compare_on_hidden_expiries(spoilt, grid=grid, max_days=3)
    np.testing.assert_allclose(found["median error"], 50, atol=1.5)


def test_two_expiries_leave_nothing_to_hide():
    panel = panel_from_vols(np.linspace(0.9, 1.1, 9)[:, None], [0.1, 0.3], 0.2)
    with pytest.raises(InputError, match="either side"):
        compare_on_hidden_expiries(panel)
