# Generated from nbs/densities/component_densities.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.densities.component_densities import fit_component_densities
from ivlit.densities.constrained import constrained_density
from ivlit.densities.from_surface import surface_density
from ivlit.market.panel import panel_from_vols


@pytest.mark.filterwarnings("ignore:.*densities have flags")
@pytest.mark.parametrize(("curves", "error"), [("calls", 0.06), ("smiles", 0.02)])
def test_the_simulated_markets_densities_are_near_the_truth(market, market_panel, curves, error):
    panel, x = market_panel.on(market_panel.dates[::5]), [0.9, 1.0, 1.1]
    options = {"curves": curves, "dates": panel.dates[::10]}
    series = fit_component_densities(panel, 0.25, n_components=2, **options)
    assert series.dates.equals(panel.dates[::10])
    for date in series.dates:
        found, truth = series.density(date), surface_density(market.surface(date), 0.25)
        assert found.mass == pytest.approx(1, abs=0.1)
        np.testing.assert_allclose(found.cdf(x), truth.cdf(x), atol=error)
    with pytest.raises(InputError, match="outside the fit"):
        fit_component_densities(panel, 3, n_components=1, **options)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", ["spx_panel", "sse_panel"])
@pytest.mark.delivery
def test_real_panels_give_proper_densities_that_agree_with_the_days_own(name, request):
    panel = request.getfixturevalue(name)
    panel, x = panel.on(panel.dates[-20:]), np.linspace(0.8, 1.2, 41)
    series = fit_component_densities(panel, 0.15, dates=panel.dates[::8])
    for date, found in series.densities.items():
        assert found.negative_mass == 0
        own = constrained_density(panel.day(date), 0.15)
        np.testing.assert_allclose(found.cdf(x), own.cdf(x), atol=0.04)


def test_flat_smiles_that_differ_only_in_their_level_give_lognormals():
    vols, dates = np.linspace(0.15, 0.3, 5), pd.bdate_range("2020", periods=5).to_numpy()
    quotes = np.linspace(0.8, 1.2, 15), [[0.1], [0.3]], vols[:, None, None], dates[:, None, None]
    moments = fit_component_densities(panel_from_vols(*quotes), 0.2).moments
    np.testing.assert_allclose(moments["std"], np.sqrt(np.expm1(0.2 * vols**2)), rtol=0.01)


def test_a_day_without_a_late_expiry_says_that_it_extrapolates_and_calls_say_what_is_wrong(
    market_panel,
):
    panel = market_panel.on(market_panel.dates[:8])
    late = (panel.table["date"] == panel.dates[2]) & (panel.table["maturity"] > 0.25)
    with pytest.warns(UserWarning, match="1 of 8 .* extrapolated") as caught:
        fit_component_densities(panel.without(late, "late"), 0.4)
    with pytest.warns(UserWarning, match="densities have flags") as more:
        fit_component_densities(panel, 0.25, curves="calls", n_components=1)
    assert len(caught) == len(more) == 1
