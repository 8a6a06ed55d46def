# Generated from nbs/factors/model.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.grid import Grid
from ivlit.factors.loadings import Prior
from ivlit.factors.model import FactorModel, loadings_frame
from ivlit.market.panel import panel_from_vols


def _plane_model():
    grid = Grid.over((0.8, 1.2), (0.1, 0.5), 5)
    x, y = np.meshgrid(grid.moneyness, grid.maturity, indexing="ij")
    dates = pd.DatetimeIndex(["2024-01-02"], name="date").as_unit("us")
    estimates = (
        np.stack([0.1 * y, x**0, x - 1]),
        x**0,
        loadings_frame(np.array([[-1.5, -1]]), dates),
    )
    prior = Prior(np.array([-1.5, -1]), np.eye(2), 1e-8)
    return FactorModel(grid, *estimates, prior, "spline", {"knots": [3, 2]}, True, 4, dates[:0])


def test_projection_recovers_planted_loadings_and_names_days_off_the_grid():
    x, y = np.linspace(0.85, 1.15, 7), np.array([[0.2], [0.4], [2.0]])
    dates = np.array([["2024-02-01"], ["2024-02-01"], ["2024-02-02"]])
    panel = panel_from_vols(x, y, np.exp(0.1 * y - 1.2 - 0.5 * (x - 1)), dates)
    model = _plane_model().project(panel)
    np.testing.assert_allclose(model.loadings, [[-1.2, -0.5]])
    assert list(model.days_left_out) == [pd.Timestamp("2024-02-02")]
    assert (model.n_quotes, model.explained_variance) == (14, pytest.approx(1))
    assert model.surface("2024-02-01").vol(1, 0.3) == pytest.approx(np.exp(-1.17))
    assert np.isnan(model.surface("2024-02-01").vol(3, 0.3))


def test_a_saved_model_comes_back_whole_and_is_not_overwritten_unasked(tmp_path):
    model, path = _plane_model(), tmp_path / "model.npz"
    model.save(path)
    back = FactorModel.load(path)
    pd.testing.assert_frame_equal(back.loadings, model.loadings)
    pd.testing.assert_frame_equal(back.summary(), model.summary())
    np.testing.assert_array_equal(back.functions, model.functions)
    assert (back.settings, back.prior.noise) == (model.settings, 1e-8)
    with pytest.raises(InputError, match="exists already"):
        model.save(path)
