"""`fit_surface` on every day of the real panels, its bands on simulated ones, and iVX beside it."""

import warnings

import numpy as np
import pandas as pd
from harness import DATA, table
from real_panels import SOURCES, real_panel
from scipy.signal import find_peaks
from threadpoolctl import threadpool_limits

import ivlit
from ivlit.market import panel_from_vols
from ivlit.smoothing.fit import share_inside_spread


def calls(surface, strikes: np.ndarray, years: np.ndarray) -> np.ndarray:
    return ivlit.option_price("call", strikes, years, surface.vol(strikes, years), forward=1)


def one_day(day: ivlit.VolPanel) -> dict:
    surface, quotes = ivlit.fit_surface(day, warn=False), day.table
    times = surface.maturities
    years = np.unique([*np.geomspace(1e-4, times[-1], 12), *times, *(times[1:] + times[:-1]) / 2])
    prices = calls(surface, np.linspace(0.2, 2.5, 1151), years[:, None])
    worst = max(-np.diff(prices, 2).min(), np.diff(prices).max(), -np.diff(prices, axis=0).min())
    width = (surface.vol(1, times) * np.sqrt(times))[:, None]
    strikes = np.maximum(1 - 4 * width, 0.25) + 7 * width * np.linspace(0, 1, 300)
    densities = np.diff(calls(surface, strikes, times[:, None]), 2)
    hidden = quotes.groupby("maturity").cumcount() % 5 == 2
    rest = ivlit.fit_surface(day.without(hidden, "hidden"), warn=False)
    errors = (rest.vol(quotes["moneyness"], quotes["maturity"]) - quotes["vol"])[hidden]
    return {
        "inside": share_inside_spread(quotes, surface.fitted),
        "squares": (100 * errors).pow(2).sum(),
        "hidden": len(errors),
        "modes": np.mean([len(find_peaks(x, prominence=0.01 * x.max())[0]) > 1 for x in densities]),
        "arbitrage": worst,
        "flagged": len(surface.flags) > len(day.flags),
        "swap": surface.variance_swap(30 / 365),
        "money": surface.vol(1, 30 / 365),
    }


def real_days() -> None:
    found = {}
    for name in [*SOURCES, "dax_1997"]:
        panel = real_panel(name)
        days = pd.DataFrame(map(one_day, panel.days()), panel.dates)
        found[name] = {
            "days": len(days),
            "inside the spread": f"{days['inside'].mean():.2%}",
            "worst day": f"{days['inside'].min():.2%}",
            "hidden strikes (vol points)": np.sqrt(days["squares"].sum() / days["hidden"].sum()),
            "several modes": f"{days['modes'].mean():.1%}",
            "largest arbitrage": f"{days['arbitrage'].max():.0e}",
            "days flagged": f"{days['flagged'].mean():.0%}",
        }
        if name == "sse50etf":
            index = pd.read_csv(DATA / "panels/sse50etf/ivx.csv", index_col=0, parse_dates=True)
            both = (100 * days[["swap", "money"]]).join(index, how="inner")
            gaps = both[["swap", "money"]].sub(both["ivx"], axis=0)
            scores = {"correlation": both.corr()["ivx"][:2], "median gap": gaps.median()}
            scores["median absolute gap"] = gaps.abs().median()
            table(pd.DataFrame(scores), f"30 days beside iVX, on {len(both)} days")
    table(pd.DataFrame(found).T, "Real days")


def simulated_bands() -> None:
    market, found = ivlit.simulate_market(100), {}
    terms, random = np.array([20, 50, 110, 200, 365]) / 365, np.random.default_rng(0)
    places = {
        "among the quotes": (terms, np.linspace(-1.8, 1.3, 12)),
        "between expiries": (np.sqrt(terms[1:] * terms[:-1]), np.linspace(-1.8, 1.3, 12)),
        "in the wings": (terms, np.array([-3.0, -2.5, 2.0, 2.5])),
    }
    for count in (5, 10, 30, 150):
        held = {name: [] for name in places}
        for truth in map(market.surface, market.dates):
            strikes = np.exp(0.25 * np.sqrt(terms) * np.linspace(-2, 1.5, count)[:, None])
            noisy = truth.vol(strikes, terms) * np.exp(random.normal(0, 0.01, strikes.shape))
            surface = ivlit.fit_surface(panel_from_vols(strikes, terms, noisy), warn=False)
            for name, (years, z) in places.items():
                points = np.exp(0.25 * np.sqrt(years) * z[:, None]), years
                (lower, upper), true = surface.band(*points), truth.vol(*points)
                held[name].append(np.mean((lower < true) & (true < upper)))
        found[count] = {name: f"{np.mean(shares):.1%}" for name, shares in held.items()}
    table(pd.DataFrame(found).T.rename_axis("quotes a smile"), "95% bands on 100 simulated days")


if __name__ == "__main__":
    warnings.simplefilter("ignore", UserWarning)
    with threadpool_limits(1):
        simulated_bands()
        real_days()
