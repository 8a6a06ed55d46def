# Generated from nbs/market/panel.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.market.panel import as_day, as_panel, panel_from_vols


def _three_days():
    dates = pd.to_datetime(["2024-01-05", "2024-01-02", "2024-01-03"]).to_numpy()
    return panel_from_vols([0.9, 1.1], 0.5, [[0.5], [0.2], [0.3]], dates[:, None])


def test_days_are_found_by_any_spelling_of_their_date():
    panel = _three_days()
    assert [day.table["vol"].tolist() for day in panel.days()] == [[0.2] * 2, [0.3] * 2, [0.5] * 2]
    for date in ["2024-01-03", np.datetime64("2024-01-03"), pd.Timestamp("2024-01-03").date()]:
        assert panel.day(date).table["vol"].tolist() == [0.3, 0.3]
    with pytest.raises(InputError, match="nearest: 2024-01-03 and 2024-01-05"):
        panel.day("2024-01-04")


def test_rows_set_aside_follow_their_day():
    panel = _three_days()
    panel = panel.without(panel.table["is_call"], "held out")
    assert panel.reasons() == {"held out": 3}
    assert panel.on(panel.dates[:2]).reasons() == {"held out": 2}


def test_methods_are_told_what_to_pass():
    with pytest.raises(InputError, match=r"panel\.day\(date\)"):
        as_day(_three_days())
    with pytest.raises(InputError, match="call prepare"):
        as_panel(pd.DataFrame())
    with pytest.raises(InputError, match=r"no usable quote \(6 stale\)"):
        as_panel(_three_days().without([True] * 6, "stale"))
