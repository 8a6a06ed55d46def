# Generated from nbs/files/scanner.ipynb: edit that, not this file.


import csv
import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ivlit.files.scanner import scan_columns


def test_decimals_of_every_length_are_the_nearest_floats(monkeypatch):
    monkeypatch.setattr("ivlit.files.scanner._PIECE_BYTES", 5000)
    generator = np.random.default_rng(0)
    sizes = generator.normal(size=50_000) * 10.0 ** generator.integers(-8, 19, 50_000)
    texts = [f"{x:.{n}f}" for x, n in zip(sizes, generator.integers(0, 17, 50_000), strict=True)]
    texts += [*map(repr, sizes[:2000].tolist()), ".5", "5.", "-.25", "007", "1E5", "9" * 40]
    found = scan_columns("\n".join(texts).encode(), ",", 1, [0], [])
    np.testing.assert_array_equal(found[0], list(map(float, texts)))


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(
    st.lists(
        st.tuples(st.text("ab;, é", max_size=2), st.text("x;"), st.none() | st.floats()), min_size=1
    ),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from([1, 30, 10_000]),
)
def test_what_the_csv_module_writes_is_read_back(rows, quoting, piece):
    file = io.StringIO()
    csv.writer(file, delimiter=";", quoting=quoting, lineterminator="\n").writerows(rows)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("ivlit.files.scanner._PIECE_BYTES", piece)
        found = scan_columns(file.getvalue().encode(), ";", 3, [2], [0])
    assert list(found[0].astype(object).fillna("-")) == [row[0] or "-" for row in rows]
    np.testing.assert_array_equal(found[2], np.array([row[2] for row in rows], float))


@pytest.mark.parametrize(
    "line", ["a", "a,1,2", "", "a,x", "a,-", "a,1.2.3", "a,1 2", '"a""b",1', '"a"b,1', '"a,1']
)
def test_an_irregular_line_is_left_to_the_forgiving_parser(line):
    assert scan_columns(f"abc,1.5\n{line}\nabc,2.5\n".encode(), ",", 2, [1], [0]) is None
