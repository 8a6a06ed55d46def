"""Run a sample of the handouts as a class would, and mark one with nbgrader.

The site's build tries the solution, an empty answer and a wrong one on every lesson's checks.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from ivlit.app.course.lab_and_handouts import write_handout

pytestmark = pytest.mark.delivery

LESSONS = ["market/implied_vol", "smoothing/total_variance", "series/long_memory"]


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


def test_an_edited_step_changes_the_lessons_picture_and_a_right_answer_passes(tmp_path):
    def edit(source):
        source = source.replace("lower_end = ...", "lower_end = 'Left'")
        return source.replace("np.interp(3.0,", "np.interp(2.0,")

    def pictures(notebook):
        outputs = (output for cell in notebook.cells for output in cell.get("outputs", []))
        return [x.data["image/png"] for x in outputs if "image/png" in x.get("data", {})]

    path = write_handout(tmp_path, only=["smile"])[-1]
    before, after = _executed(path), _executed(path, edit)
    assert sum(a != b for a, b in zip(pictures(before), pictures(after), strict=True)) == 1
    assert _checks_and_report(after)[1].startswith("1 of 3")


def test_nbgrader_gives_the_solutions_full_marks_and_an_empty_submission_none(
    run, tmp_path, monkeypatch
):
    from nbgrader.api import Gradebook

    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), os.pathsep)  # it calls alembic

    def nbgrader(*words):
        subprocess.run([sys.executable, "-m", "nbgrader", *words], cwd=course, check=True)

    course = tmp_path / "course"
    assert run("handout", course, "--nbgrader", "--only", "smile,implied_vol").returncode == 0
    nbgrader("generate_assignment", "market")
    released = (course / "release/market/smile.ipynb").read_text()
    assert "HIDDEN" not in released
    assert "np.maximum(outcomes - strike, 0).mean() +" not in released
    for student, folder in {"solved": "source", "empty": "release"}.items():
        shutil.copytree(course / folder / "market", course / "submitted" / student / "market")
    nbgrader("autograde", "market")
    with Gradebook(f"sqlite:///{course}/gradebook.db") as book:
        marks = [book.find_submission("market", name) for name in ("solved", "empty")]
        assert [(x.score, x.max_score) for x in marks] == [(12, 12), (0, 12)]
