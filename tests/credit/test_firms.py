# Generated from nbs/credit/firms.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.credit.firms import simulate_firms, true_default_probability


def test_firms_default_as_often_as_their_probability_says():
    firms = simulate_firms(100_000)
    probability = true_default_probability(firms)
    for _, band in firms.groupby(pd.qcut(probability, 5)):
        expected = probability[band.index].sum()
        assert abs(band["insolvent"].sum() - expected) < 4 * np.sqrt(expected)


def test_the_seed_alone_decides_the_firms():
    assert simulate_firms(50, seed=3).equals(simulate_firms(50, seed=3))
    assert not simulate_firms(50, seed=3).equals(simulate_firms(50, seed=4))
    with pytest.raises(InputError, match="n_firms"):
        simulate_firms(0)
