# Generated from nbs/credit/validation.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.credit.accuracy import accuracy_ratio
from ivlit.credit.validation import accuracy_error, firm_folds, firm_numbers, surplus_copies


def test_the_standard_error_is_the_spread_between_samples():
    generator, flags = np.random.default_rng(0), np.arange(400) < 40
    samples = flags + generator.normal(size=(300, 400))
    spread = np.std([accuracy_ratio(flags, scores) for scores in samples])
    errors = [accuracy_error(flags, scores) for scores in samples]
    assert np.mean(errors) == pytest.approx(spread, rel=0.12)  # three errors of the spread


def test_copies_are_told_from_firms_that_merely_look_alike():
    generator, flags = np.random.default_rng(0), np.arange(300) < 30
    fine, coarse = generator.normal(size=(300, 2)), 1.0 * generator.integers(3, size=(300, 2))
    assert len(set(firm_numbers(coarse, flags))) == 300
    for rows, surplus in [(np.r_[:300, :30, :30], 60), (np.r_[:300, :300], 0), (np.r_[:300, 0], 0)]:
        number = firm_numbers(fine[rows], flags[rows])
        assert surplus_copies(number, flags[rows]).sum() == surplus
        fold = firm_folds(number, flags[rows], 5, 0)
        np.testing.assert_array_equal(fold, fold[rows])
        assert np.bincount(fold[:30]).tolist() == [6] * 5
