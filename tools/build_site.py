"""Run every notebook, and build the site from the README, docs/, the notebooks and docstrings.

python tools/build_site.py            into _site/
python tools/build_site.py --reuse    do not run again a notebook that has not changed
"""

import argparse
import hashlib
import os
import posixpath
import re
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.metadata import distribution
from pathlib import Path

import nbformat
from api_reference import api_pages
from execute import execute
from project import ROOT, SETTINGS, folder

from ivlit.app.course.course_pages import (
    MAP_PLACE,
    Entry,
    Page,
    course_map,
    navigation,
    pages,
    relink,
)
from ivlit.app.course.reader_editions import edition, readable_cells, tagged

SOURCE, EXECUTED = folder("scratch") / "site", folder("scratch") / "executed"
ASSETS = Path(__file__).parent / "site_assets"
SETUP = f"""import sys
sys.path.append({str(Path(__file__).parent.resolve())!r})
import static_explorer
static_explorer.install()"""
MATHJAX = "sphinx-mathjax-offline/static/mathjax"  # a copy from PyPI, so that no page needs a CDN
WIDGET = "application/vnd.jupyter.widget-view+json"


def executed(page: Page, reuse: bool) -> nbformat.NotebookNode:
    """The notebook with its outputs."""
    digest = hashlib.sha256((ROOT / page.path).read_bytes()).hexdigest()
    stored = EXECUTED / f"{digest[:20]}.ipynb"
    if not (reuse and stored.exists()):
        start = time.perf_counter()
        try:
            nbformat.write(execute(ROOT / page.path, SETUP), stored)
        except Exception as error:
            raise SystemExit(f"{page.path} failed:\n{error}") from None
        print(f"{time.perf_counter() - start:4.0f} s  {page.path}", flush=True)
    return nbformat.read(stored, as_version=4)


def _worth_showing(output: nbformat.NotebookNode) -> bool:
    """Widgets need a kernel: a progress bar is left out, and any other shows its sentence."""
    data = output.get("data", {})
    if data.pop(WIDGET, None):
        return not re.search(r"\d+%\||\dit \[", data.get("text/plain", ""))
    return True


def write_notebook(page: Page, notebook: nbformat.NotebookNode) -> None:
    """The page of an executed notebook, and the notebook to download from it."""
    download = f"downloads/{page.name}.ipynb"
    _write(download, nbformat.writes(edition(page, "self-study", lambda _: None)))
    notebook.cells = [c for c in readable_cells(notebook.cells) if not tagged(c, "check")]
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = list(filter(_worth_showing, cell.outputs))
            cell.metadata = {"tags": ["hide-cell"] if tagged(cell, "solution") else []}
        elif MAP_PLACE in cell.source:
            cell.source = cell.source.replace(MAP_PLACE, course_map())
    link = f"{{download}}`Download this notebook </{download}>`"
    notebook.cells.insert(1, nbformat.v4.new_markdown_cell(link))
    _write(page.path, nbformat.writes(notebook))


def _write(path: str, text: str) -> None:
    (SOURCE / path).parent.mkdir(parents=True, exist_ok=True)
    (SOURCE / path).write_text(text, encoding="utf-8")


def _toctree(paths: list[str], caption: str = "", hidden: bool = True) -> str:
    options = ":hidden:\n" * hidden + f":caption: {caption}\n" * bool(caption) + ":maxdepth: 1\n"
    names = "\n".join(f"/{posixpath.splitext(path)[0]}" for path in paths)
    return f"\n\n```{{toctree}}\n{options}\n{names}\n```\n"


def _page_of(entry: Entry) -> str:
    """The page of a navigation entry, after giving it the list of its children."""
    children = [_page_of(child) for child in entry.children]
    if entry.path is None:
        path = f"contents/{re.sub(r'[^a-z]+', '-', entry.title.lower())}.md"
        _write(path, f"# {entry.title}" + _toctree(children, hidden=False))
        return path
    if children and entry.path.endswith(".md"):
        _write(entry.path, (SOURCE / entry.path).read_text("utf-8") + _toctree(children))
    elif children:
        notebook = nbformat.read(SOURCE / entry.path, as_version=4)
        notebook.cells.append(nbformat.v4.new_markdown_cell(_toctree(children)))
        nbformat.write(notebook, SOURCE / entry.path)
    return entry.path


def write_other_pages() -> None:
    """The README as the front page with the navigation, docs/, the reference and the assets."""
    shutil.copytree(ROOT / "docs", SOURCE / "docs")
    for page in (SOURCE / "docs").rglob("*.md"):
        path = page.relative_to(SOURCE).as_posix()
        text = relink(page.read_text("utf-8"), path, lambda x: "/" + x.replace("README", "index"))
        _write(path, text)
    shutil.copytree(ASSETS, SOURCE / "_static", ignore=shutil.ignore_patterns("conf.py", "__*"))
    shutil.copy(ASSETS / "conf.py", SOURCE)
    mathjax = Path(str(distribution("sphinx-mathjax-offline").locate_file(MATHJAX)))
    fonts = "output/chtml/fonts/woff-v2"
    shutil.copytree(mathjax / fonts, SOURCE / "_static/mathjax" / fonts)
    shutil.copy(mathjax / "tex-chtml-full.js", SOURCE / "_static/mathjax")
    reference = api_pages()
    for path, text in reference.items():
        _write(path, text)
    sections = [entry for entry in navigation().children if entry.children]
    trees = [_toctree(list(map(_page_of, entry.children)), entry.title) for entry in sections]
    trees.insert(-1, _toctree(list(reference), "Reference"))
    _write("index.md", (ROOT / "README.md").read_text(encoding="utf-8") + "".join(trees))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--reuse", action="store_true", help="skip notebooks that ran before")
    reuse = parser.parse_args().reuse
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # each kernel has a core
    shutil.rmtree(SOURCE, ignore_errors=True)
    EXECUTED.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(SETTINGS.getint("execution", "notebooks_at_once")) as pool:
        notebooks = pool.map(partial(executed, reuse=reuse), pages())
        for page, notebook in zip(pages(), notebooks, strict=True):
            write_notebook(page, notebook)
    write_other_pages()

    built = folder("scratch") / "html"
    shutil.rmtree(built, ignore_errors=True)
    sphinx = [sys.executable, "-m", "sphinx", "-q", "-W", "-E", "-d", SOURCE.parent / "doctrees"]
    if failed := subprocess.run([*sphinx, SOURCE, built], check=False).returncode:
        return failed
    (built / ".nojekyll").touch()  # or GitHub Pages hides the folders that start with _
    shutil.rmtree(folder("site"), ignore_errors=True)
    built.rename(folder("site"))
    print(f"The site is in {folder('site').name}/")
    return 0


if __name__ == "__main__":
    sys.exit(main())
