"""Run every speed benchmark, each beside its peer. Close other programs first.

python benchmarks/run.py                 all: comparisons, cold start, scale, explorers
python benchmarks/run.py implied_vol     only the scripts whose name contains a word
"""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

from harness import report

HERE = Path(__file__).parent


def main(words: list[str]) -> int:
    def chosen(names: list[str]) -> list[str]:
        return [name for name in names if not words or any(word in name for word in words)]

    scripts = chosen(sorted(path.stem for path in HERE.glob("speed_*.py")))
    comparisons = [found for name in scripts for found in import_module(name).comparisons()]
    reached = report(comparisons) if comparisons else True
    for name in chosen(["cold_start", "scale", "explorers"]):
        reached &= (
            subprocess.run([sys.executable, HERE / f"{name}.py"], check=False).returncode == 0
        )
    return 0 if reached else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
