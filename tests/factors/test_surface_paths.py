# Generated from nbs/factors/surface_paths.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.core.figures import new_figure
from ivlit.factors.surface_paths import checked_day, checked_path, draw_walks


class _Rising:
    horizon = 3

    def __len__(self):
        return 2

    def vols(self, moneyness, maturity, day=None):
        return np.array([0.2, 0.3]) + 0.01 * day


def test_days_and_paths_stop_at_the_last_one():
    assert [checked_day(_Rising(), day) for day in (0, 3, None)] == [0, 3, 3]
    assert checked_path(_Rising(), 1) == 1
    with pytest.raises(InputError, match="horizon, 3"):
        checked_day(_Rising(), 4)
    with pytest.raises(InputError, match="number of paths, 2"):
        checked_path(_Rising(), 2)


def test_each_path_is_one_line_from_the_start_to_the_horizon():
    axes = new_figure()[1]
    draw_walks(axes, _Rising(), 1.0, 0.1)
    np.testing.assert_allclose(axes.lines[1].get_ydata(), [30, 31, 32, 33])
