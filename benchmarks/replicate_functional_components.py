"""Tables 1 and 2 of Benko, Härdle and Kneip (2009), and their Table 3 on two real panels."""

from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.core.checks import Array
from ivlit.core.workers import map_work
from ivlit.factors.curves import simulate_curves
from ivlit.factors.functional_components import compare_functional_components
from ivlit.factors.smile_curves import smile_returns

SHIFTS, TRIALS = (0, 0.05, 0.1, 0.15, 0.2, 0.25), 250
VARIANCES = (10, 5), (8, 4)
TABLE_1, TABLE_2 = [0.13, 0.41, 0.85, 0.96, 1, 1], [0.09, 0.35, 0.64, 0.92, 0.94, 0.97]
# For each row: the number of curves, the deviation of the noise, and the printed rates.
ROWS = {
    "Table 1, 70 curves": (70, 0.0, TABLE_1),
    "Table 2, 70 curves": (70, 0.5, TABLE_2),
    "Table 1, 100 curves": (100, 0.0, TABLE_1),
}


def _rate(count: int, noise: float, cell: tuple[float, np.random.SeedSequence]) -> float:
    generator, rejected = np.random.default_rng(cell[1]), 0
    settings: dict[str, Any] = {"n_components": 1, "replications": 500, "level": 0.9}
    smoothed = {"bandwidth": 0.05, "degree": 0, "correction": "lagged"}
    settings |= smoothed if noise else {"correction": None}
    for _ in range(TRIALS):
        samples = [
            simulate_curves(count, 100, variances, shift=shift, noise=noise, seed=generator)
            for variances, shift in zip(VARIANCES, (0.0, cell[0]), strict=True)
        ]
        seed = int(generator.integers(2**31))
        found = compare_functional_components(samples, seed=seed, **settings)
        rejected += found.tests["rejected"]["eigenfunction", 1]
    return rejected / TRIALS


def _rates_by_angles(count: int, trials: int = 4000) -> Array:
    """Table 1 without ivlit: an eigenfunction is a direction in a plane, so a complex number."""
    generator, rejected = np.random.default_rng(0), np.zeros(len(SHIFTS))
    for _ in range(trials):
        found = []
        for variances in VARIANCES:
            loadings = generator.normal(size=(count, 2)) * np.sqrt(variances) @ [1, 1j]
            drawn = loadings[
                np.vstack([np.arange(count), generator.integers(count, size=(500, count))])
            ]
            doubled = (drawn**2).mean(axis=1) - drawn.mean(axis=1) ** 2
            doubled /= np.abs(doubled)
            found.append((doubled[0], np.sqrt(doubled[1:] / doubled[0]) - 1))
        (first, first_errors), (second, second_errors) = found
        turn = np.sqrt(second / first * np.exp(4j * np.pi * np.array(SHIFTS)))
        errors = np.abs(first_errors - turn[:, None] * second_errors)
        rejected += np.abs(1 - turn) > np.quantile(errors, 0.9, axis=1)
    return rejected / trials


def _simulation(name: str, seed: int) -> None:
    count, noise, printed = ROWS[name]
    cells = zip(SHIFTS, np.random.SeedSequence(seed).spawn(len(SHIFTS)), strict=True)
    ours = np.array(map_work(partial(_rate, count, noise), cells, name))
    pooled = (ours + printed) / 2
    error = np.sqrt(np.maximum(pooled * (1 - pooled), 1e-12) * 2 / TRIALS)
    rows = {"paper": printed, "ivlit": ours, "gap in errors": ((ours - printed) / error).round(1)}
    if not noise:
        rows["by angles"] = _rates_by_angles(count).round(3)
    table(pd.DataFrame(rows, SHIFTS).T, f"{name}: rejections at 10%, by shift")


def _real_panel(name: str, source: str) -> None:
    returns = smile_returns(ivlit.prepare(ivlit.read_quotes(DATA / "panels" / source)))
    paired, apart = (compare_functional_components(returns, paired=x) for x in (True, False))
    shares = {maturity: 100 * fit.summary()["share"] for maturity, fit in paired.fits.items()}
    one = returns[0.12]
    title = f"{name}: {len(one)} returns, moneyness {one.columns[0]} to {one.columns[-1]}"
    table(pd.DataFrame(shares).round(1), f"{title}; shares of variance (%) by maturity")
    p_values = {"paired": paired.p_values, "as if independent": apart.p_values}
    table(pd.DataFrame(p_values).round(4), f"{name}: p-values")


def main() -> None:
    for seed, name in enumerate(ROWS):
        _simulation(name, seed)
    if DATA.is_dir():
        _real_panel("S&P 500", "spx_2019")
        _real_panel("SSE 50 ETF", "sse50etf/quotes.csv.gz")


if __name__ == "__main__":
    main()
