# Generated from nbs/factors/functional_components.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import using
from ivlit.core.checks import InputError
from ivlit.factors import simulate_curves
from ivlit.factors.functional_components import (
    bootstrap_functional_components,
    compare_functional_components,
    decompose_dual,
    dual_matrix,
    fit_functional_components,
    reweigh,
)
from ivlit.factors.functional_results import orthonormal
from ivlit.factors.smile_curves import smile_returns

CELLS = (np.arange(200) + 0.5) / 200


def rough_curves(count, seed):
    """Curves with eight components, seen exactly at the cells of the fit's own grid."""
    basis = np.sqrt(2) * np.cos(np.pi * np.arange(1, 9)[:, None] * CELLS)
    return 3 + np.random.default_rng(seed).normal(size=(count, 8)) / np.arange(1, 9) @ basis


EXACT = {"points": CELLS, "domain": (0, 1), "correction": None}


def test_exact_curves_give_the_components_of_scikit_learn():
    from sklearn.decomposition import PCA

    table = rough_curves(40, 0)
    fit, peer = fit_functional_components(table, **EXACT), PCA(3, svd_solver="full").fit(table)
    signs = np.sign((peer.components_ * fit.parts.functions).sum(axis=1))
    np.testing.assert_allclose(fit.eigenvalues, peer.explained_variance_ * 39 / 40 / 200)
    np.testing.assert_allclose(fit.explained_variance, peer.explained_variance_ratio_.cumsum())
    np.testing.assert_allclose(fit.at(CELLS), peer.components_.T * signs * 200**0.5, atol=1e-9)
    np.testing.assert_allclose(fit.loadings, peer.transform(table) * signs / 200**0.5, atol=1e-9)
    assert fit.at([1, 1.1]).isna().all(axis=1).tolist() == [False, True]
    uncentred = decompose_dual(table @ table.T / 200)
    np.testing.assert_allclose(uncentred.variances, fit.spectrum)
    np.testing.assert_allclose(((uncentred.weights.T @ table) ** 2).mean(axis=1), 1)


@pytest.mark.parametrize("correction", ["differences", "lagged"])
def test_the_correction_takes_the_noise_off_the_diagonal(correction):
    exact, noisy = (simulate_curves(200, noise=s, random_points=True) for s in (0, 2))
    truth = np.trace(dual_matrix(exact, (0, 1), None)[0]) / 200
    assert np.trace(dual_matrix(noisy, (0, 1), None)[0]) / 200 - truth == pytest.approx(4, rel=0.1)
    assert abs(np.trace(dual_matrix(noisy, (0, 1), correction)[0]) / 200 - truth) < 0.4


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("bandwidth", [None, 0.15])
def test_noisy_curves_on_their_own_designs_give_the_fit_of_the_exact_ones(bandwidth):
    settings = {"n_components": 2, "domain": (0, 1)}
    exact = fit_functional_components(simulate_curves(n_points=1000), **settings)
    noisy = simulate_curves(noise=0.5, random_points=True)
    fit = fit_functional_components(noisy, bandwidth=bandwidth, **settings)
    np.testing.assert_allclose(fit.eigenvalues, exact.eigenvalues, rtol=0.03)
    assert np.abs((fit.eigenfunctions * exact.eigenfunctions).mean()).min() > 0.995


def test_more_components_than_the_data_carry_are_refused_or_flagged():
    for correction in ["differences", "lagged", None]:
        with pytest.raises(InputError, match="n_components is 3"):
            fit_functional_components(simulate_curves(), correction=correction)
    with pytest.raises(InputError, match="n_components is 5"):
        fit_functional_components(rough_curves(5, 0), n_components=5)
    with pytest.raises(InputError, match="n_components is 1"):
        fit_functional_components(np.full((9, 9), 0.1), n_components=1)
    for random_points in (False, True):
        with pytest.warns(UserWarning, match="only 2 of 3 components"):
            fit_functional_components(simulate_curves(noise=0.5, random_points=random_points))


def test_reweighing_equals_fitting_the_drawn_curves_afresh():
    table, drawn = rough_curves(40, 1), np.random.default_rng(2).integers(40, size=40)
    fit, afresh = (fit_functional_components(x, **EXACT) for x in (table, table[drawn]))
    found = reweigh(fit, np.bincount(drawn, minlength=40)[None])
    for ours, expected in zip(found, afresh.parts, strict=True):
        np.testing.assert_allclose(np.abs(ours[0]), np.abs(expected), atol=1e-9)


def test_the_bootstrap_has_the_spread_of_normal_theory():
    fit = fit_functional_components(simulate_curves(600, 20, (10, 2)), n_components=2)
    bootstrap, (first, second) = bootstrap_functional_components(fit), fit.eigenvalues
    found = bootstrap.summary()
    widths = np.log(found["upper"] / found["lower"])
    np.testing.assert_allclose(widths, 2 * 1.96 * np.sqrt(2 / 600), rtol=0.25)
    angle = np.sqrt(first * second / 600) / (first - second)
    np.testing.assert_allclose(found["radius"], 1.96 * angle, rtol=0.25)
    low, high = bootstrap.band()
    assert ((low < fit.eigenfunctions) & (fit.eigenfunctions < high)).mean(axis=None) > 0.95


