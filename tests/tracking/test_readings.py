# Generated from nbs/tracking/readings.ipynb: edit that, not this file.


import numpy as np

from ivlit.tracking.habits import Habits
from ivlit.tracking.readings import Reading, condition
from ivlit.tracking.rows import Rows
from ivlit.tracking.shapes import COMMON


def test_the_update_is_the_textbook_kalman_filter_with_the_same_trust():
    from ivlit.tracking.belief import first_belief, with_expiries

    habits, random = Habits(np.zeros(COMMON)), np.random.default_rng(0)
    belief = with_expiries(first_belief("", 4, 0.2), habits, np.array([30, 95]))
    expiry = random.choice([30, 95], 25)
    rows = Rows(
        4, expiry, random.uniform(0.8, 1.2, 25), np.ones(25), (expiry - 4) / 365, np.full(25, "")
    )
    reading, observed = Reading(belief, rows), random.normal(-1.5, 0.02, 25)
    found = condition(belief, reading, observed, np.full(25, 1e-4))
    design, prior = np.array([reading.values(x) for x in np.eye(reading.size)]).T, belief.covariance
    gain = np.linalg.solve(
        design @ prior @ design.T + np.diag(1e-4 / found.trust), design @ prior
    ).T
    np.testing.assert_allclose(
        found.mean, belief.mean + gain @ (observed - design @ belief.mean), atol=1e-6
    )
    expected = np.diag(design @ (prior - gain @ design @ prior) @ design.T)
    np.testing.assert_allclose(reading.variances(found.covariance, habits), expected, rtol=1e-4)
