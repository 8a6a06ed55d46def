"""The kernel factor model at the paper's size: beside dense numpy, and from a CSV beside pandas."""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from harness import Comparison, in_turns, peak_gigabytes, report, timed

import ivlit
from ivlit.factors import fit_kernel_factors

DAYS, QUOTES_PER_DAY = 860, 2600
PIPELINE = "ivlit.factors.fit_kernel_factors(ivlit.prepare(ivlit.read_quotes(sys.argv[1])))"


def dense_fit(panel: ivlit.VolPanel, nodes: np.ndarray, rounds: int) -> np.ndarray:
    """Equations (9) to (18) with a quotes x nodes matrix a day; returns the fitted log surfaces."""
    p, q, sizes = [], [], []
    for day in panel.days():
        x, y, vol = day.table[["moneyness", "maturity", "vol"]].to_numpy().T
        weights = np.ones((len(x), len(nodes)))
        for points, axis, h in [(x, 0, 0.04), (y, 1, 0.06)]:
            distinct, place = np.unique(nodes[:, axis], return_inverse=True)
            kernel = 15 / 16 * np.maximum(1 - ((points[:, None] - distinct) / h) ** 2, 0) ** 2 / h
            weights *= kernel[:, place]
        p.append(weights.mean(axis=0))
        q.append(np.log(vol) @ weights / len(x))
        sizes.append(len(x))
    p, q, sizes = np.array(p), np.array(q), np.array(sizes)
    residuals = (q - p * q.sum(axis=0) / p.sum(axis=0)) / np.sqrt(p + 1e-300)
    beta = np.c_[np.ones(len(p)), np.linalg.svd(residuals, full_matrices=False)[0][:, :3]]
    for _ in range(rounds):
        b = np.einsum("t,tu,tk,tl->ukl", sizes, p, beta, beta, optimize=True)
        m = np.linalg.solve(b, (q.T * sizes @ beta)[..., None])[..., 0].T
        matrices = np.einsum("tu,ku,lu->tkl", p, m[1:], m[1:], optimize=True)
        beta[:, 1:] = np.linalg.solve(matrices, ((q - p * m[0]) @ m[1:].T)[..., None])[..., 0]
    return beta @ m


def _beside_dense_numpy() -> Comparison:
    # Simulate extra quotes, so that the paper's number is left on the grid after the filters.
    panel = ivlit.prepare(ivlit.simulate_market(DAYS, 4 * QUOTES_PER_DAY).quotes)
    table = panel.table.query("0.8 <= moneyness <= 1.2 and 0.05 <= maturity <= 0.5")
    table = table.sample(DAYS * QUOTES_PER_DAY, random_state=0).sort_index()
    panel = ivlit.VolPanel(table, panel.dropped.iloc[:0])
    seconds, model = timed(lambda: fit_kernel_factors(panel))
    nodes = np.stack(np.meshgrid(model.grid.moneyness, model.grid.maturity, indexing="ij"), -1)
    peer, theirs = timed(lambda: dense_fit(panel, nodes.reshape(-1, 2), model.iterations), 2)
    ours = model.functions[0] + np.tensordot(model.loadings, model.functions[1:], 1)
    gap = np.median(np.abs(ours.reshape(theirs.shape) - theirs))
    job = "Kernel factor model, 2.24 million quotes"
    return Comparison(
        job, seconds, "dense numpy", peer, 8, f"log surfaces differ by {gap:.0e} (median)"
    )


def _from_file(path: Path) -> ivlit.factors.FactorModel:
    return fit_kernel_factors(ivlit.prepare(ivlit.read_quotes(path)))


def _beside_read_csv(threads: int) -> Comparison:
    quotes = ivlit.simulate_market(DAYS, QUOTES_PER_DAY).quotes
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "quotes.csv"
        quotes.to_csv(path, index=False)
        memory = peak_gigabytes([sys.executable, "-c", f"import sys, ivlit; {PIPELINE}", path])
        with pd.option_context("mode.max_threads", threads):
            jobs = [(lambda: len(pd.read_csv(path)), 1), (lambda: _from_file(path), threads)]
            (peer, seconds), (_, model) = in_turns(jobs, 5)
    accuracy = f"explains {model.explained_variance:.3f}; peak memory {memory:.2f} GB"
    job = f"Read, prepare and fit 2.24 million rows, {threads} thread{'s' * (threads > 1)} each"
    return Comparison(job, seconds, "pandas.read_csv alone", peer, 1 / 4, accuracy)


def comparisons() -> list[Comparison]:
    return [_beside_dense_numpy(), _beside_read_csv(1), _beside_read_csv(2)]


if __name__ == "__main__":
    report(comparisons())
