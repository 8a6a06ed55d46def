# Generated from nbs/tracking/rows.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.tracking.rows import checked_contracts


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"strike": 0}, "strike of row a"),
        ({"date": "soon"}, "date of row a"),
        ({"expiry": "2020-01-01"}, "expired"),
    ],
)
def test_a_bad_contract_is_named(change, words):
    good = {
        "date": "2024-01-02",
        "expiry": "2024-03-15",
        "strike": 1,
        "forward": 1,
        "maturity": 0.2,
    }
    assert checked_contracts(pd.DataFrame(good, ["a"]))["date"][0] == pd.Timestamp("2024-01-02")
    with pytest.raises(InputError, match=words):
        checked_contracts(pd.DataFrame(good | change, ["a"]))
