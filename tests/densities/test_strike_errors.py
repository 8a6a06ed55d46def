# Generated from nbs/densities/strike_errors.ipynb: edit that, not this file.


import numpy as np

from ivlit.densities.constrained import fit_constrained
from ivlit.market.black_scholes import black_price
from ivlit.market.panel import panel_from_vols


def reported_over_true_variance(strikes, repeats, noise):
    """For each inner strike, the mean reported variance over that of a butterfly of mean prices."""
    k, generator, reported = np.linspace(0.85, 1.15, strikes), np.random.default_rng(0), []
    for _ in range(60):
        vols = generator.normal(0.3, np.repeat(noise(k), repeats))
        fit = fit_constrained(panel_from_vols(np.repeat(k, repeats), 0.25, vols))
        reported.append(fit.linear.errors(fit.chain)[0])
    prices = black_price(True, k, generator.normal(0.3, noise(k), (20_000, strikes)) / 2)
    butterflies = np.diff(prices, 2) / (k[1] - k[0])
    return np.mean(reported, axis=0)[1:-1] / (butterflies.var(axis=0) / repeats)


def test_repeated_strikes_give_each_probability_the_noise_of_its_neighbourhood():
    # The variance grows elevenfold across the strikes, so one common noise would fail at both ends.
    ratios = reported_over_true_variance(31, 4, lambda k: 0.002 * np.exp(4 * (k - 1)))
    np.testing.assert_allclose(ratios, 1, rtol=0.3)


def test_single_quotes_take_their_noise_from_the_smile():
    # Sixty estimates with some ten degrees of freedom each have a standard error of 6%.
    ratios = reported_over_true_variance(21, 1, lambda k: np.full(len(k), 0.002))
    np.testing.assert_allclose(ratios, 1, rtol=0.25)
