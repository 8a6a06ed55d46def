# Generated from nbs/densities/derivative_components.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.densities.derivative_components import (
    component_criteria,
    derivative_dual,
    fit_derivative_components,
    mixture_errors,
    separate_estimates,
)
from ivlit.densities.derivative_results import (
    MIXTURE_RANGES,
    as_cube_curves,
    mixture_densities,
    simulate_mixture_calls,
    suggested,
)


@pytest.mark.delivery
def test_fpca1_beats_separate_fits_and_improves_with_more_days_and_points():
    def median(days, points):
        runs = [mixture_errors(days, points, 0.01, seed, ["FPCA1"]) for seed in range(7)]
        return pd.concat(runs).median()

    few, more_days, more_points = median(8, 50), median(40, 50), median(8, 200)
    assert more_days["FPCA1"] < more_days["separate"]
    assert max(more_days["FPCA1"], more_points["FPCA1"]) < few["FPCA1"]


@pytest.mark.parametrize("method", ["FPCA1", "FPCA2"])
@pytest.mark.parametrize("derivative", [(1,), (0, 0, 1)])
def test_planted_derivatives_and_their_number_in_one_and_three_dimensions(method, derivative):
    generator = np.random.default_rng(0)
    loadings, curves = generator.normal(size=(20, 2)), []
    for a, b in loadings:
        points = generator.uniform(0, 2, (250, len(derivative)))
        curves.append(
            (
                points,
                generator.normal(a * (points[:, -1] - 1) + 2 * b * (points[:, -1] - 1) ** 2, 0.05),
            )
        )
    at = generator.uniform(0.3, 1.7, (10, len(derivative)))
    fit = fit_derivative_components(curves, derivative, method=method, noise=0.05**2)
    truth = loadings @ [np.ones(10), 4 * (at[:, -1] - 1)]
    assert fit.loadings.shape == (20, 2)
    assert np.std(fit.estimates_at(at).to_numpy() - truth) < 0.15 * truth.std()


def test_table_1_scores_each_day_by_itself():
    curves, weights = simulate_mixture_calls(6, 50, noise=0.01, seed=2)
    at = np.random.default_rng([2, 1]).uniform(*np.transpose(MIXTURE_RANGES), (256, 2))
    fit = fit_derivative_components(curves, (2, 0), n_components=1, ranges=MIXTURE_RANGES)
    misses = separate_estimates(fit, at) - mixture_densities(weights, at)
    np.testing.assert_allclose(
        mixture_errors(6, 50, 0.01, 2, [])["separate"], (misses**2).mean(axis=1)
    )


def test_the_diagonal_correction_removes_pure_noise():
    generator = np.random.default_rng(1)
    data = as_cube_curves([(generator.random(60), generator.normal(size=60)) for _ in range(300)])
    raw, corrected = (
        np.trace(derivative_dual(data, np.full(300, noise), (0,))) for noise in (0, 1)
    )
    assert abs(corrected) < 0.2 * raw  # three standard errors


def test_criteria_find_a_gap_and_the_rolling_autoregression_is_least_squares():
    criteria = component_criteria(np.r_[9, 4, 2, np.linspace(0.011, 0.01, 90)], 50)
    assert suggested(criteria) == {"PC": 3, "IC": 3, "ratio": 3}
    fit = fit_derivative_components(simulate_mixture_calls(12, 40)[0], (2, 0), n_components=1)
    path = fit.loadings.iloc[-9:, 0].to_numpy()
    found = [fit.rolling_autoregression(8, constant=flag).iloc[-1, 0] for flag in (False, True)]
    through_zero = np.linalg.lstsq(path[:-1, None], path[1:])[0][0]  # equation (41)
    assert found == pytest.approx([through_zero, np.polyfit(path[:-1], path[1:], 1)[0]])
    with pytest.raises(InputError, match="ask for fewer"):
        fit_derivative_components(simulate_mixture_calls(4, 40)[0], (2, 0), n_components=4)
