"""Run site_pages.py for Quarto: in QUARTO_PYTHON, else in the clone's .venv, else in this one."""

import os
import subprocess
import sys
from pathlib import Path

TOOLS = Path(__file__).resolve().parent

if __name__ == "__main__":
    own = [TOOLS.parent / ".venv" / name for name in ("bin/python", "Scripts/python.exe")]
    own = [path for path in own if path.exists() and "QUARTO_PYTHON" not in os.environ]
    command = [[*own, sys.executable][0], TOOLS / "site_pages.py", *sys.argv[1:]]
    sys.exit(subprocess.run(command, check=False).returncode)
