"""`ivlit study` on simulated quotes at the paper's size, and at ten times that."""

import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
from harness import peak_gigabytes, table

import ivlit

DAYS, QUOTES_PER_DAY, DAYS_PER_FILE = 860, 2600, 86
MOST_TIME, MOST_GIGABYTES = 12, 3


def write_markets(folder: Path, count: int) -> None:
    """`count` markets of the paper's size, one after another in time, as Parquet files."""
    folder.mkdir()
    starts = pd.bdate_range("1990-01-01", periods=count * DAYS)[::DAYS]
    for seed, start in enumerate(starts):
        quotes = ivlit.simulate_market(DAYS, QUOTES_PER_DAY, seed, start=start).quotes
        for _, part in quotes.groupby(quotes.index // (DAYS_PER_FILE * QUOTES_PER_DAY)):
            part.to_parquet(folder / f"{part['date'].iloc[0]:%Y-%m-%d}.parquet", index=False)


def main() -> int:
    rows = {}
    for count in (1, 10):
        with tempfile.TemporaryDirectory() as scratch:
            quotes, out = Path(scratch, "quotes"), Path(scratch, "out")
            write_markets(quotes, count)
            start = time.perf_counter()
            memory = peak_gigabytes(
                [
                    Path(sys.executable).with_name("ivlit"),
                    "study",
                    quotes,
                    "--out",
                    out,
                    "--no-surfaces",
                ]
            )
            rows[f"{count * DAYS * QUOTES_PER_DAY:,}"] = (time.perf_counter() - start, memory)
    found = pd.DataFrame(rows, index=["Seconds", "Peak memory (GB)"]).T.rename_axis("Quotes")
    found["Time / first"] = found["Seconds"] / found["Seconds"].iloc[0]
    table(found.round(2), "Scale")
    return int(found["Time / first"].max() > MOST_TIME or memory > MOST_GIGABYTES)


if __name__ == "__main__":
    sys.exit(main())
