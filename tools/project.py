"""Where the project's parts and Quarto are, and the build settings from settings.ini."""

import configparser
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ASSETS = ROOT / "tools" / "site_assets"
SETTINGS = configparser.ConfigParser()
SETTINGS.read(ROOT / "settings.ini", encoding="utf-8")


def folder(name: str) -> Path:
    """The folder that settings.ini lists under `name`."""
    return ROOT / SETTINGS["paths"][name]


def notebooks() -> list[Path]:
    """Every source notebook, sorted by path."""
    found = folder("notebooks").rglob("*.ipynb")
    return sorted(path for path in found if ".ipynb_checkpoints" not in path.parts)


def quarto(*arguments: str | Path) -> None:
    """Run Quarto with this Python, and exit if it fails."""
    if not (program := shutil.which("quarto")):
        sys.exit("Quarto is not on the PATH: get it from https://quarto.org, or conda-forge")
    variables = os.environ | {"QUARTO_PYTHON": sys.executable}
    if failed := subprocess.run([program, *arguments], env=variables, check=False).returncode:
        sys.exit(failed)
