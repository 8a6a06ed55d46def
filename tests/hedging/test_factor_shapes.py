# Generated from nbs/hedging/factor_shapes.ipynb: edit that, not this file.


import numpy as np

from ivlit.hedging.factor_shapes import factor_shapes, fit_hedging_factors


def test_shapes_follow_the_model_and_have_a_value_everywhere(market, market_panel):
    model = fit_hedging_factors(market_panel)
    shapes, points = (
        factor_shapes(model),
        (np.linspace(0.85, 1.15, 7)[:, None], np.array([0.3, 0.8])),
    )
    own = np.moveaxis(model.functions_at(*points)[1:], 0, -1)
    np.testing.assert_allclose(shapes.at(*points), own, atol=0.05 * np.abs(own).max())
    assert np.isfinite(shapes.at(np.array([[1e-3], [50]]), np.array([0, 30]))).all()
    np.testing.assert_allclose(np.take(model.settings["bandwidth"][1], [0, -1]), [0.02, 0.15])
    assert np.isnan(model.functions).any()  # the model's own holes are left as they were

    surface, nodes = (
        market.surface(market.dates[0]),
        (model.grid.moneyness[:, None], model.grid.maturity),
    )
    for step, function in zip(shapes.one_point(surface), model.functions[1:], strict=True):
        shift = surface.vol(*nodes) * np.expm1(step * function)
        np.testing.assert_allclose(np.nanmean(np.abs(shift)), 0.01, rtol=0.1)
