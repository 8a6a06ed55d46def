# Generated from nbs/core/workers.ipynb: edit that, not this file.


import io
import threading
import time

import pytest

from ivlit.core.checks import InputError, whole_number
from ivlit.core.workers import (
    _libraries,
    map_work,
    progress,
    serial_algebra,
    thread_count,
    using,
)


def test_serial_algebra_gives_the_threads_back():
    import numpy  # noqa: F401

    def counts():
        return {x["num_threads"] for x in _libraries().select(user_api="blas").info()}

    with _libraries().limit(limits=2, user_api="blas"):
        before = counts()
        with serial_algebra():
            with serial_algebra():
                pass
            assert counts() == {1}
        assert counts() == before


@pytest.mark.parametrize("local", [False, True])
def test_results_keep_their_order_when_the_first_piece_is_slowest(local):
    def slow_first(number):
        time.sleep(0.05 if number == 0 else 0)
        return number

    with using(workers=3):
        assert map_work(slow_first, range(7), local=local) == list(range(7))


@pytest.mark.parametrize("local", [False, True])
def test_two_workers_run_at_the_same_time(local):
    meeting = threading.Barrier(2, timeout=30)
    with using(workers=2):
        assert sorted(map_work(lambda _: meeting.wait(), range(2), local=local)) == [0, 1]


def test_pools_do_not_nest_and_the_choice_ends_with_its_block():
    before = thread_count()
    with using(workers=37):
        assert thread_count() == 37
        assert map_work(lambda _: thread_count(), range(2)) == [1, 1]
    assert thread_count() == before


@pytest.mark.parametrize(
    ("patience", "terminal", "shown"), [(-1, True, True), (-1, False, False), (99, True, False)]
)
def test_progress_shows_only_for_long_work_in_a_terminal(monkeypatch, patience, terminal, shown):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr("sys.stderr", stream)
    monkeypatch.setattr("ivlit.core.workers._PATIENCE_SECONDS", patience)
    assert list(progress("abc", "spelling")) == ["a", "b", "c"]
    assert ("spelling" in stream.getvalue()) == shown


@pytest.mark.parametrize("local", [False, True])
def test_an_error_in_a_piece_reaches_the_caller_and_stops_the_rest(local):
    started = []

    def piece(days):
        started.append(whole_number(days, "days"))
        time.sleep(0.01)

    with pytest.raises(InputError, match="days"), using(workers=2):
        map_work(piece, [1, 0, *range(2, 2000)], local=local)
    assert len(started) < 1000
