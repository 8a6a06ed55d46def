# Generated from nbs/app/study/two_passes.ipynb: edit that, not this file.


from ivlit import simulate_market
from ivlit.app.study.two_passes import design_from
from ivlit.market.preparation import prepare


def test_the_design_follows_the_market_unless_the_user_has_spoken():
    wild = simulate_market(20, 300, volatility=0.9).quotes
    assert len(prepare(wild, **design_from(wild, {}, "kernel", None).preparing).table) > 3500
    design = design_from(wild, {"vol_range": (0.1, 0.95)}, "kernel", (0.1, 0.2))
    assert (design.preparing["vol_range"], design.bandwidth) == ((0.1, 0.95), (0.1, 0.2))
