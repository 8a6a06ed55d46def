# Generated from nbs/densities/evaluation.ipynb: edit that, not this file.


from functools import partial

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from scipy.special import ndtr

from ivlit.core.checks import InputError
from ivlit.densities.constrained import constrained_density
from ivlit.densities.evaluation import (
    calibration_band,
    evaluate_forecasts,
    uniformity_p_value,
)
from ivlit.market.panel import VolPanel, panel_from_vols


def lognormal_market():
    dates = pd.bdate_range("2020-10-01", periods=90)
    closes = pd.Series(np.exp(np.random.default_rng(0).normal(0, 0.0126, 90).cumsum()), dates)
    strikes = np.linspace(0.8, 1.25, 91)[:, None]
    flat = panel_from_vols(strikes, 14 / 365, 0.2, dates.to_numpy())
    level = closes[flat.table["date"]].to_numpy()
    scaled = {name: flat.table[name] * level for name in ["strike", "price", "forward"]}
    return VolPanel(flat.table.assign(underlying=level, **scaled), flat.dropped), closes


def test_a_flat_market_gives_the_lognormal_corridor_and_history_sees_only_the_past():
    panel, closes = lognormal_market()
    thin = (panel.table["date"] == closes.index[40]) & (panel.table["moneyness"] > 0.807)
    unpooled = partial(constrained_density, resolution=0)
    record = evaluate_forecasts(
        panel.without(thin, "thin"), 14, window=20, level=0.8, estimator=unpooled
    )
    f, s = record.forecasts["options"], 0.2 * np.sqrt(14 / 365)
    truth = stats.lognorm(s, scale=closes[f.index] * np.exp(-s * s / 2))
    np.testing.assert_array_equal(f["outcome"], closes.shift(-10)[f.index])
    np.testing.assert_allclose(f["transform"], truth.cdf(f["outcome"]), atol=0.001)  # the tents
    np.testing.assert_allclose(f[["lower", "upper"]].T, truth.ppf([[0.1], [0.9]]), rtol=1e-3)
    assert (record.overlap, len(f), len(record.skipped)) == (9, 50, 40)
    assert "three strikes" in record.skipped[closes.index[40]]
    past = record.forecasts["history"]
    for date, row in past.iterrows():
        scenarios = closes[date] + closes[:date].diff(10).tail(20)
        assert [row["lower"], row["upper"]] == pytest.approx(list(scenarios.quantile([0.1, 0.9])))
        assert row["transform"] == (scenarios <= row["outcome"]).mean()
    late = f.loc["2021", "transform"].between(0.1, 0.9)
    assert list(record.coverage().loc[2021, ["options", "forecasts"]]) == [late.mean(), len(late)]


def test_a_record_without_forecasts_names_the_cause():
    panel, closes = lognormal_market()
    for options, cause in [
        ({"days": 14}, "needs 100 changes"),
        ({"days": 30, "window": 20}, "outside the data"),
        ({"prices": closes.to_numpy()}, "Series"),
        ({"prices": -closes}, "above 0"),
    ]:
        with pytest.raises(InputError, match=cause):
            evaluate_forecasts(panel, **options)
    with pytest.raises(InputError, match="from 0 to 1"):
        uniformity_p_value([0.5, np.nan], 0)


def test_the_band_has_the_variance_of_overlapping_normal_sums():
    shocks = np.convolve(np.random.default_rng(0).normal(size=20_004), np.ones(5), "valid")
    z = ndtr(shocks / np.sqrt(5))
    middle = calibration_band(z, 4).loc[0.5]
    # Sheppard: the signs of normals with correlation r have covariance arcsin(r) / (2 pi).
    variance = (0.25 + np.arcsin(np.arange(1, 5) / 5).sum() / np.pi) / 20_000
    assert middle["upper"] - middle["share"] == pytest.approx(1.96 * variance**0.5, rel=0.03)


def test_the_band_covers_in_a_record_of_one_year():
    walks = np.random.default_rng(0).normal(size=(300, 283)).cumsum(axis=1)
    bands = [
        calibration_band(z, 30).iloc[10:91:20]
        for z in ndtr((walks[:, 31:] - walks[:, :-31]) / 31**0.5)
    ]
    assert (
        0.93
        < np.mean([(band.lower <= band.index) & (band.index <= band.upper) for band in bands])
        < 0.995
    )


def test_the_thinned_test_is_bonferronis_over_kolmogorov_smirnov():
    z = np.random.default_rng(0).beta(2, 1, 103)
    for step in (1, 5):
        peer = step * min(stats.kstest(z[i::step], "uniform").pvalue for i in range(step))
        assert uniformity_p_value(z, step - 1) == pytest.approx(peer, rel=1e-9)
