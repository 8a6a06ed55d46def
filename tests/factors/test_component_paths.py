# Generated from nbs/factors/component_paths.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.core.surface import FunctionSurface
from ivlit.factors.common_components import fit_common_components
from ivlit.factors.component_paths import shock_matrix, simulate_component_paths
from ivlit.smoothing.grid_panel import GridPanel


@pytest.fixture(scope="module")
def walk_fit():
    """Three maturities whose changes have correlation 0.8, and deviations that halve."""
    generator = np.random.default_rng(0)
    noise = 0.8**0.5 * generator.normal(size=(2000, 1, 4)) + 0.2**0.5 * generator.normal(
        size=(2000, 3, 4)
    )
    shapes = np.linalg.qr(np.vander(np.arange(4.0), increasing=True))[0]
    changes = noise * np.outer([1, 0.5, 0.25], [0.02, 0.01, 0.005, 0.002]) @ shapes.T
    nodes = np.array([0.1, 0.2, 0.4]), np.array([0.8, 0.9, 1, 1.1])
    dates = pd.bdate_range("2010-01-04", periods=2000)
    return fit_common_components(
        GridPanel(dates, *nodes, 0.2 * np.exp(changes.cumsum(axis=0)), (0.1, 0.1))
    )


def test_the_correlated_model_repeats_the_covariance_of_the_whole_surface(walk_fit):
    grid = walk_fit.groups.grid
    paths = simulate_component_paths(
        walk_fit, 4, model="correlated", n_components=4, replications=20_000
    )
    moves = np.log(paths.vols(grid.moneyness, grid.maturity[:, None]) / grid.values[-1]).reshape(
        -1, 12
    )
    seen = np.diff(np.log(grid.vols), axis=0)
    # The model drops the sample's chance correlations within a maturity, of about 0.02.
    np.testing.assert_allclose(moves.std(axis=0), 2 * seen.std(axis=0), rtol=0.05)
    np.testing.assert_allclose(np.corrcoef(moves.T), np.corrcoef(seen.T), atol=0.06)
    for block in shock_matrix(walk_fit, "correlated", 3):
        np.testing.assert_allclose(block @ block.T, np.diag((block**2).sum(axis=1)), atol=1e-15)


def test_the_scaled_model_has_three_sources_and_each_maturitys_variances(walk_fit):
    paths = simulate_component_paths(walk_fit, 1, replications=20_000)
    assert np.linalg.matrix_rank(paths.log_changes().reshape(-1, 12)) == 3
    scores = paths.log_changes() @ walk_fit.eigenvectors[[1, 2, 3]].to_numpy()
    np.testing.assert_allclose(scores.var(axis=0), walk_fit.eigenvalues[[1, 2, 3]], rtol=0.04)


def test_surfaces_agree_with_all_paths_at_once_and_seeds_repeat(walk_fit):
    grid, at = walk_fit.groups.grid, ([0.83, 1.07, 1.5], [0.15, 0.4, 0.2])
    paths = simulate_component_paths(walk_fit, 5, start=grid.dates[3], seed=1)
    np.testing.assert_allclose(paths.surface(7, day=2).vol(*at), paths.vols(*at, day=2)[7])
    assert paths.surface(7, day=0).vol(0.9, 0.2) == pytest.approx(grid.values[3, 1, 1])
    assert np.isnan(paths.vols(*at)[0]).tolist() == [False, False, True]
    shorter = simulate_component_paths(walk_fit, 2, start=FunctionSurface(lambda m, t: 0.3), seed=1)
    np.testing.assert_allclose(shorter.vols(1.5, 2), 0.3 * np.exp(paths.log_changes(2)[:, -1, -1]))
    for call, cause in [
        (lambda: paths.surface(1000), "number of paths"),
        (lambda: paths.vols(1, 0.2, day=6), "horizon"),
        (lambda: simulate_component_paths(walk_fit, n_components=5), "at most 4"),
        (lambda: simulate_component_paths(fit_common_components(walk_fit.groups.data)), "panel"),
    ]:
        with pytest.raises(InputError, match=cause):
            call()
