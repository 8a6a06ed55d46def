# Generated from nbs/credit/comparison.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from sklearn.naive_bayes import GaussianNB

from ivlit import using
from ivlit.core.checks import InputError
from ivlit.credit.comparison import compare_classifiers
from ivlit.credit.firms import simulate_firms
from ivlit.credit.smooth_svm import SmoothSVM


def two_samples():
    train, test = simulate_firms(600), simulate_firms(400, seed=1).rename(index="firm {}".format)
    flags, test_flags = train.pop("insolvent"), test.pop("insolvent")
    return train, flags, test, test_flags


def test_the_oversampled_logit_is_the_weighted_logit_of_statsmodels():
    X, y, new_X, new_y = two_samples()
    found = compare_classifiers(X, y, new_X.iloc[:, ::-1], new_y, times=4, clip=0)
    family, weights = sm.families.Binomial(), np.where(y, 4, 1)
    peer = sm.GLM(y.astype(float), sm.add_constant(X), family, freq_weights=weights).fit()
    log_odds = sm.add_constant(new_X) @ peer.params
    pd.testing.assert_series_equal(found.scores["logit"], log_odds, check_names=False, atol=0.01)
    assert found.summary().loc["logit", "type I"] == pytest.approx((log_odds[new_y] <= 0).mean())


def test_a_test_firm_is_scored_alike_whatever_the_other_test_firms_and_the_workers():
    X, y, new_X, new_y = two_samples()
    models = {"svm": SmoothSVM(n_centres=20), "bayes": GaussianNB()}
    options = {"sampling": "down", "replications": 2, "models": models}
    whole = compare_classifiers(X, y, new_X, new_y, **options)
    with using(workers=1):
        part = compare_classifiers(X.to_numpy(), y, new_X[:100], new_y[:100], **options)
    pd.testing.assert_frame_equal(part.scores, whole.scores[:100])
    assert whole.runs["accuracy ratio"].nunique() == 4
    with pytest.raises(InputError, match="test_insolvent holds a single class"):
        compare_classifiers(X, y, new_X[new_y], new_y[new_y])


def test_raw_tables_and_words_are_compared_as_their_filled_like():
    X, y, new_X, new_y = two_samples()
    new_X.iloc[::5, 0] = np.nan
    models = {"bayes": GaussianNB()}
    expected = compare_classifiers(X, y, new_X.fillna(X.median()), new_y, models=models)
    words, new_words = (np.where(flags, "bankrupt", "solvent") for flags in (y, new_y))
    with pytest.warns(UserWarning, match="left out"):
        found = compare_classifiers(
            X.assign(a="x"), words, new_X.assign(a="y"), new_words, models=models
        )
    pd.testing.assert_frame_equal(found.runs, expected.runs)
