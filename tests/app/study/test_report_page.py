# Generated from nbs/app/study/report_page.ipynb: edit that, not this file.


import re

import pandas as pd
import pytest

from ivlit import run_study, simulate_market


def test_the_report_stands_alone_and_a_users_text_stays_text(tmp_path):
    path = tmp_path / "<img src=x>.csv"
    rows = simulate_market(30, 300).quotes.assign(symbol="<script>$\\x$", root="=CMD()")
    path.write_text(rows.to_csv(index=False) + "2001-01-02,<b>,1,C,1,1,1,1,0,0,,\n")
    with pytest.warns(UserWarning, match="unreadable"):
        run_study(path, tmp_path / "out")
    page = (tmp_path / "out" / "report.html").read_text()
    assert not re.search(r"<script|<b>|<img src=x|https?:", page, flags=re.I)
    assert "&lt;SCRIPT&gt;" in page
    assert "Exercise: European" in page
    assert "Not available" not in page
    assert page.count("data:image/png") >= 4
    assert set(pd.read_csv(tmp_path / "out" / "vols.csv.gz")["root"]) == {"'=CMD()"}
