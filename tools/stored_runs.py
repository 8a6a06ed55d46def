"""Executed notebooks for the site, slides and notes, kept until they or the library change."""

import hashlib
import os
import time
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import nbformat
from execute import execute
from project import ROOT, SETTINGS, folder

from ivlit.app.course.course_pages import Page

RUNS = folder("scratch") / "runs"
REUSE = "IVLIT_REUSE_RUNS"  # if this variable is set, only a change to the notebook counts
SETUP = "import static_explorer\nstatic_explorer.install()"


def _digest(files: Iterable[Path]) -> str:
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()


@cache
def _library() -> str:
    tools = [ROOT / "tools/static_explorer.py", ROOT / "settings.ini"]
    return _digest([*sorted(folder("package").rglob("*.py")), *tools])


def _executed(page: Page) -> nbformat.NotebookNode:
    stored, source = RUNS / f"{page.name}.ipynb", _digest([ROOT / page.path])
    if stored.exists():
        notebook = nbformat.read(stored, as_version=4)
        made_from, library = notebook.metadata.made_from
        if made_from == source and (library == _library() or REUSE in os.environ):
            return notebook
    start = time.perf_counter()
    try:
        notebook = execute(ROOT / page.path, SETUP)
    except Exception as error:
        raise SystemExit(f"{page.path} failed:\n{error}") from None
    notebook.metadata.made_from = [source, _library()]
    stored.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, partial := stored.with_suffix(".partial"))
    partial.replace(stored)
    print(f"{time.perf_counter() - start:4.0f} s  {page.path}", flush=True)
    return notebook


def executed(pages: list[Page]) -> dict[Page, nbformat.NotebookNode]:
    """Each of these notebooks with its outputs."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each kernel has a core
    with ThreadPoolExecutor(SETTINGS.getint("execution", "notebooks_at_once")) as pool:
        return dict(zip(pages, pool.map(_executed, pages), strict=True))
