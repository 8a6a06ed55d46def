"""Start `ivlit lab`, and run a notebook in it with Playwright: for tests and benchmarks."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}


@contextmanager
def running_lab(home: Path) -> Iterator[dict[str, Any]]:
    """What a server with its course and settings in `home` says of itself: its url and token."""
    for name, values in SETTINGS.items():
        path = home / f"config/lab/user-settings/@jupyterlab/{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    places = {"JUPYTER_RUNTIME_DIR": str(home / "run"), "JUPYTER_CONFIG_DIR": str(home / "config")}
    command = [shutil.which("ivlit", path=str(Path(sys.executable).parent)), "lab", home / "course"]
    command += ["--no-browser", "--LabApp.extension_manager=readonly", "--log-level=ERROR"]
    command += ["--allow-root"] * (os.geteuid() == 0)
    with subprocess.Popen(command, env=os.environ | places) as server:
        try:
            deadline = time.monotonic() + 90
            while not list(home.glob("run/jpserver-*-open.html")):
                if server.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError("JupyterLab did not start")
                time.sleep(0.2)
            yield json.loads(next(home.glob("run/jpserver-*.json")).read_text())
        finally:
            server.terminate()


def opened_and_run(browser: Any, lab: dict[str, Any], path: str) -> Any:
    """A page of the `browser` in which all cells of the notebook at `path` have been set going."""
    page = browser.new_page(viewport={"width": 1366, "height": 1000})
    page.set_default_timeout(150_000)
    page.goto(f"{lab['url']}{path}?token={lab['token']}")
    page.get_by_text("(ipykernel) | Idle").wait_for()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator(".lm-Menu").get_by_text("Run All Cells", exact=True).click()
    return page
