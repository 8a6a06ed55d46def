# Generated from nbs/credit/sampling.ipynb: edit that, not this file.


import numpy as np
import pytest
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import cross_val_score
from sklearn.neighbors import KNeighborsClassifier
from sklearn.utils.estimator_checks import check_estimator

from ivlit.core.checks import InputError
from ivlit.credit.sampling import Resampled, balanced_rows


def test_resampled_passes_the_estimator_checks():
    check_estimator(Resampled(LogisticRegression()), on_skip=None)


def test_oversampling_keeps_every_firm_and_downsampling_every_default():
    points, flags = np.arange(100.0)[:, None], np.arange(100) < 10
    counts = np.bincount(balanced_rows(points, flags, "over", None, 0))
    assert counts.tolist() == [9] * 10 + [1] * 90
    assert np.bincount(balanced_rows(points, flags, "over", 3, 0))[:11].tolist() == [3] * 10 + [1]
    down = balanced_rows(points, flags, "down", None, 0)
    assert (len(set(down)), flags[down].sum()) == (20, 10)
    backwards = balanced_rows(points[::-1], flags[::-1], "down", None, 0)
    np.testing.assert_array_equal(points[::-1][backwards], points[down])
    with pytest.raises(InputError, match="times applies"):
        balanced_rows(points, flags, "down", 3, 0)


def test_scores_that_are_low_for_a_default_come_with_a_warning():
    points, labels = np.arange(20.0)[:, None], ["bankrupt"] * 5 + ["solvent"] * 15
    with pytest.warns(UserWarning, match="high for 'solvent'"):
        Resampled(LogisticRegression()).fit(points, labels).decision_function(points)


def test_no_copy_of_a_test_firm_reaches_the_training_sample():
    points, flags = np.random.default_rng(0).normal(size=(1000, 3)), np.arange(1000) < 100
    memoriser, options = KNeighborsClassifier(1), {"scoring": "recall"}
    assert cross_val_score(Resampled(memoriser), points, flags, **options).mean() < 0.25
    leaky = np.random.default_rng(1).permutation(balanced_rows(points, flags, "over", None, 0))
    assert cross_val_score(memoriser, points[leaky], flags[leaky], **options).mean() > 0.95
