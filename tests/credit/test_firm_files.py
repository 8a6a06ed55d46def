# Generated from nbs/credit/firm_files.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.credit.firm_files import read_firms
from ivlit.credit.firms import simulate_firms


def test_every_format_gives_the_same_firms(tmp_path):
    firms = simulate_firms(60).reset_index(drop=True)
    firms.iloc[3, 2] = np.nan
    written = firms.drop(columns="insolvent").assign(listed=np.arange(60) % 2, sector="Bäcker")
    written["Status"] = np.where(firms["insolvent"], "Bankrupt", "Active")
    written.to_csv(tmp_path / "a.csv.gz", index=False)
    written.to_csv(tmp_path / "b.csv", sep=";", decimal=",", na_rep="n.a.", encoding="cp1252")
    written.to_csv(tmp_path / "c.txt", sep="\t", encoding="utf-16", index=False)
    written.to_csv(tmp_path / "d.zip", index=False)
    written.to_excel(tmp_path / "e.xlsx", index=False)
    written.to_parquet(tmp_path / "f.parquet")
    for path in tmp_path.iterdir():
        found = read_firms(path)
        assert found.shape == (60, 15)
        pd.testing.assert_frame_equal(found[firms.columns].reset_index(drop=True), firms)
        assert set(found["sector"]) == {"Bäcker"}


def test_it_asks_for_what_the_file_does_not_tell(tmp_path):
    path = tmp_path / "firms.csv"
    path.write_text("debt,listed,group\n0.5,0,1\n0.9,1,2\n0.4,1,1\n")
    for options, cause in [({}, "Pass outcome="), ({"outcome": "group"}, "pass default=")]:
        with pytest.raises(InputError, match=cause):
            read_firms(path, **options)
    assert read_firms(path, outcome="group", default=2)["insolvent"].tolist() == [0, 1, 0]
    with pytest.raises(InputError, match="cannot read firms"):
        read_firms(tmp_path / "absent.csv")


def test_the_polish_file_is_read_whole(shared_data):
    firms = read_firms(shared_data / "papers" / "polish_bankruptcy_5year.arff.gz")
    assert (firms.shape, firms["insolvent"].sum()) == ((5910, 65), 410)
    assert firms.isna().sum().sum() == 4666
