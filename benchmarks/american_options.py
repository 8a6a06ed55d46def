"""What it costs to treat American options as European: QuantLib's prices through `prepare`."""

import numpy as np
import pandas as pd
import QuantLib as ql
from harness import table

import ivlit

TODAY, VOL = ql.Date(2, 1, 2024), 0.25


def american_quotes(rate: float, dividend_yield: float) -> pd.DataFrame:
    """Calls and puts on a spot of 100 at a flat volatility, with strikes from 80 to 120."""
    ql.Settings.instance().evaluationDate, days = TODAY, ql.Actual365Fixed()
    curves = [ql.FlatForward(TODAY, level, days) for level in (dividend_yield, rate)]
    process = ql.BlackScholesMertonProcess(
        ql.QuoteHandle(ql.SimpleQuote(100)),
        *map(ql.YieldTermStructureHandle, curves),
        ql.BlackVolTermStructureHandle(ql.BlackConstantVol(TODAY, ql.NullCalendar(), VOL, days)),
    )
    terms = [[30, 91, 365], np.arange(80, 121, 2.5), [True, False]]
    quotes = pd.MultiIndex.from_product(terms, names=["days", "strike", "is_call"]).to_frame(False)

    def price(days: int, strike: float, is_call: bool) -> float:
        payoff = ql.PlainVanillaPayoff(ql.Option.Call if is_call else ql.Option.Put, strike)
        option = ql.VanillaOption(payoff, ql.AmericanExercise(TODAY, TODAY + days))
        option.setPricingEngine(ql.QdFpAmericanEngine(process))
        return option.NPV()

    prices = [price(*row) for row in quotes.itertuples(index=False)]
    return quotes.assign(date="2024-01-02", maturity=quotes["days"] / 365, price=prices)


def main() -> None:
    errors = {}
    for rate, dividend_yield in [(0.01, 0.0), (0.05, 0.02), (0.05, 0.0)]:
        kept = ivlit.prepare(american_quotes(rate, dividend_yield), rate=rate).table
        worst = (100 * (kept["vol"] - VOL).abs()).groupby(kept["days"]).max().round(2)
        errors[f"rate {rate:.0%}, yield {dividend_yield:.0%}"] = worst
    table(pd.DataFrame(errors).T, "Largest error in vol points, by days to expiry")


if __name__ == "__main__":
    main()
