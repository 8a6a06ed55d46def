# Generated from nbs/files/values.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.values import decimal_mark, numbers


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["1,07,458", "2,447.25", " -0.5 ", "$3", "23.4%"], [107458, 2447.25, -0.5, 3, 0.234]),
        (["1.234", "0,5", "1\u202f234,5", "1'000", "(２,5)"], [1234, 0.5, 1234.5, 1000, -2.5]),
        (["1.5", "2.5", "1,5", "1.2.3", "inf", "-", "੦"], [1.5, 2.5] + [np.nan] * 5),
    ],
)
def test_numbers_follow_the_decimal_mark_of_their_file(texts, expected):
    column = pd.Series(texts)
    np.testing.assert_array_equal(numbers(column, decimal_mark([column], ";")), expected)


def test_an_undecidable_comma_is_asked_about():
    with pytest.raises(InputError, match="--decimal"):
        decimal_mark([pd.Series(["1,250", "12"])], ";")
