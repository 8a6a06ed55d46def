"""What all benchmarks share: timing side by side, the real data's place, and Markdown tables."""

import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from threadpoolctl import threadpool_limits

from ivlit import using
from ivlit.core.results import readable

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


@dataclass(frozen=True)
class Comparison:
    """One job, timed in one run. `goal` is the least acceptable value of peer / ivlit."""

    job: str
    seconds: float
    peer: str
    peer_seconds: float
    goal: float
    accuracy: str

    @property
    def ratio(self) -> float:
        return self.peer_seconds / self.seconds


def timed(work: Callable[[], Any], repeats: int = 5, workers: int = 1) -> tuple[float, Any]:
    """The best wall time of `repeats` runs, which leaves out compilation, and the last result."""
    best = float("inf")
    with using(workers=workers), threadpool_limits(workers):
        for _ in range(repeats):
            start = time.perf_counter()
            result = work()
            best = min(best, time.perf_counter() - start)
    return best, result


def in_turns(
    jobs: list[tuple[Callable[[], Any], int]], repeats: int
) -> tuple[list[float], list[Any]]:
    """`timed` for several jobs and their workers, by turns, so that a slow spell hits all alike."""
    best, results = [float("inf")] * len(jobs), [None] * len(jobs)
    for _ in range(repeats):
        for place, (work, workers) in enumerate(jobs):
            results[place] = None
            seconds, results[place] = timed(work, 1, workers)
            best[place] = min(best[place], seconds)
    return best, results


def peak_gigabytes(command: list[Any]) -> float:
    """Run a command, and return the most memory that it held."""
    # A child inherits its parent's peak, so a small process in between starts the command.
    probe = (
        "import resource, subprocess, sys;"
        "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = int(subprocess.check_output([sys.executable, "-c", probe, *command]))
    return peak / 1e9 * (1 if sys.platform == "darwin" else 1024)


def table(frame: pd.DataFrame, title: str = "", *, index: bool = True) -> None:
    """Print a DataFrame as a Markdown table."""
    shown = frame.reset_index() if index else frame
    names = (name if isinstance(name, tuple) else (name,) for name in shown.columns)
    header = [" ".join(map(str, parts)).strip().removeprefix("index") for parts in names]
    body = [map(readable, row) for row in shown.astype(object).itertuples(index=False)]
    print(f"\n{title}\n" if title else "")
    for row in [header, ["---"] * len(header), *body]:
        print(f"| {' | '.join(row)} |", flush=True)


def _duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 1 else f"{1000 * seconds:.3g} ms"


def report(comparisons: list[Comparison]) -> bool:
    """Print the comparisons, and tell whether every one reached its goal."""
    rows = [
        {
            "Job": found.job,
            "ivlit": _duration(found.seconds),
            "Peer": found.peer,
            "Peer's time": _duration(found.peer_seconds),
            "Peer / ivlit": f"{found.ratio:.3g}",
            "Goal": f"{found.goal:.3g}" + ("" if found.ratio >= found.goal else " (missed)"),
            "Accuracy": found.accuracy,
        }
        for found in comparisons
    ]
    table(pd.DataFrame(rows), index=False)
    return all(found.ratio >= found.goal for found in comparisons)
