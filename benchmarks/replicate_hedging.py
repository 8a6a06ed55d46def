"""Borak, Fengler and Härdle's hedging experiment, on simulated and on SSE 50 ETF options.

Usage: replicate_hedging.py [figures] [short] [simulated] [earlier] [sse]

figures    Figures 1 to 4 on SPX and SSE 50 ETF options, and Table 1, which needs no hedging
short      the experiment with Figure 5, on 500 simulated days
simulated  the same at the paper's size of 1,135 days (the default)
earlier    likewise, with factors that are fitted to earlier days alone
sse        the experiment on three-month SSE 50 ETF options
"""

import sys
import time
from dataclasses import replace

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep

import ivlit
from ivlit.core.figures import BLUE, MONEYNESS, ORANGE, RED, VOLATILITY, label, new_figure
from ivlit.factors import FactorModel
from ivlit.factors.pictures import draw_map
from ivlit.hedging import (
    Backtest,
    Barrier,
    backtest_hedges,
    barrier_greeks,
    barrier_price,
    fit_hedging_factors,
    keep_books,
    market_days,
)
from ivlit.hedging.backtest import PAPER_OPTIONS, issue_contracts
from ivlit.hedging.hedge_report import in_greek
from ivlit.market.panel import VolPanel
from ivlit.smoothing.market_surface import MarketSurface
from ivlit.smoothing.ssvi import fit_ssvi

# Standard deviations at 0, 1, 5 and 25 days before expiry, from the paper's Tables 2 and 3.
PAPER = {
    ("up-and-out call", "vega"): "4.13, 3.14, 2.60, 2.49",
    ("up-and-out call", "vanna"): "3.45, 2.39, 1.87, 1.73",
    ("up-and-out call", "zeta_1"): "3.87, 2.79, 2.16, 2.15",
    ("up-and-out call", "zeta_1_2"): "3.45, 2.26, 1.57, 1.52",
    ("down-and-out put", "vega"): "2.13, 1.66, 1.47, 1.24",
    ("down-and-out put", "vanna"): "1.78, 1.37, 1.14, 0.93",
    ("down-and-out put", "zeta_1"): "2.14, 1.67, 1.47, 1.27",
    ("down-and-out put", "zeta_1_2"): "1.96, 1.49, 1.30, 1.10",
}
TABLE_1 = "Table 1 (the paper: calls 0.10 and 0.39, puts 0.81 and 0.05)"


def _sse_panel() -> VolPanel:
    panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / "sse50etf" / "quotes.csv.gz"))
    return replace(panel, table=panel.table[panel.table["underlying"].notna()])


def _shocks(model: FactorModel, name: str) -> None:
    """Figure 2: the mean surface, with each loading two deviations up and down."""
    mean, grid = model.loadings.mean().to_numpy(), model.grid
    figure, (top, bottom) = new_figure(2, 2)
    for n, step in enumerate(2 * np.diag(model.loadings.std())):
        down, middle, up = (model.surface_for(mean + sign * step) for sign in (-1, 0, 1))
        nodes = grid.moneyness[:, None], grid.maturity
        shift = 100 * (up.vol(*nodes) - middle.vol(*nodes))
        draw_map(top[n], grid, shift, f"Loading {n + 1} up two deviations", "vol points")
        for words, surface in {"down": down, "mean": middle, "up": up}.items():
            bottom[n].plot(grid.moneyness, 100 * surface.vol(grid.moneyness, 0.25), label=words)
        label(bottom[n], MONEYNESS, VOLATILITY, "The three-month smile")
        three = [0.9, 1.0, 1.1]
        moves = 100 * (up.vol(three, 0.25) - middle.vol(three, 0.25))
        print(f"Loading {n + 1} moves three-month vols at {three} by {moves.round(2)} points.")
    keep(figure, f"hedging_2_{name}")


