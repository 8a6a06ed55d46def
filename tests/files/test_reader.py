# Generated from nbs/files/reader.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.reader import read_quotes


@pytest.mark.parametrize(
    ("text", "asked", "answer"),
    [
        ("expiry,strike,type,price\n2024-03-15,100,C,2", "--date", {"date": "2024-01-02"}),
        ("date,strike,type,price\n2024-01-02,100,C,2", "--expiry", {"expiry": "2024-03-15"}),
        ("date,expiry,strike,price\n2024-01-02,2024-03-15,100,2", "--kind", {"kind": "call"}),
        (
            "date,dte,strike,type,price\n01/02/2024,73,100,C,2",
            "--month-first",
            {"day_first": False},
        ),
        (
            "date,dte,Basis,type,price\n20240102,73,100,C,2",
            "strike=",
            {"columns": {"strike": "Basis"}},
        ),
    ],
)
def test_what_a_file_lacks_is_asked_for_and_the_answer_is_taken(text, asked, answer):
    with pytest.raises(InputError, match=asked):
        read_quotes(text.encode())
    quote = read_quotes(text.encode(), **answer).iloc[0]
    assert list(quote[["date", "strike", "is_call", "price"]]) == [
        pd.Timestamp("2024-01-02"),
        100,
        True,
        2,
    ]


def test_a_folder_settles_its_dates_together_and_reports_what_it_skips(tmp_path):
    for name, day in [("a", "01/02/2024"), ("b", "01/16/2024")]:
        (tmp_path / f"{name}.csv").write_text(f"date,dte,strike,type,price\n{day},73,100,C,2")
    (tmp_path / "rates.csv").write_text("date,rate\n2024-01-02,0.03")
    with pytest.warns(UserWarning, match=r"Skipped.*rates\.csv"):
        assert list(read_quotes(tmp_path)["date"].dt.day) == [2, 16]
    with pytest.raises(InputError, match=r"absent\.csv: No such file"):
        read_quotes(tmp_path / "absent.csv")


def test_a_given_date_never_pools_the_files_of_several_days(tmp_path):
    for name, price in [("a", 2), ("b", 3)]:
        (tmp_path / f"{name}.csv").write_text(f"dte,strike,type,price\n73,100,C,{price}")
    with pytest.raises(InputError, match="would pool"):
        read_quotes(tmp_path, date="2024-01-02")
    (tmp_path / "a.csv").rename(tmp_path / "xyz_2024-01-02.csv")
    (tmp_path / "2024/01/03").mkdir(parents=True)
    (tmp_path / "b.csv").rename(tmp_path / "2024/01/03/b.csv")
    for date in (None, "2024-01-02"):
        assert list(read_quotes(tmp_path, date=date)["date"].dt.day) == [3, 2]
