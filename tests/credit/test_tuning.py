# Generated from nbs/credit/tuning.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from sklearn.datasets import make_moons
from sklearn.model_selection import GridSearchCV, PredefinedSplit
from sklearn.svm import SVC

from ivlit.core.checks import InputError
from ivlit.credit.accuracy import accuracy_ratio
from ivlit.credit.tuning import assign_folds, choose_parameters, lattice


@pytest.mark.parametrize(("size", "step"), [(13, 5), (9, 4)])
def test_a_design_uses_every_level_once(size, step):
    for levels in lattice(size, step).T:
        np.testing.assert_allclose(np.sort(levels), np.linspace(-1, 1, size), atol=1e-15)


def test_copies_share_a_fold_whatever_the_order():
    points, flags = np.tile(np.arange(20.0), 2)[:, None], np.tile(np.arange(20) < 5, 2)
    fold = assign_folds(points, flags, 5, 0)
    np.testing.assert_array_equal(fold[:20], fold[20:])
    np.testing.assert_array_equal(assign_folds(points[::-1], flags[::-1], 5, 0), fold[::-1])
    assert np.bincount(fold[flags]).tolist() == [2] * 5
    with pytest.raises(InputError, match="5 distinct insolvent firms are too few"):
        assign_folds(points, flags, 6, 0)


def test_the_search_is_as_good_as_a_grid_over_the_same_square():
    points, flags = make_moons(200, noise=0.3, random_state=0)
    choice = choose_parameters(SVC(), points, flags, folds=2, gamma_range=(0.01, 10))
    grid = {"C": np.geomspace(1e-2, 1e4, 7), "gamma": np.geomspace(0.01, 10, 7)}
    split = PredefinedSplit(assign_folds(points, flags == 1, 2, 0))
    peer = GridSearchCV(SVC(), grid, scoring="roc_auc", cv=split).fit(points, flags)
    assert len(choice.trials) == 21
    # The AUC of 200 points has a standard error of about 0.015.
    assert (1 + choice.trials["accuracy ratio"].max()) / 2 > peer.best_score_ - 0.01
    assert choice.model.gamma == choice.summary().loc["gamma", "value"]


def test_a_raw_table_with_words_gives_a_model_that_scores_defaults_high():
    points, flags = make_moons(120, noise=0.2, random_state=0)
    table = pd.DataFrame(points, columns=["a", "b"]).assign(sector=["x", "y"] * 60)
    table.iloc[::10, 0] = np.nan
    model = choose_parameters(SVC(), table, np.where(flags, "bankrupt", "solvent"), folds=2).model
    scores = model.decision_function(table)
    assert accuracy_ratio(flags, scores) > 0.8
    assert model.decision_function(table.iloc[:1, ::-1])[0] == pytest.approx(scores[0])
