# Generated from nbs/app/course/reader_editions.ipynb: edit that, not this file.


import ast
import builtins
import re

import pytest

from ivlit.app.course.course_pages import lessons
from ivlit.app.course.reader_editions import (
    edition,
    names_in,
    tagged,
)


def _bound_in(code):
    tree = list(ast.walk(ast.parse(code)))
    names = {
        node.name
        for node in tree
        if isinstance(node, ast.FunctionDef | ast.ClassDef | ast.ExceptHandler)
    }
    names |= {
        (node.asname or node.name).split(".")[0] for node in tree if isinstance(node, ast.alias)
    }
    return (
        names
        | {node.arg for node in tree if isinstance(node, ast.arg)}
        | {*names_in(code, ast.Store)}
    )


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_students_lesson_hides_the_answers_and_defines_all_that_it_needs(lesson):
    student, teacher = (
        edition(lesson, reader, lambda _: None) for reader in ("student", "teacher")
    )
    defined = set(dir(builtins))
    for ours, theirs in zip(student.cells, teacher.cells, strict=True):
        assert "#|" not in ours.source
        assert "def test_" not in ours.source
        assert (ours.source != theirs.source) == tagged(ours, "solution")
        assert not tagged(ours, "solution") or "..." in ours.source.partition("\n")[2]
        defined |= _bound_in(ours.source) if ours.cell_type == "code" else set()
    code = [cell.source for cell in student.cells if cell.cell_type == "code"]
    assert {name for text in code for name in names_in(text, ast.Load)} <= defined


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_lesson_is_short_folds_its_library_and_has_one_exercise_of_each_kind(lesson):
    cells = edition(lesson, "student", lambda _: None).cells
    checks = [cell.source for cell in cells if tagged(cell, "check")]
    kinds = [re.findall(r"\bcheck_(\w+)\(", check)[0] for check in checks]
    assert kinds == ["choice", "sealed", "function"]
    library = [cell for cell in cells if tagged(cell, "library")]
    assert library and all(cell.metadata.jupyter.source_hidden for cell in library)
    assert lesson.minutes <= 30
    prose = "".join(cell.source for cell in cells if cell.cell_type == "markdown")
    numbers = re.findall(r"\\tag\{(.*?)\}", prose)
    assert numbers == [str(n + 1) for n in range(len(numbers))]
