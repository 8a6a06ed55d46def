# Generated from nbs/tracking/learning.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np

from ivlit.tracking.habits import Habits
from ivlit.tracking.learning import (
    after_quotes,
)


def test_the_noise_and_the_carry_of_simulated_quotes_are_found():
    habits, random, parts = Habits(np.zeros(128)), np.random.default_rng(0), np.ones((200, 4))
    for day in range(60):
        past, errors = random.normal(0, 0.05, (200, 2)), random.normal(0, 0.03, 200)
        residuals = past @ [0.1, 0.6] + errors
        habits = after_quotes(
            replace(habits, days=day), parts, errors**2, past, residuals, np.full(200, 1e3)
        )
    assert abs(habits.noise.sum() ** 0.5 / 0.03 - 1) < 0.15
    np.testing.assert_allclose(habits.carry, [0.1, 0.6], atol=0.03)
