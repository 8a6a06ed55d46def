"""Slides and lecture notes from the lessons, into _lectures/.

python tools/lecture.py slides market/implied_vol    reveal.js, in one file for each lesson
python tools/lecture.py notes                        a PDF of the course, or of the lessons named
"""

import argparse
import re
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import yaml
from nbformat import NotebookNode
from page_text import fenced, parts, sentences
from project import ASSETS, ROOT, folder, quarto
from site_pages import MATHJAX, explorer_script
from stored_runs import executed

from ivlit import InputError
from ivlit.app.course.course_pages import Page, lessons, named, relink

EQUATION = re.compile(r"(\$\$.*?\$\$)", flags=re.S)


def _unlinked(text: str) -> str:
    return relink(text, "", lambda _: None)


def _paragraphs(notebook: NotebookNode, live: bool, until: str) -> Iterator[tuple[str, str]]:
    """The open `parts` before a heading, with the text as "heading", "equation" or "text"."""
    for kind, text in parts(notebook, live):
        if kind in ("code", "picture", "output"):
            yield kind, text
        pieces = re.split(r"\n\s*\n", EQUATION.sub(r"\n\n\1\n\n", _unlinked(text)))
        for piece in filter(None, map(str.strip, pieces if kind == "text" else [])):
            if piece == until:
                return
            yield "heading" if piece[0] == "#" else "equation" if piece[:2] == "$$" else kind, piece


def slides_text(notebook: NotebookNode) -> str:
    """A slide for the question, for each picture and equation, and for the summary."""
    found, slides, title = list(_paragraphs(notebook, True, "## Exercises")), [], "The question"
    for place, (kind, text) in enumerate(found):
        before = [x for k, x in found[:place] if k == "text"][-1:]
        after = [x for k, x in found[place:] if k == "text"][:1]
        if kind == "heading":
            title = text.lstrip("# ")
        elif kind == "equation":
            goes_on = [sentences(x)[0] for k, x in found[place + 1 : place + 2] if k == "text"]
            goes_on = [x for x in goes_on if x[0].islower() or x[-1] in ".?"]  # no lead-in
            slides.append((title, " ".join(sentences(before[0])[-2:]), text, *goes_on))
        elif kind == "picture" and title == "Explore":
            asked = [x for x in sentences(before[0]) if x.endswith("?")]
            slides.append((title, text, " ".join(asked)))
        elif kind == "picture":
            slides.append((title, text, *(sentences(x)[0] for x in after)))
        elif kind == "text" and (title == "Summary" or (not slides and text[0] not in "*>")):
            slides.append((title, text))
    return "\n\n".join(f"## {title}\n\n" + "\n\n".join(body) for title, *body in slides)


def _numbered(equation: str) -> str:
    """An equation for Typst, which does not know TeX's tags."""
    tag = re.search(r"\\tag\{(.*?)\}", equation)
    setting = f'#set math.equation(numbering: (..) => "{f"({tag[1]})" if tag else ""}")'
    return f"{fenced(setting, '{=typst}')}\n\n{equation.replace(tag[0], '') if tag else equation}"


def notes_text(page: Page, notebook: NotebookNode) -> str:
    """A lesson with its exercises and references, and without the library or the solutions."""
    blocks = [fenced("#pagebreak(weak: true)", "{=typst}"), f"# {page.title}"]
    for kind, text in _paragraphs(notebook, False, "## In the library"):
        blocks.append(_numbered(text) if kind == "equation" else text)
    ending = "\n\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    return "\n\n".join([*blocks, _unlinked(ending[ending.index("## References") :])])


def _render(target: Path, settings: dict, text: str) -> None:
    """Render outside the project, whose steps and filter are for the site."""
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch) / "lecture.qmd"
        source.write_text(f"---\n{yaml.safe_dump(settings)}---\n\n{text}\n", encoding="utf-8")
        quarto("render", source, "--quiet")
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source.with_suffix(target.suffix), target)
    print(f"Wrote {target.relative_to(ROOT)}")


def write_slides(page: Page, notebook: NotebookNode) -> None:
    """One file that needs no other, with the explorer alive in it."""
    scripts = [(MATHJAX / "tex-svg-full.js").read_text("utf-8"), explorer_script()]
    scripts.append((ASSETS / "slides.js").read_text("utf-8"))
    styles = [(ROOT / "web/explorer.css").read_text(), (ASSETS / "slides.css").read_text()]
    reveal = {"embed-resources": True, "slide-number": True, "auto-stretch": False, "menu": False}
    reveal |= {"filters": [str(ASSETS / "maths.lua")], "html-math-method": "plain"}
    target = folder("lectures") / f"{page.name.replace('/', '-')}.html"
    _render(target, {"title": page.title, "format": {"revealjs": reveal}}, slides_text(notebook))
    start, _, end = target.read_text("utf-8").rpartition("</body>")
    ours = [f"<style>{x}</style>" for x in styles] + [f"<script>{x}</script>" for x in scripts]
    target.write_text("\n".join([start, *ours, "</body>", end]), encoding="utf-8")


def write_notes(notebooks: dict[Page, NotebookNode]) -> None:
    typst = {"papersize": "a4", "fontsize": "10.5pt", "toc": len(notebooks) > 1, "toc-depth": 1}
    typst |= {
        "margin": {"x": "2.2cm", "y": "2.2cm"},
        "include-in-header": str(ASSETS / "notes.typ"),
    }
    settings = {"title": "Implied volatility surfaces", "subtitle": "Lecture notes from ivlit"}
    text = "\n\n".join(notes_text(page, notebook) for page, notebook in notebooks.items())
    _render(folder("lectures") / "notes.pdf", settings | {"format": {"typst": typst}}, text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("what", choices=["slides", "notes"])
    parser.add_argument("names", nargs="*", help="lessons or chapters; all by default")
    arguments = parser.parse_args()
    try:
        chosen = named(arguments.names, lessons()) if arguments.names else lessons()
    except InputError as error:
        parser.error(str(error))
    quarto("--version")  # before the lessons take minutes to run
    notebooks = executed(chosen)
    if arguments.what == "notes":
        write_notes(notebooks)
    else:
        for page, notebook in notebooks.items():
            write_slides(page, notebook)


if __name__ == "__main__":
    main()
