# Generated from nbs/core/checks.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import (
    InputError,
    as_floats,
    as_series,
    fraction,
    like_inputs,
    one_of,
    positive,
    whole_number,
)


@pytest.mark.parametrize("bad", [0, -1.5, np.nan, np.inf, "0.1", None, True, [1.0]])
def test_positive_names_the_argument(bad):
    with pytest.raises(InputError, match="bandwidth"):
        positive(bad, "bandwidth")


def test_settings_come_back_in_their_working_type():
    assert type(positive(np.float32(2), "x")) is float
    assert type(whole_number(np.int64(2), "x")) is int
    assert fraction(0.95, "level") == 0.95
    for check, bad in [(whole_number, 2.5), (whole_number, 0), (fraction, 95)]:
        with pytest.raises(InputError):
            check(bad, "x")
    with pytest.raises(InputError, match="'a', 'b', not 'c'"):
        one_of("c", "rule", "ab")


def test_nullable_columns_become_nan_and_dates_are_refused():
    np.testing.assert_array_equal(as_floats(pd.Series([1, None], dtype="Int64"), "x"), [1, np.nan])
    with pytest.raises(InputError, match="maturity must be numbers"):
        as_floats(pd.to_timedelta([30], unit="D"), "maturity")


def test_series_that_do_not_line_up_are_refused():
    first, second = pd.Series([1, 2], index=[0, 1]), pd.Series([1, 2], index=[1, 0])
    with pytest.raises(InputError, match="different indexes"):
        like_inputs(np.zeros(2), first, second)


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ([1, np.nan, 2], "missing"),
        ([3, 3, 3], "constant"),
        ([1], "short"),
        ([[1, 2]], "one series"),
    ],
)
def test_unusable_series_name_their_cause(values, cause):
    with pytest.raises(InputError, match=cause):
        as_series(values, "returns")
