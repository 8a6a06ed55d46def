# Generated from nbs/app/course/reader_editions.ipynb: edit that, not this file.


import ast
import builtins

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
