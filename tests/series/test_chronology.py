# Generated from nbs/series/chronology.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.series.chronology import chronological, labelled_like, plottable


@pytest.mark.parametrize(
    "convert",
    [
        lambda d: d,
        lambda d: d.to_period("D"),
        lambda d: d.date,
        lambda d: d.strftime("%d.%m.%Y %H:%M"),
        lambda d: d.strftime("%Y.%m.%d"),
        lambda d: d.strftime("%Y%m%d").astype(int),
        lambda d: d.strftime("%Y-%m-%d 00:00:00-05:00"),
    ],
)
def test_shuffled_dates_are_sorted_and_results_return_to_their_rows(convert):
    dates = pd.to_datetime(["2020-01-03", "2020-01-01", "2020-01-02"])
    series, numbers = chronological(pd.Series([3.0, 1, 2], index=convert(dates)), 2)
    assert list(numbers) == list(plottable(series)[1]) == [1, 2, 3]
    pd.testing.assert_series_equal(labelled_like(series, 10 * numbers), 10 * series)


def test_other_labels_leave_the_order_alone():
    series, numbers = chronological(pd.Series([3.0, 1, 2], index=[9, 3, 9]), 2)
    assert list(numbers) == [3, 1, 2]
    assert list(plottable(series)[0]) == [0, 1, 2]


def test_a_missing_date_is_refused():
    with pytest.raises(InputError, match="missing dates"):
        chronological(pd.Series([1.0, 2], index=pd.to_datetime(["2020-01-01", None])), 2)
