"""How often ivlit's 95% bands hold the simulated truth, beside the papers' own formulas."""

import argparse
import warnings
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from harness import table
from scipy.special import ndtr

import ivlit
from ivlit.core.checks import Array
from ivlit.core.workers import map_work
from ivlit.densities import calibration_band, fit_constrained, simulate_trades
from ivlit.factors import bootstrap_functional_components, fit_functional_components
from ivlit.market.black_scholes import black_price
from ivlit.smoothing import fit_local_polynomial, fit_price_kernel
from ivlit.smoothing.noisy_prices import ONE_MONTH, noisy_day, skewed_vol, sparse_day, true_smile

SIZES = (10, 30)
EXPIRIES, BETWEEN = [0.08, 0.17, 0.33, 0.6], [0.12, 0.25, 0.45]
NOISES: dict[str, dict[str, Any]] = {
    "even": {},
    "uneven": {"uneven": True},
    "slight": {"noise": 0.001},
}
SMOOTHERS: dict[str, Callable[..., Any]] = {
    "local line": fit_local_polynomial,
    "price kernel": fit_price_kernel,
}


def _held(band: Callable[..., Any], truth: Array) -> list[float]:
    """The share of the truth inside the paper's band and the default one; no band is a miss."""
    limits = (band(corrected=corrected) for corrected in (False, True))
    return [float(np.mean((lower <= truth) & (truth <= upper))) for lower, upper in limits]


def _points(maturities: list[float]) -> tuple[Array, Array]:
    maturity = np.array(maturities)[:, None]
    return np.exp(np.linspace(-0.44, 0.3, 12) * np.sqrt(maturity)), maturity


def _smile(name: str, noise: str, expiries: list[float], asked: list[float]) -> Callable[..., Any]:
    def case(size: int, seed: int) -> list[float]:
        fit = SMOOTHERS[name](sparse_day(size, expiries, seed, **NOISES[noise]))
        return _held(partial(fit.band, *_points(asked)), skewed_vol(*_points(asked)))

    return case


def _derivative(degree: int, order: int, size: int, seed: int) -> list[float]:
    fit = fit_local_polynomial(sparse_day(size, 0.25, seed), degree=degree)
    moneyness, maturity = _points([0.25])
    values = skewed_vol(moneyness + 1e-4 * np.arange(order + 1)[:, None], maturity)
    truth = np.diff(values, order, axis=0) / 1e-4**order
    return _held(partial(fit.band, moneyness, maturity, order=(order, 0)), truth)


def _market(name: str, size: int, seed: int) -> list[float]:
    market = ivlit.simulate_market(1, quotes_per_day=7 * size, seed=seed)
    fit = SMOOTHERS[name](ivlit.prepare(market.quotes))
    at = np.linspace(0.92, 1.08, 9), np.array([[0.15], [0.25], [0.5]])
    return _held(partial(fit.band, *at), market.surface(market.dates[0]).vol(*at))


def _trades(size: int, seed: int) -> list[float]:
    fit = fit_price_kernel(noisy_day(seed, trades=size), below_bound=True)
    at = np.linspace(*fit.day.table["moneyness"].quantile([0.1, 0.9]), 9)
    return _held(partial(fit.band, at, ONE_MONTH), true_smile(at))


def _limits(fit: Any, corrected: bool) -> Any:
    try:
        return fit.intervals(corrected=corrected)[["lower", "upper"]].to_numpy().T
    except ivlit.InputError:
        return np.nan, np.nan


def _probabilities(noise: str, size: int, seed: int) -> list[float]:
    fit = fit_constrained(sparse_day(size, 0.25, seed, **NOISES[noise]))
    k = fit.chain.knots
    slopes = np.diff(black_price(True, k, skewed_vol(k, 0.25) / 2)) / np.diff(k)
    return _held(partial(_limits, fit), np.diff(np.r_[-1, slopes, 0]))


def _traded_probabilities(errors: str, drift: float, size: int, seed: int) -> list[float]:
    trades, truth = simulate_trades(max(22, 2 * size), seed, drift=drift)
    return _held(partial(_limits, fit_constrained(trades, errors=errors)), truth.to_numpy())


