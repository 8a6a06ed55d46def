# Generated from nbs/densities/chains.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.densities.chains import (
    as_chain,
    chains_around,
    expiry_quotes,
)
from ivlit.market.panel import VolPanel, panel_from_vols


def test_a_thin_expiry_is_refused_or_passed_over_with_a_note():
    day = panel_from_vols(
        [0.9, 1, 1.1, 0.9, 1, 0.9, 1, 1.1], np.repeat([0.1, 0.2, 0.4], [3, 2, 3]), 0.2
    )
    sides, notes = chains_around(day, 0.15)
    assert [side[0].maturity for side in sides] == [0.1, 0.4]
    assert "0.2 has 2" in notes[0]
    for maturity, cause in [(0.2, "three strikes"), (0.05, "outside"), (0.5, "outside")]:
        with pytest.raises(InputError, match=cause):
            chains_around(day, maturity)
    with pytest.raises(InputError, match="no expiry"):
        expiry_quotes(day, 0.15, None)
    with pytest.raises(InputError, match="need a time"):
        as_chain(expiry_quotes(day, 0.1, None), latest=True)


def test_two_roots_keep_their_own_forwards():
    day = panel_from_vols([0.9, 1, 1.1], 0.1, 0.2)
    table = pd.concat([day.table.assign(root="AM"), day.table.assign(root="PM", forward=1.01)])
    both = VolPanel(table, day.dropped)
    assert [chain.forward for chain in chains_around(both, 0.1)[0][0]] == pytest.approx([1, 1.01])
    assert set(expiry_quotes(both, 0.1, "PM")["forward"]) == {1.01}
    with pytest.raises(InputError, match="AM, PM"):
        expiry_quotes(both, 0.1, None)
