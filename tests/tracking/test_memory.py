# Generated from nbs/tracking/memory.ipynb: edit that, not this file.


import numpy as np

from ivlit.tracking.memory import Memory
from ivlit.tracking.rows import Rows


def _rows(day, strikes, roots, hours=0.0):
    count = len(strikes)
    years = np.full(count, (100 - day) / 365) + np.array(hours) / 8760
    return Rows(
        day, np.full(count, 100), np.array(strikes, float), np.ones(count), years, np.array(roots)
    )


def test_two_roots_are_kept_apart_and_a_missing_root_goes_by_the_hour():
    memory = Memory().after(
        _rows(0, [5, 5, 6, 6], ["AM", "PM", "PM", "PM"], [-6, 0, 0, 0]), np.array([1.0, 2, 3, 5])
    )
    asked = _rows(1, [5, 5, 5, 6, 6, 7], ["PM", "", "", "PM", "AM", "PM"], [0, -6, 0, 0, 0, 0])
    residuals, known = memory.recall(asked, 1)
    assert residuals[:4, 0].tolist() == [2, 1, 2, 4] and known.tolist() == [1, 1, 1, 1, 0, 0]
    assert 0 < residuals[4, 0] < 4 and residuals[5, 0] == 0  # borrowed, and out of reach


def test_a_contract_without_quotes_is_forgotten():
    memory = Memory().after(_rows(0, [5], [""]), np.ones(1))
    for day in range(1, 23):
        memory = memory.after(_rows(day, [6], [""]), np.ones(1))
    assert memory.strike.tolist() == [6]
