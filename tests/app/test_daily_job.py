# Generated from nbs/app/daily_job.ipynb: edit that, not this file.


from pathlib import Path

import pandas as pd
import pytest

import ivlit
from ivlit.app.command_line import main


@pytest.fixture
def files(market, tmp_path):
    for number, date in enumerate(market.dates[:7]):
        market.quotes[market.quotes["date"] == date].to_csv(tmp_path / f"{number}.csv", index=False)
    return [str(tmp_path / f"{number}.csv") for number in range(7)]


def test_day_by_day_gives_the_same_as_all_at_once(files, tmp_path, capsys, market_panel):
    assert main(["track", str(tmp_path / "all"), *files]) == 0
    assert capsys.readouterr().err == ""
    for count in (1, 2, 3, 5, 7, 7):
        assert main(["track", str(tmp_path / "each"), *files[:count]]) == 0
    assert "Skipped 7 days" in capsys.readouterr().out
    later = market_panel.day(market_panel.dates[7]).table
    assert (
        ivlit.load(tmp_path / "all")
        .predict(later)
        .equals(ivlit.load(tmp_path / "each").predict(later))
    )


def test_a_refusal_leaves_the_state_and_other_files_as_they_were(files, tmp_path, capsys):
    state = tmp_path / "state"
    main(["track", str(state), files[0], files[2]])
    before, quotes = state.read_bytes(), Path(files[3]).read_bytes()
    assert main(["track", str(state), files[1]]) == 2
    assert "2001-01-03 came out of order" in capsys.readouterr().err
    assert main(["track", str(state), files[3], "--min-days", "9000"]) == 2
    assert main(["track", files[3], files[4]]) == 2
    assert state.read_bytes() == before and Path(files[3]).read_bytes() == quotes


def test_a_far_quote_is_named(files, tmp_path, capsys):
    quotes = pd.read_csv(files[6])
    calls = quotes["is_call"] & (quotes["strike"] > 1.03 * quotes["underlying"])
    row = quotes[calls & (quotes["expiry"] > "2001-02")].index[0]
    quotes.loc[row, ["price", "bid", "ask"]] *= 1.6
    quotes.to_csv(files[6], index=False)
    main(["track", str(tmp_path / "state"), *files, "--keep-outliers"])
    assert (
        f"the {quotes['strike'][row]:g} call of {quotes['expiry'][row]} is at"
        in capsys.readouterr().out
    )
