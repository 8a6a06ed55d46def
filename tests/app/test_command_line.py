# Generated from nbs/app/command_line.ipynb: edit that, not this file.


import io

import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, prepare, read_quotes, simulate_market
from ivlit.app.command_line import main
from ivlit.app.quote_rows import all_rows

_HEADER = "date,expiry,strike,type,bid,ask\n"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "No such file"),
        ("", "it is empty"),
        (_HEADER, "no quotes under the header"),
        (
            _HEADER.replace("strike", "x") + "2024-01-02,2024-03-15,1,C,1,2",
            "no column for the strike",
        ),
        (_HEADER + "2024-01-02,2024-03-15,100,C,0,0", "no usable quote (1 no bid and no ask)"),
        (_HEADER + "2024-01-02,2024-03-15,100,C,1,2", "--underlying"),
    ],
)
def test_unusable_input_gets_one_line_code_2_and_no_output(tmp_path, capsys, content, cause):
    if content is not None:
        (tmp_path / "q.csv").write_text(content)
    assert main(["study", str(tmp_path / "q.csv"), "--out", str(tmp_path / "out")]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
    assert {path.name for path in tmp_path.iterdir()} <= {"q.csv"}


def test_vols_takes_what_the_file_lacks_and_shows_every_row_sorted(tmp_path, capsys):
    price = option_price("call", 105, 0.2, 0.3, spot=100, rate=0.04)
    (tmp_path / "q.csv").write_text(f"Basis,last\n110,0\n105,{price}\n")
    (tmp_path / "curve.csv").write_text("date,days,rate\n20240102,30,4\n20240102,90,4\n")
    flags = (
        "--date 2024-01-02 --expiry 2024-03-15 --kind call --underlying 100 --column strike=Basis"
    )
    for rate in ("0.04", "4%", str(tmp_path / "curve.csv")):
        assert main(["vols", str(tmp_path / "q.csv"), *flags.split(), "--rate", rate]) == 0
        rows = pd.read_csv(io.StringIO(capsys.readouterr().out))
        assert (
            ",".join(rows) == "date,expiry,strike,kind,price,forward,maturity,moneyness,vol,status"
        )
        assert list(rows["status"]) == ["ok", "no price"]
        assert rows["vol"][0] == pytest.approx(0.3)


def test_a_small_file_gives_in_plain_python_what_the_compiled_loops_give(tmp_path, capsys):
    quotes = simulate_market(1, 300).quotes
    quotes.loc[:3, ["bid", "ask"]] = [[0, 0], [1e-300, 1e-300], [9e3, 9e3], [np.nan, 1]]
    quotes.to_csv(tmp_path / "q.csv", index=False)
    assert main(["vols", str(tmp_path / "q.csv")]) == 0
    rows, compiled = (
        pd.read_csv(io.StringIO(capsys.readouterr().out)),
        all_rows(prepare(read_quotes(tmp_path))),
    )
    assert list(rows["status"]) == list(compiled["status"])
    np.testing.assert_allclose(
        rows["vol"], compiled["vol"], atol=2e-12
    )  # twelve decimals are written


@pytest.mark.filterwarnings("always")
def test_what_was_warned_of_is_not_repeated_as_a_note(tmp_path, capsys):
    quotes = simulate_market(1, 60).quotes.astype({"strike": object})
    quotes.loc[3, "strike"] = "oops"
    quotes.to_csv(tmp_path / "q.csv", index=False)
    assert main(["vols", str(tmp_path / "q.csv")]) == 0
    (line,) = [x for x in capsys.readouterr().err.splitlines() if "oops" in x]
    assert line.startswith("ivlit: warning: 1 unreadable row")
