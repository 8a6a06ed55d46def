"""The `ivlit` command, as a process."""

import json
import signal
import subprocess
import sys
import time

import pandas as pd
import pytest

import ivlit
from ivlit.factors import FactorModel

FILES = [
    "dropped.csv.gz",
    "history.csv",
    "loadings.csv",
    "model.npz",
    "report.html",
    "summary.json",
    "surfaces.csv.gz",
    "vols.csv.gz",
]


@pytest.mark.delivery
def test_the_study_of_the_simulated_market_writes_its_files_and_says_that_it_is_simulated(
    run, tmp_path, market
):
    done = run("study")
    assert (done.returncode, done.stderr) == (0, "")
    assert "simulated" in done.stdout
    assert done.stdout.splitlines()[-1] == "Report: ivlit-study/report.html"
    out = tmp_path / "ivlit-study"
    assert sorted(path.name for path in out.iterdir()) == FILES
    summary = json.loads((out / "summary.json").read_text())
    assert summary["quotes_read"] == summary["quotes_used"] + sum(summary["dropped"].values())
    assert len(pd.read_csv(out / "vols.csv.gz")) == summary["quotes_used"]
    assert len(pd.read_csv(out / "loadings.csv")) == summary["days"] == 250
    assert FactorModel.load(out / "model.npz").explained_variance == summary["explained_variance"]
    assert "Not available" not in (out / "report.html").read_text()
    history, grids = (pd.read_csv(out / name) for name in ("history.csv", "surfaces.csv.gz"))
    truth = [market.surface(date).vol(1, 91 / 365) for date in history["date"]]
    assert (history["atm_91"] - truth).abs().mean() < 0.001 and grids["date"].nunique() == 250
    assert history[["rate", "carry"]].median().tolist() == pytest.approx([0.03, 0.03], abs=0.002)
    assert 0 < summary["explained_variance_frozen"] < summary["explained_variance_by_factors"][0]


def test_help_loads_no_numerical_library():
    script = "import sys, ivlit.app.command_line as c; c.parser(); print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"


@pytest.mark.delivery
@pytest.mark.parametrize(
    ("source", "flags", "days", "goal"),
    [
        ("sse50etf/quotes.csv.gz", "", 2254, 0.985),
        ("sse50etf/quotes.csv.gz", "--method spline --no-surfaces", 2254, 0.985),
        ("spx_2019", "--bandwidth auto --factors 3", 58, 0.99),
    ],
)
def test_the_study_of_real_panels(run, tmp_path, shared_data, source, flags, days, goal):
    done = run("study", shared_data / "panels" / source, "--out", "out", *flags.split())
    assert done.returncode == 0, done.stderr
    summary = json.loads((tmp_path / "out" / "summary.json").read_text())
    assert summary["days"] == days
    assert summary["explained_variance"] >= goal
    assert (tmp_path / "out" / "history.csv").exists() == ("--no-surfaces" not in flags)


@pytest.mark.delivery
def test_one_real_day_gets_its_arbitrage_free_surface_and_says_why_it_has_no_factors(
    run, tmp_path, shared_data
):
    done = run(
        "study", shared_data / "vendors/cboe_quotedata/SPX-Options-24jan2011.csv", "--out", "out"
    )
    assert "Too few days" in done.stdout
    assert json.loads((tmp_path / "out" / "summary.json").read_text())["explained_variance"] is None
    report = (tmp_path / "out" / "report.html").read_text()
    assert "The surface to price from" in report
    assert pd.read_csv(tmp_path / "out" / "history.csv")["inside_spread"].item() > 0.995
    assert "Not available" not in report


@pytest.mark.delivery
def test_a_study_that_is_stopped_while_writing_leaves_the_earlier_one_whole(run, command, tmp_path):
    assert run("study", "--out", "out", "--factors", "2").returncode == 0
    before = {path.name: path.read_bytes() for path in (tmp_path / "out").iterdir()}
    with subprocess.Popen([command, "study", "--out", "out", "--overwrite"], cwd=tmp_path) as study:
        while study.poll() is None and not list(tmp_path.glob("out/.*.part/vols.csv.gz")):
            time.sleep(0.02)
        study.send_signal(signal.SIGTERM)
    assert study.returncode == 130
    assert {path.name: path.read_bytes() for path in (tmp_path / "out").iterdir()} == before


def test_vols_loads_only_what_it_needs(tmp_path):
    ivlit.simulate_market(1, 56).quotes.to_csv(tmp_path / "q.csv")
    script = (
        "import sys, ivlit.app.command_line as c; c.main(['vols', 'q.csv']); print(*sys.modules)"
    )
    loaded = subprocess.check_output(
        [sys.executable, "-c", script], text=True, cwd=tmp_path
    ).split()
    assert not {
        "matplotlib",
        "statsmodels",
        "joblib",
        "numba",
        "scipy.special",
        "ivlit.factors",
    } & {*loaded}
