# Generated from nbs/smoothing/comparison.ipynb: edit that, not this file.


from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.comparison import compare_smoothers


def test_real_smoothers_come_near_the_simulated_noise_and_one_number_does_not(market_panel):
    day = market_panel.day(market_panel.dates[0])
    scores, noise = compare_smoothers(day).scores, day.table["vol"].mean()  # 1% of it, in points
    assert scores["held-out error"].drop("single number").between(0.7 * noise, 2 * noise).all()
    assert scores.loc["single number", "held-out error"] > 5 * noise
    assert scores.loc["arbitrage-free", "with arbitrage"] == 0


def test_a_smoother_that_refuses_a_thin_day_is_reported_and_the_rest_go_on():
    found = compare_smoothers(panel_from_vols([0.9, 1.0, 1.1], 0.25, [0.24, 0.2, 0.19]))
    assert "5 strikes" in found.summary().loc["SVI", "refused"]
    assert "arbitrage-free" in found.fits
