"""Slides in a real browser, and the lecture notes through Typst."""

import re
import shutil
import subprocess
import sys

import pytest
from project import folder

pytestmark = pytest.mark.delivery

# What sticks out of the slide, and how many pictures and equations it has.
INSPECT = """async (place) => {
    Reveal.slide(place);
    await new Promise((resolve) => setTimeout(resolve, 50));
    const [slide, frame] = [Reveal.getCurrentSlide(), Reveal.getSlidesElement()];
    const { right, bottom } = frame.getBoundingClientRect();
    const parts = [...slide.querySelectorAll("p, li, img, form, mjx-container > svg")];
    const boxes = parts.map((part) => part.getBoundingClientRect());
    return {
        overflows: boxes.some((box) => box.right > right + 1 || box.bottom > bottom + 1),
        shown: slide.querySelectorAll("img:not([hidden]), canvas:not([hidden]), .equation").length,
        errors: slide.querySelectorAll("[data-mjx-error]").length,
    };
}"""


@pytest.fixture
def lecture(root, unavailable):
    if not shutil.which("quarto"):
        unavailable("needs Quarto on the PATH")
    return lambda *words: subprocess.run(
        [sys.executable, root / "tools/lecture.py", *words], check=True
    )


@pytest.mark.parametrize("name", ["market/smile", "factors/kernel_model", "series/adaptive_garch"])
def test_each_slide_fits_and_has_one_picture_or_equation_at_most(browser, lecture, name):
    lecture("slides", name)
    page, fetched = browser.new_page(viewport={"width": 1280, "height": 720}), []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto((folder("lectures") / f"{name.replace('/', '-')}.html").as_uri())
    page.evaluate(
        "async () => { await MathJax.startup.promise; Reveal.configure({transition: 'none'}); }"
    )
    slides = [page.evaluate(INSPECT, n) for n in range(page.evaluate("Reveal.getTotalSlides()"))]
    assert not [n for n, x in enumerate(slides) if x["overflows"] or x["errors"] or x["shown"] > 1]
    assert sum(slide["shown"] for slide in slides) >= 6
    assert not [url for url in fetched if url.startswith("http")]


def test_the_whole_course_is_set_as_one_pdf(lecture):
    lecture("notes")
    pages = re.findall(rb"/Type\s*/Page\b", (folder("lectures") / "notes.pdf").read_bytes())
    assert len(pages) > 38 * 3
