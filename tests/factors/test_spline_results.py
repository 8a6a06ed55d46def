# Generated from nbs/factors/spline_results.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.spline_results import covariance_error, observations, simulate_test_bed


def test_a_mixture_of_the_true_loadings_has_no_covariance_error_and_noise_has():
    truth = simulate_test_bed(400, 1)[1]
    generator = np.random.default_rng(0)
    assert np.abs(covariance_error(truth, truth @ generator.normal(size=(3, 3)) + 5)).max() < 1e-14
    noisy = covariance_error(truth, generator.normal(truth, 0.005))
    np.testing.assert_allclose(np.diag(noisy), 20 * 0.005**2, rtol=0.3)  # four standard errors


@pytest.mark.parametrize(
    ("values", "periods", "cause"),
    [
        ([1, np.nan], [0, 1], "missing"),
        ([1, 2], None, "periods x n"),
        ([1, 2], [0], "each of the 2"),
    ],
)
def test_observations_that_do_not_line_up_are_refused(values, periods, cause):
    with pytest.raises(InputError, match=cause):
        observations([0.1, 0.2], values, periods)
