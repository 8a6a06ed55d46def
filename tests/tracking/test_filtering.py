# Generated from nbs/tracking/filtering.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np

from ivlit.tracking.filtering import new_filter, take_in
from ivlit.tracking.rows import Rows


def test_an_expiry_without_quotes_is_carried_and_an_expired_one_is_dropped():
    def rows(day, expiries):
        expiry, strike = np.repeat(expiries, 5), np.tile(np.linspace(0.9, 1.1, 5), len(expiries))
        return Rows(
            day,
            expiry,
            strike,
            np.ones(len(strike)),
            (expiry - day) / 365,
            np.full(len(strike), ""),
        )

    state = new_filter("", rows(4, [6, 40, 90]), np.full(15, 0.2))
    for day, quoted, listed in [
        (4, [6, 40, 90], [6, 40, 90]),
        (5, [40], [6, 40, 90]),
        (7, [200], [40, 90, 200]),
    ]:
        state = take_in(state, rows(day, quoted), np.full(5 * len(quoted), 0.2))[0]
        assert state.belief.expiries.tolist() == listed
        assert np.linalg.eigvalsh(state.belief.covariance).min() > 0


def test_a_holiday_that_repeats_the_close_is_no_night():
    third_of_july, strike = 19_907, np.linspace(0.9, 1.1, 5)
    expiry, vol = np.full(5, third_of_july + 60), np.full(5, 0.2)

    def nights(calendar, forward):
        first = Rows(third_of_july, expiry, strike, np.ones(5), np.full(5, 0.16), np.full(5, ""))
        second = replace(first, day=third_of_july + 1, forward=np.full(5, forward))
        return len(
            take_in(take_in(new_filter(calendar, first, vol), first, vol)[0], second, vol)[0].shocks
        )

    assert [nights("XNYS", 1.0), nights("XNYS", 1.01), nights("XETR", 1.0)] == [0, 1, 1]
