"""Tables 1 and 2 of Benko, Härdle and Kneip (2009); Table 3 and the figures on two real panels."""

import argparse
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep

import ivlit
from ivlit.core.checks import Array
from ivlit.core.figures import GREY, MONEYNESS, label, new_figure
from ivlit.core.workers import map_work
from ivlit.factors.curves import simulate_curves
from ivlit.factors.functional_components import compare_functional_components
from ivlit.factors.smile_curves import smile_returns

SHIFTS, TRIALS = (0, 0.05, 0.1, 0.15, 0.2, 0.25), 250
TABLE_1, TABLE_2 = [0.13, 0.41, 0.85, 0.96, 1, 1], [0.09, 0.35, 0.64, 0.92, 0.94, 0.97]


class Row(NamedTuple):
    """A row of the paper: its rates, and the `variances` of both samples' loadings."""

    printed: list[float]
    variances: tuple[tuple[float, float], ...] = ((10, 5), (8, 4))
    count: int = 70
    noise: float = 0.0
    setup: str = "a"
    tested: int = 1


ROWS = {
    "Table 1, row 1": Row(TABLE_1),
    "Table 2": Row(TABLE_2, noise=0.5),
    "Table 1, row 1, 100 curves": Row(TABLE_1, count=100),
    "Table 1, row 2": Row([0.12, 0.48, 0.87, 0.96, 1, 1], ((4, 2), (2, 1))),
    "Table 1, row 3": Row([0.14, 0.372, 0.704, 0.872, 0.92, 0.9], ((2, 1), (1.5, 2))),
    "Table 1, row 3, read as 2, 1.5": Row(
        [0.14, 0.372, 0.704, 0.872, 0.92, 0.9], ((2, 1), (2, 1.5))
    ),
    "Table 1, row 4": Row([0.10, 0.44, 0.86, 0.95, 1, 1], setup="b"),
    "Table 1, row 5": Row([1] * 6, setup="b", tested=2),
}


def _second_sample(row: Row, shift: float, generator: np.random.Generator) -> Any:
    if row.setup == "a":
        variances = row.variances[1]
        return simulate_curves(
            row.count, 100, variances, shift=shift, noise=row.noise, seed=generator
        )
    points = np.arange(1, 101) / 100
    waves = np.sqrt(2) * np.sin(np.pi * np.array([[2], [4]]) * (points + shift))
    loadings = generator.normal(0, np.sqrt(row.variances[1]), (row.count, 2))
    return pd.DataFrame(loadings @ waves, columns=points)


def _rate(row: Row, cell: tuple[float, np.random.SeedSequence]) -> float:
    generator, rejected = np.random.default_rng(cell[1]), 0
    settings: dict[str, Any] = {"n_components": row.tested, "replications": 500, "level": 0.9}
    smoothed = {"bandwidth": 0.05, "degree": 0, "correction": "lagged"}
    settings |= smoothed if row.noise else {"correction": None}
    for _ in range(TRIALS):
        first = simulate_curves(row.count, 100, row.variances[0], noise=row.noise, seed=generator)
        samples = [first, _second_sample(row, cell[0], generator)]
        seed = int(generator.integers(2**31))
        found = compare_functional_components(samples, seed=seed, **settings)
        rejected += found.tests["rejected"]["eigenfunction", row.tested]
    return rejected / TRIALS


def _rates_by_angles(row: Row, trials: int = 4000) -> Array:
    """Table 1 without ivlit: an eigenfunction is a direction in a plane, so a complex number."""
    generator, rejected = np.random.default_rng(0), np.zeros(len(SHIFTS))
    count = row.count
    for _ in range(trials):
        found = []
        for variances in row.variances:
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
    row, printed = ROWS[name], ROWS[name].printed
    cells = zip(SHIFTS, np.random.SeedSequence(seed).spawn(len(SHIFTS)), strict=True)
    ours = np.array(map_work(partial(_rate, row), cells, name))
    pooled = (ours + printed) / 2
    error = np.sqrt(np.maximum(pooled * (1 - pooled), 1e-12) * 2 / TRIALS)
    rows = {"paper": printed, "ivlit": ours, "gap in errors": ((ours - printed) / error).round(1)}
    if not row.noise and row.setup == "a":
        rows["by angles"] = _rates_by_angles(row).round(3)
    table(pd.DataFrame(rows, SHIFTS).T, f"{name}: rejections at 10%, by shift")


def _draw_returns(name: str, returns: dict[float, pd.DataFrame]) -> None:
    figure, panels = new_figure(2, sharey=True)
    for axes, (maturity, curves) in zip(panels, returns.items(), strict=True):
        axes.plot(100 * curves.tail(125).T, color=GREY, linewidth=0.5)
        axes.plot(100 * curves.tail(125).mean(), color="black", linewidth=2, label="mean")
        label(axes, MONEYNESS, "change in log volatility (%)", f"{name}, {maturity} years")
    keep(figure, f"functional_components_2_{name}")


def _real_panel(name: str, source: str) -> None:
    returns = smile_returns(ivlit.prepare(ivlit.read_quotes(DATA / "panels" / source)))
    paired, apart = (compare_functional_components(returns, paired=x) for x in (True, False))
    shares = {key: 100 * fit.spectrum[:4] / fit.spectrum.sum() for key, fit in paired.fits.items()}
    one = returns[0.12]
    title = f"{name}: {len(one)} returns, moneyness {one.columns[0]} to {one.columns[-1]}"
    table(
        pd.DataFrame(shares, range(1, 5)).round(1), f"{title}; shares of variance (%) by maturity"
    )
    p_values = {"paired": paired.p_values, "as if independent": apart.p_values}
    table(pd.DataFrame(p_values).round(4), f"{name}: p-values")
    keep(paired.plot(), f"functional_components_1_{name}")
    _draw_returns(name, returns)


def main(first: int = 0) -> None:
    for seed, name in list(enumerate(ROWS))[first:]:
        _simulation(name, seed)
    if DATA.is_dir():
        _real_panel("spx_2019", "spx_2019")
        _real_panel("sse50etf", "sse50etf/quotes.csv.gz")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--skip", type=int, default=0, help="simulated rows to leave out")
    main(parser.parse_args().skip)
