"""The API reference as MyST Markdown, from the docstrings of each package's public names."""

import dataclasses
import inspect
import re
from functools import cached_property
from importlib import import_module
from typing import Any

from project import ROOT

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


def _block(fence: str, kind: str, head: str, body: str) -> str:
    return f"{fence}{{py:{kind}}} {head}\n\n{body}\n{fence}\n"


def _entry(name: str, value: Any) -> str:
    notebook = f"nbs/{value.__module__.removeprefix('ivlit.').replace('.', '/')}.ipynb"
    link = f"\n\nFrom [](../{notebook}).\n" if (ROOT / notebook).exists() else ""
    body = (inspect.getdoc(value) or "") + link
    if not inspect.isclass(value):
        return _block("````", "function", name + signature(value), body)
    if dataclasses.is_dataclass(value):
        fields = [f"`{x.name}`" for x in dataclasses.fields(value) if not x.name.startswith("_")]
        body += f"\nFields: {', '.join(fields)}.\n"
    for member, found in members(value).items():
        is_property = isinstance(found, property | cached_property)
        kind, head = ("property", member) if is_property else ("method", member + signature(found))
        body += "\n" + _block("```", kind, head, inspect.getdoc(found) or "")
    is_result = hasattr(value, "summary")  # made by a fit, not by the user
    return _block("````", "class", name + ("" if is_result else signature(value)), body)


def api_pages() -> dict[str, str]:
    """The text of each page of the reference, by its path in the site's source."""
    pages = {}
    for package in PACKAGES:
        entries = [_entry(name, value) for name, value in public_names(package).items()]
        head = (
            f"# {package}\n\n```{{py:module}} {package}\n```\n\n{import_module(package).__doc__}\n"
        )
        pages[f"api/{package}.md"] = "\n".join([head, *entries])
    return pages
