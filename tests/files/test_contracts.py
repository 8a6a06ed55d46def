# Generated from nbs/files/contracts.ipynb: edit that, not this file.


import pandas as pd

from ivlit.files.contracts import (
    CONTRACT_PATTERNS,
    contract_terms,
    is_contract,
)


def test_each_style_of_symbol_gives_its_terms():
    terms = contract_terms(
        pd.Series([*CONTRACT_PATTERNS, "11 Sep 1300.00 (SPX1117U1300-E)", "SPX"])
    )
    assert list(terms["root"][:9]) == "SPXW SPX MSFT SPY BTC SPY SPXW NIFTY SPX".split()
    assert list(terms["strike"][:9]) == [800, 1400, 215, 312.5, 65000, 25, 1075, 22000, 1300]
    assert (list(terms["expiry"][[2, 7, 8]]), terms["is_call"][8]) == (
        ["210521", "21JUN24", "110917"],
        0,
    )
    assert terms.iloc[9].isna().all()
    assert all(map(is_contract, CONTRACT_PATTERNS))
