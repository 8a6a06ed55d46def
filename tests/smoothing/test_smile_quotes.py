# Generated from nbs/smoothing/smile_quotes.ipynb: edit that, not this file.


import numpy as np

from ivlit.smoothing.smile_quotes import smile_quotes


def test_bids_and_asks_become_the_volatilities_that_priced_them():
    from ivlit import option_price
    from ivlit.market.panel import panel_from_vols

    table = panel_from_vols([0.9, 1.0, 1.1], 0.5, 0.2).table
    bid, ask = (
        option_price(table["is_call"], table["strike"], 0.5, x, forward=1) for x in (0.19, 0.22)
    )
    quotes = smile_quotes(table.assign(bid=bid * [0, 1, np.nan], ask=ask))
    np.testing.assert_allclose(np.exp(quotes.low / 2), [0, 0.19, 0])
    np.testing.assert_allclose(np.exp(quotes.high / 2), [0.22, 0.22, np.inf])
    assert quotes.has_spread.tolist() == [True, True, False]
    assert not smile_quotes(table).has_spread.any()
