# Generated from nbs/credit/labels.ipynb: edit that, not this file.


import pytest

from ivlit.credit.labels import default_labels


@pytest.mark.parametrize(
    ("failed", "sound"),
    [
        ("bankrupt", "solvent"),
        ("Insolvent", "Solvent"),
        ("DEFAULT", "non-default"),
        ("defaulted", "NotDefaulted"),
        ("bankruptcy", "nonbankrupt"),
        ("non_performing", "performing"),
        ("Charged Off", "Fully Paid"),
        ("not paid", "paid"),
        ("failed", "other"),
        ("bad", "good"),
        (" Yes", "no"),
        ("1", "0.0"),
        ("TRUE", "FALSE"),
    ],
)
def test_the_default_is_found_in_either_order(failed, sound):
    assert default_labels([failed, sound]) == default_labels([sound, failed]) == [failed]


def test_labels_that_do_not_tell_are_not_guessed():
    for labels in [["A", "B"], [1, 2], ["active", "merged"], ["bad", "good", "sold"], [-1, 0, 1]]:
        assert default_labels(labels) is None
    assert default_labels(["yes", "no"], "survived") is None
    assert default_labels([0, 1], "is_solvent") is None
    assert default_labels([0, 1], "Bankrupt?") == [1]
    assert default_labels(["alive", "failed", "liquidated"]) == ["failed", "liquidated"]
