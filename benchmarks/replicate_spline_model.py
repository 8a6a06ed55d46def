"""The spline factor model: Giacomini's Table 2, Park's Figure 3, and the real panels."""

import time
from functools import partial

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.core.workers import map_work
from ivlit.factors.spline_model import fit_spline_factors, fit_spline_field
from ivlit.factors.spline_results import covariance_error, simulate_test_bed

PRINTED = {
    2: [0.86, 0.99, 0.99, 0.99, 0.99],
    3: [0.75, 0.90, 0.99, 0.99, 0.99],
    4: [0.71, 0.89, 0.97, 0.99, 0.99],
}


def explained(true_factors: int, seed: int) -> list[float]:
    data = simulate_test_bed(500, 100, true_factors, shock=0.1, seed=seed)[0]
    fit = partial(fit_spline_field, **data, knots=5, tolerance=1e-5)
    return [fit(n_factors=n).explained_variance for n in range(1, 6)]


def errors(periods: int, points: int, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """The diagonals of the added error (10), and of the sample covariance times root T."""
    data, truth = simulate_test_bed(periods, points, seed=seed)
    added = covariance_error(
        truth, fit_spline_field(**data, knots=8, degree=1, tolerance=1e-6).loadings
    )
    return np.diag(added), np.sqrt(periods) * truth.var(axis=0)


def main(replications: int = 30) -> None:
    columns = {}
    for count, printed in PRINTED.items():
        ours = np.mean(map_work(partial(explained, count), range(replications), "Table 2"), axis=0)
        columns[f"{count} true factors"] = [
            f"{a:.3f} ({b:.2f})" for a, b in zip(ours, printed, strict=True)
        ]
    table(pd.DataFrame(columns, pd.RangeIndex(1, 6, name="Fitted")), "Explained variance (printed)")

    rows = {}
    for periods, points in [(500, 100), (1000, 250), (2000, 1000)]:
        found = np.array(
            map_work(partial(errors, periods, points), range(replications // 3), "Figure 3")
        )
        rows[f"T = {periods}, J = {points}"] = np.median(found[:, 0], axis=0) / found[:, 1].std(
            axis=0, ddof=1
        )
    names = [f"Variance {n}" for n in (1, 2, 3)]
    table(
        pd.DataFrame(rows, names).T.round(2), "Median added error / deviation of the sampling error"
    )

    for name in ("sse50etf/quotes.csv.gz", "spx_2019"):
        panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / name))
        start = time.process_time()
        model = fit_spline_factors(panel)
        seconds = time.process_time() - start
        print(
            f"\n{name}: {model.explained_variance:.4f}, {model.iterations} steps, {seconds:.1f} s"
        )


if __name__ == "__main__":
    main()