def _unlike_slopes(panel: VolPanel, years: float) -> list[MarketSurface]:
    """Among about 60 days, the two with like levels whose slopes differ most, at `years`."""
    last = panel.table.groupby("date")["maturity"].max()
    dates = last.index[last >= years]
    fits = [ivlit.fit_surface(panel.day(x), warn=False) for x in dates[:: len(dates) // 60 + 1]]
    fits = [fit for fit in fits if fit.flags == tuple(fit.day.flags)]  # none of the fit's own
    low, level, high = np.array([fit.vol([0.9, 1.0, 1.1], years) for fit in fits]).T
    gaps = np.subtract.outer(low - high, low - high) * (np.abs(level / level[:, None] - 1) < 0.02)
    return [fits[n] for n in np.unravel_index(gaps.argmax(), gaps.shape)]


def _two_days(surfaces: list[MarketSurface], years: float, name: str) -> None:
    """Figure 3, and the put that the text prices on both of its days."""
    figure, panels = new_figure(2, sharey=True)
    option, moneyness = Barrier("put", "down-and-out", 110, 80, years), np.linspace(0.8, 1.2, 81)
    rows = {}
    for axes, surface in zip(panels, surfaces, strict=True):
        date = surface.day.dates[0]
        for maturity in years * np.array([0.25, 0.5, 1]):
            smile = 100 * surface.vol(moneyness, maturity)
            axes.plot(moneyness, smile, label=f"{365 * maturity:.0f} days")
        label(axes, MONEYNESS, VOLATILITY, f"{date:%Y-%m-%d}")
        # Common rates leave the surface as the only difference between the days.
        price = barrier_price(option, surface, spot=100, rate=0.03, dividend_yield=0)
        flat = barrier_price(option, float(surface.vol(1.0, years)), spot=100, rate=0.03)
        rows[f"{date:%Y-%m-%d}"] = [smile[40], smile[20] - smile[60], price, flat]
    columns = ["at the money", "vol at 0.9 less 1.1", "put", "put without the smile"]
    found = pd.DataFrame(rows, columns).T.round(2)
    table(found, f"Figure 3: {years:g} years, in % (the paper's puts: steep 1.91, flat 2.37)")
    keep(figure, f"hedging_3_{name}")


def _greeks(surface: MarketSurface, model: FactorModel, name: str) -> None:
    """Figure 4, whose strike and barrier are 110 and 80% of the steeper day's spot."""
    option = Barrier("put", "down-and-out", 1.1 * surface.spot, 0.8 * surface.spot, 0.5)
    spots = surface.spot * np.linspace(0.8001, 1.5, 71)
    greeks = barrier_greeks(option, surface, spot=spots, model=model)
    greeks = greeks[["vega", "vanna", "zeta_1", "zeta_2"]]
    figure, panels = new_figure(2, 2)
    for axes, greek in zip(panels.flat, greeks, strict=True):
        axes.plot(greeks[greek])
        axes.axvline(option.barrier, color=RED, linewidth=1)
        unit = "shares" if greek == "vanna" else "price"
        label(axes, "spot (barrier in red)", f"{unit} per vol point", in_greek(greek))
    keep(figure, f"hedging_4_{name}")
    found = greeks.corr().assign(
        **{"on the barrier / largest": greeks.iloc[0] / greeks.abs().max()}
    )
    table(found.round(2), "Figure 4: correlations of the greeks over the spots")


def _outcomes(panels: dict[str, tuple[VolPanel, float]]) -> None:
    """Table 1, for each panel's options of the given years."""
    found = {}
    for name, (panel, years) in panels.items():
        contracts = issue_contracts(market_days(panel, years), PAPER_OPTIONS, round(250 * years))
        fates = contracts.assign(in_the_money=contracts["payoff"] > 0).groupby("option")
        found[name] = fates[["knocked_out", "in_the_money"]].mean().assign(options=fates.size())
    table(pd.concat(found, names=["market"]).round(3), TABLE_1)


def _figures() -> None:
    spx, sse = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / "spx_2019")), _sse_panel()
    for name, panel, years in [("spx_2019", spx, 1.0), ("sse50etf", sse, 0.5)]:
        model = fit_hedging_factors(panel, years)
        print(f"\n## {name}: two factors explain {model.explained_variance:.1%} (the paper: 98%)\n")
        keep(model.plot(), f"hedging_1_{name}")
        _shocks(model, name)
        steep, flat = _unlike_slopes(panel, years)
        _two_days([steep, flat], years, name)
        _greeks(steep, model, name)
    simulated = ivlit.prepare(ivlit.simulate_market(days=1135).quotes)
    _outcomes({"simulated": (simulated, 1.0), "sse50etf": (sse, 0.25)})


