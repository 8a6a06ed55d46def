"""Print a line for each public function, method, field and flag, for the compatibility test."""

import dataclasses
import inspect
from collections.abc import Iterator

from api_reference import PACKAGES, members, public_names, signature

from ivlit.app.arguments import parser


def python_lines() -> Iterator[str]:
    for package in PACKAGES:
        for name, value in public_names(package).items():
            is_result = inspect.isclass(value) and hasattr(value, "summary")
            yield f"{package}.{name}{'' if is_result else signature(value)}"
            if dataclasses.is_dataclass(value):
                fields = (field.name for field in dataclasses.fields(value))
                yield from (f"{package}.{name}.{x}" for x in fields if not x.startswith("_"))
            for member, found in members(value).items() if inspect.isclass(value) else []:
                yield f"{package}.{name}.{member}{signature(found) if callable(found) else ''}"


def command_lines() -> Iterator[str]:
    (commands,) = (action.choices for action in parser()._actions if action.dest == "command")
    for name, command in commands.items():
        for action in command._actions:
            flag = (action.option_strings or [action.dest.upper()])[-1]
            choices = f" {{{','.join(action.choices)}}}" if action.choices else ""
            default = (
                "" if action.default in (None, False, "==SUPPRESS==") else f" = {action.default}"
            )
            yield f"ivlit {name} {flag}{choices}{default}"


if __name__ == "__main__":
    print(*python_lines(), *command_lines(), sep="\n")
