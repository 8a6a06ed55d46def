"""Where the project's parts are, and its build settings from settings.ini."""

import configparser
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SETTINGS = configparser.ConfigParser()
SETTINGS.read(ROOT / "settings.ini", encoding="utf-8")


def folder(name: str) -> Path:
    """The folder that settings.ini lists under `name`."""
    return ROOT / SETTINGS["paths"][name]


def notebooks() -> list[Path]:
    """Every source notebook, sorted by path."""
    found = folder("notebooks").rglob("*.ipynb")
    return sorted(path for path in found if ".ipynb_checkpoints" not in path.parts)
