"""The same work on a Dask cluster of two processes on this computer."""

import os
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from distributed import Client, LocalCluster

import ivlit
from ivlit.core.workers import map_work


@pytest.fixture
def cluster():
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(n_workers=2, **options) as cluster:
        yield cluster


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder, quotes = tmp_path_factory.mktemp("quotes"), ivlit.simulate_market(60, 300).quotes
    for number, start in enumerate(range(0, len(quotes), 1000)):
        quotes.iloc[start : start + 1000].to_csv(folder / f"{number:02}.csv", index=False)
    return folder


def _study(folder, out, **where):
    ivlit.run_study(folder, out, piece_bytes=1, **where)
    names = ["summary.json", "loadings.csv", "vols.csv.gz", "dropped.csv.gz"]
    return [(out / name).read_bytes() for name in names]


@pytest.mark.delivery
def test_a_study_gives_the_same_files_on_threads_and_on_a_cluster_that_loses_a_worker(
    cluster, folder, tmp_path
):
    alone = _study(folder, tmp_path / "alone", workers=1)
    assert _study(folder, tmp_path / "threads", workers=2) == alone
    with Client(cluster, set_as_default=False) as client, ThreadPoolExecutor(1) as background:
        processes = client.run(os.getpid)
        study = background.submit(
            _study, folder, tmp_path / "cluster", scheduler=cluster.scheduler_address
        )
        while not study.done() and not (
            busy := [w for w, tasks in client.processing().items() if tasks]
        ):
            time.sleep(0.05)
        assert not study.done(), study.exception()
        os.kill(processes[busy[0]], signal.SIGKILL)
        assert study.result(timeout=300) == alone


@pytest.mark.delivery
def test_calibrations_and_hedges_are_the_same_on_a_cluster(cluster):
    def work():
        draws = ivlit.series.simulate_volatility_null(replications=600)
        panel = ivlit.prepare(ivlit.simulate_market(20, 200).quotes)
        books = ivlit.hedging.backtest_hedges(panel, maturity=0.06, factors=None)
        return draws.statistics.tobytes(), books.summary().to_csv()

    alone = work()
    with ivlit.using(scheduler=cluster.scheduler_address):
        assert os.getpid() not in map_work(lambda _: os.getpid(), range(4))
        assert work() == alone


@pytest.mark.delivery
def test_an_unreachable_scheduler_gets_one_line_and_no_output(run, tmp_path):
    with socket.socket() as reserved:  # a port of our own on which nothing listens
        reserved.bind(("127.0.0.1", 0))
        done = run("study", "--scheduler", f"tcp://127.0.0.1:{reserved.getsockname()[1]}")
    assert done.returncode == 2
    (line,) = done.stderr.splitlines()
    assert "cannot reach a Dask scheduler" in line
    assert not list(tmp_path.iterdir())
