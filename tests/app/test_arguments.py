# Generated from nbs/app/arguments.ipynb: edit that, not this file.


import pytest

from ivlit.app.arguments import parser


def test_flags_arrive_in_the_librarys_terms():
    line = (
        "study a.csv --column strike=Basispreis --column price=3 --month-first --bandwidth 0.03,0.1"
    )
    found = parser().parse_args(line.split())
    assert found.column == [("strike", "Basispreis"), ("price", 2)]
    assert (found.day_first, found.bandwidth) == (False, (0.03, 0.1))


def test_a_wrong_flag_gets_one_line_and_exit_code_2(capsys):
    with pytest.raises(SystemExit, match="2"):
        parser().parse_args(["study", "--bandwidth", "wide"])
    assert capsys.readouterr().err.count("\n") == 1
