# Generated from nbs/series/portfolios.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.series.portfolios import as_weights


@pytest.mark.parametrize(
    "weights",
    [
        [0.5, 0, -0.5],
        {"C": -0.5, "A": 0.5},
        pd.Series({"C": -0.5, "A": 0.5}),
        [{"A": 0.5, "C": -0.5}, {"B": 1}],
        {"pair": {"C": -0.5, "A": 0.5}, "other": {"B": 1}},
    ],
)
def test_weights_go_by_name_in_any_form(weights):
    found = as_weights(weights, pd.Index(list("ABC")))
    assert found.to_numpy().tolist() == [[0.5, 0, -0.5], [0, 1, 0]][: len(found)]


@pytest.mark.parametrize(
    ("weights", "cause"),
    [
        ({"a": 1}, "no 'a'"),
        ([1, 0], "rows of 3"),
        ({"A": np.nan}, "rows of 3"),
        ([0, 0, 0], "all 0"),
    ],
)
def test_unusable_weights_name_their_cause(weights, cause):
    with pytest.raises(InputError, match=cause):
        as_weights(weights, pd.Index(list("ABC")))
