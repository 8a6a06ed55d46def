# Generated from nbs/smoothing/reach.ipynb: edit that, not this file.


from ivlit.smoothing.reach import beyond_last_expiry


def test_only_maturities_past_the_last_expiry_are_doubted(market_panel):
    from ivlit import FunctionSurface
    from ivlit.smoothing import extend_surface, fit_total_variance

    day = market_panel.day(market_panel.dates[0])
    fit, last = fit_total_variance(day), day.table["maturity"].max()
    assert beyond_last_expiry(fit, last) is None and beyond_last_expiry(fit, 0.001) is None
    for surface in (fit, extend_surface(fit, all_maturities=True)):
        assert f"at {365 * last:.0f} days" in beyond_last_expiry(surface, last + 0.1)
    assert beyond_last_expiry(FunctionSurface(lambda m, t: 0.2), 30) is None
