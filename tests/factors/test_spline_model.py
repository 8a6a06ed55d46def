# Generated from nbs/factors/spline_model.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.optimize import least_squares

from ivlit.core.checks import InputError
from ivlit.factors.model import FactorModel
from ivlit.factors.spline_model import (
    fit_spline_factors,
    fit_spline_field,
)
from ivlit.factors.spline_results import covariance_error, simulate_test_bed
from ivlit.market.panel import panel_from_vols


def test_newton_reaches_the_optimum_of_a_general_solver_in_a_few_steps():
    data, truth = simulate_test_bed(12, 40, 2, shock=0.3)
    fit = fit_spline_field(**data, n_factors=2, knots=3, degree=1, roughness=1e-12, tolerance=1e-13)
    design = fit.basis(data["points"])

    def residuals(unknowns):
        functions, loadings = design @ unknowns[:27].reshape(9, 3), unknowns[27:].reshape(12, 2)
        return (
            functions[:, 0]
            + (functions[:, 1:] * loadings[data["periods"]]).sum(axis=1)
            - data["values"]
        )

    general = least_squares(residuals, np.r_[np.linspace(0, 1, 27), truth.ravel()], ftol=1e-14)
    ours = residuals(np.r_[fit.coefficients.T.ravel(), fit.loadings.to_numpy().ravel()])
    np.testing.assert_allclose(ours, general.fun, atol=1e-5)
    assert fit.explained_variance == pytest.approx(1 - np.mean(ours**2) / data["values"].var())
    assert fit.iterations <= 12


def test_on_shared_points_it_is_the_principal_components_of_the_projected_images():
    generator = np.random.default_rng(0)
    points, images = generator.random((200, 3)), generator.normal(size=(30, 200))
    images += 3 * generator.normal(size=(30, 2)) @ np.sin(3 * points[:, :2]).T
    fit = fit_spline_field(points, images, n_factors=2, knots=2, roughness=1e-12, tolerance=1e-15)
    projected = images @ np.linalg.pinv(fit.basis(points)).T @ fit.basis(points).T
    left, sizes, right = np.linalg.svd(projected - projected.mean(axis=0))
    expected = projected.mean(axis=0) + left[:, :2] * sizes[:2] @ right[:2]
    np.testing.assert_allclose(
        np.c_[np.ones(30), fit.loadings] @ fit.functions_at(points), expected, atol=1e-6
    )


def test_ranges_may_be_an_array_and_must_suit_the_covariates():
    data = simulate_test_bed(12, 40, 1, shock=0.3)[0]
    fit = fit_spline_field(**data, n_factors=1, knots=2, ranges=np.array([[0, 1], [0, 1]]))
    assert np.isfinite(fit.functions_at([[0, 1]])).all()
    for ranges in ([(0, 1)], (0, 1), [(0, 1), (1, 0)], [(0, 1), (0, np.inf)]):
        with pytest.raises(InputError, match="ranges"):
            fit_spline_field(**data, ranges=ranges)


def test_a_column_of_giacominis_table_2_and_parks_shrinking_covariance_error():
    samples = [simulate_test_bed(500, 100, 3, shock=0.1, seed=seed)[0] for seed in range(4)]
    found = [
        [fit_spline_field(**x, n_factors=n).explained_variance for n in (1, 2, 3)] for x in samples
    ]
    np.testing.assert_allclose(
        np.mean(found, axis=0), [0.75, 0.90, 0.99], atol=0.05
    )  # four samples
    errors = []
    for periods, points in [(125, 100), (500, 500)]:
        data, truth = simulate_test_bed(periods, points)
        errors.append(np.trace(covariance_error(truth, fit_spline_field(**data).loadings)))
    assert errors[1] < 0.6 * errors[0]  # in theory 0.4: twice the root of T, a fifth of the noise


def test_each_true_loading_of_the_simulated_market_is_recovered(market, market_panel, tmp_path):
    model = fit_spline_factors(market_panel)
    misses = np.linalg.lstsq(np.c_[np.ones(250), model.loadings], market.loadings)[1]
    assert (1 - misses / (250 * market.loadings.var(ddof=0))).min() >= 0.95
    model.save(tmp_path / "model.npz")
    again = FactorModel.load(tmp_path / "model.npz").project(market_panel)
    pd.testing.assert_frame_equal(again.loadings, model.loadings)


def test_three_factors_explain_sse50etf_with_sane_surfaces(sse_panel):
    model = fit_spline_factors(sse_panel)
    assert model.converged
    assert model.explained_variance >= 0.985
    functions = model.functions_at(np.linspace(0.9, 1.1, 21)[:, None], np.linspace(0.05, 0.5, 46))
    vols = np.exp(functions[0] + np.tensordot(model.loadings, functions[1:], 1))
    assert 0.03 < vols.min() < vols.max() < 1.5


def test_more_factors_than_the_data_carry_are_refused(market_panel):
    table = market_panel.on(market_panel.dates[:20]).table
    flat = panel_from_vols(table["moneyness"], table["maturity"], 0.2, table["date"])
    for unfit in (flat, market_panel.on(market_panel.dates[:4])):
        with pytest.raises(InputError, match="lower n_factors"):
            fit_spline_factors(unfit)
