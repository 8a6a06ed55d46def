"""ivlit outside the checkout: installed from a wheel, and from a git URL."""

import json
import subprocess
import sys
import sysconfig
import venv

import pytest

pytestmark = pytest.mark.delivery


def _run(*words, cwd):
    done = subprocess.run(
        list(map(str, words)), cwd=cwd, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_an_installed_package_has_its_course_and_works(root, tmp_path, origin):
    venv.create(tmp_path / "env", with_pip=True)
    python, ivlit = tmp_path / "env/bin/python", tmp_path / "env/bin/ivlit"
    if origin == "wheel":  # with its declared dependencies and nothing else
        _run(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, root, cwd=tmp_path)
        _run(python, "-m", "pip", "install", "--no-compile", *tmp_path.glob("*.whl"), cwd=tmp_path)
    else:  # the same dependencies again would prove nothing new, so it borrows ours
        _run(python, "-m", "pip", "install", "--no-deps", f"git+{root.as_uri()}", cwd=tmp_path)
        (packages,) = tmp_path.glob("env/lib/*/site-packages")
        (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    script = "import ivlit; [getattr(ivlit, name) for name in dir(ivlit)]; print(ivlit.__file__)"
    assert _run(python, "-c", script, cwd=tmp_path).startswith(str(tmp_path))
    _run(ivlit, "handout", "teacher", "--solutions", "--support", cwd=tmp_path)
    assert len(list(tmp_path.glob("teacher/**/*.ipynb"))) > 100
    lab = subprocess.run([ivlit, "lab", "mine", "--version"], cwd=tmp_path, capture_output=True)
    assert (tmp_path / "mine/index.ipynb").exists()
    if origin == "git":  # JupyterLab starts, answers and ends
        assert lab.returncode == 0
        for lesson in ("teacher/market/black_scholes.ipynb", "mine/index.ipynb"):
            _run(python, "-c", "from nbclient.cli import main; main()", lesson, cwd=tmp_path)
    else:
        assert (lab.returncode, b"pip install jupyterlab" in lab.stderr) == (2, True)
    if origin == "wheel":
        _run(ivlit, "study", cwd=tmp_path)
        assert json.loads((tmp_path / "ivlit-study/summary.json").read_text())["days"] == 250
