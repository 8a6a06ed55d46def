"""Fixtures for tests that use ivlit from outside: as a command, and in a browser."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def command():
    """The installed `ivlit` command."""
    return shutil.which("ivlit", path=str(Path(sys.executable).parent))


@pytest.fixture
def run(command, tmp_path):
    """Run `ivlit` with these arguments in an empty folder."""

    def run(*arguments):
        words = [command, *map(str, arguments)]
        return subprocess.run(words, cwd=tmp_path, capture_output=True, text=True, check=False)

    return run


@pytest.fixture(scope="module")
def browser(unavailable):
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        unavailable("needs Playwright: pip install -e '.[dev]'")
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        unavailable("needs chromium on the PATH")
    with sync_playwright() as playwright:
        flags = ["--enable-unsafe-swiftshader", "--disable-quic"]  # WebGL without a graphics card
        browser = playwright.chromium.launch(executable_path=chromium, args=flags)
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def screenshots(root):
    """Where browser tests leave pictures, to be looked at."""
    (folder := root / "_build" / "screenshots").mkdir(parents=True, exist_ok=True)
    return folder
