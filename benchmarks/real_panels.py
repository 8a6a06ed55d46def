"""The real panels by name, prepared with the defaults."""

import warnings

import numpy as np
import pandas as pd
from harness import DATA

import ivlit

SOURCES = {
    "sse50etf": "sse50etf/quotes.csv.gz",
    "spx_2019": "spx_2019",
    "SPX 2026": "cboe_2026/SPX",
    "SPY": "cboe_2026/SPY",
    "MOD": "cboe_2026/MOD",
}


def _dax_1997() -> pd.DataFrame:
    names = "day month year is_call days strike price underlying rate".split()
    rows = pd.read_csv(
        DATA / "papers/XFGData9701.dat", sep=r"\s+", header=None, usecols=range(9), names=names
    )
    date = pd.Timestamp("1996-12-31") + pd.to_timedelta(rows["day"], "D")
    dates = {"date": date, "expiry": date + pd.to_timedelta(rows["days"], "D")}
    return rows[names[5:]].assign(**dates, is_call=rows["is_call"] == 1)


def log_levels(panel: ivlit.VolPanel) -> pd.Series:
    """The underlying's log level by date, from 0: the forwards' moves, chained across expiries."""
    forwards = np.log(panel.table.groupby(["date", "expiry"])["forward"].median().unstack())
    return forwards.diff().median(axis=1).fillna(0).cumsum()


def real_panel(name: str) -> ivlit.VolPanel:
    """One of `SOURCES`, or "dax_1997". The two holiday files of spx_2019 are left out."""
    with warnings.catch_warnings(action="ignore"):
        quotes = (
            _dax_1997()
            if name == "dax_1997"
            else ivlit.read_quotes(DATA / "panels" / SOURCES[name])
        )
        panel = ivlit.prepare(quotes)
    holidays = pd.to_datetime(["2019-05-27", "2019-07-04"] if name == "spx_2019" else [])
    return panel.on(panel.dates.difference(holidays))