def _simulated(factors: str, days: int = 1135) -> Backtest:
    market = ivlit.simulate_market(days=days)
    return backtest_hedges(ivlit.prepare(market.quotes), surfaces=market.surface, factors=factors)


def _sse() -> Backtest:
    # Some strikes of the file are too low, and their forwards too, so the yield is fixed.
    return backtest_hedges(
        _sse_panel(), maturity=0.25, smoother=lambda day: fit_ssvi(day.table), dividend_yield=0.02
    )


def _deviations_by_age(result: Backtest, name: str) -> None:
    """Figure 5: the factor hedges solid, and the hedges that they stand in for dashed."""
    lines = {"vega": (BLUE, "--"), "vanna": (ORANGE, "--"), "zeta_1": (BLUE, "-")}
    lines["zeta_1_2"] = ORANGE, "-"
    options = result.ledger.contracts["option"]
    figure, panels = new_figure(1, 2)
    for axes, option in zip(panels, options.unique(), strict=True):
        deviations = 100 * result.worth[options == option].std(axis=0, ddof=1)
        for strategy, (colour, dashes) in lines.items():
            path = deviations[:, result.ledger.strategies.index(strategy)]
            axes.plot(path, dashes, color=colour, label=in_greek(strategy))
        label(axes, "trading days since issue", "deviation (% of spot)", option)
    keep(figure, f"hedging_5_{name}")


def _show(result: Backtest) -> None:
    table(result.outcomes(), TABLE_1)
    statistics = result.statistics()
    table(statistics.round(4), "Tables 2 and 3: errors as shares of the spot")
    spread = (100 * statistics["std"]).groupby(["option", "strategy"], sort=False)
    brief = pd.DataFrame({"ivlit": spread.agg(lambda x: ", ".join(f"{y:.2f}" for y in x))})
    brief["paper, DAX"] = [PAPER.get(book, "") for book in brief.index]
    brief["days on a smaller hedge"] = result.summary()["fell back"].round(3)
    with_costs = keep_books(result.ledger, stock_cost=0.0001, option_cost=0.001)
    brief["mean"] = (100 * result.summary()["mean"]).round(2)
    brief["mean with costs"] = (100 * with_costs.summary()["mean"]).round(2)
    table(brief, "Deviations at 0, 1, 5 and 25 days before expiry, and means, in % of the spot")
    days = result.ledger.days
    print(
        f"\n{len(days)} days: {(days['repair'] > 0).sum()} repaired, "
        f"{(days['smallest step'] < 1).sum()} with a shrunken bump, "
        f"{(days['arbitrage'] > 0).sum()} with arbitrage left in one."
    )


def main(names: tuple[str, ...] = ("simulated",)) -> None:
    runs = {
        "short": lambda: _simulated("in-sample", days=500),
        "simulated": lambda: _simulated("in-sample"),
        "earlier": lambda: _simulated("earlier"),
        "sse": _sse,
    }
    if unknown := set(names) - {"figures", *runs}:
        sys.exit(f"Unknown: {', '.join(sorted(unknown))}.\n\n{__doc__}")
    for name in names:
        if name == "figures":
            _figures()
            continue
        cpu, wall = time.process_time(), time.perf_counter()
        result = runs[name]()
        cpu, wall = time.process_time() - cpu, time.perf_counter() - wall
        print(f"\n## {name}: {cpu:.0f} s of CPU, {wall:.0f} s on the clock")
        _show(result)
        _deviations_by_age(result, name)


if __name__ == "__main__":
    main(tuple(sys.argv[1:]) or ("simulated",))
