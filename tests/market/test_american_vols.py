# Generated from nbs/market/american_vols.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
import QuantLib as ql

from ivlit import InputError, implied_vol, implied_vol_status, option_price

_TODAY = ql.Date(2, 1, 2024)


def _quantlib(is_call, strike, days, vol, rate, payout, dividends=None):
    ql.Settings.instance().evaluationDate, count = _TODAY, ql.Actual365Fixed()
    process = ql.BlackScholesMertonProcess(
        ql.QuoteHandle(ql.SimpleQuote(100)),
        *(ql.YieldTermStructureHandle(ql.FlatForward(_TODAY, x, count)) for x in (payout, rate)),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(_TODAY, ql.NullCalendar(), vol, count)),
    )
    if dividends is None:
        engine = ql.QdFpAmericanEngine(process, ql.QdFpAmericanEngine.highPrecisionScheme())
    else:
        paid = ql.DividendVector([_TODAY + day for day, _ in dividends], [x for _, x in dividends])
        grid = (1500, 1000, 0, ql.FdmSchemeDesc.Douglas(), False, -ql.nullDouble())
        engine = ql.FdBlackScholesVanillaEngine(
            process, paid, *grid, ql.FdBlackScholesVanillaEngine.Escrowed
        )
    payoff = ql.PlainVanillaPayoff(ql.Option.Call if is_call else ql.Option.Put, strike)
    option = ql.VanillaOption(payoff, ql.AmericanExercise(_TODAY, _TODAY + int(days)))
    option.setPricingEngine(engine)
    return option.NPV()


def _options(count, rates, payouts):
    generator = np.random.default_rng(0)
    days = np.exp(generator.uniform(np.log(7), np.log(730), count)).astype(int)
    vol, away = generator.uniform(0.1, 0.8, count), generator.uniform(-2.5, 2.5, count)
    terms = {
        "is_call": np.arange(count) % 2 == 0,
        "strike": 100 * np.exp(away * vol * np.sqrt(days / 365)),
    }
    terms |= {"days": days, "vol": vol, "rate": generator.uniform(*rates, count)}
    return pd.DataFrame(terms | {"payout": generator.uniform(*payouts, count)})


def _largest_error(options, dividends=None):
    """In vol points, over the options with a time value above 0.01."""
    price = np.array([_quantlib(*row, dividends) for row in options.itertuples(index=False)])
    cash = [(day / 365, amount) for day, amount in dividends or []]
    terms = (options["is_call"], options["strike"], options["days"] / 365)
    market = {"rate": options["rate"], "dividend_yield": options["payout"], "dividends": cash}
    market |= {"spot": 100, "exercise": "american"}
    alive = price - option_price(*terms, 0, **market) > 0.01
    assert alive.mean() > 0.7
    return 100 * np.max(
        np.abs(implied_vol(price, *terms, **market) - options["vol"]).to_numpy()[alive]
    )


@pytest.mark.parametrize("rates", [(0, 0.1), (-0.02, 0)])
def test_volatilities_match_quantlibs_most_precise_engine(rates):
    assert _largest_error(_options(150, rates, (0, 0.1))) < 0.005


@pytest.mark.delivery
def test_volatilities_match_quantlibs_grid_with_escrowed_dividends():
    dividends = [(day, 1.0) for day in range(5, 730, 91)]
    assert _largest_error(_options(30, (0, 0.06), (0, 0.01)), dividends) < 0.05


def test_two_boundaries_under_negative_rates_match_quantlibs_grid():
    assert _largest_error(_options(16, (-0.02, -0.005), (-0.03, -0.001)), []) < 0.05


def test_a_price_without_a_volatility_has_its_status():
    prices = [30, 29.9, 131, np.nan, 30.5]
    market = {"spot": 100, "rate": 0.05, "exercise": "american"}
    assert list(implied_vol_status(prices, "put", 130, 1, **market)) == [
        "price has no time value",
        "price below the no-arbitrage bound",
        "price above the no-arbitrage bound",
        "a number is missing or infinite",
        "ok",
    ]
    assert list(np.isnan(implied_vol(prices, "put", 130, 1, **market))) == [True] * 4 + [False]
    assert implied_vol_status(0, "call", 130, 1, **market) == "price has no time value"
    assert implied_vol_status(1, "call", 130, 0, **market) == "no time to expiry"
    with pytest.raises(InputError, match="needs spot"):
        implied_vol(1, "put", 100, 1, forward=100, exercise="american")


@pytest.mark.parametrize("dividends", [None, [(0.01, 3), (2, 1)]])
@pytest.mark.delivery
def test_extreme_terms_come_back_from_their_own_prices(dividends):
    grid = [
        [True, False],
        [70, 100, 140],
        [1e-3, 0.3, 8],
        [0.1, 0.3, 2.5],
        [0, 1e-7, 0.3],
        [-0.1, 0, 0.4],
    ]
    *terms, vol, rate, payout = pd.MultiIndex.from_product(grid).to_frame().to_numpy(float).T
    terms[0] = terms[0] > 0
    market = {"spot": 100, "rate": rate, "dividend_yield": payout, "exercise": "american"}
    price, floor = (option_price(*terms, x, **market, dividends=dividends) for x in (vol, 0))
    found = implied_vol(price, *terms, **market, dividends=dividends)
    alive = price - floor > 0.01
    np.testing.assert_allclose(found[alive], vol[alive], rtol=1e-3)
