"""`ivlit lab` in a real browser: a lesson's explorer, and an upload to the workbench."""

import io

import numpy as np
import pytest
from lab_driver import opened_and_run, running_lab
from PIL import Image

import ivlit
from ivlit.core.live_widget import web_text

pytestmark = pytest.mark.delivery

# Every step of a slider at once, as from a hand that is faster than the kernel.
DRAG = """async (form) => {
    const [slider, painted] = [form.querySelector("input"), []];
    form.addEventListener("painted", ({ detail }) => painted.push(detail));
    for (let place = 0; place <= slider.max; place++) {
        slider.value = place;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
    while (form.ariaBusy === "true") await new Promise(requestAnimationFrame);
    return painted;
}"""


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    with running_lab(tmp_path_factory.mktemp("lab")) as server:
        yield server


def test_the_server_keeps_its_token_and_stays_on_this_computer(browser, lab):
    assert lab["hostname"] == "localhost"
    assert browser.new_context().request.get(f"{lab['url']}api/contents").status == 403


def test_a_lessons_picture_follows_a_slider_and_skips_the_frames_that_it_has_passed(
    browser, lab, screenshots
):
    page = opened_and_run(browser, lab, "lab/workspaces/lesson/tree/market/smile.ipynb")
    page.get_by_text("0 of 3 exercises solved").wait_for(state="attached")
    form = page.locator("form.explorer")
    before = form.locator("canvas").screenshot()
    painted = form.evaluate(DRAG)
    page.screenshot(path=screenshots / "lab-lesson.png")
    assert len(painted) <= 2
    assert "chance_of_a_storm=0.3," in form.locator("code").inner_text()
    assert form.locator("canvas").screenshot() != before
    page.get_by_role("button", name="Reset").click()
    page.get_by_text("draw_market(chance_of_a_storm=0.1,").wait_for()
    assert not page.get_by_text("class Mixture").is_visible()


def test_a_frame_that_is_slow_in_coming_shows_a_sign_until_it_has_come(browser):
    page = browser.new_page()
    page.add_style_tag(content=web_text("explorer.css"))
    page.add_script_tag(content=web_text("painter.js", "controls.js"))
    page.evaluate("""() => {
        const frame = new Promise((resolve) => (window.answer = resolve));
        mountExplorer(document.body, { controls: [], call: "draw" }, () => frame);
    }""")
    page.get_by_text("working…").wait_for(state="visible")
    page.evaluate("answer({ sentence: 'Done.' })")
    page.get_by_text("Done.").wait_for()
    assert not page.get_by_text("working…").is_visible()


def _upload(page, path):
    with page.expect_file_chooser() as dialogue:
        page.get_by_role("button", name="Upload", exact=True).click()
    dialogue.value.set_files(path)


def test_the_workbench_takes_a_large_upload_and_the_next_and_keeps_up_with_quick_steps(
    browser, lab, tmp_path, screenshots
):
    ivlit.simulate_market(60, 3000).quotes.to_csv(large := tmp_path / "large.csv")
    assert large.stat().st_size > 11 * 2**20
    quotes = ivlit.simulate_market(15, start="2024-03-11").quotes
    quotes.to_csv(tmp_path / "mine.csv", sep=";", decimal=",", index=False)
    page = opened_and_run(browser, lab, "")
    assert page.get_by_role("columnheader", name="Builds on").count() == 1
    for path, days in [(large, 60), (tmp_path / "mine.csv", 15)]:
        _upload(page, path)
        page.get_by_text(f"on {days} day(s)").wait_for()
    page.locator(".widget-tab-bar").get_by_text("Surface").click()
    for _ in range(14):  # from before the surface has first appeared
        page.locator(".noUi-handle").first.press("ArrowRight", delay=30)
    page.get_by_text('panel.day("2024-03-29")').wait_for()
    last = ivlit.prepare(quotes).day("2024-03-29").table["maturity"].max()
    plot = "document.querySelector('.js-plotly-plot')"
    page.wait_for_function(f"Math.abs({plot}?.data?.[0].y.at(-1) - {last}) < 1e-9")
    (canvas := page.locator(".js-plotly-plot .gl-container canvas").first).wait_for()
    colours = np.asarray(Image.open(io.BytesIO(canvas.screenshot())).convert("RGB"))
    page.screenshot(path=screenshots / "lab-workbench.png")
    assert (np.ptp(colours, axis=2) > 40).mean() > 0.02  # an empty scene is grey
