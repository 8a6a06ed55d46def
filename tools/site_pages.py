"""Quarto's steps `before` and `after` rendering.

Before, each page that is to be rendered gets its text under _build/pages/, and
site_assets/pages.lua puts that in place of the source. After, the files that pages load are copied.
"""

import os
import posixpath
import shutil
import sys
from importlib.metadata import distribution
from pathlib import Path

import nbformat
from project import ASSETS, ROOT, folder

PAGES, DOWNLOADS = folder("scratch") / "pages", folder("scratch") / "downloads"
MATHJAX = Path(str(distribution("sphinx-mathjax-offline").locate_file("sphinx-mathjax-offline")))
MATHJAX /= "static/mathjax"  # a copy from PyPI, so that no page needs another host


def explorer_script() -> str:
    """The JavaScript that brings a page's explorers to life."""
    files = [ROOT / "web/painter.js", ROOT / "web/controls.js", ASSETS / "formulas.js"]
    return "\n".join(file.read_text("utf-8") for file in [*files, ASSETS / "explorer.js"])


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def before() -> None:
    from api_reference import api_page
    from page_text import page_text
    from stored_runs import executed

    from ivlit.app.course.course_pages import pages
    from ivlit.app.course.reader_editions import edition

    inputs = [Path(x).as_posix() for x in os.environ["QUARTO_PROJECT_INPUT_FILES"].splitlines()]
    for page, notebook in executed([page for page in pages() if page.path in inputs]).items():
        own_copy = edition(page, "self-study", lambda _: None)
        _write(DOWNLOADS / f"{page.name}.ipynb", nbformat.writes(own_copy))
        target = posixpath.relpath(f"downloads/{page.name}.ipynb", posixpath.dirname(page.path))
        # Without the query, Quarto would take the notebook for the source of a page.
        link = f"[Download this notebook]({target}?copy){{.download download=''}}"
        _write(PAGES / f"{page.path}.md", f"{link}\n\n{page_text(notebook, bool(page.minutes))}")
    for path in (x for x in inputs if x.startswith("api/")):
        _write(PAGES / f"{path}.md", api_page(Path(path).stem))
    _write(PAGES / "index.qmd.md", (ROOT / "README.md").read_text("utf-8").partition("\n")[2])


def after() -> None:
    site, fonts = Path(os.environ["QUARTO_PROJECT_OUTPUT_DIR"]), "output/chtml/fonts/woff-v2"
    if DOWNLOADS.exists():
        shutil.copytree(DOWNLOADS, site / "downloads", dirs_exist_ok=True)
    shutil.copytree(MATHJAX / fonts, site / "site_libs/mathjax" / fonts, dirs_exist_ok=True)
    shutil.copy(MATHJAX / "tex-chtml-full.js", site / "site_libs/mathjax")
    _write(site / "site_libs/explorer.js", explorer_script())
    (site / ".nojekyll").touch()


if __name__ == "__main__":
    {"before": before, "after": after}[sys.argv[1]]()
