# Generated from nbs/market/forwards.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.market.forwards import Chains


def test_each_row_takes_its_first_source_and_only_sources_in_use_are_noted():
    table = pd.DataFrame({"date": 1, "maturity": [0.1, 0.1, 0.1], "root": ["A", "B", "A"]})
    chains, notes = Chains(table, np.array([True, True, False])), []
    sources = {"one": [1, np.nan, np.nan], "two": [2, 2, np.nan], "three": [3, 3, 3]}
    assert list(chains.first_known("Rates", sources, notes)) == [1, 2, 3]
    assert notes == ["Rates from one.", "Rates from two."]
    assert list(chains.number) == [0, 1, 0]
    assert list(chains.moving(np.array([100, 100, 101]))) == [True, False, True]
