# Generated from nbs/market/contracts.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.market.contracts import call_flags, contracts


@pytest.mark.parametrize("wrap", [list, np.array, pd.Series, pd.Categorical, pd.array])
def test_kinds_are_read_from_any_container(wrap):
    assert list(call_flags(wrap(["Call", "P", " put", "c", "Call"]))) == [1, 0, 0, 1, 1]
    assert list(call_flags(wrap([True, False]))) == [1, 0]


@pytest.mark.parametrize("bad", ["cap", ["call", "cell"], ["call", None], 1, [1.0, -1.0], ""])
def test_other_labels_are_refused(bad):
    with pytest.raises(InputError, match="kind"):
        call_flags(bad)


def test_exactly_one_underlying_and_shapes_that_fit():
    for spot, forward in [(None, None), (100, 100)]:
        with pytest.raises(InputError, match="exactly one"):
            contracts("c", 100, 1, spot, forward, 0, 0)
    with pytest.raises(InputError, match=r"strike \(2,\), maturity \(3,\)"):
        contracts("c", [1, 2], [1, 2, 3], 100, None, 0, 0)


def test_a_rate_in_per_cent_warns_once_and_a_negative_rate_does_not(recwarn):
    contracts("c", 100, 1, 100, None, -0.006, 0)
    assert not recwarn
    contracts("c", 100, 1, 100, None, [4.5, 4.6], 0)
    assert ["rates are decimals" in str(warning.message) for warning in recwarn] == [True]
