"""Fengler and Wang (2003): Table 1, the figures, and the bands in simulation."""

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep

import ivlit
from ivlit.core.checks import Array
from ivlit.core.figures import DATA as DOTS
from ivlit.core.figures import MONEYNESS, VOLATILITY, label, new_figure
from ivlit.core.kernels import KERNELS
from ivlit.core.surface import plot_surface
from ivlit.market.panel import VolPanel
from ivlit.market.preparation import prepare
from ivlit.smoothing.noisy_prices import ONE_MONTH, noisy_day, true_smile
from ivlit.smoothing.price_kernel import PriceKernelFit, fit_price_kernel, moneyness_weight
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


def _draw_design(day: VolPanel) -> None:
    figure, axes = new_figure()
    rows, grid = day.table, np.linspace(0.75, 1.2, 300)
    moneyness = rows["strike"] / rows["underlying"]
    groups = {
        "all": moneyness,
        "puts": moneyness[~rows["is_call"]],
        "calls": moneyness[rows["is_call"]],
    }
    for name, x in groups.items():
        width = 2.78 * x.std() * len(x) ** -0.2  # Silverman's rule for the quartic kernel
        heights = KERNELS["quartic"]((grid[:, None] - x.to_numpy()) / width).mean(axis=1) / width
        axes.plot(grid, heights, label=f"{name}, mean {x.mean():.3f}")
    label(axes, "strike / index", "density", "DAX trades of 2 January 2001")
    keep(figure, "price_kernel_2")


def _draw_smile(fit: PriceKernelFit, name: str) -> None:
    figure, (left, right) = new_figure(2)
    rows = fit.day.table
    grid = np.linspace(*rows["moneyness"].agg(["min", "max"]), 200)
    at = grid, rows["maturity"].iloc[0]
    left.plot(rows["moneyness"], rows["price"], **DOTS)
    right.plot(rows["moneyness"], 100 * rows["vol"], **DOTS)
    (line,) = right.plot(grid, 100 * fit.vol(*at), label="fit")
    right.plot(grid, 100 * np.transpose(fit.band(*at, corrected=False)), ":", c=line.get_color())
    label(left, MONEYNESS, "price", f"Puts and calls of {fit.day.dates[0]:%Y-%m-%d}")
    label(right, MONEYNESS, VOLATILITY, "With the band of Theorem 2")
    keep(figure, name)


def _draw_surface() -> None:
    """The paper's other expiries are not public, so this is a DAX day of 1999."""
    columns = ["underlying", "strike", "rate", "maturity", "price", "is_call"]
    quotes = pd.read_csv(DATA / "papers" / "volsurfdata2.dat", sep=r"\s+", names=columns)
    day = prepare(quotes.assign(date="1999-01-04"), forwards="spot", out_of_the_money=False)
    fit = fit_price_kernel(day, bandwidth=(0.05, 0.1), widen=True)
    spans = {"moneyness": (0.8, 1.15), "maturity": (0.13, 0.75)}
    keep(plot_surface(fit, quotes=day.table, title="1999-01-04", **spans), "price_kernel_1_and_5")


def _real_days() -> None:
    points, described, smiles, flat = np.array([0.85, 0.9, 0.95, 1, 1.05, 1.1]), {}, {}, {}
    for month, bandwidth in BANDWIDTHS.items():
        day = _dax(month)
        vol, maturity = day.table["vol"], day.table["maturity"].iloc[0]
        ours = (*vol.agg(["min", "max", "mean", "std"]), len(vol), day.table["is_call"].sum())
        for name, row in [("paper", PRINTED[month]), ("ivlit", ours)]:
            described[f"{month}, {name}"] = [f"{x:.4f}" if x < 1 else str(x) for x in row]
        fit = fit_price_kernel(day, bandwidth=bandwidth)
        _draw_smile(fit, "price_kernel_3" if month == "January" else "price_kernel_4")
        limit = fit.band(points, maturity, corrected=False)[1]
        found = 100 * fit.vol(points, maturity), 100 * limit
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
        lower, upper = np.stack(
            [fit.band(points, ONE_MONTH, corrected=False) for fit in fits], axis=1
        )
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
    _draw_design(_dax("January"))
    _draw_surface()
    _simulation()


if __name__ == "__main__":
    main()
