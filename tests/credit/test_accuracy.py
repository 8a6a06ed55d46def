# Generated from nbs/credit/accuracy.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.credit.accuracy import accuracy_profile, accuracy_ratio, error_rates


def test_error_rates_of_a_counted_example():
    rates = error_rates([1, 1, 1, 1, 0, 0, 0, 0, 0, 0], [1, 1, 1, 0, 1, 1, 0, 0, 0, 0])
    assert rates.to_dict() == pytest.approx({"type I": 1 / 4, "type II": 2 / 6, "total": 3 / 10})
    assert error_rates([1, -1, -1, -1], [-1] * 4).tolist() == [1, 0, 0.25]


def test_accuracy_ratio_is_the_ratio_of_areas_even_with_ties():
    generator = np.random.default_rng(0)
    flags = generator.random(300) < 0.2
    scores = (flags + generator.standard_normal(300)).round()
    profile = accuracy_profile(flags, scores)
    areas = (np.trapezoid(profile, profile.index) - 0.5) / ((1 - flags.mean()) / 2)
    pairs = np.sign(scores[flags, None] - scores[~flags]).mean()
    assert [areas, pairs] == pytest.approx([accuracy_ratio(flags, scores)] * 2)


def test_labels_in_words_count_as_their_flags():
    status = ["bankrupt", "solvent", "solvent", "solvent"]
    assert accuracy_ratio(status, [4, 3, 2, 1]) == 1
    assert error_rates(status, ["solvent"] * 4).tolist() == [1, 0, 0.25]


def test_gaps_and_a_single_class_are_refused():
    with pytest.raises(InputError, match="scores has 1 missing"):
        accuracy_ratio([0, 1], [0.3, np.nan])
    with pytest.raises(InputError, match="single class"):
        error_rates([0, 0], [0, 1])
