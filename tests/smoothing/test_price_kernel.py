# Generated from nbs/smoothing/price_kernel.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize_scalar

from ivlit import greeks, option_price, prepare, read_quotes
from ivlit.core.checks import InputError
from ivlit.market.panel import VolPanel, panel_from_vols
from ivlit.smoothing.noisy_prices import (
    ONE_MONTH,
    noisy_day,
    skewed_vol,
    sparse_day,
    true_smile,
)
from ivlit.smoothing.price_kernel import (
    fit_price_kernel,
)


def written_out(q, moneyness, maturity, bandwidth):
    """Equation (4) by a scan and a golden section search, and the sandwich of Theorem 2."""
    u, v = (moneyness - q.moneyness) / bandwidth[0], (maturity - q.maturity) / bandwidth[1]
    fade = np.arctan(9 * (q.moneyness - 1) * np.where(q.is_call, 1, -1)) / np.pi + 0.5
    w = (fade * (1 - u**2).clip(0) ** 2 * (1 - v**2).clip(0) ** 2).to_numpy()
    q, w = q[w > 0], w[w > 0]
    terms = {"kind": q.is_call, "strike": q.strike, "maturity": q.maturity, "forward": q.forward}
    terms["rate"] = -np.log(q.discount) / q.maturity
    terms = {name: values.to_numpy() for name, values in terms.items()}

    def loss(vol):
        return (q.price.to_numpy() - option_price(vol=vol, **terms)) ** 2 @ w

    scan = np.linspace(0.05, 1, 96)
    start = scan[loss(scan[:, None]).argmin()]
    vol = minimize_scalar(loss, (start - 0.01, start, start + 0.01), method="golden").x
    g = greeks(vol=vol, **terms)
    a = q.price.to_numpy() - g["price"]
    return vol, np.linalg.norm(w * a * g["vega"]) / (w @ (g["vega"] ** 2 - a * g["volga"]))


def assert_follows_the_paper(day, points, bandwidth):
    fit = fit_price_kernel(day, bandwidth=bandwidth)
    for point in points:
        vol, error = written_out(day.table, *point, bandwidth)
        expected = (vol - 1.644854 * error, vol + 1.644854 * error)
        assert fit.vol(*point) == pytest.approx(vol, rel=1e-6)
        assert fit.band(*point, level=0.9, corrected=False) == pytest.approx(expected, rel=1e-6)


def test_a_surface_and_its_band_are_the_papers_formulas(market_panel):
    day = market_panel.day(market_panel.dates[0])
    assert_follows_the_paper(day, [(0.9, 0.1), (1, 0.3), (1.08, 0.2)], (0.05, 0.15))


@pytest.mark.parametrize(
    ("month", "bandwidth", "counts", "row"),
    [
        ("January", 0.025, (1219, 561), (0.1711, 0.3796, 0.2450, 0.0190)),
        ("February", 0.015, (1560, 813), (0.1199, 0.4615, 0.1730, 0.0211)),
    ],
)
def test_table_1_and_the_dax_smiles(shared_data, month, bandwidth, counts, row):
    columns = "underlying strike rate maturity price is_call - vol time volume date".split()
    quotes = read_quotes(shared_data / "papers" / f"{month}Data.dat", columns=columns)
    day = prepare(
        quotes,
        forwards="spot",
        out_of_the_money=False,
        min_days=0,
        vol_range=(0, 5),
        keep_outliers=True,
    )
    vol, maturity = day.table.vol, day.table.maturity.iloc[0]
    assert (len(vol), day.table.is_call.sum()) == counts
    assert (vol.max(), vol.mean(), vol.std()) == pytest.approx(row[1:], abs=1e-4)
    assert vol.min() == pytest.approx(row[0], abs=3e-4)  # January's file itself says 0.1708
    points = [(moneyness, maturity) for moneyness in (0.9, 0.95, 1, 1.05)]
    assert_follows_the_paper(day, points, (bandwidth, bandwidth))
    everything = fit_price_kernel(day, below_bound=True)
    assert everything.summary().at["prices used", "value"] == len(quotes)
    assert everything.fitted.notna().all()


def test_the_papers_band_covers_at_a_small_bandwidth_and_bias_erodes_it():
    points, covered = np.linspace(0.9, 1.1, 5), {0.008: [], 0.04: []}
    for seed in range(400):  # a standard error of 1.2 points at each moneyness
        day = noisy_day(seed, trades=2000)
        for bandwidth in list(covered)[: 2 if seed < 30 else 1]:
            fit = fit_price_kernel(day, bandwidth=bandwidth, below_bound=True)
            lower, upper = fit.band(points, ONE_MONTH, corrected=False)
            covered[bandwidth].append((lower <= true_smile(points)) & (true_smile(points) <= upper))
    np.testing.assert_allclose(np.mean(covered[0.008], axis=0), 0.94, atol=0.04)
    assert np.mean(covered[0.04], axis=0)[0] < 0.5


