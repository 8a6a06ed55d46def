# Generated from nbs/tracking/storage.ipynb: edit that, not this file.


import numpy as np
import pytest

import ivlit


def test_a_loaded_tracker_goes_on_exactly_as_the_saved_one(market_panel, tmp_path):
    tracker = ivlit.tracking.fit_tracker(market_panel.on(market_panel.dates[:12]))
    tracker.save(tmp_path / "state")
    back, (day, later) = (
        ivlit.load(tmp_path / "state"),
        map(market_panel.day, market_panel.dates[12:14]),
    )
    assert back.summary().equals(tracker.summary())
    assert back.update(day).predict(later.table).equals(tracker.update(day).predict(later.table))


def test_any_damaged_array_is_refused(market_panel, tmp_path):
    ivlit.tracking.fit_tracker(market_panel.on(market_panel.dates[:6])).save(tmp_path / "state.npz")
    arrays = dict(np.load(tmp_path / "state.npz"))
    for name in arrays:
        np.savez(tmp_path / "bad.npz", **arrays | {name: np.full((2, 1, 2), -1)})
        with pytest.raises(ivlit.InputError):
            ivlit.load(tmp_path / "bad.npz")
