"""Run notebooks from top to bottom in a fresh kernel.

python tools/execute.py [NOTEBOOK...]     all of them by default
"""

import sys
import tempfile
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from project import ROOT, SETTINGS, notebooks

EVERY_EXERCISE_SOLVED = """\
from ivlit.core.exercises import open_exercises
assert not open_exercises(), f"solutions that fail their check: {open_exercises()}"
"""


def execute(path: Path, before: str = "", after: str = "") -> nbformat.NotebookNode:
    """The notebook with its outputs; raises if a cell fails or a solution fails its check.

    The code `before` and `after` runs in the same kernel and is not part of the result.
    """
    notebook = nbformat.read(path, as_version=4)
    first, last = map(nbformat.v4.new_code_cell, (before, EVERY_EXERCISE_SOLVED + after))
    notebook.cells = [first, *notebook.cells, last]
    with tempfile.TemporaryDirectory() as scratch:
        NotebookClient(
            notebook,
            timeout=SETTINGS.getint("execution", "cell_timeout"),
            kernel_name="python3",
            store_widget_state=False,
            extra_arguments=["--log-level=ERROR"],
            resources={"metadata": {"path": scratch}},
        ).execute()
    notebook.cells = notebook.cells[1:-1]
    return notebook


if __name__ == "__main__":
    for chosen in [Path(name).resolve() for name in sys.argv[1:]] or notebooks():
        start = time.perf_counter()
        execute(chosen)
        print(f"{chosen.relative_to(ROOT)}: {time.perf_counter() - start:.0f} s")
