# Generated from nbs/densities/component_densities.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.densities.component_densities import fit_component_densities
from ivlit.densities.from_surface import surface_density


def test_the_simulated_markets_densities_are_near_the_truth(market, market_panel):
    panel = market_panel.on(market_panel.dates[::5])
    series = fit_component_densities(panel, 0.25, n_components=2)
    for date in series.dates[::10]:
        found, truth = series.density(date), surface_density(market.surface(date), 0.25)
        assert found.mass == pytest.approx(1, abs=0.1)
        np.testing.assert_allclose(
            found.cdf([0.9, 1.0, 1.1]), truth.cdf([0.9, 1.0, 1.1]), atol=0.06
        )
    with pytest.raises(InputError, match="outside the fit"):
        fit_component_densities(panel, 1.5, n_components=1)
