# Generated from nbs/factors/component_groups.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.component_groups import as_groups, log_changes
from ivlit.smoothing.grid_panel import GridPanel


def test_bad_groups_are_refused_with_the_cause():
    good = np.random.default_rng(0).normal(size=(30, 3))
    for groups, observations, cause in [
        ([good], None, "two groups"),
        (pd.DataFrame(good), None, "list or dict"),
        ([good, good[:, :2]], None, "same variables"),
        ([good, good[:, [0, 1, 1]]], None, "group 1 is singular"),
        ([good, good * [1, 1, 0]], None, "group 1 is singular"),
        ([good, np.r_[good, [[np.nan] * 3]]], None, "the first at 30"),
        ([np.eye(3), np.eye(3)], None, "pass observations="),
        ([np.eye(3), -np.eye(3)], 50, "indefinite"),
        ([good, good], 50, "no symmetric matrix"),
        ([np.eye(3), np.eye(3)], [50, 50, 50], "one for each"),
    ]:
        with pytest.raises(InputError, match=cause):
            as_groups(groups, observations)


def test_labelled_variables_are_matched_by_name():
    table = pd.DataFrame(np.random.default_rng(1).normal(size=(30, 3)), columns=list("abc"))
    mixed = table[list("cab")]
    for groups in [as_groups([table, mixed]), as_groups([table.cov(), mixed.cov()], 30)]:
        np.testing.assert_allclose(groups.covariances, [table.cov()] * 2)


def test_changes_across_gaps_and_holes_are_left_out_with_a_warning():
    dates = pd.bdate_range("2024-01-01", periods=30).delete(range(10, 15))
    values = np.exp(0.01 * np.arange(30.0))[np.r_[:10, 15:30], None, None] * np.ones((2, 2))
    values[20, 1, 1] = np.nan
    grid = GridPanel(dates, np.array([0.1, 0.2]), np.array([0.9, 1]), values, (0.1, 0.1))
    with pytest.warns(
        UserWarning, match="1 span a gap in the dates, the first on 2024-01-22; 2 touch"
    ):
        changes = log_changes(grid)
    np.testing.assert_allclose(changes[0.1], np.full((21, 2), 0.01))
