# Generated from nbs/factors/curves.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.curves import as_curves, checked_domain, curves_on_grid, noise_squares


def test_every_form_of_a_sample_reads_the_same():
    x, table = [0, 0.5, 1], np.arange(12.0).reshape(4, 3)
    forms = [table, table.tolist(), pd.DataFrame(table, columns=x), [(x, row) for row in table]]
    forms.append({i: pd.Series(row, x)[::-1] for i, row in enumerate(table)})
    for form in forms:
        np.testing.assert_array_equal(as_curves(form).points, [x] * 4)
        np.testing.assert_array_equal(as_curves(form).values, table)


def test_nan_is_unobserved_and_repeats_are_averaged():
    found = as_curves([([0, 1, 1, 2, 3], [5, 1, 3, np.nan, 7])] * 3)
    np.testing.assert_array_equal([found.points[0], found.values[0]], [[0, 1, 3], [5, 2, 7]])


@pytest.mark.parametrize(
    ("sample", "cause"),
    [
        (None, "must be a table"),
        (np.ones(9), "must be a Series or a pair"),
        (np.ones((2, 9)), "at least 3 curves"),
        (np.full((4, 9), np.nan), "0 observed points"),
        (np.full((4, 9), np.inf), "infinite"),
        ([([1, 2, 3], [1, 2])] * 3, "one value for each point"),
        (pd.DataFrame(np.eye(3), columns=list("abc")), "points="),
    ],
)
def test_a_bad_sample_is_refused(sample, cause):
    with pytest.raises(InputError, match=cause):
        as_curves(sample)


def test_short_curves_warn_and_holes_are_refused():
    curves = as_curves([([0, 0.1, 0.2], [1, 2, 3]), *[([0, 0.5, 1], [1, 2, 3])] * 2])
    with pytest.warns(UserWarning, match="1 curves cover less than half"):
        assert checked_domain(curves, None) == (0, 1)
    with pytest.raises(InputError, match="misses the points"):
        checked_domain(curves, (2, 3))
    with pytest.raises(InputError, match="holes in curve 1"):
        curves_on_grid(curves, np.linspace(0, 1, 11), 0.2)


def test_the_noise_estimate_ignores_a_line_on_any_design():
    generator = np.random.default_rng(0)
    x = np.sort(generator.random(20_000))
    squares = noise_squares(x, 1e5 * x + generator.normal(0, 0.5, x.size))
    assert squares.mean() == pytest.approx(0.25, rel=0.06)  # four standard errors
