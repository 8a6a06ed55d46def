# Generated from nbs/smoothing/surface_storage.ipynb: edit that, not this file.


import numpy as np
import pytest

import ivlit


def test_a_saved_surface_is_the_same_surface(market_panel, tmp_path):
    surface = ivlit.fit_surface(market_panel.day(market_panel.dates[0]))
    surface.save(tmp_path / "day.npz")
    back, points = ivlit.load(tmp_path / "day.npz"), (np.linspace(0.3, 2, 9)[:, None], [0.01, 0.2])
    np.testing.assert_array_equal(back.band(*points), surface.band(*points))
    assert back.price("put", 4000, 0.3) == surface.price("put", 4000, 0.3)
    assert back.summary().equals(surface.summary())
    with pytest.raises(ivlit.InputError, match="exists"):
        surface.save(tmp_path / "day.npz")


def test_any_damaged_array_is_refused(market_panel, tmp_path):
    ivlit.fit_surface(market_panel.day(market_panel.dates[0])).save(tmp_path / "day.npz")
    arrays = dict(np.load(tmp_path / "day.npz"))
    for name in arrays.keys() - {"bid", "ask", "is_call", "root"}:
        for damage in (np.zeros((2, 0, 1)), np.full(arrays[name].shape, np.nan)):
            np.savez(tmp_path / "bad.npz", **arrays | {name: damage})
            with pytest.raises(ivlit.InputError):
                ivlit.load(tmp_path / "bad.npz")
