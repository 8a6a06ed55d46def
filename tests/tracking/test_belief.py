# Generated from nbs/tracking/belief.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np

from ivlit.tracking.belief import (
    SHARED,
    first_belief,
    with_expiries,
)
from ivlit.tracking.habits import Habits
from ivlit.tracking.shapes import COMMON, OWN


def test_a_new_expiry_starts_between_its_neighbours_and_less_sure_than_they():
    habits = Habits(np.zeros(COMMON))
    two = with_expiries(first_belief("", 0, 0.2), habits, np.array([29, 119]))
    known = replace(
        two,
        mean=np.r_[two.mean[:SHARED], np.repeat([1.0, 3.0], OWN)],
        covariance=1e-9 * two.covariance,
    )
    three = with_expiries(known, habits, np.array([29, 59, 119]))
    np.testing.assert_allclose(three.mean[SHARED::OWN], [1, 2, 3])
    assert np.diag(three.covariance)[SHARED::OWN].round(3).astype(bool).tolist() == [
        False,
        True,
        False,
    ]
