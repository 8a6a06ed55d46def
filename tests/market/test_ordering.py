# Generated from nbs/market/ordering.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.core.checks import TEXT
from ivlit.market.ordering import all_alike, in_order, sort_key


def test_the_packed_key_sorts_as_lexsort_does_even_when_it_must_be_repacked():
    columns = np.random.default_rng(0).integers(0, 400, (12, 3000)).astype(float)
    columns[:9] //= 150
    columns = np.r_[np.sort(columns[:1]), columns, columns[-3:] + 0.5, columns[-3:]]
    key = sort_key(map(pd.Series, columns))
    assert np.array_equal(np.argsort(key, kind="stable"), np.lexsort(columns[::-1]))


def test_days_that_are_sorted_apart_give_the_order_of_one_sort():
    values = np.random.default_rng(2).integers(0, [9, 4, 50, 2, 900], (520_000, 5))
    table = pd.DataFrame(values, columns=["date", "maturity", "strike", "is_call", "price"])
    table = table.astype({"date": "M8[s]", "price": float}).assign(rate=0.03, symbol="X")
    whole, by_days = in_order(table), in_order(table.sort_values("date"))
    pd.testing.assert_frame_equal(by_days[0], whole[0])
    assert np.array_equal(by_days[1], whole[0].duplicated())


def test_editing_a_sorted_table_leaves_the_given_one_alone():
    table = pd.DataFrame({"date": [1.0, 1], "strike": [2.0, 1], "price": [3.0, 3]})
    ordered = in_order(table)[0]
    ordered.loc[0, "price"] = 9
    assert table["price"].tolist() == [3, 3]


def test_a_missing_symbol_is_not_like_the_others():
    columns = [["A", "A"], ["A", None], [None, "A"], ["AB", "A", "BAB"], []]
    assert [all_alike(pd.Series(x, dtype=TEXT)) for x in columns] == [True] + [False] * 4


def test_order_and_repeats_agree_with_pandas():
    names = ["date", "maturity", "strike", "is_call", "time", "price"]
    values = np.random.default_rng(1).integers(0, [2, 2, 3, 2, 30, 9], (5000, 6)).astype(float)
    table = pd.DataFrame(values, columns=names).replace({"price": {8: np.nan}})
    ordered, repeats = in_order(table)
    pd.testing.assert_frame_equal(ordered, table.sort_values(names, ignore_index=True))
    assert np.array_equal(repeats, ordered.duplicated())
