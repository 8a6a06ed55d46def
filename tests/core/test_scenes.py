# Generated from nbs/core/scenes.ipynb: edit that, not this file.


import json
from base64 import b64encode

import numpy as np
import pandas as pd

from ivlit.core.figures import label, new_figure, png
from ivlit.core.scenes import (
    scene,
)


def test_points_stand_where_matplotlib_puts_them_on_plain_log_and_date_axes():
    figure, (left, right) = new_figure(2)
    left.plot([1, 10, np.nan, 100], [2, 3, 4, 6], label="a line")
    left.set(xscale="log", xlim=(1, 100), ylim=(2, 6))
    label(left, "across", "up", "Title")
    days = pd.date_range("2024-01-01", periods=5)
    right.fill_between(days, 0, 1)
    right.axvline(days[1])
    right.set(xlim=(days[0], days[-1]), ylim=(0, 2))
    first, second = json.loads(json.dumps(scene(figure)))["panels"]
    assert first["layers"][0]["x"] == [0, 5000, None, 10_000]
    assert first["x"]["ticks"] == [[0, "1"], [5000, "10"], [10_000, "100"]]
    assert (first["title"], first["legend"]["entries"][0]["label"]) == ("Title", "a line")
    assert set(second["layers"][0]["y"]) == {0, 5000, None}
    assert (second["layers"][1]["x"], second["layers"][1]["y"]) == ([2500, 2500], [0, 10_000])


def test_what_a_scene_cannot_hold_goes_as_pixels():
    for spoil in [
        lambda figure, axes: figure.colorbar(axes.pcolormesh(np.eye(2))),
        lambda figure, axes: axes.twinx(),
        lambda figure, axes: axes.imshow(np.eye(2)),
        lambda figure, axes: axes.set_xlabel(r"$\sigma$"),
    ]:
        figure, axes = new_figure()
        assert "panels" in scene(figure)
        spoil(figure, axes)
        assert scene(figure)["png"] == b64encode(png(figure)).decode()
