# Generated from nbs/densities/peaks.ipynb: edit that, not this file.


import numpy as np
import pytest
from scipy import stats

from ivlit.densities.chains import as_chain
from ivlit.densities.density import density_from_grid
from ivlit.densities.peaks import (
    count_peaks,
    nearest_density,
    without_shallow_peaks,
)
from ivlit.market.black_scholes import black_price
from ivlit.market.implied_vol import implied_vol
from ivlit.market.panel import panel_from_vols


def mixture_chain(means, seed):
    k = np.linspace(0.78, 1.25, 25)
    price = sum(mean * black_price(k >= 1, k / mean, 0.06) for mean in means) / len(means)
    noise = np.random.default_rng(seed).normal(1, 0.004, 25)
    return as_chain(
        panel_from_vols(k, 0.1, noise * implied_vol(price, k >= 1, k, 0.1, forward=1)).table
    )


@pytest.mark.parametrize("seed", range(5))
def test_two_real_peaks_are_demanded_and_a_noisy_lognormal_comes_back_with_one(seed):
    two, one = mixture_chain([0.88, 1.12], seed), mixture_chain([1.0], seed)
    both, demanded = nearest_density(two, two.prices)
    assert demanded and count_peaks(both) == 2
    found, x = nearest_density(one, one.prices)[0], np.linspace(0.7, 1.3, 61)
    truth = stats.lognorm(0.06, scale=np.exp(-0.0018))
    assert (count_peaks(found), found.flags) == (1, ())
    np.testing.assert_allclose(found.cdf(x), truth.cdf(x), atol=0.015)
    assert found.std() == pytest.approx(truth.std(), rel=0.01)


def test_a_shallow_valley_is_filled_and_a_deep_one_stays():
    x = np.linspace(0.6, 1.4, 400)
    for gap, peaks in [(0.057, 1), (0.12, 2)]:
        mixed = density_from_grid(x, stats.norm.pdf(x, [[1 - gap], [1 + gap]], 0.05).mean(axis=0))
        found = without_shallow_peaks(mixed, 0.1)
        assert (count_peaks(mixed), count_peaks(found)) == (2, peaks)
        np.testing.assert_allclose(found.cdf(x), mixed.cdf(x), atol=0.01)


def test_peaks_are_counted_and_ripples_are_not():
    x = np.linspace(0.5, 1.5, 400)
    bells = [stats.norm.pdf(x, centre, 0.05) for centre in (0.8, 1.2)]
    assert count_peaks(density_from_grid(x, (bells[0] + bells[1]) / 2)) == 2
    assert count_peaks(density_from_grid(x, bells[0] + 0.005 * bells[1])) == 1
