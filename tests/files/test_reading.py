# Generated from nbs/files/reading.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.candidates import chosen_columns
from ivlit.files.reading import Request, read_table
from ivlit.files.tables import frame_table


def test_one_message_asks_for_all_that_a_table_lacks_and_the_answers_complete_it():
    frame = pd.DataFrame({"strike": [90, 100, 110], "bid": [11, 4, 1], "ask": [12, 5, 2]})
    table = frame_table("x", frame, chosen_columns(None)[1])
    with pytest.raises(InputError, match=r"--kind.*--date.*--expiry"):
        read_table(table, Request(None, {}, None, None, "third Friday"))
    days = {"date": pd.Timestamp("2024-03-15"), "expiry": pd.Timestamp("2024-06-21")}
    given = days | {"is_call": 1.0, "underlying": 100.0}
    quotes = read_table(table, Request(None, given, None, None, "third Friday")).quotes
    assert quotes["price"].tolist() == [11.5, 4.5, 1.5]
    assert quotes[list(given)].drop_duplicates().to_dict("records") == [given]


def test_columns_without_names_are_spoken_of_by_their_rank():
    def refusal(columns):
        table = frame_table("x", pd.DataFrame([[90, 11, 7]] * 5), chosen_columns(columns)[1])
        with pytest.raises(InputError) as caught:
            read_table(table, Request(columns, {}, None, None, "third Friday"))
        return str(caught.value)

    assert "its 3 columns have no names" in refusal({"strike": 0, "price": 1})
    assert "column '3rd' holds" in refusal({"strike": 0, "price": 1, "is_call": 2})
    assert "no column '12th'" in refusal({"strike": 0, "price": 11})
