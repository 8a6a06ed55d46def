# Generated from nbs/densities/smile_curves.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.densities.smile_curves import smile_curves


def smiles_of_one_shape(levels, lowest):
    """Two expiries a day with log(vol / level) = -0.2 u + 0.05 u^2, quoted from `lowest` u."""
    rows = []
    for date, pair, low in zip(
        pd.bdate_range("2020", periods=len(levels)), levels, lowest, strict=True
    ):
        u = np.arange(round(50 * low), 76) / 50
        for maturity, level in zip([0.1, 0.5], pair, strict=True):
            kappa = np.exp(level * maturity**0.5 * np.sinh(u))
            day = {"date": date, "maturity": maturity, "strike": 100 * kappa, "moneyness": kappa}
            rows.append(pd.DataFrame(day | {"vol": level * np.exp(-0.2 * u + 0.05 * u**2)}))
    return pd.concat(rows, ignore_index=True)


def test_days_of_one_shape_give_it_back_even_beyond_a_thin_days_quotes():
    levels = np.array([[0.1, 0.15], [0.2, 0.2], [0.6, 0.4], [0.3, 0.25]])
    found = smile_curves(smiles_of_one_shape(levels, [-2, -2, -2, -0.5]), 0.2)
    assert found.grid[[0, -1]] == pytest.approx([-2, 1.5])
    # A straight line between quotes 0.02 apart misses the parabola by at most 5e-6, and one
    # between nodes 0.0875 apart by at most 1e-4.
    truth = -0.2 * found.grid + 0.05 * found.grid**2
    np.testing.assert_allclose(found.shapes, np.tile(truth, (4, 1)), atol=2e-4)
    variances = [np.interp(0.2, [0.1, 0.5], pair**2 * [0.1, 0.5]) for pair in levels]
    np.testing.assert_allclose(found.days["level"] ** 2 * 0.2, variances, rtol=4e-4)
    assert found.days["note"].isna().all()


def test_too_few_days_and_far_maturities_are_refused():
    with pytest.raises(InputError, match="there are 2"):
        smile_curves(smiles_of_one_shape([[0.2, 0.2]] * 2, [-2] * 2), 0.2)
    with pytest.raises(InputError, match="outside"):
        smile_curves(smiles_of_one_shape([[0.2, 0.2]] * 3, [-2] * 3), 2)
