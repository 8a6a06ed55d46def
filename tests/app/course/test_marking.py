# Generated from nbs/app/course/marking.ipynb: edit that, not this file.


import ast
import re

from ivlit.app.course.course_pages import lessons, pages, projects
from ivlit.app.course.marking import (
    nbgrader_course,
)


def test_every_lesson_has_its_points_and_hidden_tests_and_every_project_its_task():
    files = nbgrader_course(pages())
    for lesson in lessons():
        cells = [x for x in files[f"source/{lesson.name}.ipynb"].cells if "nbgrader" in x.metadata]
        assert [cell.metadata.nbgrader.points for cell in cells[1::2]] == [1, 2, 3]
        assert all("### BEGIN HIDDEN TESTS" in cell.source for cell in cells[1::2])
        for cell in cells[::2]:
            ast.parse(cell.source)
            left = re.sub(r"### BEGIN SOLUTION.*### END SOLUTION", "", cell.source, flags=re.S)
            assert re.fullmatch(r"(# Set \w.*\.|def .*:)\s*", left), lesson.name
    for project in projects():
        cells = files[f"source/{project.name.replace('/', '-')}/project.ipynb"].cells
        assert sum(x.metadata.get("nbgrader", {}).get("points", 0) for x in cells) == 20
