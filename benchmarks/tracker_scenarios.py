"""How often sse50etf left the range of the tracker's scenarios for ten trading days.

Scenarios are drawn every fifth day, so two of them overlap at a time. The outcome's volatility is
that of `fit_surface`, which knows nothing of the tracker. The outcome's return is that of the
forwards, which dividends do not move.
"""

import warnings

import numpy as np
import pandas as pd
from harness import table
from real_panels import log_levels, real_panel
from threadpoolctl import threadpool_limits

from ivlit import fit_surface
from ivlit.tracking import fit_tracker

AHEAD, EVERY, FIRST = 10, 5, 10


def main() -> None:
    panel, rows = real_panel("sse50etf"), []
    dates = panel.dates
    levels = log_levels(panel).to_numpy()
    tracker = fit_tracker(panel.on(dates[:FIRST]))
    for number in range(FIRST, len(dates) - AHEAD):
        tracker = tracker.update(panel.day(dates[number]))
        if number % EVERY:
            continue
        paths = tracker.scenarios(AHEAD, seed=number)
        vol = fit_surface(panel.day(dates[number + AHEAD])).vol(1.0, 30 / 365)
        outcomes = {
            "volatility": (vol, paths.summary().iloc[1]),
            "return": (
                levels[number + AHEAD] - levels[number],
                np.quantile(paths.returns, [0.01, 0.5, 0.99]),
            ),
        }
        nights = "under 100" if paths.notes else "100 or more"
        for name, (outcome, (low, median, high)) in outcomes.items():
            rows.append((nights, name, outcome < low, outcome < median, outcome > high))
    sides = ["below 1%", "below the median", "above 99%"]
    found = pd.DataFrame(rows, columns=["nights", "outcome", *sides]).groupby(["nights", "outcome"])
    table(found.mean().map("{:.1%}".format).assign(forecasts=found.size()))


if __name__ == "__main__":
    warnings.simplefilter("ignore", UserWarning)
    with threadpool_limits(1):
        main()
