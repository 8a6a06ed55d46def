# Generated from nbs/market/splits.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, prepare

_OLD = "priced on another underlying, as before a split"


def _contracts(spot, strikes, days=60, **columns):
    strike, calls = np.repeat(strikes, 2), np.resize([True, False], 2 * len(strikes))
    price = option_price(calls, strike, days / 365, 0.3, spot=spot, rate=0.03)
    terms = {"date": pd.Timestamp("2024-06-10"), "maturity": days / 365, "strike": strike}
    return pd.DataFrame(terms | {"is_call": calls, "price": price, "underlying": 100.0} | columns)


@pytest.mark.parametrize("ratio", [10, 2, 1.5, 1.06, 0.2])
@pytest.mark.parametrize("roots", [("X", "X"), ("X", "X1")])
def test_old_contracts_go_even_as_the_majority(ratio, roots):
    new = _contracts(100, np.arange(85.0, 116, 5), root=roots[0])
    old = _contracts(100 * ratio, ratio * np.arange(80.3, 121, 2), root=roots[1])
    panel = prepare(pd.concat([new, old]))
    assert panel.reasons()[_OLD] == len(old) and not panel.flags
    np.testing.assert_allclose(panel.table["forward"], [100 * np.exp(0.03 * 60 / 365)] * 7)


def test_a_whole_expiry_of_old_contracts_goes_and_a_whole_day_is_flagged():
    old = _contracts(400, np.arange(340.0, 461, 20), days=200)
    assert prepare(pd.concat([_contracts(100, np.arange(85.0, 116, 5)), old])).reasons()[_OLD] == 14
    with pytest.warns(UserWarning, match="from the underlying"):
        assert len(prepare(old).table) == 7
