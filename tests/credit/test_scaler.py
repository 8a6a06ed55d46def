# Generated from nbs/credit/scaler.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm, rankdata

from ivlit.core.checks import InputError
from ivlit.credit.scaler import RatioScaler


def test_scores_are_normal_quantiles_of_the_training_ranks():
    values = np.random.default_rng(0).standard_cauchy(300).round(1)
    scaler = RatioScaler().fit(pd.DataFrame({"a": values}))
    expected = norm.ppf((rankdata(values) - 0.5) / 300)
    np.testing.assert_allclose(scaler.transform(pd.DataFrame({"a": values}))[:, 0], expected)
    beyond = scaler.transform(pd.DataFrame({"a": [np.inf, -1e300, np.nan]}))
    np.testing.assert_allclose(beyond[:, 0], [expected.max(), expected.min(), 0])


def test_gaps_and_levels_get_columns_of_their_own():
    table = pd.DataFrame({"debt": [1, 2, 3, None] * 5, "sector": ["a", "b", "b", "b"] * 5})
    scaler = RatioScaler().set_output(transform="pandas").fit(table)
    found = scaler.transform(pd.DataFrame({"sector": ["A", "new"], "debt": [None, 2]}))
    assert list(found) == ["debt", "debt is missing", "sector is a", "sector is b"]
    np.testing.assert_allclose(found, [[0, 2, 0.75, -0.75], [0, 0, 0, 0]])
    with pytest.raises(InputError, match="no column to learn from"):
        RatioScaler().fit(pd.DataFrame({"name": list("abcdefgh")}))
