# Generated from nbs/hedging/hedge_errors.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
from scipy import stats

from ivlit.core.figures import new_figure
from ivlit.hedging.hedge_errors import describe_errors, draw_distributions


def test_the_statistics_are_scipys():
    errors = np.random.default_rng(0).exponential(size=200)
    found = describe_errors(pd.DataFrame({"delta": errors})).loc["delta"]
    expected = [stats.tstd(errors), stats.skew(errors), stats.kurtosis(errors, fisher=False)]
    np.testing.assert_allclose(found[["std", "skew", "kurtosis"]], expected)
    assert describe_errors(pd.DataFrame({"a": [0, 1, 5]})).loc["a", "madev"] == 5 / 3


def test_a_box_spans_the_quartiles_and_a_tenth_of_the_errors_lie_beyond_its_whiskers():
    axes = new_figure()[1]
    draw_distributions(axes, pd.DataFrame({"zeta_1_2": np.linspace(0, 1, 1000)}), "")
    whisker, box, median = (lines.get_segments()[0][:, 1] for lines in axes.collections)
    np.testing.assert_allclose([whisker, box, median], [[5, 95], [25, 75], [50, 50]])
    assert len(axes.lines[0].get_ydata()) == 100
    assert axes.get_xticklabels()[0].get_text() == "ζ1ζ2"
