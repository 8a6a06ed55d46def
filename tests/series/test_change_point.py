# Generated from nbs/series/change_point.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit import using
from ivlit.core.checks import InputError
from ivlit.series.change_point import (
    Intervals,
    NormalMean,
    as_critical_values,
    geometric_intervals,
    search_intervals,
)


def test_the_default_grid_is_that_of_the_volatility_paper():
    intervals = geometric_intervals()
    assert intervals.lengths[:6].tolist() == [10, 12, 15, 18, 22, 27]
    assert intervals.lengths[-1] == 571
    tried = np.concatenate([intervals.splits(k) for k in range(1, intervals.steps + 1)])
    assert tried.tolist() == list(range(8, 457))


@pytest.mark.parametrize("accept_window", [True, False])
def test_the_search_equals_a_loop_over_the_two_sample_formula(accept_window):
    values = np.random.default_rng(1).normal(np.repeat([0, 1.5, 0], 50))
    intervals = geometric_intervals(8, 60, 1.5, accept_window=accept_window)
    m = [5, 8, 12, 18, 27, 40, 60, 90]
    with using(workers=2):
        found = search_intervals(NormalMean(values), intervals, 3.0)
    for day in range(8, 151):
        length = 8
        for k in range(2, 7):
            window = m[k] if accept_window else m[k + 1]
            splits = range(m[k - 2], m[k - 1]) if accept_window else range(m[k - 1], m[k] + 1)
            past = values[:day][-window:]
            if day < window or any(
                j * (window - j) / window * (past[-j:].mean() - past[:-j].mean()) ** 2 / 2 > 3
                for j in splits
            ):
                break
            length = m[k]
        assert found.lengths[day] == length
        assert found.params[day, 0] == pytest.approx(values[day - length : day].mean())
    assert len(set(found.lengths[60:])) > 3
    assert not found.lengths[:8].any()
    assert np.isnan(found.params[:8]).all()


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: geometric_intervals(growth=1), "growth"),
        (lambda: geometric_intervals(10, 11), "longest"),
        (lambda: Intervals((5, 5, 9)), "rising"),
        (lambda: as_critical_values([1, 2], geometric_intervals()), "one for each step"),
        (lambda: as_critical_values(np.nan, geometric_intervals()), "missing"),
        (lambda: search_intervals(NormalMean(np.ones(4)), geometric_intervals(), 3), "too short"),
    ],
)
def test_bad_settings_are_named(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
