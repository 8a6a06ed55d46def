# Generated from nbs/series/switching_search.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.series.switching_search import Layout, Search, best_of_starts


def test_a_point_and_its_model_are_one_to_one_and_sorting_keeps_the_likelihood():
    layout, generator = Layout(3, ("scale", "ar"), (2, 1)), np.random.default_rng(0)
    point = generator.normal(0, 0.4, 1 + 3 + 1 + 6 + 1 + 6)
    assert layout.model(point).switching() == ("scale", "ar")
    np.testing.assert_allclose(layout.point(layout.model(point)), point)
    search = Search(generator.normal(size=50), layout, "truncated", 100, 1e-9)
    assert (np.diff(layout.model(layout.sorted(point)).scale) > 0).all()
    assert search.objective(layout.sorted(point)) == pytest.approx(search.objective(point))


def test_well_separated_states_get_their_sample_means():
    generator, layout = np.random.default_rng(1), Layout(2, ("mean",), (0, 0))
    values = generator.normal(size=200) + np.repeat([0, 8, 0, 8], 50)
    search = Search(values, layout, "truncated", 200, 1e-10)
    best = best_of_starts(search, layout.spread(4, 1, 0, 0, 0, -3), values, 4, generator)[0]
    means = layout.model(layout.sorted(best.point)).mean
    np.testing.assert_allclose(means, values.reshape(2, 2, 50).mean(axis=(0, 2)), atol=0.1)