def _calibration(size: int, seed: int) -> list[float]:
    walk = np.random.default_rng(seed).normal(size=31 * size + 31).cumsum()
    z = ndtr((walk[31:] - walk[:-31]) / np.sqrt(31))

    def limits(corrected: bool) -> Any:
        band = calibration_band(z, 30, corrected=corrected).iloc[10:91:10]
        return band["lower"].to_numpy(), band["upper"].to_numpy()

    return _held(limits, np.arange(1, 10) / 10)


def _bootstrap(curves: int, size: int, seed: int) -> list[float]:
    """Eigenfunctions pointwise, the same by their radius, and eigenvalues."""
    generator, x = np.random.default_rng([seed, size]), (np.arange(size) + 0.5) / size

    def waves(points: Any) -> Array:
        return np.sqrt(2) * np.array([np.sin(2 * np.pi * points), np.cos(2 * np.pi * points)])

    variances = np.array([10.0, 2.0])
    values = generator.normal(0, variances**0.5, (curves, 2)) @ waves(x)
    values += generator.normal(0, 0.5, values.shape)
    fit = fit_functional_components(values, n_components=2, points=x, domain=(0, 1))
    bootstrap = bootstrap_functional_components(fit, replications=200, seed=seed)
    truth = waves(fit.eigenfunctions.index.to_numpy()).T
    truth *= np.sign((truth * fit.eigenfunctions.to_numpy()).sum(axis=0))
    (lower, upper), found = bootstrap.band(), bootstrap.summary()
    distance = np.sqrt(((truth - fit.eigenfunctions.to_numpy()) ** 2).mean(axis=0))
    return [
        float(((lower <= truth) & (truth <= upper)).mean(axis=None)),
        float((distance <= found["radius"]).mean()),
        float(((found["lower"] <= variances) & (variances <= found["upper"])).mean()),
    ]


def _cases() -> dict[str, tuple[Callable[..., Any], int]]:
    """Each case, and the number by which its replications are divided."""
    cases: dict[str, tuple[Callable[..., Any], int]] = {}
    for name in SMOOTHERS:
        for noise in NOISES:
            cases[f"{name}, one smile, {noise} noise"] = _smile(name, noise, [0.25], [0.25]), 1
        cases[f"{name}, on four expiries"] = _smile(name, "uneven", EXPIRIES, EXPIRIES), 4
        cases[f"{name}, between them"] = _smile(name, "uneven", EXPIRIES, BETWEEN), 4
        cases[f"{name}, simulated market"] = partial(_market, name), 4
    cases["price kernel, noise in prices"] = _trades, 1
    for degree, order in [(0, 0), (2, 0), (3, 0), (1, 1), (2, 1), (3, 2)]:
        cases[f"degree {degree}, derivative {order}"] = partial(_derivative, degree, order), 1
    for noise in NOISES:
        cases[f"probabilities, {noise} noise"] = partial(_probabilities, noise), 1
    for errors, drift in [("independent", 0.0), ("intraday", 0.004)]:
        case = partial(_traded_probabilities, errors, drift)
        cases[f"probabilities, 22 or 60 {errors} trades"] = case, 1
    cases["calibration, 10 or 30 periods"] = _calibration, 1
    return cases


def _per_cent(case: Callable[..., Any], replications: int) -> list[str]:
    found = [map_work(partial(case, size), range(replications), "coverage") for size in SIZES]
    return [f"{100 * share:.0f}" for share in np.mean(found, axis=1).ravel()]


def main(replications: int = 200) -> None:
    rows = {name: _per_cent(case, replications // n) for name, (case, n) in _cases().items()}
    columns = [f"{size} quotes, {band}" for size, band in product(SIZES, ["formula", "default"])]
    table(pd.DataFrame(rows, columns).T, "Coverage (%) of 95% bands")
    warnings.filterwarnings("ignore", "only 1 of 2 components")  # a few samples of ten curves
    rows = {f"{n} curves": _per_cent(partial(_bootstrap, n), replications) for n in (10, 30, 100)}
    parts = ["band", "radius", "eigenvalue"]
    columns = [f"{size} points, {part}" for size, part in product(SIZES, parts)]
    table(pd.DataFrame(rows, columns).T, "Coverage (%) of the functional components' bootstrap")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replications", type=int, default=200, help="simulated days of a case")
    main(parser.parse_args().replications)
