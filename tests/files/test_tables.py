# Generated from nbs/files/tables.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.files.sources import Source
from ivlit.files.tables import Wanted, tables_in


def _table(text):
    (table,) = tables_in(Source("x", text.encode()), Wanted(lambda name: name in ("a", "b", "c")))
    return table


def test_every_line_keeps_its_number_through_titles_gaps_and_ragged_rows():
    table = _table("A title, with a comma\n\na;b;c\n1;2;3\n\n4;5\n6;7;8;9\n1;1;1;;\n2;2;2\n3;3;3\n")
    assert list(table.lines) == [4, 5, 6, 7, 8, 9, 10]
    assert list(table.columns[1].fillna("")) == ["2", "", "5", "7", "1", "2", "3"]
    assert list(table.fields) == [3, 3, 2, 4, 3, 3, 3]


def test_a_stray_quote_swallows_nothing_and_a_quoted_line_break_is_kept_together():
    table = _table('a,b,c\n1,"2,3\n4,5,6\n7,"8,9\n' + "0,0,0\n" * 25 + '1,"two\nlines",3\n')
    assert list(table.columns[0][:3]) == ["1", "4", "7"]
    assert table.columns[1][28] == "two lines"


@pytest.mark.parametrize(
    "odd", ["1.5,x,2.5", "1.5,x", "1.5,x,2,3", "oops,x,", "", '"1.5","x,z",2.5', '1.5,"x,2.5']
)
def test_a_large_file_reads_as_a_small_one_does(odd, monkeypatch):
    text = "title\na,b,c\n" + "1.25,y,2.5\n" * 120 + odd + "\n7.5,z,8.5\n"
    small = _table(text)
    monkeypatch.setattr("ivlit.files.tables._LARGE", 0)
    monkeypatch.setattr("ivlit.files.tables._SAMPLED", 0)
    large = _table(text).whole(range(3))
    np.testing.assert_array_equal(large.fields, small.fields)
    for place, cells in small.columns.items():
        assert list(large.columns[place].astype("str").fillna("")) == list(cells.fillna(""))
