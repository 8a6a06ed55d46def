# Generated from nbs/smoothing/local_sums.ipynb: edit that, not this file.


import numpy as np

from ivlit.smoothing.local_sums import (
    solve_row,
    widen_windows,
)


def test_widened_windows_pass_their_neighbours_and_ignore_repeats():
    x, sides = np.array([0.0, 1, 1, 2, 6]), np.full((2, 5), 0.7)
    widen_windows(x, np.array([0, 5]), 1, 1, 1.0, sides)
    np.testing.assert_allclose(sides, [[0.7, 1.1, 1.1, 1.1, 4.4], [1.1, 1.1, 1.1, 4.4, 2]])


def test_one_string_determines_the_level_on_it_but_not_beside_it():
    powers, lower, row = np.array([[0, 0], [0, 1]]), np.empty((2, 2)), np.empty(2)
    on, beside = (4 * np.ones((3, 3, 1)) * v ** np.arange(3) for v in (0.0, 0.3))
    assert solve_row(on, powers, 0, lower, row)
    np.testing.assert_allclose(row, [0.25, 0])
    assert not solve_row(on, powers, 1, lower, row)
    assert not solve_row(beside, powers, 0, lower, row)
