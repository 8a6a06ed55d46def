"""How long each lesson's explorer takes to redraw, and how long the lesson takes to run.

Each control is moved from its start to up to three other values, one control at a time. A redraw
lasts from the move until the kernel has sent the new picture.
"""

import json
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd
from harness import table

from ivlit.app.course.course_pages import course_root, lessons

sys.path.append(str(course_root() / "tools"))
from execute import execute

GOAL_MILLISECONDS = 200
HOOK = """
import json as _json, time as _time
from ivlit.core.explorer import Explorer as _Explorer

def _measure(explorer, **options):
    view, shown = explorer.view, []
    view.code.observe(lambda _: shown.append(_time.perf_counter()), "value")  # set last
    for name, control in explorer.controls.items():
        for value in [x for x in control.steps(4) if x != control.value][:3]:
            view.reset()
            start = _time.perf_counter()
            view.inputs[name].value = value
            if explorer.slow:
                view.draw_button.click()
            row = [f"{{name}}={{value}}", explorer.slow, shown[-1] - start]
            with open({log!r}, "a") as log:
                print(_json.dumps(row), file=log)
    return {{}}

_Explorer._repr_mimebundle_ = _measure
"""


def measure(path: Path) -> dict:
    with tempfile.NamedTemporaryFile("r") as log:
        start = time.perf_counter()
        execute(path, HOOK.format(log=log.name))
        seconds = time.perf_counter() - start
        moves = pd.DataFrame(map(json.loads, log), columns=["move", "slow", "seconds"])
    slowest = moves.loc[moves["seconds"].idxmax()]
    return {
        "Median redraw (ms)": round(1000 * moves["seconds"].median()),
        "Slowest (ms)": round(1000 * slowest["seconds"]),
        "Its move": slowest["move"],
        "Behind a button": "yes" if moves["slow"].all() else "",
        "Lesson (s)": round(seconds - moves["seconds"].sum()),
    }


def main(words: list[str]) -> int:
    chosen = [page for page in lessons() if not words or any(word in page.name for word in words)]
    found = pd.DataFrame({page.name: measure(course_root() / page.path) for page in chosen}).T
    table(found, "Explorers")
    return int(found[found["Behind a button"] == ""]["Slowest (ms)"].max() > GOAL_MILLISECONDS)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
