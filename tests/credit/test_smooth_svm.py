# Generated from nbs/credit/smooth_svm.ipynb: edit that, not this file.


import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.spatial.distance import cdist
from scipy.special import expit
from sklearn.datasets import make_classification
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.svm import SVC, LinearSVC
from sklearn.utils.estimator_checks import check_dataframe_column_names_consistency, check_estimator

from ivlit import ConvergenceWarning
from ivlit.core.checks import (
    InputError,
)
from ivlit.credit import RatioScaler, accuracy_ratio, scale_ratios, simulate_firms
from ivlit.credit.smooth_svm import (
    SmoothSVM,
)


def scaled_firms(size, seed=0):
    firms = simulate_firms(size, seed=seed)
    flags = firms.pop("insolvent")
    return scale_ratios(firms, simulate_firms()[firms.columns], clip=0), flags


@pytest.mark.parametrize("options", [{}, {"kernel": "linear"}, {"n_centres": 20}])
def test_it_passes_the_estimator_checks(options):
    check_estimator(SmoothSVM(**options), on_skip=None)
    check_dataframe_column_names_consistency("SmoothSVM", SmoothSVM(**options))


@pytest.mark.parametrize("kernel", ["linear", "gaussian"])
def test_the_fit_agrees_with_a_general_solver(kernel):
    X, y = scaled_firms(300)
    model = SmoothSVM(2.0, kernel=kernel, gamma=0.1, n_centres=15, sharpness=5).fit(X, y)
    features = X.to_numpy()
    if kernel == "gaussian":
        features = np.exp(-0.1 * cdist(features, model.centres_, "sqeuclidean"))
    signs = np.where(y, 1, -1)

    def objective(theta):
        r = 1 - signs * (features @ theta[:-1] + theta[-1])
        return np.sum((r + np.log1p(np.exp(-5 * r)) / 5) ** 2) + theta @ theta / 2

    peer = minimize(objective, np.zeros(features.shape[1] + 1), jac="3-point", tol=1e-8)
    np.testing.assert_allclose(np.r_[model.coef_[0], model.intercept_], peer.x, atol=1e-6)
    assert model.objectives_[-1] == pytest.approx(peer.fun, rel=1e-10)


def test_a_sharp_corner_gives_the_squared_hinge_machine():
    X, y = scaled_firms(1000)
    ours = SmoothSVM(1, kernel="linear", sharpness=1e5).fit(X, y)
    peer = LinearSVC(C=0.5, tol=1e-12).fit(X, y)
    np.testing.assert_allclose(ours.decision_function(X), peer.decision_function(X), atol=1e-5)


def test_the_reduced_kernel_ranks_as_well_as_svc():
    X, y = make_classification(7000, 20, n_informative=10, flip_y=0.1, random_state=0)
    ours, peer = (model.fit(X[:5000], y[:5000]) for model in (SmoothSVM(), SVC()))
    ours, peer = (accuracy_ratio(y[5000:], m.decision_function(X[5000:])) for m in (ours, peer))
    assert ours / 2 > peer / 2 - 0.01


def test_the_reduced_kernel_is_near_the_full_one_and_beats_a_line():
    (X, y), (new_X, new_y) = scaled_firms(1000), scaled_firms(10_000, seed=1)
    models = [SmoothSVM(1, n_centres=None), SmoothSVM(4), SmoothSVM(1, kernel="linear")]
    # A quarter of the bumps need weights four times as large, hence the larger C.
    full, reduced, line = (
        accuracy_ratio(new_y, model.fit(X, y).decision_function(new_X)) for model in models
    )
    assert [len(model.centres_) for model in models[:2]] == [1000, 250]
    assert reduced > full - 0.02
    assert reduced > line + 0.03


def test_order_dtype_and_class_names_do_not_matter_and_labels_are_kept():
    X, y = scaled_firms(500)
    expected = SmoothSVM().fit(X, y).rate(X)
    shuffled = X.sample(frac=1, random_state=0).astype("Float64")
    status = y.map({True: "went under", False: "paid"})[shuffled.index]
    rating = SmoothSVM().fit(shuffled, status).rate(shuffled)
    assert rating.index.equals(shuffled.index)
    np.testing.assert_allclose(rating["score"].sort_index(), expected["score"], atol=1e-12)
    assert rating["predicted"].sort_index().eq("went under").equals(expected["predicted"])


