"""American implied volatilities beside QuantLib's fast scheme inside Brent's method."""

import numpy as np
import QuantLib as ql
from harness import Comparison, in_turns, report
from scipy.optimize import brentq

import ivlit

TODAY, COUNT = ql.Date(2, 1, 2024), 2000


def pricer(scheme):
    """A function that sets up one option at spot 100, and gives its price by volatility."""
    ql.Settings.instance().evaluationDate, count = TODAY, ql.Actual365Fixed()
    rate, payout, vol = (ql.SimpleQuote(0.1) for _ in range(3))
    curves = [ql.FlatForward(TODAY, ql.QuoteHandle(level), count) for level in (payout, rate)]
    surface = ql.BlackConstantVol(TODAY, ql.NullCalendar(), ql.QuoteHandle(vol), count)
    process = ql.BlackScholesMertonProcess(
        ql.QuoteHandle(ql.SimpleQuote(100)),
        *map(ql.YieldTermStructureHandle, curves),
        ql.BlackVolTermStructureHandle(surface),
    )
    engine = ql.QdFpAmericanEngine(process, scheme)

    def option(is_call, strike, days, interest, dividend_yield):
        rate.setValue(interest)
        payout.setValue(dividend_yield)
        payoff = ql.PlainVanillaPayoff(ql.Option.Call if is_call else ql.Option.Put, strike)
        contract = ql.VanillaOption(payoff, ql.AmericanExercise(TODAY, TODAY + int(days)))
        contract.setPricingEngine(engine)

        def price(sigma, less=0.0):
            vol.setValue(sigma)
            return contract.NPV() - less

        return price

    return option


def comparisons() -> list[Comparison]:
    generator = np.random.default_rng(0)
    days = np.exp(generator.uniform(np.log(7), np.log(730), COUNT)).astype(int)
    vol, rate, payout, away = generator.uniform([0.1, 0, 0, -2], [0.8, 0.08, 0.06, 2], (COUNT, 4)).T
    calls, strike = np.arange(COUNT) % 2 == 0, 100 * np.exp(away * vol * np.sqrt(days / 365))
    terms = [calls, strike, days, rate, payout]
    exact, fast = map(
        pricer, (ql.QdFpAmericanEngine.highPrecisionScheme(), ql.QdFpAmericanEngine.fastScheme())
    )
    price = np.array([exact(*row)(sigma) for sigma, *row in zip(vol, *terms, strict=True)])
    market = {"spot": 100, "rate": rate, "dividend_yield": payout, "exercise": "american"}
    alive = price - ivlit.option_price(calls, strike, days / 365, 0, **market) > 0.01
    price, vol, *terms = (values[alive] for values in (price, vol, *terms))
    market |= {"rate": terms[3], "dividend_yield": terms[4]}

    def ours():
        return ivlit.implied_vol(price, terms[0], terms[1], terms[2] / 365, **market)

    def theirs():
        rows = zip(price, *terms, strict=True)
        return [brentq(fast(*row), 0.05, 1.5, (quote,), xtol=1e-6) for quote, *row in rows]

    seconds, found = in_turns([(ours, 1), (theirs, 1)], 5)
    errors = [100 * np.abs(values - vol).max() for values in found]
    accuracy = f"largest error {errors[0]:.4f} vol points; peer {errors[1]:.4f}"
    job = f"American implied volatility, {len(price):,} quotes with a yield"
    return [
        Comparison(job, seconds[0], "QuantLib's fast scheme in Brent", seconds[1], 40, accuracy)
    ]


if __name__ == "__main__":
    report(comparisons())
