# Generated from nbs/files/draft.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.files.candidates import Candidates, chosen_columns
from ivlit.files.draft import Decision
from ivlit.files.evidence import columns_of
from ivlit.files.tables import frame_table


def test_contract_symbols_alone_give_chains_strikes_and_types():
    symbols = ["XYZ240621C00090000", "XYZ240621C00095000", "XYZ240920P00090000"]
    table = frame_table("x", pd.DataFrame({"option": symbols}), chosen_columns(None)[1])
    reading = Decision(Candidates(table, columns_of(table), {"contract": "option"}), None)
    found = [reading.chain(), reading.terms("strike"), reading.terms("is_call")]
    np.testing.assert_array_equal(found, [[0, 0, 1], [90, 95, 90], [1, 1, 0]])
