# Generated from nbs/core/workers.ipynb by tools/export.py. Edit the notebook, not this file.


import threading
import time

import pytest

from ivlit.core.checks import InputError, whole_number
from ivlit.core.workers import map_work, thread_count, using


def test_results_keep_their_order_when_the_first_piece_is_slowest():
    def slow_first(number):
        time.sleep(0.05 if number == 0 else 0)
        return number

    with using(workers=3):
        assert map_work(slow_first, range(7)) == list(range(7))


def test_two_workers_run_at_the_same_time():
    meeting = threading.Barrier(2, timeout=30)
    with using(workers=2):
        assert sorted(map_work(lambda _: meeting.wait(), range(2))) == [0, 1]


def test_pools_do_not_nest_and_the_choice_ends_with_its_block():
    before = thread_count()
    with using(workers=37):
        assert thread_count() == 37
        assert map_work(lambda _: thread_count(), range(2)) == [1, 1]
    assert thread_count() == before


def test_an_error_in_a_piece_reaches_the_caller():
    with pytest.raises(InputError, match="days"), using(workers=2):
        map_work(lambda days: whole_number(days, "days"), [1, 0, 2])
