# Generated from nbs/files/surroundings.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.files.surroundings import facts_around
from ivlit.files.tables import Table


@pytest.mark.parametrize(
    ("name", "expiry", "expected"),
    [
        ("data/SPX_20240322.csv.gz", "2024-06-21", {"date": "2024-03-22"}),
        ("2024-03-22/xyz.csv", "2024-06-21", {"date": "2024-03-22"}),
        ("fo22MAR2024bhav.csv", "2024-06-21", {"date": "2024-03-22"}),
        ("op22032024.csv", "2024-06-21", {"date": "2024-03-22"}),
        ("AAPL_2024-06-21.csv", "2024-06-21", {}),
        ("chain-03-04-2024.csv", "2024-06-21", {}),
        ("x-exp-2024-06-21-03-22-2024.csv", None, {"expiry": "2024-06-21", "date": "2024-03-22"}),
        ("x_2024-03-22.csv", None, {}),
    ],
)
def test_a_name_gives_a_date_only_where_it_is_clear(name, expiry, expected):
    quotes = pd.DataFrame({"expiry": [pd.Timestamp(expiry)]} if expiry else {})
    facts = facts_around(Table(name, [], {}, []), quotes, ".")
    assert {role: f"{day:%F}" for role, (day, _) in facts.items()} == expected
