# Generated from nbs/app/course/syllabus.ipynb: edit that, not this file.


import pytest

from ivlit.app.course.course_pages import lessons, page_at, projects
from ivlit.app.course.syllabus import PLANS, notation


@pytest.mark.parametrize("plan", PLANS, ids=lambda plan: plan.title)
def test_no_meeting_needs_a_later_one_or_takes_over_two_hours(plan):
    order = [page for meeting in plan.lessons() for page in meeting]
    for place, page in enumerate(order):
        assert not set(map(page_at, page.prerequisites)) & set(order[place:]), page.name
    assert max(sum(page.minutes for page in meeting) for meeting in plan.lessons()) <= 120


def test_the_twelve_weeks_hold_every_lesson_once_and_every_chapter_has_its_symbols():
    assert [page for week in PLANS[0].lessons() for page in week] == lessons()
    assert [len(plan.meetings) for plan in PLANS[:2]] == [12, 3]
    assert notation().count("| Symbol |") == len(projects())
