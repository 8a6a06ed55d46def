# Generated from nbs/smoothing/between_expiries.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.smoothing.between_expiries import JoinedSmiles


@pytest.mark.parametrize("weight", [0.25, 1.0])
def test_a_hidden_monday_is_found_whether_or_not_weekends_count(weight):
    from ivlit.market.panel import panel_from_vols
    from ivlit.smoothing.smile_fit import fit_smiles

    days = np.arange(1, 33)  # from a Monday
    variance = 1e-4 * np.where(days % 7 < 5, 1, weight).cumsum()
    vol, shown = np.sqrt(variance * 365 / days), (days % 7 < 5) & (days != 14) & (days > 6)
    day = panel_from_vols(np.linspace(0.95, 1.05, 9)[:, None], days[shown] / 365, vol[shown])
    found = JoinedSmiles(fit_smiles(day.table), 0).vol(np.ones(1), np.array([14 / 365]))
    assert found == pytest.approx(vol[13], rel=5e-4)
