# Generated from nbs/app/underlyings.ipynb: edit that, not this file.


import pandas as pd

from ivlit.app.underlyings import by_underlying


def test_a_row_without_a_symbol_is_kept_with_a_problem():
    parts = by_underlying(pd.DataFrame({"symbol": ["A", "B", "B", None]}))
    assert list(parts["B"]["problem"].fillna("")) == ["", "", "no symbol"]
