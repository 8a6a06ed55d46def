# Generated from nbs/credit/ratios.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.credit.ratios import as_flags, as_sample, distinct_rows, scale_ratios


def test_scaling_uses_the_training_firms_alone_and_keeps_labels():
    training = pd.DataFrame({"a": np.arange(101.0), "flat": 0.1, "rare": [1] + [0] * 100})
    new = pd.DataFrame({"rare": [0, 1], "a": [50, 1e9], "flat": 0.1}, index=["x", "x"])
    scaled = scale_ratios(new, training)
    assert list(scaled.index) == ["x", "x"]
    np.testing.assert_allclose(scaled["a"], [0, 45 / np.arange(101).clip(5, 95).std()])
    np.testing.assert_allclose(scaled["rare"], [-0.1, 10])
    np.testing.assert_allclose(scaled["flat"], 0, atol=1e-15)
    with pytest.raises(InputError, match="rare"):
        scale_ratios(new[["a", "flat"]], training)


@pytest.mark.parametrize(
    ("ratios", "insolvent", "cause"),
    [
        (pd.DataFrame({"a": [1, 2], "b": [1, None]}, ["p", "q"]), [0, 1], "row q, column b"),
        (pd.DataFrame({"a": pd.array([1, None], dtype="Int64")}), [0, 1], "missing"),
        ([[1], [np.inf]], [0, 1], "infinite"),
        (pd.DataFrame({"a": ["1", "?"]}), [0, 1], "column a of ratios must be numbers"),
        ([1, 2], [0, 1], "table of firms"),
        (np.empty((0, 2)), [], "empty"),
        ([[1], [2]], [1, 1], "single class"),
        ([[1], [2]], pd.Series([True, None], dtype="boolean"), "insolvent has 1 missing"),
        ([[1], [2]], ["A", "B"], "pass a comparison"),
        ([[1], [2]], [0, 1, 1], "numbers of rows differ"),
        (pd.DataFrame([[1], [2]]), pd.Series([0, 1], [1, 0]), "different indexes"),
    ],
)
def test_a_refusal_names_its_cause(ratios, insolvent, cause):
    with pytest.raises(InputError, match=cause):
        as_sample(ratios, insolvent)


def test_distinct_rows_are_those_of_numpy():
    rows = np.random.default_rng(0).choice([-1e300, -2.5, -1e-9, -0.0, 0.0, 1e-9, 3.0], (3, 500)).T
    for ours, theirs in zip(
        distinct_rows(rows), np.unique(rows, axis=0, return_inverse=True), strict=True
    ):
        np.testing.assert_array_equal(ours, theirs)


def test_every_usual_coding_gives_the_same_flags():
    for coding in [[1, 0], [1.0, -1.0], pd.Series([True, False], dtype="boolean"), [[1], [0]]]:
        assert as_flags(coding).tolist() == [True, False]
    for words in [["bankrupt", "solvent"], pd.Categorical(["insolvent", "healthy"]), ["Y", "N"]]:
        assert as_flags(words).tolist() == [True, False]


def test_a_raw_firm_is_scaled_alike_alone_and_in_a_batch():
    raw = pd.DataFrame({"a": [1, 2, 6, None, np.inf], "b": ["1", "?", "3", "4", "5"], "c": "x"})
    with pytest.warns(UserWarning, match="3 missing .* 'c' are not ratios"):
        batch = scale_ratios(raw)
    filled = pd.DataFrame({"a": [1, 2, 6, 2, 6], "b": [1, 3.5, 3, 4, 5]})
    pd.testing.assert_frame_equal(batch, scale_ratios(filled))
    with pytest.warns(UserWarning, match="1 missing"):
        pd.testing.assert_series_equal(scale_ratios(raw.iloc[3], raw), batch.iloc[3])
    with pytest.raises(InputError, match="one firm sets no scale"):
        scale_ratios(filled[:1])
