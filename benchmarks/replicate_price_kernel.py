"""Fengler and Wang (2003): Table 1, the two DAX smiles, and the bands in simulation."""

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.core.checks import Array
from ivlit.core.kernels import KERNELS
from ivlit.market.panel import VolPanel
from ivlit.market.preparation import prepare
from ivlit.smoothing.noisy_prices import ONE_MONTH, noisy_day, true_smile
from ivlit.smoothing.price_kernel import fit_price_kernel, moneyness_weight
from ivlit.smoothing.weighted_vol import OptionPrices, fit_flat_vol, flat_vols

COLUMNS = "underlying strike rate maturity price is_call - vol time volume date"
BANDWIDTHS = {"January": 0.025, "February": 0.015}
PRINTED = {
    "January": (0.1711, 0.3796, 0.2450, 0.0190, 1219, 561),
    "February": (0.1199, 0.4615, 0.1730, 0.0211, 1560, 813),
}
REPLICATIONS = 1000


def _dax(month: str) -> VolPanel:
    quotes = ivlit.read_quotes(DATA / "papers" / f"{month}Data.dat", columns=COLUMNS.split())
    return prepare(
        quotes,
        forwards="spot",
        out_of_the_money=False,
        min_days=0,
        vol_range=(0.1, 0.7),
        keep_outliers=True,
    )


def _invert_first(day: VolPanel, points: Array, bandwidth: float) -> Array:
    quotes = OptionPrices.of(day.table)
    weights = KERNELS["quartic"]((points[:, None] - quotes.moneyness) / bandwidth)
    weights *= moneyness_weight(quotes.is_call, quotes.moneyness)
    return np.asarray(weights @ quotes.vol / weights.sum(axis=1))


def _real_days() -> None:
    points, described, smiles, flat = np.array([0.85, 0.9, 0.95, 1, 1.05, 1.1]), {}, {}, {}
    for month, bandwidth in BANDWIDTHS.items():
        day = _dax(month)
        vol, maturity = day.table["vol"], day.table["maturity"].iloc[0]
        ours = (*vol.agg(["min", "max", "mean", "std"]), len(vol), day.table["is_call"].sum())
        for name, row in [("paper", PRINTED[month]), ("ivlit", ours)]:
            described[f"{month}, {name}"] = [f"{x:.4f}" if x < 1 else str(x) for x in row]
        fit = fit_price_kernel(day, bandwidth=bandwidth)
        found = 100 * fit.vol(points, maturity), 100 * fit.band(points, maturity)[1]
        smiles[f"{month}, h = {bandwidth}"] = [
            f"{middle:.2f} ± {upper - middle:.2f}" for middle, upper in zip(*found, strict=True)
        ]
        inverted = _invert_first(day, points, bandwidth)
        smiles[f"{month}, inverted first"] = [f"{100 * x:.2f}" for x in inverted]
        printed = fit_flat_vol(day, method="latane_rendleman_as_printed").volatility
        flat[month] = {**flat_vols(day).iloc[0], "(9) as printed": printed}
    names = ["min", "max", "mean", "deviation", "trades", "calls"]
    table(pd.DataFrame(described, index=names).T, "Table 1, shortest expiries")
    table(pd.DataFrame(smiles, index=points).T, "Figures 3 and 4: smiles (%) with 95% bands")
    table(pd.DataFrame(flat).T, "Equations (7) to (10)")


def _simulation() -> None:
    points = np.array([0.88, 0.9, 0.95, 1, 1.05, 1.1, 1.12])
    truth, rows = true_smile(points), {}
    days = [noisy_day(seed) for seed in range(REPLICATIONS)]
    for bandwidth in [0.01, 0.025, 0.04]:
        fits = (fit_price_kernel(day, bandwidth=bandwidth, below_bound=True) for day in days)
        lower, upper = np.stack([fit.band(points, ONE_MONTH) for fit in fits], axis=1)
        covered = ((lower <= truth) & (truth <= upper)).mean(axis=0)
        rows[f"Coverage (%), h = {bandwidth}"] = [f"{100 * x:.1f}" for x in covered]
    days = [noisy_day(seed, noise=0.15) for seed in range(REPLICATIONS)]
    fits = (fit_price_kernel(day, bandwidth=0.015, below_bound=True) for day in days)
    estimates = {
        "one step": [fit.vol(points, ONE_MONTH) for fit in fits],
        "inverted first": [_invert_first(day, points, 0.015) for day in days],
    }
    for name, found in estimates.items():
        misses = 100 * (np.array(found) - truth)
        moments = np.nanmean(misses, axis=0), np.sqrt(np.nanmean(misses**2, axis=0))
        rows[f"Bias / error, {name}"] = list(map("{:.2f} / {:.2f}".format, *moments))
        rows[f"Days without a fit, {name}"] = list(map(str, np.isnan(misses).sum(axis=0)))
    table(pd.DataFrame(rows, index=points).T, f"{REPLICATIONS} simulated days, by moneyness")


def main() -> None:
    _real_days()
    _simulation()


if __name__ == "__main__":
    main()
