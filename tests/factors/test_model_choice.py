# Generated from nbs/factors/model_choice.ipynb: edit that, not this file.


import pickle
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.grid import Grid
from ivlit.factors.kernel_model import fit_kernel_factors
from ivlit.factors.model_choice import (
    CRITERIA,
    GrowingBandwidth,
    choose_factor_bandwidth,
    design_weights,
    explained_by_factors,
    information_criteria,
    stability,
)
from ivlit.market.panel import VolPanel, panel_from_vols

_GRID = Grid.over((0.8, 1.2), (0.05, 0.5), 15)


def _scattered(seed, noise, bend, days=40):
    """Quotes spread evenly over the grid, with one factor and a smile of size `bend`."""
    generator = np.random.default_rng(seed)
    x, y = generator.uniform(0.8, 1.2, (days, 150)), generator.uniform(0.05, 0.5, (days, 150))
    log_vol = generator.normal(-1.5, 0.2, (days, 1)) + bend * np.cos(30 * x)
    vol = np.exp(log_vol + generator.normal(0, noise, x.shape))
    return panel_from_vols(x, y, vol, pd.bdate_range("2024-01-01", periods=days).values[:, None])


def test_the_penalties_reproduce_a_row_of_the_papers_table():
    # Table 2 does not print its integral of w. One row's SC2 / AIC2 gives it; it predicts others.
    model = fit_kernel_factors(_scattered(0, 0.05, 0), grid=_GRID, n_factors=3, tolerance=1)
    ones, area = np.ones(2_000_000), _GRID.areas.sum()

    def ratio(pair, weight):
        at = replace(model, settings={"bandwidth": pair})
        found = information_criteria(at, ones, ones, np.full(_GRID.shape, weight))
        return np.log([found["SC1"] / found["AIC1"], found["SC2"] / found["AIC2"]])

    weight = np.log(2.0461 / 1.7562) / ratio((0.01, 0.02), 1)[1]
    assert ratio((0.04, 0.06), weight)[1] == pytest.approx(np.log(1.4226 / 1.4062), rel=0.15)
    exact = (np.log(2e6) - 2) * 3 / 2e6 * (15 / 16) ** 2 / (0.04 * 0.06)
    np.testing.assert_allclose(ratio((0.04, 0.06), 1), [exact * area, exact], rtol=1e-9)


def test_the_weights_give_each_region_the_same_say(market_panel):
    _, weights = design_weights(market_panel, _GRID)
    table = market_panel.table
    near = table["moneyness"].between(0.93, 1.07)
    short, long = (near & table["maturity"].between(a, a + 0.1) for a in (0.11, 0.34))
    assert short.sum() > 2 * long.sum()
    assert weights[short].sum() == pytest.approx(weights[long].sum(), rel=0.25)


_TWO_WINDOWS = {"n_factors": 1, "grid": _GRID, "moneyness": [0.03, 0.15], "maturity": [0.1]}


def test_detail_asks_for_a_narrow_window_and_noise_under_the_full_penalty_for_a_wide_one():
    choice = choose_factor_bandwidth(_scattered(1, 0.01, 0.1), **_TWO_WINDOWS)
    assert set(choice.table[list(CRITERIA)].idxmin()) == {(0.03, 0.1)}
    assert choice.table.loc[choice.bandwidth, "V functions"] == 0
    for criterion in ("AIC2", "SC2"):
        choice = choose_factor_bandwidth(
            _scattered(1, 0.05, 0), criterion=criterion, **_TWO_WINDOWS
        )
        assert choice.bandwidth == (0.15, 0.1)


def test_the_criteria_rank_alike_in_any_unit_of_maturity():
    panel, grid = _scattered(1, 0.05, 0), Grid(_GRID.moneyness, 10 * _GRID.maturity)
    longer = VolPanel(panel.table.assign(maturity=10 * panel.table["maturity"]), panel.dropped)
    first = choose_factor_bandwidth(panel, **_TWO_WINDOWS).table[list(CRITERIA)]
    second = choose_factor_bandwidth(
        longer, **_TWO_WINDOWS | {"grid": grid, "maturity": [1.0]}
    ).table[list(CRITERIA)]
    np.testing.assert_allclose(first / first.min(), second / second.min(), rtol=1e-4)


def test_holes_are_refused_and_growing_windows_compete(market_panel):
    table, growing = (
        market_panel.table[["date", "moneyness", "maturity", "vol"]],
        GrowingBandwidth(),
    )
    np.testing.assert_allclose(growing(np.array([0, 0.05, 0.275, 0.5])), [0.02, 0.02, 0.085, 0.15])
    bare = VolPanel(table, pd.DataFrame())
    options = {"moneyness": [1e-5, 0.04], "maturity": [0.06, growing], "max_days": 60}
    choice = choose_factor_bandwidth(bare, grid=_GRID, **options)
    assert set(choice.refused) == {(1e-5, 0.06), (1e-5, growing)}
    assert (len(choice.table), choice.days) == (2, 60)
    assert "0.04" in repr(pickle.loads(pickle.dumps(choice)))
    assert len(choice.plot().axes[0].lines) == 2
    with pytest.raises(InputError, match="bandwidth must be above 0"):
        choose_factor_bandwidth(bare, moneyness=[0.04, -1])
    with pytest.raises(InputError, match="lower n_factors"):
        choose_factor_bandwidth(bare, max_days=4)


def test_a_change_of_sign_is_no_instability():
    model = fit_kernel_factors(_scattered(0, 0.01, 0), n_factors=1, grid=_GRID)
    flipped = replace(model, functions=-model.functions, loadings=0.03 - model.loadings)
    assert stability(flipped, model) == pytest.approx({"V loadings": 0.03, "V functions": 0})


def test_the_gain_stops_at_the_true_number_of_factors(market_panel):
    gain = explained_by_factors(market_panel, 4, grid=_GRID, tolerance=1e-3)["gain"]
    assert gain[3] > 5 * abs(gain[4])
    with pytest.warns(UserWarning, match="ends at 2 factors"):
        assert len(explained_by_factors(_scattered(0, 0.01, 0, 4), grid=_GRID, tolerance=1)) == 2
