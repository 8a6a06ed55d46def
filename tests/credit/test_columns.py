# Generated from nbs/credit/columns.ipynb: edit that, not this file.


from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.credit.columns import Columns, read_numbers


def test_numbers_are_read_as_people_write_them():
    written = {"12,5%": 0.125, "(0.3)": -0.3, "1,234.5": 1234.5, "1.234,5": 1234.5, "−2": -2}
    written |= {"0,123": 0.123, "1 234": 1234, "$1,234,567": 1234567, "1.234.567": 1234567}
    written |= {"1e-3": 0.001, "1.5E+3": 1500, "inf": np.inf, Decimal("0.5"): 0.5, "True": 1}
    for decimal in ".,":
        values, unread = read_numbers(pd.Series(list(written)), decimal)
        assert (values.tolist(), unread) == (list(written.values()), [])
    values, unread = read_numbers(pd.Series(["?", "", None, "N/A", "#DIV/0!", "-", pd.NA, "x"]))
    assert (np.isnan(values).all(), unread) == (True, ["x"])


def test_the_training_firms_settle_what_a_comma_means():
    table = pd.DataFrame({"german": ["0,25", "1,234"], "english": ["1,234", "2,500.75"]})
    alone = Columns.learn(table).ratios({"english": "1,234", "German ": "1,234"})
    assert alone.iloc[0].to_dict() == {"german": 1.234, "english": 1234}


def test_each_kind_of_column_is_recognised():
    generator = np.random.default_rng(0)
    table = pd.DataFrame(
        {
            "row": generator.permutation(200),
            "gvkey": generator.integers(1e6, size=200),
            "who": [f"firm {n}" for n in range(200)],
            "staff": generator.integers(1e5, size=200),
            "margin": ["see note", *map(str, generator.random(199))],
            "sector": ["Retail", "retail ", "mining", None] * 50,
            "filed": pd.Timestamp("2020-01-01"),
            "blank": "?",
        }
    )
    found = Columns.learn(table)
    assert list(found.numbers) == ["staff", "margin"]
    assert found.categories == {"sector": ["", "mining", "retail"]}
    assert list(found.left_out) == ["row", "gvkey", "who", "filed", "blank"]
    with pytest.warns(UserWarning, match="1 cells of 'margin' .* 'see note'"):
        found.ratios(table)
    with pytest.raises(InputError, match="lack the columns 'staff'"):
        found.ratios(table[["margin"]])
