"""Negative mass, peaks and flags of every kind of density, with its defaults, on real days."""

import argparse
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit import densities, smoothing
from ivlit.densities.peaks import count_peaks
from ivlit.factors import fit_kernel_factors

PANELS = {"sse50etf": "sse50etf/quotes.csv.gz", "spx_2019": "spx_2019", "MOD": "cboe_2026/MOD"}
MATURITIES = (0.1, 0.25)
SMOOTHERS: list[Callable[..., Any]] = [
    smoothing.fit_surface,
    smoothing.fit_arbitrage_free,
    smoothing.fit_svi,
    smoothing.fit_local_polynomial,
    smoothing.fit_total_variance,
    smoothing.fit_price_kernel,
]


def _densities(panel: ivlit.VolPanel, dates: pd.DatetimeIndex) -> Iterator[tuple[str, Any]]:
    for day in map(panel.day, dates):
        ways: dict[str, Any] = {
            fit.__name__: partial(densities.surface_density, fit(day)) for fit in SMOOTHERS
        }
        ways["constrained"] = partial(densities.constrained_density, day)
        ways["constrained, resolution 0"] = partial(ways["constrained"], resolution=0)
        for name, way in ways.items():
            for maturity in MATURITIES:
                with suppress(ivlit.InputError):  # no expiry on one side of it
                    yield name, way(maturity)
    components = partial(densities.fit_component_densities, panel, dates=dates)
    series: dict[str, Any] = {
        "components of smiles": components,
        "components of calls": partial(components, curves="calls"),
        "kernel factors": partial(densities.density_series, fit_kernel_factors(panel), dates=dates),
    }
    for name, way in series.items():
        for maturity in MATURITIES:
            yield from ((name, density) for density in way(maturity).densities)


def _described(density: densities.Density) -> dict[str, float]:
    peaked, doubted = count_peaks(density) > 1, bool(density.flags)
    return {
        "negative mass": density.negative_mass,
        "several peaks (%)": 100 * peaked,
        "flagged (%)": 100 * doubted,
        "several peaks, no flag (%)": 100 * (peaked and not doubted),
    }


def main(days: int = 40) -> None:
    warnings.simplefilter("ignore")
    for title, name in PANELS.items():
        panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / name))
        count = days if title == "sse50etf" else max(days // 8, 2)
        dates = panel.dates[np.linspace(0, len(panel.dates) - 1, count).astype(int)].unique()
        rows = [{"way": way} | _described(found) for way, found in _densities(panel, dates)]
        ways = pd.DataFrame(rows).groupby("way", sort=False)
        table(ways.mean().assign(densities=ways.size()), f"{title}: means over {len(dates)} days")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=40, help="of sse50etf; an eighth of the others")
    main(parser.parse_args().days)
