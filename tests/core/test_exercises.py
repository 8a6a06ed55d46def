# Generated from nbs/core/exercises.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.exercises import (
    check_choice,
    check_function,
    check_sealed,
    exercise,
    fingerprint,
    open_exercises,
    seal,
)


def test_a_check_fails_until_the_answer_is_right(capsys):
    for answer, is_open in [(..., True), (3, True), (4, False)]:
        with exercise("Doubling"):
            assert answer / 2 == 2, "twice two"
        assert ("Doubling" in open_exercises()) == is_open
    assert capsys.readouterr().out.splitlines() == [
        "✗ Doubling: not right yet (replace the ... by your answer)",
        "✗ Doubling: not right yet (twice two)",
        "✓ Doubling: right",
    ]


def test_checks_give_the_hint_of_the_mistake_and_never_the_answer(capsys):
    mistakes = {"take the root": lambda right, a, b: right**2}
    for attempt, said in [
        (lambda a, b: ..., "replace the ..."),
        (lambda a, b: None, "return a value"),
        (lambda a, b: a * a + b * b, "take the root"),
        (lambda a, b: a + b, "think of Pythagoras"),
        (lambda a, b: [13, 13], "think of Pythagoras"),
        (lambda a, b: (a * a + b * b) ** 0.5, "✓"),
    ]:
        with exercise("Long side"):
            check_function(attempt, np.hypot, [(5, 12)], "think of Pythagoras", mistakes)
        assert said in (printed := capsys.readouterr().out) and "13" not in printed
    for answer, said in [(..., "replace"), ("left", "look again"), (" Right", "✓")]:
        with exercise("Long side"):
            check_choice(answer, fingerprint("right"), "look again")
        assert said in capsys.readouterr().out


def test_a_seal_takes_what_is_within_its_tolerance_and_nothing_beyond_twice_that():
    for right in np.random.default_rng(0).normal(0, 5, 200):
        for factor in (0.9901, 1, 1.0099):
            check_sealed(factor * right, seal(right), "no")
        for factor in (0.979, 1.021):
            with pytest.raises(AssertionError, match="no"):
                check_sealed(factor * right, seal(right), "no")


@pytest.mark.parametrize(
    ("answer", "said"),
    [(..., "replace"), (-0.3, "sign"), (30, "too large"), (0.09, "root"), ([1, 2], "one number")],
)
def test_a_seal_knows_the_usual_slips(answer, said):
    with pytest.raises(AssertionError, match=said):
        check_sealed(answer, seal(0.3), "no", {"take the root": seal(0.09)})
