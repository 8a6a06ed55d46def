# Generated from nbs/factors/common_components.ipynb: edit that, not this file.


import numpy as np
import pytest
from scipy.stats import ortho_group

from ivlit.core.checks import ConvergenceWarning, InputError
from ivlit.factors.common_components import (
    fit_common_components,
    fit_ladder,
    misfit,
    variances_along,
)
from ivlit.factors.component_groups import Groups
from ivlit.factors.component_tables import TABLE_10, VALUE_ERRORS, VALUES, VECTOR_ERRORS, VECTORS


def test_the_papers_tables_10_and_11(shared_data):
    fit = fit_common_components(
        [np.loadtxt(shared_data / f"papers/XFGvolsurf0{i}.dat") for i in "123"]
    )
    np.testing.assert_allclose(fit.eigenvectors, VECTORS * [1, -1, 1, -1, 1, -1], atol=0.002)
    np.testing.assert_allclose(100 * fit.eigenvalues, VALUES, atol=0.002)
    np.testing.assert_allclose(100 * fit.eigenvalue_errors[1], VALUE_ERRORS[:, 0], rtol=0.01)
    np.testing.assert_allclose(fit.eigenvector_errors, VECTOR_ERRORS, atol=2e-4)
    steps = fit.comparison.iloc[:-1]
    np.testing.assert_allclose(steps["chi-square"], TABLE_10["chi-square"][:-1], atol=2)
    assert list(steps["df"]) == [2, 10, 2, 4, 6, 8, 10]
    np.testing.assert_allclose(
        fit.comparison.loc["unrelated", ["AIC", "SIC"]], [84, 278.5], atol=0.1
    )
    assert fit.preferred() == {"step-up": "partial(4)", "AIC": "partial(4)", "SIC": "cpc"}


def true_roots(model):
    """For two groups of four variables, matrices R with covariance R R'."""
    first, sizes = ortho_group.rvs(4, random_state=1), np.array([8.0, 4, 2, 1])
    turned = np.c_[first[:, :2], first[:, 2:] @ [[0.8, -0.6], [0.6, 0.8]]]
    second = {"partial": turned, "unrelated": ortho_group.rvs(4, random_state=2)}.get(model, first)
    other = {"equality": sizes, "proportionality": 2 * sizes}.get(model, [9, 3, 1.5, 0.3])
    return first * sizes, second * other


MODELS = [
    ("equality", None),
    ("proportionality", None),
    ("cpc", None),
    ("partial", 2),
    ("unrelated", None),
]


@pytest.mark.parametrize(("model", "n_common"), MODELS)
def test_exact_matrices_are_recovered_and_their_model_is_chosen(model, n_common):
    truth = [root @ root.T for root in true_roots(model)]
    fit = fit_common_components(truth, observations=[300, 500], model=model, n_common=n_common)
    vectors, values, *_ = fit.structure
    np.testing.assert_allclose(
        vectors * values[:, None] @ vectors.transpose(0, 2, 1), truth, atol=1e-7
    )
    assert set(fit.preferred().values()) == {fit.model}


@pytest.mark.parametrize(("model", "n_common"), MODELS)
def test_standard_errors_match_the_spread_of_simulated_estimates(model, n_common):
    generator, roots, found = np.random.default_rng(0), true_roots(model), []
    fit = fit_common_components(
        [r @ r.T for r in roots], observations=[300, 500], model=model, n_common=n_common
    )
    for _ in range(150):
        sample = [
            np.cov(r @ generator.normal(size=(4, n)))
            for r, n in zip(roots, [300, 500], strict=True)
        ]
        groups = Groups(
            fit.groups.names,
            fit.groups.variables,
            np.array(sample),
            np.array([300, 500]),
            None,
            None,
        )
        vectors, values, *_ = fit_ladder(groups, 100, 1e-5)[0][fit.model]
        signs = np.sign((vectors * fit.structure.vectors).sum(axis=1, keepdims=True))
        found.append(np.r_[(vectors * signs).reshape(8, 4), values])
    expected = np.r_[fit.group_eigenvectors(errors=True), fit.eigenvalue_errors]
    np.testing.assert_allclose(np.std(found, axis=0), expected, rtol=0.25)  # 4 standard errors


def test_disagreeing_groups_reach_the_best_angle_of_a_full_search():
    generator, angles = np.random.default_rng(3), np.linspace(0, np.pi / 2, 400)
    turns = np.array([[np.cos(angles), -np.sin(angles)], [np.sin(angles), np.cos(angles)]]).T
    for roots in generator.normal(size=(10, 3, 2, 2)):
        matrices = roots @ roots.transpose(0, 2, 1)
        least = min(misfit(variances_along(t, matrices), matrices, np.full(3, 49)) for t in turns)
        fit = fit_common_components(matrices, observations=50)
        assert fit.comparison.loc["cpc", "total chi-square"] <= least + 1e-9


def test_a_real_panel_warns_of_its_gaps_and_has_a_shift(sse_panel):
    with pytest.warns(UserWarning, match="span a gap in the dates"):
        fit = fit_common_components(sse_panel)
    assert fit.converged
    assert (fit.eigenvectors[1] > 0).all()
    variances = fit.scores.groupby("maturity").var()
    np.testing.assert_allclose(variances, fit.eigenvalues, rtol=1e-9)


def test_bad_settings_are_refused_and_an_early_stop_warns():
    data = np.random.default_rng(4).normal(size=(2, 40, 4))
    for options in [{"model": "pca"}, {"model": "partial"}, {"model": "partial", "n_common": 3}]:
        with pytest.raises(InputError, match="model"):
            fit_common_components(data, **options)
    with pytest.warns(ConvergenceWarning):
        assert not fit_common_components(data, max_iterations=1).converged
