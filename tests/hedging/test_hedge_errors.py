# Generated from nbs/hedging/hedge_errors.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
from scipy import stats

from ivlit.hedging.hedge_errors import describe_errors


def test_the_statistics_are_scipys():
    errors = np.random.default_rng(0).exponential(size=200)
    found = describe_errors(pd.DataFrame({"delta": errors})).loc["delta"]
    expected = [stats.tstd(errors), stats.skew(errors), stats.kurtosis(errors, fisher=False)]
    np.testing.assert_allclose(found[["std", "skew", "kurtosis"]], expected)
    assert describe_errors(pd.DataFrame({"a": [0, 1, 5]})).loc["a", "madev"] == 5 / 3
