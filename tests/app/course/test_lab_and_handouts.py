# Generated from nbs/app/course/lab_and_handouts.ipynb: edit that, not this file.


import json
from pathlib import Path
from unittest.mock import patch

import nbformat
import pytest

from ivlit.app.course.course_pages import (
    lessons,
    projects,
    relink,
)
from ivlit.app.course.lab_and_handouts import (
    copy_course,
    with_newer_editions,
    write_handout,
)
from ivlit.core.checks import InputError


def _broken_links(folder):
    targets = []
    for path in folder.rglob("*.ipynb"):
        for cell in json.loads(path.read_bytes())["cells"]:
            if cell["cell_type"] == "markdown":
                relink("".join(cell["source"]), path.as_posix(), targets.append)
    assert targets
    return [target for target in targets if not Path(target).exists()]


def test_a_second_copy_restores_what_is_missing_and_spares_a_students_work(tmp_path):
    copy_course(tmp_path)
    assert _broken_links(tmp_path) == []
    assert "| 3 | [Implied volatility](market/impl" in (tmp_path / "index.ipynb").read_text()
    (tmp_path / "market/implied_vol.ipynb").write_text("my work")
    (tmp_path / "market/simulation.ipynb").unlink()
    assert copy_course(tmp_path) == [tmp_path / "market/simulation.ipynb"]
    assert (tmp_path / "market/implied_vol.ipynb").read_text() == "my work"


def test_a_lesson_has_a_newer_edition_when_we_changed_it_and_not_when_the_student_did(tmp_path):
    copy_course(tmp_path)
    for name, change in {
        "smile": lambda notebook: notebook.cells.pop(),
        "implied_vol": lambda notebook: notebook.metadata.ivlit.update(edition="earlier"),
        "simulation": lambda notebook: notebook.metadata.pop("ivlit"),  # as the first copies are
    }.items():
        change(notebook := nbformat.read(path := tmp_path / f"market/{name}.ipynb", as_version=4))
        nbformat.write(notebook, path)
    (tmp_path / "market/clock.ipynb").write_text("my notes")
    assert with_newer_editions(tmp_path) == ["market/implied_vol", "market/simulation"]


def test_a_handout_of_some_lessons_has_no_loose_links_and_overwrites_nothing(tmp_path):
    written = write_handout(tmp_path, only=["implied_vol,factors/kernel_model"])
    assert [path.stem for path in written] == ["index", "implied_vol", "kernel_model"]
    assert _broken_links(tmp_path) == []
    with pytest.raises(InputError, match="exists already"):
        write_handout(tmp_path, only=["market"], solutions=True)
    with pytest.raises(InputError, match="no lesson or chapter 'vega'"):
        write_handout(tmp_path, only=["vega"])


def test_a_handout_holds_the_lessons_alone_and_can_install_ivlit_first(tmp_path):
    written = write_handout(tmp_path, install_from="git+https://example.org/it's.git")
    names = {"syllabus", "notation", *(x.name for x in [*lessons(), *projects()])}
    assert {x for x in written if x.stem != "index"} == {tmp_path / f"{x}.ipynb" for x in names}
    first = nbformat.read(written[-1], as_version=4).cells[0].source
    assert """"--quiet", "git+https://example.org/it's.git"]""" in first
    with patch("subprocess.run") as run:
        exec(first)
        assert not run.called
        with patch("importlib.util.find_spec", return_value=None):
            exec(first)
        assert run.call_args.args[0][-1].startswith("git+https")
    with pytest.raises(InputError, match="no address"):
        write_handout(tmp_path, install_from="ivlit")
