# Generated from nbs/smoothing/smile_fit.ipynb: edit that, not this file.


import numpy as np

from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.smile_fit import fit_smiles


def test_the_noise_is_found_and_a_wild_quote_is_ignored():
    strikes, years = np.linspace(0.75, 1.2, 60)[:, None], np.array([0.2, 0.5, 1.0])
    true = 0.2 * strikes**-0.6 + 0 * years
    noise = np.random.default_rng(0).normal(0, 0.01, true.shape)
    noise[30, 1] = 0.3
    smiles = fit_smiles(panel_from_vols(strikes, years, true * np.exp(noise)).table)
    fitted = np.sqrt(smiles.total_variance(np.log(strikes.ravel())).T / years)
    assert 0.8 < np.median(smiles.scatter) / 0.02 < 1.25
    assert np.abs(fitted / true - 1).mean() < 0.003 and abs(fitted[30, 1] / true[30, 1] - 1) < 0.005
