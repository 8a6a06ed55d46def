# Generated from nbs/files/evidence.ipynb: edit that, not this file.


import numpy as np

from ivlit.files.evidence import is_level, trend


def test_a_trend_counts_steps_within_a_chain_and_type():
    strike, calls = np.array([90, 100, 110, 110, 100, 90.0]), np.array([1, 1, 1, 0, 0, 0.0])
    found = trend(np.array([11, 4, 1, 10, 3, 4.0]), strike, calls, np.zeros(6))
    assert (found.steps, found.right, found.wrong, found.is_orderly) == (4, 0.75, 0.25, True)
    assert trend(np.full(6, 100.0), strike, calls, np.zeros(6)).is_flat
    assert trend(strike, strike, calls, np.arange(6)).steps == 0


def test_a_level_is_the_same_down_a_chain_and_near_the_strikes():
    strike, chain = np.array([90, 100, 110, 90, 100.0]), np.array([0, 0, 0, 1, 1])
    assert is_level(np.array([99, 99, 99, 105, 105.0]), chain, strike)
    assert not is_level(strike, chain, strike) and not is_level(np.full(5, 5.0), chain, strike)
