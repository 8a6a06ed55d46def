# Generated from nbs/series/copula_results.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.series.copula_results import as_uniforms, ranks


def test_running_ranks_ignore_later_days():
    values = np.array([[3, 1], [1, 2], [2, 3], [9, 0]])
    np.testing.assert_allclose(ranks(values)[0], [3 / 5, 1 / 5, 2 / 5, 4 / 5])
    np.testing.assert_allclose(ranks(values, together=2)[0], [2 / 3, 1 / 3, 2 / 4, 4 / 5])
    dated = pd.DataFrame(values, pd.date_range("2024-01-01", periods=4))
    with pytest.warns(UserWarning, match="falling"):
        backwards = ranks(dated[::-1], together=2)
    pd.testing.assert_frame_equal(backwards, ranks(dated, together=2)[::-1])


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ([0.1, 0.2], "two or more columns"),
        ([[0.1, 0.2], [0.1, 0.3]], "column 0 of uniforms is constant"),
        ([[0.1, 0.2], [0.3, np.nan]], "missing"),
        ([[0.1, 0.2], [-0.3, 0.4]], r"pass ranks"),
    ],
)
def test_unusable_tables_name_their_cause(values, cause):
    with pytest.raises(InputError, match=cause):
        as_uniforms(values, 2)
