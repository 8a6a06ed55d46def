# Generated from nbs/files/shapes.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.files.candidates import chosen_columns
from ivlit.files.shapes import as_long
from ivlit.files.tables import frame_table


def _long(columns):
    table = as_long(frame_table("x", pd.DataFrame(columns), chosen_columns(None)[1]), [])
    return {name: list(x) for name, x in zip(table.header, table.columns.values(), strict=True)}


def test_each_filled_cell_of_a_matrix_becomes_a_row():
    found = _long({"tenor": ["1M", "3M"], "90%": [0.25, 0.24], "110%": [np.nan, 0.19]})
    assert found == {
        "tenor": ["1M", "3M", "3M"],
        "moneyness": ["90%", "90%", "110%"],
        "vol": [0.25, 0.24, 0.19],
    }


def test_a_risk_reversal_and_a_butterfly_become_a_call_and_a_put():
    found = _long({"tenor": ["1M"], "ATM": [10.0], "25D RR": [-1.0], "25D BF": [0.3]})
    assert found["delta"] == ["ATM", "25C", "25P"]
    np.testing.assert_allclose(found["vol"], [0.1, 0.098, 0.108])
