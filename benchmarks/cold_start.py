"""What a new user waits for, with numba's cache empty and then filled."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
from harness import table

from ivlit import simulate_market

IVLIT, ROOT = Path(sys.executable).with_name("ivlit"), Path(__file__).resolve().parents[1]
FIRST_CALL = "import ivlit; ivlit.implied_vol(4, 'call', 100, 1, spot=100)"
JOBS = {
    "`ivlit --help`": [IVLIT, "--help"],
    "Python, import and a first `implied_vol`": [sys.executable, "-c", FIRST_CALL],
    "The whole lesson on implied volatility": [
        sys.executable,
        ROOT / "tools/execute.py",
        ROOT / "nbs/market/implied_vol.ipynb",
    ],
    "`ivlit vols` on 56 rows": [IVLIT, "vols", "quotes.csv"],
    "`ivlit study`": [IVLIT, "study"],
}


def seconds(command: list, folder: str) -> float:
    start, environment = time.perf_counter(), os.environ | {"NUMBA_CACHE_DIR": folder}
    subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
    return round(time.perf_counter() - start, 2)


def main() -> None:
    rows = {}
    for job, command in JOBS.items():
        with tempfile.TemporaryDirectory() as folder:
            simulate_market(1, 56).quotes.to_csv(Path(folder) / "quotes.csv", index=False)
            rows[job] = {run: seconds(command, folder) for run in ("First run (s)", "Later (s)")}
    table(pd.DataFrame(rows).T, "Cold start")


if __name__ == "__main__":
    main()
