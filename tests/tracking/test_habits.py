# Generated from nbs/tracking/habits.ipynb: edit that, not this file.


import numpy as np

from ivlit.tracking.habits import Habits, noise_parts
from ivlit.tracking.shapes import COMMON


def test_residuals_never_grow_from_day_to_day_and_far_quotes_are_noisier():
    habits = Habits(np.zeros(COMMON), carry_sums=np.array([[100, 0, 300.0], [0, 100, -50.0]]))
    assert habits.carry.min() == 0 and habits.carry.sum() < 1
    near, far = noise_parts(np.array([0, 0.3]), np.full(2, 0.2), np.full(2, 0.25)) @ habits.noise
    assert far > 3 * near
