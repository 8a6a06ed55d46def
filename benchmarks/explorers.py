"""How long each lesson's explorer takes to follow a control, in JupyterLab in chromium.

Each control is moved from its start to up to six other values, none of which was drawn before. A
move lasts from the browser's input event until the new picture is painted on its canvas, and the
browser has begun the frame that shows it.
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import pandas as pd
from harness import table
from playwright.sync_api import sync_playwright

from ivlit.app.course.course_pages import course_root, lessons

sys.path.append(str(course_root() / "tools"))
from lab_driver import opened_and_run, running_lab

GOAL_MILLISECONDS = 50  # for the median explorer
MOVES = """async (form) => {
    async function move(input, place) {
        const painted = new Promise((done) => form.addEventListener("painted", done, {once: true}));
        const start = performance.now();
        input.value = place;
        for (const x of ["input", "change"]) input.dispatchEvent(new Event(x, {bubbles: true}));
        await painted;
        await new Promise(requestAnimationFrame);
        const took = performance.now() - start;
        await new Promise((done) => setTimeout(done, 50));
        return took;
    }
    const times = [];
    for (const input of form.querySelectorAll("input, select")) {
        const [start, last] = [Number(input.value), input.max ?? input.length - 1];
        const places = new Set([0, 1, 2, 3, 4, 5].map((n) => Math.round((n * last) / 5)));
        for (const place of places) if (place !== start) times.push(await move(input, place));
        await move(input, start);
    }
    return times;
}"""


def measure(browser: Any, lab: dict[str, Any], name: str) -> dict[str, int]:
    page = opened_and_run(browser, lab, f"lab/workspaces/{Path(name).name}/tree/{name}.ipynb")
    start = time.perf_counter()
    page.get_by_text("0 of 3 exercises solved").wait_for(state="attached")
    seconds, form = time.perf_counter() - start, page.locator("form.explorer").first
    form.scroll_into_view_if_needed()
    page.wait_for_timeout(1000)
    moves = pd.Series(form.evaluate(MOVES))
    sessions, token = f"{lab['url']}api/sessions", {"Authorization": f"token {lab['token']}"}
    for session in page.request.get(sessions, headers=token).json():
        page.request.delete(f"{sessions}/{session['id']}", headers=token)
    page.close()
    found = {"Median move (ms)": moves.median(), "Slowest (ms)": moves.max(), "Lesson (s)": seconds}
    return {column: round(value) for column, value in found.items()}


def main(words: list[str]) -> int:
    names = [x.name for x in lessons() if not words or any(word in x.name for word in words)]
    with (
        tempfile.TemporaryDirectory() as home,
        running_lab(Path(home)) as lab,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        found = pd.DataFrame({name: measure(browser, lab, name) for name in names}).T
    table(found, "Explorers")
    print(f"\nThe median explorer takes {(median := found['Median move (ms)'].median()):g} ms.")
    return int(median > GOAL_MILLISECONDS)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