@pytest.mark.filterwarnings("ignore:only 1 of 2")
@pytest.mark.parametrize(("curves", "size"), [(10, 30), (100, 10)])
def test_the_bootstrap_covers_with_few_curves_and_with_few_points(curves, size):
    generator, x, held = np.random.default_rng(0), (np.arange(size) + 0.5) / size, []
    seen, truth = (
        np.sqrt(2) * np.array([f(2 * np.pi * t) for f in (np.sin, np.cos)]) for t in (x, CELLS)
    )
    for seed in range(60):
        values = generator.normal(generator.normal(0, [3, 1.5], (curves, 2)) @ seen, 0.5)
        fit = fit_functional_components(values, n_components=2, points=x, domain=(0, 1))
        found = bootstrap_functional_components(fit, replications=200, seed=seed)
        (low, high), table = found.band(), found.summary()
        true = orthonormal(truth, fit.parts.functions).T
        inside = (table["lower"] <= [9, 2.25]) & (table["upper"] >= [9, 2.25])
        held.append([((low <= true) & (true <= high)).mean(axis=None), inside.mean()])
    assert np.mean(held, axis=0).min() > 0.89  # 95%, less three standard errors


def test_the_eigenspace_statistic_is_the_double_integral():
    found = compare_functional_components([rough_curves(40, 3), rough_curves(50, 4)], **EXACT)
    first, second = (fit.parts.functions[:2] for fit in found.fits.values())
    expected = ((first.T @ first - second.T @ second) ** 2).mean()
    assert found.tests["statistic"]["eigenspace", 2] == pytest.approx(expected)
    pooled = pd.concat([fit.curves - fit.mean for fit in found.fits.values()])
    both = fit_functional_components(pooled, **EXACT).eigenfunctions
    np.testing.assert_allclose(found.common_functions.abs(), both.abs(), atol=1e-9)


def test_each_test_finds_its_own_kind_of_difference():
    def p_values(first, second):
        return compare_functional_components([first, second], n_components=2, **EXACT).p_values

    table = rough_curves(200, 5)
    centred, ramp = table - table.mean(axis=0), np.linspace(0, 2, 200)
    moved, scaled = p_values(table, table + 1), p_values(centred, 2 * centred)
    assert list(moved.index[moved < 0.5]) == [("mean", 0)]
    assert list(scaled.index[scaled < 0.5]) == [("eigenvalue", 1), ("eigenvalue", 2)]
    assert max(moved.min(), scaled["eigenvalue"].max()) < 0.01
    assert p_values(centred, centred * ramp)["eigenspace", 2] < 0.01
    turned = p_values(*(np.array(simulate_curves(200, 200, shift=s).values) for s in (0, 0.2)))
    assert turned["eigenfunction", 1] < 0.01
    assert turned["eigenspace", 2] == 1


# Table 1 prints 0.85 for the second case, which 70 curves do not give. The 0.73 is that of the
# replication's separate calculation by angles.
@pytest.mark.parametrize(
    ("shift", "noise", "known"), [(0, 0, 0.13), (0.1, 0, 0.73), (0.1, 0.5, 0.64)]
)
def test_the_level_of_table_1_and_the_power_without_and_with_noise(shift, noise, known):
    generator, rejected = np.random.default_rng(6), []
    settings = {"n_components": 1, "replications": 100, "level": 0.9}
    settings |= {"bandwidth": 0.05, "degree": 0} if noise else {"correction": None}
    for seed in range(50):
        first = simulate_curves(noise=noise, seed=generator)
        second = simulate_curves(variances=(8, 4), shift=shift, noise=noise, seed=generator)
        found = compare_functional_components([first, second], seed=seed, **settings)
        rejected.append(found.tests["rejected"]["eigenfunction", 1])
    error = np.sqrt(known * (1 - known) * (1 / 50 + 1 / 250))
    assert abs(np.mean(rejected) - known) < 3 * error


def test_pairing_sees_a_small_difference_and_ignores_the_workers():
    table = pd.DataFrame(rough_curves(60, 7), pd.bdate_range("2024-01-01", periods=60))
    samples = [table, 1.05 * table]
    with using(workers=1):
        paired = compare_functional_components(samples, replications=600, **EXACT)
    with using(workers=3):
        again = compare_functional_components(samples, replications=600, **EXACT)
    apart = compare_functional_components(samples, paired=False, replications=600, **EXACT)
    pd.testing.assert_frame_equal(paired.tests, again.tests)
    assert paired.p_values["eigenvalue", 1] < 0.01 < 0.3 < apart.p_values["eigenvalue", 1]


def test_unusable_samples_are_refused():
    table = rough_curves(30, 8)
    with pytest.raises(InputError, match="two samples"):
        compare_functional_components(table)
    with pytest.raises(InputError, match="paired samples need"):
        compare_functional_components([table, table[:20]], paired=True)
    with pytest.raises(InputError, match="needs 10 curves"):
        compare_functional_components([table, table[:8]])
    with pytest.raises(InputError, match="do not overlap"):
        compare_functional_components([pd.DataFrame(table, columns=CELLS + s) for s in (0, 5)])


def test_the_first_loading_follows_the_simulated_level(market, market_panel):
    returns = smile_returns(market_panel.on(market_panel.dates[:80]), moneyness=(0.95, 1.05))
    fit = fit_functional_components(returns[0.12], n_components=1)
    truth = pd.Series({day: market.surface(day).vol(1, 0.12) for day in market.dates[:80]})
    assert fit.loadings[1].corr(np.log(truth).diff()) > 0.99


def test_short_spx_smiles_move_more_than_long_ones(spx_panel):
    with pytest.warns(UserWarning, match="gap in the dates, the first on 2019-06-19"):
        found = compare_functional_components(spx_panel)
    short, long = found.fits.values()
    assert found.paired
    assert np.isfinite(found.p_values).all()
    assert short.eigenvalues[1] > long.eigenvalues[1]
    assert min(short.explained_variance[3], long.explained_variance[3]) > 0.95
    assert len(found.plot().axes) == len(short.plot().axes) == 2
