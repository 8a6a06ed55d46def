"""One GARCH(1,1) fit beside arch, and local GARCH over 1,000 days beside its time limit."""

import numpy as np
import pandas as pd
from arch import arch_model
from arch.data import sp500
from harness import Comparison, report, timed

from ivlit.series.adaptive_garch import fit_adaptive_volatility
from ivlit.series.garch import fit_garch, simulate_garch


def _single_fits(returns: pd.Series) -> Comparison:
    parts = [returns.iloc[start : start + 500] for start in range(0, 4500, 225)]
    seconds, ours = timed(lambda: [fit_garch(part).loglikelihood for part in parts], 9)
    peer_seconds, theirs = timed(
        lambda: [arch_model(part, mean="Zero").fit(disp="off").loglikelihood for part in parts], 3
    )
    accuracy = f"log-likelihood less arch's: at worst {np.subtract(ours, theirs).min():+.0e}"
    job = f"GARCH(1,1) on 500 days of the S&P 500, mean of {len(parts)} fits"
    return Comparison(job, seconds / len(parts), "arch", peer_seconds / len(parts), 10, accuracy)


def _local_garch() -> Comparison:
    """Without a change the searches run to their full length, which is the slowest case."""
    returns = simulate_garch(1000, 0.1, 0.1, 0.8)["returns"]
    seconds, fit = timed(lambda: fit_adaptive_volatility(returns, model="garch"), 2, workers=2)
    job = "Local GARCH, 1,000 simulated days, two threads"
    accuracy = f"median interval after day 571: {fit.lengths[571:].median():.0f} days"
    return Comparison(job, seconds, "a limit of 30 s", 30, 1, accuracy)


def comparisons() -> list[Comparison]:
    return [_single_fits(100 * np.log(sp500.load()["Close"]).diff().dropna()), _local_garch()]


if __name__ == "__main__":
    report(comparisons())