@pytest.mark.parametrize("strikes", [10, 30])
def test_the_default_band_covers_on_and_between_sparse_expiries(strikes):
    maturity = np.array([[0.08], [0.12], [0.25], [0.33]])
    at, held = (np.exp(np.linspace(-0.4, 0.28, 8) * maturity**0.5), maturity), []
    for seed in range(15):  # a standard error of 1.5 points
        lower, upper = fit_price_kernel(sparse_day(strikes, [0.08, 0.17, 0.33], seed)).band(*at)
        held.append((lower <= skewed_vol(*at)) & (skewed_vol(*at) <= upper))
    assert 0.9 < np.mean(held) < 0.995


def test_one_step_escapes_the_bias_of_inverting_first():
    day = noisy_day(noise=0.15, trades=100_000)
    fit = fit_price_kernel(day, bandwidth=0.005, below_bound=True)
    inverted = day.table.vol[(day.table.moneyness - 1.12).abs() < 0.005].mean()
    assert fit.vol(1.12, ONE_MONTH) == pytest.approx(true_smile(1.12), abs=0.005)
    assert inverted > true_smile(1.12) + 0.015


@pytest.mark.parametrize(("name", "step", "error"), [("spx", 30, 0.005), ("sse", 150, 0.015)])
def test_the_defaults_fit_real_chains_without_holes(request, name, step, error):
    panel = request.getfixturevalue(f"{name}_panel")
    for day in map(panel.day, panel.dates[::step]):
        fit = fit_price_kernel(day)
        assert fit.fitted.notna().all()
        assert fit.residuals.abs().mean() < error
        maturities = np.linspace(day.table.maturity.min(), day.table.maturity.max(), 40)
        assert np.isfinite(fit.vol(1, maturities)).all()


def test_the_default_beats_the_quotes_whatever_their_order(market, market_panel):
    day = market_panel.day(market_panel.dates[0])
    fit, table = fit_price_kernel(day), day.table
    truth = market.surface(day.dates[0]).vol(table.moneyness, table.maturity)
    assert (fit.fitted - truth).abs().mean() < (table.vol - truth).abs().mean()
    shuffled = fit_price_kernel(VolPanel(table.sample(frac=1, random_state=0), day.dropped))
    np.testing.assert_allclose(shuffled.fitted[table.index], fit.fitted, rtol=1e-9)
    assert len(fit.plot().axes[0].collections) == 5


@pytest.mark.filterwarnings("error")
def test_three_quotes_give_a_smile_and_nan_away_from_it():
    fit = fit_price_kernel(panel_from_vols([0.9, 1, 1.1], 0.25, 0.2))
    np.testing.assert_allclose(fit.vol(np.linspace(0.9, 1.1, 9), 0.25), 0.2, rtol=1e-9)
    far = pd.Series([2, 1, np.nan, -1], index=[7, 3, 7, 1]), [0.25, 1, 0.25, 0.25]
    for values in [fit.vol(*far), *fit.band(*far)]:
        assert values.isna().all()
        assert values.index.equals(far[0].index)


def test_one_quote_has_a_volatility_but_no_band():
    day = panel_from_vols(1.05, 0.25, 0.2)
    fit = fit_price_kernel(day, bandwidth=0.1)
    assert (fit.vol(1, 0.25), fit.effective_quotes(1, 0.25)) == pytest.approx((0.2, 1))
    assert np.isnan(fit.band(1, 0.25)).all()
    lopsided = fit_price_kernel(panel_from_vols([1, 1.099], 0.25, [0.2, 0.3]), bandwidth=0.1)
    assert np.isnan(lopsided.band(1, 0.25, corrected=False)).all()
    with pytest.raises(InputError, match="bandwidth="):
        fit_price_kernel(day)
    with pytest.raises(InputError, match="level"):
        fit.band(1, 0.25, level=95)


@pytest.mark.parametrize(
    "setting",
    [{"bandwidth": h} for h in [0, -1, np.nan, "wide", (0.1, 0), (1, 2, 3)]] + [{"steepness": -1}],
)
def test_a_bad_setting_is_refused_by_name(setting):
    with pytest.raises(InputError, match=next(iter(setting))):
        fit_price_kernel(noisy_day(trades=20), **setting)
