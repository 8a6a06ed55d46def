"""An executed notebook as Markdown for a reader: no tests, and the lesser code folded."""

import re
from collections.abc import Iterator
from html import escape

from nbformat import NotebookNode
from static_explorer import PACKED

from ivlit.app.course.reader_editions import filled_in, readable_cells, tagged

WIDGET = "application/vnd.jupyter.widget-view+json"
FOLDS = {"solution": "Show a solution", "library": "The library's code", "fold": "Code"}
_NOT_AN_END = r"(?<!\bal)(?<!\be\.g)(?<!\bi\.e)(?<!\b[A-Z])"


def sentences(text: str) -> list[str]:
    """The sentences of a paragraph, each on one line."""
    return re.split(rf"(?<={_NOT_AN_END}[.?!]) (?=[A-Z*`$\[\d])", " ".join(text.split()))


def fenced(text: str, kind: str) -> str:
    """A block of code, or with a `kind` such as {=html} of raw text."""
    return f"````{kind}\n{text.rstrip()}\n````"


def _output(output: NotebookNode, caption: str, live: bool) -> str:
    data = output.get("data", {"text/plain": output.get("text", "")})
    if PACKED in data and live:
        return fenced(f'<div class="live" data-explorer="{data[PACKED]}"></div>', "{=html}")
    if "image/png" in data:
        words = escape(re.sub(r"[$\\*`]", "", caption))
        return f'![](data:image/png;base64,{data["image/png"].strip()}){{fig-alt="{words}"}}'
    if "text/html" in data:
        return f"::: {{.output}}\n{fenced(data['text/html'], '{=html}')}\n:::"
    if "text/markdown" in data:
        return data["text/markdown"]
    text = data.get("text/plain", "")
    is_progress_bar = WIDGET in data and re.search(r"\d+%\||\dit \[", text)
    return "" if is_progress_bar or not text.strip() else fenced(text, "{.output}")


def parts(notebook: NotebookNode, live: bool = True) -> Iterator[tuple[str, str]]:
    """The Markdown below the title, in parts: "text", "code", "picture", "output" or a fold.

    With `live`, an explorer is one that works, and otherwise its first picture.
    """
    cells = [cell for cell in readable_cells(notebook.cells) if not tagged(cell, "check")]
    for place, cell in enumerate(cells):
        if cell.cell_type == "markdown":
            yield "text", filled_in(cell.source if place else cell.source.partition("\n")[2])
            continue
        yield next((x for x in FOLDS if tagged(cell, x)), "code"), fenced(cell.source, "python")
        after = next((x.source for x in cells[place:] if x.cell_type == "markdown"), "#")
        caption = "The code's picture" if after.startswith("#") else sentences(after)[0]
        for output in [] if tagged(cell, "solution") else cell.outputs:
            kind = "picture" if "image/png" in output.get("data", {}) else "output"
            yield kind, _output(output, caption, live)


def page_text(notebook: NotebookNode, is_lesson: bool) -> str:
    """A page of the site. Outside the lessons the library's code is the subject, and stays open."""
    blocks, last, end = [], "", fenced("</details>", "{=html}")
    for kind, text in parts(notebook):
        if kind not in FOLDS or (kind == "library" and not is_lesson):
            blocks.append(text)
        elif kind == last:
            blocks.insert(-1, text)
        else:
            start = f'<details class="{kind}"><summary>{FOLDS[kind]}</summary>'
            blocks += [fenced(start, "{=html}"), text, end]
        last = kind
    return "\n\n".join(blocks)
