"""`fit_surface` beside QuantLib's SABR, OIPD and a plain SVI fit, on hidden strikes of SPX days.

It needs `pip install oipd`. Each gets the standard options of up to a year, less every fifth
strike, and prices the hidden ones that are out of the money. OIPD takes calls and puts with
ivlit's spot and rate, and finds its own forwards. The others take ivlit's volatilities.
"""

import time
import warnings
from collections.abc import Callable
from dataclasses import replace
from importlib.metadata import version
from typing import Any

import numpy as np
import oipd
import pandas as pd
import QuantLib as ql
from harness import DATA, table
from real_panels import SOURCES
from scipy.optimize import least_squares

import ivlit

Prices = Callable[[pd.DataFrame], Any]  # of rows of one expiry


def _priced(vol: Callable[[float, Any], Any]) -> Prices:
    def prices(rows: pd.DataFrame) -> Any:
        vols = vol(rows["maturity"].iloc[0], rows["strike"] / rows["forward"])
        terms = rows["is_call"], rows["strike"], rows["maturity"], np.asarray(vols)
        return rows["discount"] * ivlit.option_price(*terms, forward=rows["forward"])

    return prices


def by_ivlit(day: ivlit.VolPanel, _: pd.DataFrame) -> Prices:
    surface = ivlit.fit_surface(day)
    return _priced(lambda maturity, moneyness: surface.vol(moneyness, maturity))


def by_sabr(day: ivlit.VolPanel, _: pd.DataFrame) -> Prices:
    """All four parameters are free, and the quotes are weighted by vega."""
    smiles = {}
    for maturity, rows in day.table.sort_values("moneyness").groupby("maturity"):
        quotes = ql.Array(rows["moneyness"].tolist()), ql.Array(rows["vol"].tolist())
        smiles[maturity] = ql.SABRInterpolation(*quotes, maturity, 1.0, 0.15, 0.7, 1.0, -0.6)
    return _priced(lambda maturity, moneyness: [smiles[maturity](x, True) for x in moneyness])


def _svi_vol(parameters: Any, maturity: float, moneyness: Any) -> Any:
    level, slope, skew, centre, width = parameters
    k = np.log(np.asarray(moneyness)) - centre
    return np.sqrt(np.maximum(level + slope * (skew * k + np.hypot(k, width)), 1e-8) / maturity)


def by_svi(day: ivlit.VolPanel, _: pd.DataFrame) -> Prices:
    """scipy's least squares on each smile, in units of the spread: the best of three starts."""
    smiles, bounds = {}, ([-1, 0, -1, -1, 1e-4], [1, 2, 1, 1, 2])
    for maturity, rows in day.table.groupby("maturity"):
        terms = rows["is_call"], rows["strike"], maturity, rows["vol"]
        vega = ivlit.greeks(*terms, forward=rows["forward"])["vega"]
        weight, least = (vega / (rows["ask"] - rows["bid"])).to_numpy(), rows["vol"].min() ** 2
        data = maturity, rows["moneyness"].to_numpy(), rows["vol"].to_numpy(), weight
        fits = [
            least_squares(
                lambda x, maturity, moneyness, vol, weight: (
                    weight * (_svi_vol(x, maturity, moneyness) - vol)
                ),
                [least * maturity / 2, 0.05, -0.6, 0, width],
                bounds=bounds,
                args=data,
            )
            for width in (0.03, 0.1, 0.3)
        ]
        smiles[maturity] = min(fits, key=lambda fit: fit.cost).x
    return _priced(lambda maturity, moneyness: _svi_vol(smiles[maturity], maturity, moneyness))


def by_oipd(day: ivlit.VolPanel, quotes: pd.DataFrame) -> Prices:
    chain = quotes[["expiry", "strike", "bid", "ask"]].assign(
        last_price=quotes["price"], option_type=np.where(quotes["is_call"], "call", "put")
    )
    spot = ivlit.fit_surface(day).spot
    market = oipd.MarketInputs(day.table["rate"].median(), day.dates[0], "continuous", spot)
    surface = oipd.VolSurface().fit(chain, market)

    def prices(rows: pd.DataFrame) -> Any:
        smile, strikes = surface.slice(rows["expiry"].iloc[0]), rows["strike"].to_numpy()
        return np.where(rows["is_call"], smile.price(strikes, "call"), smile.price(strikes, "put"))

    return prices


def _has_negative_density(prices: Prices, rows: pd.DataFrame) -> bool:
    strikes = np.linspace(rows["strike"].min(), rows["strike"].max(), 200)
    calls = rows.iloc[[0] * 200].reset_index(drop=True).assign(strike=strikes, is_call=True)
    return np.diff(np.asarray(prices(calls)), 2).min() < -1e-9 * rows["forward"].iloc[0]


def score(fit: Callable[..., Prices], quotes: pd.DataFrame) -> pd.DataFrame:
    """A row for each hidden quote of a day."""
    day = ivlit.prepare(quotes)
    hidden = day.table.groupby("expiry")["strike"].rank(method="dense") % 5 == 3
    keys = [pd.MultiIndex.from_frame(x[["expiry", "strike"]]) for x in (quotes, day.table[hidden])]
    shown = quotes[quotes["expiry"].isin(day.table["expiry"]) & ~keys[0].isin(keys[1])]
    start = time.process_time()
    prices = fit(replace(day, table=day.table[~hidden]), shown)
    seconds, found = time.process_time() - start, []
    for _, rows in day.table[hidden].groupby("expiry"):
        price = np.asarray(prices(rows))
        terms = rows["is_call"], rows["strike"], rows["maturity"]
        vol = ivlit.implied_vol(price / rows["discount"], *terms, forward=rows["forward"])
        marks = {"inside": (rows["bid"] <= price) & (price <= rows["ask"])}
        marks |= {"error": 100 * abs(vol - rows["vol"]), "seconds": seconds}
        found.append(rows.assign(**marks, negative=_has_negative_density(prices, rows)))
    return pd.concat(found)


def chosen_days() -> list[pd.DataFrame]:
    """Three days of 2019 and one of 2026. OIPD takes a minute or more for each."""
    days = []
    for name, every in {"spx_2019": slice(5, None, 24), "SPX 2026": slice(1)}.items():
        quotes = ivlit.read_quotes(DATA / "panels" / SOURCES[name])
        within_a_year = (quotes["expiry"] - quotes["date"]).dt.days <= 365
        quotes = quotes[(quotes["root"] == "SPX") & within_a_year]
        days += [day for _, day in quotes.groupby("date")][every]
    return days


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    rivals = {"`fit_surface`": by_ivlit, f"QuantLib {ql.__version__}, SABR": by_sabr}
    rivals |= {f"OIPD {version('oipd')}": by_oipd, "SVI with scipy": by_svi}
    days, results = chosen_days(), {}
    score(by_ivlit, days[0])  # loads the compiled code
    for name, fit in rivals.items():
        rows = pd.concat([score(fit, day) for day in days])
        negative = rows.groupby(["date", "expiry"])["negative"].first()
        results[name] = {
            "Inside the spread": f"{rows['inside'].mean():.1%}",
            "Median error (vol points)": f"{rows['error'].fillna(np.inf).median():.3f}",
            "Smiles with a negative density": f"{negative.sum()} of {len(negative)}",
            "CPU seconds a day": f"{rows.groupby('date')['seconds'].first().median():.2g}",
        }
    table(pd.DataFrame(results).T, f"{len(rows):,} hidden quotes on {len(days)} days")
