"""The built site in a real browser, served under a path prefix."""

import configparser
import re
import threading
from functools import partial
from html import unescape
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import nbformat
import pytest

from ivlit.app.course.course_pages import lessons

pytestmark = pytest.mark.delivery

PROSE = """() => {
    const page = document.querySelector("article").cloneNode(true);
    const others = "pre, code, script, style, mjx-container, .cell_output";
    page.querySelectorAll(others).forEach(part => part.remove());
    return page.textContent;
}"""
LOADED = "performance.getEntries().reduce((sum, entry) => sum + (entry.decodedBodySize || 0), 0)"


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


def test_every_page_loads_cleanly_from_this_host_alone_with_its_maths_drawn(
    browser, root, site, address
):
    settings = configparser.ConfigParser()
    settings.read(root / "settings.ini")
    page, faults = browser.new_page(viewport={"width": 390, "height": 844}), []

    def outside(route):
        faults.append((page.url, route.request.url))
        route.abort()

    page.route(lambda url: not url.startswith(address), outside)
    page.on("console", lambda x: x.type == "error" and faults.append((page.url, x.text)))
    page.on("pageerror", lambda error: faults.append((page.url, str(error))))
    for path in sorted(site.rglob("*.html")):
        page.goto(address + path.relative_to(site).as_posix())
        page.evaluate("async () => { await window.MathJax?.startup?.promise; }")
        faults += [
            (path.name, tex)
            for tex in re.findall(r"\\[a-zA-Z(\[]+|\$\S+\$|#\|", page.evaluate(PROSE))
        ]
        checks = {
            "TeX error": page.locator("mjx-merror, mjx-mtext[style*='red']").count(),
            "too large": page.evaluate(LOADED)
            > 1e6 * settings.getfloat("site", "largest_page_megabytes"),
            "wider than a phone": page.evaluate("document.documentElement.scrollWidth") > 391,
        }
        faults += [(path.name, fault) for fault, found in checks.items() if found]
    assert not faults


def test_each_lesson_has_a_working_slider_folded_solutions_and_a_download(browser, site, address):
    page = browser.new_page()
    for lesson in lessons():
        page.goto(f"{address}nbs/{lesson.name}.html")
        explorer = page.locator("form.explorer").first
        slider, pictures = explorer.locator("input"), set()
        for key in ("Home", "End"):
            slider.press(key)
            pictures.add(explorer.locator("img").get_attribute("src"))
        assert len(pictures) == 2, lesson.name
        assert page.locator("details.hide:not([open])").count() >= 2, lesson.name
        link = page.locator("a.download").get_attribute("href")
        nbformat.validate(nbformat.read((site / lesson.path).parent / link, as_version=4))


def test_search_finds_a_lesson_and_a_function(browser, address):
    page = browser.new_page()
    for words, found in [("parity", "Preparing quotes"), ("fit_svi", "ivlit.smoothing.fit_svi")]:
        page.goto(f"{address}search.html?q={words}")
        page.locator("#search-results a", has_text=found).first.wait_for()


@pytest.mark.parametrize(("device", "width"), [("laptop", 1366), ("phone", 390)])
def test_the_front_page_and_an_explorer_fit_the_screen(
    browser, address, screenshots, device, width
):
    page = browser.new_page(viewport={"width": width, "height": 850})
    for name, part in [("index", "article img"), ("nbs/factors/kernel_model", "form.explorer img")]:
        page.goto(f"{address}{name}.html")
        page.evaluate("async () => { await window.MathJax?.startup?.promise; }")
        picture = page.locator(part).first
        picture.scroll_into_view_if_needed()
        page.screenshot(path=screenshots / f"{device}-{name.rpartition('/')[2]}.png")
        assert 250 < picture.bounding_box()["width"] <= width
