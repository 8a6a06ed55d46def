# Generated from nbs/files/conventions.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.conventions import (
    in_plain_units,
)


def test_volatilities_in_per_cent_and_their_placeholders():
    for column in ([23.4, 0, 0.00001, 31.0], [0.234, 0, 0.00001, 0.31]):
        found = in_plain_units(pd.DataFrame({"vol": column}), [])["vol"]
        np.testing.assert_array_equal(found, [0.234, np.nan, np.nan, 0.31])


def test_days_are_not_taken_for_years():
    with pytest.raises(InputError, match="days=NAME"):
        in_plain_units(pd.DataFrame({"maturity": [30.0, 91.0]}), [])
