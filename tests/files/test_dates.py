# Generated from nbs/files/dates.ipynb: edit that, not this file.


from datetime import date

import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.dates import (
    day_rule,
    expiries_of_months,
    moments,
    read_moment,
    settle_order,
    times,
)


@pytest.mark.parametrize(
    "text",
    "2024-03-15|2024/3/15|20240315|20240315.000000|240315|15MAR24|15-Mar-2024|March 15th, 2024|"
    "Fri Mar 15 2024|15. März 2024|2024年3月15日|45366|1710460800|1710460800000|15.03.24|"
    "2024-03-15T23:30:00-05:00|2024-Mar-15|15 mars 2024".split("|"),
)
def test_the_usual_spellings_of_a_date(text):
    assert read_moment(text)[0] == date(2024, 3, 15)


def test_a_stated_zone_is_kept():
    stamps = ["19:59:00.000Z", "9:05 PM EDT", "13:49 GMT-5", "10:00:00+05:30", "14:03 CT", "10:00"]
    found = moments(pd.Series([f"2024-07-01 {x}" for x in stamps] + ["1590103193775"]))
    np.testing.assert_array_equal(found["utc_offset"], [0, -4, -5, 5.5, -5, np.nan, 0])


def test_a_contract_month_expires_by_its_rule():
    months = pd.Series(["June-2024", "Jun24", "2024-06", "202406"])
    for rule, day in [("third Friday", 21), ("second-friday", 14), ("last thursday", 27)]:
        assert set(expiries_of_months(months, day_rule(rule))) == {pd.Timestamp(2024, 6, day)}
    assert expiries_of_months(pd.Series(["201105"]), (2, "Fri")) is None


def test_times_of_day():
    assert list(times(pd.Series(["9:05 PM", "12:00:01.5 am", "2024-03-15 09:30"]))) == [
        75900,
        1.5,
        34200,
    ]


@pytest.mark.parametrize(
    ("quoted", "expiry", "day_first"),
    [
        ("04/03/2024", "15/03/2024", True),  # there is no month 15
        ("03/04/2024", "04/03/2024", False),  # day first, it would have expired
        ("06/05/2024", "06/09/2024", None),
        ("08/03/2024", "08/11/2024", True),  # 3 August was a Saturday
    ],
)
def test_the_whole_file_settles_the_order_or_the_user_is_asked(quoted, expiry, day_first):
    columns = [moments(pd.Series([text])) for text in (quoted, expiry)]
    if day_first is None:
        with pytest.raises(InputError, match="--day-first or --month-first"):
            settle_order(*columns)
    else:
        assert settle_order(*columns) == day_first
