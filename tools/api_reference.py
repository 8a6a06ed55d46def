"""The API reference as Markdown, from the docstrings of each package's public names."""

import dataclasses
import inspect
import re
from functools import cached_property
from importlib import import_module
from typing import Any

from project import ROOT

from ivlit.app.course.course_pages import page_at

CHAPTERS = "market files smoothing factors tracking densities hedging series credit".split()
PACKAGES = ["ivlit", *(f"ivlit.{chapter}" for chapter in CHAPTERS)]


def public_names(package: str) -> dict[str, Any]:
    """The functions and classes that a package offers, by name."""
    module = import_module(package)
    names = module._HOMES if package == "ivlit" else module.__all__
    return {name: value for name in sorted(names) if callable(value := getattr(module, name))}


def signature(value: Any) -> str:
    """The parameters of a function or class with their defaults, without annotations or self."""
    try:
        parameters = inspect.signature(value).parameters.values()
    except ValueError:  # an exception class
        return "()"
    plain = [x.replace(annotation=x.empty) for x in parameters if x.name not in ("self", "cls")]
    return re.sub(r"<function (\w+) at \w+>", r"\1", str(inspect.Signature(plain)))


def members(cls: type) -> dict[str, Any]:
    """The public methods and properties that a class has from ivlit."""
    ours = [base for base in reversed(cls.__mro__) if base.__module__.startswith("ivlit")]
    names = (name for base in ours for name in vars(base) if not name.startswith("_"))
    # scikit-learn writes methods such as set_fit_request into its subclasses.
    found = {name: getattr(cls, name) for name in names if not name.endswith("_request")}
    kinds = (property, cached_property)
    return {name: x for name, x in found.items() if inspect.isroutine(x) or isinstance(x, kinds)}


def _head(level: int, name: str, call: str, value: Any) -> str:
    # Docstrings are plain text with `code`, so their dollars, stars and brackets are literal.
    pieces = re.split(r"(`[^`]*`)", inspect.getdoc(value) or "")
    pieces[::2] = [re.sub(r"([$*<\\\[^~@_])", r"\\\1", text) for text in pieces[::2]]
    code = f"```{{.python .signature}}\n{call}\n```\n\n" if call else ""
    return f"{'#' * level} `{name}` {{#{name}}}\n\n{code}{''.join(pieces)}\n"


def _entry(name: str, value: Any) -> str:
    is_result = hasattr(value, "summary")  # made by a fit, not by the user
    lines = [_head(2, name, "" if is_result else name + signature(value), value)]
    if dataclasses.is_dataclass(value):
        fields = [f"`{x.name}`" for x in dataclasses.fields(value) if not x.name.startswith("_")]
        lines.append(f"Fields: {', '.join(fields)}.\n")
    notebook = f"nbs/{value.__module__.removeprefix('ivlit.').replace('.', '/')}.ipynb"
    if (ROOT / notebook).exists():
        lines.append(f"From [{page_at(notebook).title}](../{notebook}).\n")
    for member, found in members(value).items() if inspect.isclass(value) else ():
        call = "" if isinstance(found, property | cached_property) else member + signature(found)
        lines.append(_head(3, f"{name}.{member}", call, found))
    return "\n".join(lines)


def api_page(package: str) -> str:
    """The text of a package's page of the reference."""
    entries = [_entry(name, value) for name, value in public_names(package).items()]
    return "\n".join([f"{import_module(package).__doc__}\n", *entries])
