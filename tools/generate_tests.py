"""Turn a notebook's `#| test` cells into a pytest file."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import nbformat
from project import ROOT

HEADER = "# Generated from {notebook}: edit that, not this file.\n"
DIRECTIVE = re.compile(r"^#\| ?(\w+) *(.*)\n?", flags=re.M)
IMPORTS = (ast.Import, ast.ImportFrom)


def code_cells(notebook: Path) -> list[tuple[dict[str, str], str]]:
    """Each code cell as its directives and the code that remains."""
    cells = nbformat.read(notebook, as_version=4).cells
    sources = [cell.source for cell in cells if cell.cell_type == "code"]
    return [(dict(DIRECTIVE.findall(text)), DIRECTIVE.sub("", text)) for text in sources]


def module_name(notebook: Path) -> str | None:
    """The module that a notebook exports, relative to the package."""
    names = (found["default_exp"] for found, _ in code_cells(notebook) if "default_exp" in found)
    return next(names, None)


def _defined_names(tree: ast.Module) -> set[str]:
    names: set[str] = set()
    for node in tree.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names.add(node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            parts = (part for part in ast.walk(node) if isinstance(part, ast.Name))
            names.update(part.id for part in parts if isinstance(part.ctx, ast.Store))
    return names


def _one_each(node: ast.Import | ast.ImportFrom) -> list[str]:
    start = f"from {node.module} import" if isinstance(node, ast.ImportFrom) else "import"
    return [f"{start} {ast.unparse(name)}" for name in node.names]


def _without_imports(code: str) -> str:
    lines = code.splitlines()
    for node in reversed(ast.parse(code).body):
        if isinstance(node, IMPORTS):
            del lines[node.lineno - 1 : node.end_lineno]
    return "\n".join(lines).strip()


def _ruff(arguments: list[str], text: str, target: Path) -> str:
    command = [sys.executable, "-m", "ruff", *arguments, "--quiet", "--stdin-filename", str(target)]
    done = subprocess.run(
        command, input=text, capture_output=True, encoding="utf-8", cwd=ROOT, check=False
    )
    if done.returncode:
        raise SystemExit(
            f"{target.relative_to(ROOT)}: a test sees only its notebook's imports, exported names "
            f"and test cells.\n{done.stderr}"
        )
    return done.stdout


def pytest_source(notebook: Path, target: Path) -> str | None:
    """The pytest file for `notebook`, which tests the exported module; None if it has no tests."""
    cells = code_cells(notebook)
    tests = [_without_imports(code) for directives, code in cells if "test" in directives]
    if not tests:
        return None
    imports, exported = [], set()
    for directives, code in cells:
        tree = ast.parse(code)
        imports += [x for node in tree.body if isinstance(node, IMPORTS) for x in _one_each(node)]
        if directives.keys() & {"export", "exports", "exporti"}:
            exported |= _defined_names(tree)
    # A lesson imports from the library what it defines, or imports again, further down.
    last = {line.rpartition(" ")[2]: line for line in imports}
    imports = [line for name, line in last.items() if name not in exported]
    module = f"ivlit.{module_name(notebook)}".removesuffix(".__init__")
    imports += [f"from {module} import {name}" for name in sorted(exported - {"_all_"})]
    header = HEADER.format(notebook=notebook.relative_to(ROOT).as_posix())
    text = "\n\n".join([header, "\n".join(dict.fromkeys(imports)), *tests]) + "\n"
    pruned = _ruff(["check", "--fix", "--select", "F401,F821,I"], text, target)
    return _ruff(["format"], pruned, target)
