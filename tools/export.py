"""Export the notebooks to ivlit/ and generate tests/ from their test cells.

python tools/export.py                 everything; removes what no notebook makes any more
python tools/export.py NOTEBOOK...     only these
python tools/export.py --check         change nothing; fail if a file is stale or orphaned
"""

import argparse
import json
import os
import re
import sys
import tempfile
from pathlib import Path

from generate_tests import module_name, pytest_source
from nbdev.export import nb_export
from project import ROOT, folder, notebooks

PACKAGE, TESTS, NOTEBOOKS = folder("package"), folder("tests"), folder("notebooks")


def _module_source(notebook: Path, relative: Path) -> str:
    # nbdev writes the path from the package to the notebook into the module. A scratch package
    # beside the real one gives the same text without touching the real one.
    with tempfile.TemporaryDirectory(dir=ROOT, prefix=".export-") as scratch:
        nb_export(str(notebook), lib_path=str(Path(scratch) / PACKAGE.name))
        text = (Path(scratch) / PACKAGE.name / relative).read_text(encoding="utf-8")
    source = notebook.relative_to(ROOT).as_posix()
    text = re.sub(rf"(\.\./)+{re.escape(source)}", source, text)
    return re.sub(r'\n+Docs: \S*"""', '"""', text, count=1)


def products(notebook: Path) -> dict[Path, str]:
    """The files that `notebook` makes, with their text."""
    made = {}
    if name := module_name(notebook):
        relative = Path(*name.split(".")).with_suffix(".py")
        made[PACKAGE / relative] = _module_source(notebook, relative)
    target = TESTS / notebook.parent.relative_to(NOTEBOOKS) / f"test_{notebook.stem}.py"
    if text := pytest_source(notebook, target):
        made[target] = text
    return made


def orphans(made: dict[Path, str]) -> list[Path]:
    """Modules and generated tests that no notebook makes."""
    tests = [path for path in TESTS.rglob("test_*.py") if TESTS / "system" not in path.parents]
    return sorted({*PACKAGE.rglob("*.py"), *tests} - made.keys())


def has_run_state(notebook: Path) -> bool:
    """Whether a notebook was saved with outputs or widget state."""
    content = json.loads(notebook.read_text(encoding="utf-8"))
    return "widgets" in content["metadata"] or any(c.get("outputs") for c in content["cells"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("notebooks", nargs="*", type=Path)
    parser.add_argument("--check", action="store_true", help="report, and change nothing")
    arguments = parser.parse_args()
    chosen = [path.resolve() for path in arguments.notebooks] or notebooks()
    os.chdir(ROOT)

    made = {path: text for notebook in chosen for path, text in products(notebook).items()}
    stale = [p for p, text in made.items() if not p.exists() or p.read_text("utf-8") != text]
    left_over = [] if arguments.notebooks else orphans(made)
    if arguments.check:
        faults = [(path, "stale: run tools/export.py") for path in stale]
        faults += [(path, "orphaned: run tools/export.py") for path in left_over]
        faults += [(path, "has outputs: run nbdev-clean") for path in chosen if has_run_state(path)]
        for path, fault in faults:
            print(f"{path.relative_to(ROOT)} {fault}")
        return 1 if faults else 0
    for path in stale:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(made[path], encoding="utf-8", newline="\n")
    for path in left_over:
        path.unlink()
    return 0


if __name__ == "__main__":
    sys.exit(main())
