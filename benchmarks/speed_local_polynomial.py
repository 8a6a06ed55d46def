"""A local linear surface on a grid, beside statsmodels' kernel regression."""

import numpy as np
from harness import Comparison, report, timed
from statsmodels.nonparametric.kernel_regression import KernelReg

from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.local_polynomial import fit_local_polynomial

BANDWIDTH = (0.04, 0.1)


def _compare(maturity: np.ndarray, layout: str) -> Comparison:
    generator = np.random.default_rng(0)
    moneyness = generator.uniform(0.75, 1.25, len(maturity))
    vol = 0.25 + 0.5 * (moneyness - 1.1) ** 2 + generator.normal(0, 0.003, len(maturity))
    day, points = panel_from_vols(moneyness, maturity, vol), np.c_[moneyness, maturity]
    nodes = np.reshape(np.meshgrid(np.linspace(0.8, 1.2, 25), np.linspace(0.05, 1, 25)), (2, -1))
    seconds, ours = timed(
        lambda: fit_local_polynomial(day, bandwidth=BANDWIDTH, kernel="gaussian").vol(*nodes), 20
    )
    peer_seconds, theirs = timed(
        lambda: KernelReg(vol, points, "cc", "ll", bw=BANDWIDTH, rng=0).fit(nodes.T)[0]
    )
    job = f"Local linear surface, 3,000 simulated quotes {layout}, 25 x 25 grid"
    accuracy = f"largest relative difference {np.abs(ours / theirs - 1).max():.0e}"
    return Comparison(job, seconds, "statsmodels KernelReg", peer_seconds, 30, accuracy)


def comparisons() -> list[Comparison]:
    expiries = np.array([14, 42, 70, 105, 133, 196, 287, 378]) / 365
    return [
        _compare(np.repeat(expiries, 375), "on eight expiries"),
        _compare(np.linspace(0.04, 1.04, 3000), "of distinct maturities"),
    ]


if __name__ == "__main__":
    report(comparisons())
