"""Run notebooks from top to bottom.

python tools/execute.py [NOTEBOOK...]     all of them by default
"""

import sys
import tempfile
import time
from pathlib import Path

import nbformat
from exercise_trials import TRIAL, with_trials
from generate_tests import code_cells
from nbclient import NotebookClient
from project import ROOT, SETTINGS, notebooks

DEFINITIONS = {"default_exp", "export", "exports", "exporti", "test"}
FIND_TOOLS = f"import sys\nsys.path.append({str(ROOT / 'tools')!r})\n"
EVERY_EXERCISE_SOLVED = """\
from ivlit.core.exercises import open_exercises
assert not open_exercises(), f"solutions that fail their check: {open_exercises()}"
"""


def execute(path: Path, before: str = "") -> nbformat.NotebookNode:
    """The notebook with its outputs. The code `before` runs first, and is not part of it.

    Raises if a cell fails, or a check fails its solution or passes an empty or a wrong answer.
    """
    notebook, cells = nbformat.read(path, as_version=4), code_cells(path)
    if all(directives.keys() & DEFINITIONS for directives, _ in cells):
        names = {"__name__": "__main__"}  # It shows nothing, so it is spared a kernel's start.
        for _, code in cells:
            exec(compile(code, path, "exec"), names)
        return notebook
    first, last = map(nbformat.v4.new_code_cell, (FIND_TOOLS + before, EVERY_EXERCISE_SOLVED))
    notebook.cells = [first, *with_trials(notebook.cells), last]
    with tempfile.TemporaryDirectory() as scratch:
        NotebookClient(
            notebook,
            timeout=SETTINGS.getint("execution", "cell_timeout"),
            kernel_name="python3",
            store_widget_state=False,
            extra_arguments=["--log-level=ERROR"],
            resources={"metadata": {"path": scratch}},
        ).execute()
    notebook.cells = [cell for cell in notebook.cells[1:-1] if TRIAL not in cell.metadata]
    return notebook


if __name__ == "__main__":
    for chosen in [Path(name).resolve() for name in sys.argv[1:]] or notebooks():
        start = time.perf_counter()
        execute(chosen)
        print(f"{chosen.relative_to(ROOT)}: {time.perf_counter() - start:.0f} s")
