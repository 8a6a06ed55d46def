# Generated from nbs/core/exercises.ipynb: edit that, not this file.


from ivlit.core.exercises import exercise, open_exercises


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