def test_a_high_rating_means_default_whatever_the_labels():
    X, y = scaled_firms(300)
    expected = SmoothSVM(n_centres=20).fit(X, y).decision_function(X)
    named = SmoothSVM(n_centres=20).fit(X, np.where(y, "bankrupt", "solvent"))
    coded = SmoothSVM(n_centres=20).fit(X, np.where(y, "A", "B"))
    for rating in (named.rate(X), coded.rate(X, default="A")):
        np.testing.assert_allclose(rating["score"], expected, atol=1e-9)
    with pytest.warns(UserWarning, match="high for 'solvent'"):
        named.decision_function(X)
    with pytest.warns(UserWarning, match="pass default="):
        coded.rate(X)


@pytest.mark.filterwarnings("error")
def test_a_grid_search_over_a_pipeline_takes_raw_firms_and_words():
    firms = simulate_firms(600)
    y = firms.pop("insolvent")
    firms = firms.mask(firms > firms.quantile(0.97)).assign(sector=["retail", "steel"] * 300)
    pipeline = make_pipeline(RatioScaler(), SmoothSVM(n_centres=30))
    grid, options = {"smoothsvm__C": [0.01, 10]}, {"scoring": "roc_auc", "cv": 3}
    flagged, named = (
        GridSearchCV(pipeline, grid, error_score="raise", **options).fit(firms, labels)
        for labels in (y, y.map({True: "bankrupt", False: "solvent"}))
    )
    assert named.best_score_ == pytest.approx(flagged.best_score_)
    assert named.best_score_ > 0.7
    np.testing.assert_array_equal(named.predict(firms) == "bankrupt", flagged.predict(firms))


def test_huge_collinear_columns_do_not_break_the_solver():
    X, y = scaled_firms(300)
    huge = 1e9 * np.column_stack([X, X])
    scores = SmoothSVM(100, kernel="linear").fit(huge, y).decision_function(huge)
    unpenalised = SmoothSVM(1e9, kernel="linear").fit(X, y).decision_function(X)
    np.testing.assert_allclose(scores, unpenalised, atol=0.01)  # only the intercept is shrunk


def test_a_narrow_kernel_and_very_unequal_weights_still_reach_the_minimum():
    X, y = scaled_firms(600)
    points, weights = X.to_numpy()[:, :2], np.geomspace(1e-3, 1e3, 600)
    model = SmoothSVM(10, gamma=30, n_centres=60).fit(points, y, weights)
    bumps = np.exp(-30 * cdist(points, model.centres_, "sqeuclidean"))
    design = np.where(y, 1, -1)[:, None] * np.column_stack([bumps, np.ones(600)])
    theta = np.r_[model.coef_[0], model.intercept_]
    r = 1 - design @ theta
    pull = 10 * weights * np.logaddexp(0, 100 * r) / 100 * expit(100 * r)
    np.testing.assert_allclose(pull @ design, theta, atol=1e-4 * np.abs(theta).max())
    assert model.n_iter_ < 40


def test_bad_input_is_refused_with_its_cause():
    X, y = scaled_firms(100)
    holed = X.copy()
    holed.loc[7, "log assets"] = np.nan
    for arguments, cause in [
        ((holed, y), "missing .* row 7, column log assets"),
        ((X, y.astype("boolean").mask(y.index == 3)), "y has 1 missing"),
        ((X, ["a", "b", np.nan, "b"] * 25), "y has 25 missing"),
        ((X, y & False), "single class"),
        ((X, y[::-1]), "different indexes"),
        ((X.assign(sector="retail"), y), "column sector"),
        ((X, y, y[::-1] + 1), "different indexes"),
        ((X, y, y), "zero for a whole class"),
    ]:
        with pytest.raises(InputError, match=cause):
            SmoothSVM().fit(*arguments)
    with pytest.raises(InputError, match="too large"):
        SmoothSVM(kernel="linear").fit(1e200 * X, y)
    with pytest.raises(InputError, match="missing"):
        SmoothSVM().fit(X, y).predict(holed)
    for name, value in {"C": 0, "gamma": -1, "kernel": "cubic", "n_centres": 0.5}.items():
        with pytest.raises(InputError, match=name):
            SmoothSVM(**{name: value}).fit(X, y)


def test_stopping_early_is_flagged_and_warns_once():
    with pytest.warns(ConvergenceWarning) as caught:
        model = SmoothSVM(max_iterations=1).fit(*scaled_firms(200))
    assert (len(caught), model.converged_, model.n_iter_) == (1, False, 1)
