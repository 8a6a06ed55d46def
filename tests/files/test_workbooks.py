# Generated from nbs/files/workbooks.ipynb: edit that, not this file.


import io

import openpyxl
import pytest

from ivlit.core.checks import InputError
from ivlit.files.workbooks import (
    _span,
    check_workbook,
)


def _workbook(row, column):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["strike", "price"])
    book.active.cell(row, column, 1)
    book.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize("place", [(1_000_000, 90), (400_000, 26), (2, 16_000)])
def test_a_stray_cell_far_away_is_refused_and_a_near_one_is_not(place):
    check_workbook(_workbook(5000, 30))
    with pytest.raises(InputError, match="limit"):
        check_workbook(_workbook(*place))


def test_cells_and_rows_without_places_count_too():
    assert _span(b"<sheetData><x:row r='900'><x:c/><x:c/></x:row><row><c/></row>", 3) == (901, 2)
