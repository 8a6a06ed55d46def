# Generated from nbs/market/ordering.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.market.ordering import in_order, sort_key


def test_the_packed_key_sorts_as_lexsort_does_even_when_it_must_be_repacked():
    columns = np.random.default_rng(0).integers(0, 400, (12, 3000)).astype(float)
    columns[:9] //= 150
    columns = np.r_[np.sort(columns[:1]), columns, columns[-3:] + 0.5, columns[-3:]]
    key = sort_key(map(pd.Series, columns))
    assert np.array_equal(np.argsort(key, kind="stable"), np.lexsort(columns[::-1]))


def test_order_and_repeats_agree_with_pandas():
    names = ["date", "maturity", "strike", "is_call", "time", "price"]
    values = np.random.default_rng(1).integers(0, [2, 2, 3, 2, 30, 9], (5000, 6)).astype(float)
    table = pd.DataFrame(values, columns=names).replace({"price": {8: np.nan}})
    ordered, repeats = in_order(table)
    pd.testing.assert_frame_equal(ordered, table.sort_values(names, ignore_index=True))
    assert np.array_equal(repeats, ordered.duplicated())
