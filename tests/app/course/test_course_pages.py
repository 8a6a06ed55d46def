# Generated from nbs/app/course/course_pages.ipynb: edit that, not this file.


import json

from ivlit.app.course.course_pages import (
    chapter_of,
    course_root,
    lessons,
    page_at,
    pages,
    projects,
    relink,
)


def test_every_notebook_is_in_the_navigation_once():
    found = (course_root() / "nbs").rglob("*.ipynb")
    files = [x.relative_to(course_root()).as_posix() for x in found if "checkpoint" not in str(x)]
    assert sorted(page.path for page in pages()) == sorted(files)


def test_no_lesson_builds_on_a_later_one():
    order = [page.path for page in lessons()]
    for place, lesson in enumerate(lessons()):
        assert not set(lesson.prerequisites) & set(order[place:]), lesson.name
    assert page_at("nbs/market/implied_vol.ipynb").prerequisites == (order[1],)


def test_each_chapter_ends_with_its_project():
    course = [page for page in pages() if page.minutes or page.hours]
    last = {chapter_of(page): page for page in course}
    assert list(last.values()) == projects()


def test_every_link_between_notebooks_leads_somewhere():
    for page in pages():
        cells, targets = json.loads((course_root() / page.path).read_bytes())["cells"], []
        for cell in (cell for cell in cells if cell["cell_type"] == "markdown"):
            relink("".join(cell["source"]), page.path, targets.append)
        assert [x for x in targets if not (course_root() / x).exists()] == [], page.name
