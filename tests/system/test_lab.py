"""`ivlit lab` in a real browser: a lesson's explorer, and an upload to the workbench."""

import json
import os
import subprocess
import time

import pytest

import ivlit

pytestmark = pytest.mark.delivery

SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "notebook-extension/tracker": {"windowingMode": "none"},
}


@pytest.fixture(scope="module")
def lab(command, tmp_path_factory):
    """What a running `ivlit lab` says about itself: its url and token."""
    home = tmp_path_factory.mktemp("lab")
    for name, values in SETTINGS.items():
        path = home / f"config/lab/user-settings/@jupyterlab/{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    places = {"JUPYTER_RUNTIME_DIR": str(home / "run"), "JUPYTER_CONFIG_DIR": str(home / "config")}
    flags = ["--no-browser", "--LabApp.extension_manager=readonly"]
    flags += ["--allow-root"] * (os.geteuid() == 0)
    with subprocess.Popen(
        [command, "lab", home / "course", *flags], env=os.environ | places
    ) as server:
        try:
            deadline = time.monotonic() + 90
            while not list(home.glob("run/jpserver-*-open.html")):
                assert server.poll() is None
                assert time.monotonic() < deadline
                time.sleep(0.2)
            yield json.loads(next(home.glob("run/jpserver-*.json")).read_text())
        finally:
            server.terminate()


def _opened_and_run(browser, lab, path):
    page = browser.new_page(viewport={"width": 1366, "height": 1000})
    page.set_default_timeout(150_000)
    page.goto(f"{lab['url']}{path}?token={lab['token']}")
    page.get_by_text("(ipykernel) | Idle").wait_for()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()
    return page


def test_the_server_keeps_its_token_and_stays_on_this_computer(browser, lab):
    assert lab["hostname"] == "localhost"
    assert browser.new_context().request.get(f"{lab['url']}api/contents").status == 403


def test_moving_a_slider_in_a_lesson_changes_its_one_picture(browser, lab, screenshots):
    page = _opened_and_run(browser, lab, "lab/workspaces/lesson/tree/market/black_scholes.ipynb")
    picture = page.locator("img.widget-image")
    before = picture.screenshot()
    page.locator(".noUi-handle").first.press("Home")
    page.get_by_text("draw_greek(days=1,").wait_for()
    page.screenshot(path=screenshots / "lab-lesson.png")
    assert picture.count() == 1
    assert picture.screenshot() != before
    page.get_by_role("button", name="Reset").click()
    page.get_by_text("draw_greek(days=90,").wait_for()


def test_the_start_page_has_the_map_and_an_upload_gets_its_surface(
    browser, lab, tmp_path, screenshots
):
    quotes = ivlit.simulate_market(3, start="2024-03-11").quotes
    quotes.to_csv(tmp_path / "mine.csv", sep=";", decimal=",", index=False)
    page = _opened_and_run(browser, lab, "")
    assert page.get_by_role("columnheader", name="Builds on").count() == 1
    with page.expect_file_chooser() as dialogue:
        page.get_by_role("button", name="Upload (0)").click()
    dialogue.value.set_files(tmp_path / "mine.csv")
    page.get_by_text("on 3 day(s)").wait_for()
    page.locator(".widget-tab-bar").get_by_text("Surface").click()
    page.get_by_text('panel.day("2024-03-11")').wait_for()
    page.locator(".js-plotly-plot .gl-container canvas").first.wait_for()
    page.locator(".widget-play button").first.click()
    page.get_by_text('panel.day("2024-03-13")').wait_for()
    heights = page.evaluate("document.querySelector('.js-plotly-plot').data[0].z.flat()")
    assert 10 < min(filter(None, heights)) < max(filter(None, heights)) < 80
    page.locator(".js-plotly-plot").scroll_into_view_if_needed()
    page.screenshot(path=screenshots / "lab-workbench.png")
