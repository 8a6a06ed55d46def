"""Cells that hand each exercise's check an empty answer and a wrong one, which it must reject."""

import re

import nbformat
from generate_tests import DIRECTIVE

from ivlit.app.course.reader_editions import check_body, prompt

TRIAL = "trial"


def must_be_rejected(answer: str, check: str, error: type[Exception], names: dict) -> None:
    """Run `answer` and then `check` among a copy of the kernel's `names`; the check must fail."""
    names = dict(names)
    exec(answer, names)
    try:
        exec(check, names)
    except error as hint:
        print(hint)
    else:
        raise RuntimeError(f"a check accepts this answer:\n{answer}")


def _marked(cells: list, directive: str) -> list[tuple[int, str]]:
    """The place and the code of each cell with this directive."""
    code = ((place, x.source) for place, x in enumerate(cells) if x.cell_type == "code")
    has = re.compile(rf"^#\| ?{directive}\b", flags=re.M).search
    return [(place, DIRECTIVE.sub("", source)) for place, source in code if has(source)]


def with_trials(cells: list) -> list:
    """The cells with a trial before each solution, in place of the `#| wrong` cells."""
    solutions, checks, wrongs = (_marked(cells, name) for name in ("solution", "check", "wrong"))
    result = [[cell] for cell in cells]
    for (place, solution), (_, check), (wrong_place, wrong) in zip(
        solutions, checks, wrongs, strict=True
    ):
        answers = {prompt(solution, [check]): "Exception", wrong: "AssertionError"}
        lines = ["from exercise_trials import must_be_rejected"] + [
            f"must_be_rejected({answer!r}, {check_body(check)!r}, {error}, globals())"
            for answer, error in answers.items()
        ]
        result[place].insert(0, nbformat.v4.new_code_cell("\n".join(lines), metadata={TRIAL: True}))
        result[wrong_place] = []
    return [cell for group in result for cell in group]
