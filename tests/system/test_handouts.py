"""Run the handouts as a class would."""

import nbformat
import pytest
from nbclient import NotebookClient

from ivlit.app.course.course_pages import lessons
from ivlit.app.course.lab_and_handouts import write_handout

pytestmark = pytest.mark.delivery

LESSONS = [page.name for page in lessons()]


def _executed(path, edit=lambda source: source):
    notebook = nbformat.read(path, as_version=4)
    for cell in notebook.cells:
        cell.source = edit(cell.source)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": path.parent}}).execute()
    return notebook


def _checks_and_report(notebook):
    checks = [cell for cell in notebook.cells if "check" in cell.metadata.get("tags", [])]
    texts = ["".join(output.get("text", "") for output in cell.outputs) for cell in checks]
    return texts, notebook.cells[-1].outputs[0].text


@pytest.mark.parametrize("lesson", LESSONS)
def test_the_teachers_copy_passes_every_check(tmp_path, lesson):
    write_handout(tmp_path, solutions=True, only=[lesson])
    checks, report = _checks_and_report(_executed(tmp_path / f"{lesson}.ipynb"))
    assert all("✓" in text for text in checks)
    assert report == f"{len(checks)} of {len(checks)} exercises solved.\n"


@pytest.mark.parametrize("lesson", LESSONS)
def test_the_students_copy_runs_to_its_end_and_reports_every_exercise_open(tmp_path, lesson):
    write_handout(tmp_path, only=[lesson])
    checks, report = _checks_and_report(_executed(tmp_path / f"{lesson}.ipynb"))
    assert all("✗" in text for text in checks)
    assert report.startswith(f"0 of {len(checks)} exercises solved. Open: 1. ")


def test_an_edited_method_changes_the_lessons_picture_and_a_right_answer_passes(tmp_path):
    def edit(source):
        source = source.replace("rule_error = ...", "rule_error = 0.00307")
        return source.replace("(intrinsic + terms.forward * outside)", "(intrinsic + 1)")

    def pictures(notebook):
        outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
        return [x.data["image/png"] for x in outputs if "image/png" in x.get("data", {})]

    path = write_handout(tmp_path, only=["black_scholes"])[-1]
    before, after = _executed(path), _executed(path, edit)
    assert [a == b for a, b in zip(pictures(before), pictures(after), strict=True)] == [True, False]
    assert _checks_and_report(after)[1].startswith("1 of 2")
