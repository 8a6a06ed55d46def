"""The built site in a real browser, served under a path prefix."""

import json
import re
import threading
from functools import partial
from html import unescape
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import nbformat
import numpy as np
import pytest
from project import SETTINGS
from static_explorer import PROBES
from stored_runs import RUNS

from ivlit.app.course.course_pages import lessons
from ivlit.core.scenes import UNITS

pytestmark = pytest.mark.delivery

COMPUTED = ["market/smile", "market/black_scholes"]
COMPUTED += ["market/simulation", "factors/kernel_model", "factors/spline_model"]
COMPUTED += ["factors/common_components", "factors/functional_components"]
PROSE = """() => {
    const page = document.querySelector("main").cloneNode(true);
    const others = "pre, code, script, style, mjx-container, .output";
    page.querySelectorAll(others).forEach(part => part.remove());
    return page.textContent;
}"""
LOADED = "performance.getEntries().reduce((sum, entry) => sum + (entry.decodedBodySize || 0), 0)"
READY = """async () => {
    await window.MathJax?.startup?.promise;
    while (document.querySelector(".live:empty, [aria-busy=true]")) await new Promise(setTimeout);
}"""
# The frame that an explorer shows once its controls stand at these places.
FRAME_AT = """async (form, places) => {
    form.querySelectorAll("input, select").forEach((input, n) => (input.value = places[n]));
    form.dispatchEvent(new Event("input"));
    while (form.ariaBusy === "true") await new Promise(setTimeout);
    return JSON.stringify(form.frame);
}"""
CONTROLS = """(form) => [...form.querySelectorAll("input, select")].map(
    (input) => [Number(input.value), Number(input.max ?? input.length - 1)])"""


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def site(root, unavailable):
    if not (root / "_site" / "index.html").exists():
        unavailable("needs the site: python tools/build_site.py")
    return root / "_site"


@pytest.fixture(scope="module")
def address(site, tmp_path_factory):
    served = tmp_path_factory.mktemp("served")
    (served / "some").mkdir()
    (served / "some" / "prefix").symlink_to(site)
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=served)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/some/prefix/"
        server.shutdown()


def test_every_link_and_anchor_leads_somewhere(site):
    texts = {path.resolve(): path.read_text("utf-8") for path in site.rglob("*.html")}
    broken = set()
    for path, text in texts.items():
        for link in set(
            re.findall(r'<(?:a|img|script|link)\b[^>]*? (?:href|src)="([^"]{1,300})"', text)
        ):
            if not (url := urlsplit(unescape(link))).scheme:
                target = (path.parent / unquote(url.path)).resolve() if url.path else path
                if not target.is_file() or (
                    url.fragment and f'id="{url.fragment}"' not in texts[target]
                ):
                    broken.add((path.name, link))
    assert not broken


def _opened(page, address):
    page.goto(address)
    page.evaluate(READY)
    return page


@pytest.mark.parametrize("half", [0, 1])
def test_every_page_loads_cleanly_from_this_host_alone_with_its_maths_drawn(
    browser, site, address, half
):
    page, faults = browser.new_page(viewport={"width": 390, "height": 844}), []

    def outside(route):
        faults.append((page.url, route.request.url))
        route.abort()

    page.route(lambda url: not url.startswith(address), outside)
    page.on("console", lambda x: x.type == "error" and faults.append((page.url, x.text)))
    page.on("pageerror", lambda error: faults.append((page.url, str(error))))
    for path in sorted(site.rglob("*.html"))[half::2]:
        prose = _opened(page, address + path.relative_to(site).as_posix()).evaluate(PROSE)
        faults += [(path.name, x) for x in re.findall(r"\\[a-zA-Z(\[]+|\$\S+\$|#\||:::", prose)]
        checks = {
            "TeX error": page.locator("mjx-merror, mjx-mtext[style*='red']").count(),
            "a test": re.search(r"^def test_", page.locator("main").text_content(), flags=re.M),
            "too large": page.evaluate(LOADED)
            > 1e6 * SETTINGS.getfloat("site", "largest_page_megabytes"),
            "wider than a phone": page.evaluate("document.documentElement.scrollWidth") > 391,
        }
        faults += [(path.name, fault) for fault, found in checks.items() if found]
    page.close()
    assert not faults


def _heights(frame):
    """Every curve's heights in fractions of its panel, as far as they are near it."""
    layers = (layer for panel in json.loads(frame)["panels"] for layer in panel["layers"])
    return np.clip(np.array([y for x in layers for y in x["y"]], dtype=float) / UNITS, -1, 2)


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_lesson_has_working_controls_folded_answers_and_a_download(
    browser, site, address, lesson
):
    page = _opened(browser.new_page(), f"{address}nbs/{lesson.name}.html")
    for form in page.locator("form.explorer").all():
        start, last = zip(*form.evaluate(CONTROLS), strict=True)
        for n, end in enumerate(last):
            ends = [form.evaluate(FRAME_AT, [*start[:n], x, *start[n + 1 :]]) for x in (0, end)]
            assert ends[0] != ends[1]
            assert all(json.loads(frame).keys() & {"panels", "png"} for frame in ends)
    assert page.locator("form.explorer canvas:visible, form.explorer img:visible").count() >= 1
    assert page.locator("details.solution:not([open])").count() == 3
    assert page.locator("details[class=library]:not([open])").count() >= 1
    with page.expect_download() as download:
        page.locator("a.download").click()
    assert download.value.suggested_filename == lesson.path.rpartition("/")[2]
    nbformat.validate(nbformat.read(download.value.path(), as_version=4))
    page.close()


@pytest.mark.parametrize("name", COMPUTED)
def test_what_the_browser_computes_is_what_python_draws(browser, address, name):
    cells = nbformat.read(RUNS / f"{name}.ipynb", as_version=4).cells
    outputs = (output.get("data", {}) for cell in cells for output in cell.get("outputs", []))
    probes = next(data[PROBES] for data in outputs if PROBES in data)
    page = _opened(browser.new_page(), f"{address}nbs/{name}.html")
    assert len(probes) > 5
    for places, frame in probes.items():
        computed = page.locator("form.explorer").evaluate(FRAME_AT, places.split(","))
        # A panel is about 250 pixels high, so this is half of one.
        np.testing.assert_allclose(_heights(computed), _heights(json.dumps(frame)), atol=0.002)
    page.close()


def test_search_finds_a_lesson_and_a_function(browser, address):
    page = browser.new_page()
    for words, found in [("parity", "Preparing quotes"), ("fit_svi", "ivlit.smoothing")]:
        page.goto(f"{address}index.html")
        page.locator("#quarto-search button").first.click()
        page.locator(".aa-Input").fill(words)
        page.locator(".search-result-title", has_text=found).first.wait_for()


@pytest.mark.parametrize(("device", "width"), [("laptop", 1366), ("phone", 390)])
def test_the_front_page_and_an_explorer_fit_the_screen(
    browser, address, screenshots, device, width
):
    page = browser.new_page(viewport={"width": width, "height": 850})
    for name, part in [("index", "main img"), ("nbs/factors/kernel_model", ".explorer canvas")]:
        picture = _opened(page, f"{address}{name}.html").locator(part).first
        picture.scroll_into_view_if_needed()
        page.screenshot(path=screenshots / f"{device}-{name.rpartition('/')[2]}.png")
        assert 250 < picture.bounding_box()["width"] <= width
