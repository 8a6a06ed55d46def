# Generated from nbs/densities/density.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy import stats

from ivlit import option_price
from ivlit.core.checks import InputError
from ivlit.densities.density import density_from_grid, density_from_probabilities
from ivlit.market.black_scholes import black_price

LOGNORMAL = stats.lognorm(0.2, scale=np.exp(-0.02))


def lognormal(**options):
    grid = np.geomspace(0.2, 6, 1501)
    return density_from_grid(grid, LOGNORMAL.pdf(grid), **options)


def test_a_lognormal_has_scipys_probabilities_quantiles_and_moments():
    density, x, levels = lognormal(quoted=(0.8, 1.3)), np.linspace(-1, 8, 91), [0.001, 0.4, 0.99]
    np.testing.assert_allclose(density.pdf(x), LOGNORMAL.pdf(x), atol=1e-8)
    np.testing.assert_allclose(density.cdf(x), LOGNORMAL.cdf(x), atol=1e-8)
    np.testing.assert_allclose(density.ppf(levels), LOGNORMAL.ppf(levels), rtol=1e-8)
    found = [density.mean(), density.std() ** 2, density.skewness(), density.kurtosis()]
    np.testing.assert_allclose(found, LOGNORMAL.stats("mvsk"), rtol=1e-7)
    assert density.tail_masses == pytest.approx((LOGNORMAL.cdf(0.8), LOGNORMAL.sf(1.3)))
    assert density.probability_of_fall(0.1) == pytest.approx(LOGNORMAL.cdf(0.9))
    assert density.flags == ()
    assert density.pdf(pd.Series([1.0, np.nan], [7, 3])).isna().to_dict() == {7: False, 3: True}
    assert np.isnan([density.cdf(np.nan), density.ppf(np.nan)]).all()


def test_in_prices_it_gives_black_scholes_values_and_samples():
    density = lognormal(forward=250, discount=np.exp(-0.05)).in_prices()
    call = option_price("call", 263, 1, 0.2, forward=250, rate=0.05)
    assert density.price(lambda s: np.maximum(s - 263, 0)) == pytest.approx(call, rel=1e-7)
    assert density.price(lambda s: max(s - 263, 0)) == pytest.approx(call, rel=1e-7)
    digital = np.exp(-0.05) * LOGNORMAL.cdf(0.9)
    assert density.price(lambda s: s < 225) == pytest.approx(digital, rel=1e-7)
    assert density.probability_of_fall(0.25, start=300) == pytest.approx(LOGNORMAL.cdf(0.9))
    assert density.pdf(250) == pytest.approx(LOGNORMAL.pdf(1) / 250)
    assert density.in_moneyness().price(lambda m: 1) == pytest.approx(1)
    assert stats.kstest(density.sample(5000, seed=1) / 250, LOGNORMAL.cdf).pvalue > 1e-3


def test_probabilities_at_uneven_strikes_keep_their_tails_and_prices():
    strikes = np.r_[0.7, 0.75, np.linspace(0.8, 1.2, 21), 1.3]
    calls = black_price(True, strikes, 0.2)
    masses = np.diff(np.r_[-1, np.diff(calls) / np.diff(strikes), 0])
    plain = density_from_probabilities(strikes[::-1], masses[::-1])
    assert plain.tail_masses == pytest.approx(masses[[0, -1]])
    assert plain.ppf(masses[0] / 2) == 0.7
    outer = (calls[0] - 0.3, calls[-1])
    exact = density_from_probabilities(strikes, masses, tail_prices=outer, spread=False)
    np.testing.assert_allclose(
        [exact.price(lambda s, k=k: (s - k).clip(0)) for k in strikes], calls
    )
    spread = density_from_probabilities(strikes, masses, tail_prices=outer)
    assert [plain.mass, exact.mass, exact.mean(), spread.mass] == pytest.approx([1, 1, 1, 1])
    assert spread.price(lambda s: (s - 1.3).clip(0)) == pytest.approx(calls[-1])
    assert spread.pdf(1.0) == pytest.approx(LOGNORMAL.pdf(1), rel=0.01)


def test_negative_and_missing_mass_are_kept_and_reported():
    density = density_from_probabilities([0.8, 0.9, 1, 1.1], [0.3, -0.1, 0.4, 0.2], spread=False)
    assert (density.negative_mass, density.mass) == pytest.approx((0.1, 0.8))
    assert density.flags[0] == "negative mass of 0.1 (arbitrage), most of all near 0.9"
    assert "0.8, not 1" in repr(density)
    assert np.isnan(density.ppf(0.9))
    with pytest.raises(InputError, match="repaired"):
        density.sample(5)
    assert density.repaired().cdf(0.95) == pytest.approx(1 / 3)
    line = density_from_grid([0.5, 1, 1.5, 2.5], [-0.75, -0.25, 0.25, 1.25])
    assert line.pdf(0.75) == pytest.approx(-0.5)
    assert line.repaired().pdf(np.linspace(0, 3, 99)).min() == 0
    assert line.repaired().mass == pytest.approx(1)
    assert len(line.plot().axes[0].collections) == 1


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: density_from_probabilities([0.9, 1.1], [0.5, 0.5]), "three strikes"),
        (lambda: density_from_grid([1, 2, 2], [1, 1, 1]), "repeated"),
        (lambda: density_from_grid([1, 2, 3], [1, np.nan, 1]), "missing"),
        (lambda: lognormal().ppf(95), "0.05 for 5%"),
        (lambda: lognormal().probability_of_fall(10), "0.1 for 10%"),
        (lambda: lognormal().in_prices(), "forward"),
        (lambda: lognormal().price(lambda s: s * np.nan), "finite"),
    ],
)
def test_bad_input_is_refused_by_name(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
