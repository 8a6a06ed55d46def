# Generated from nbs/app/workbench/sheet_widget.ipynb: edit that, not this file.


import json

import numpy as np
import pandas as pd

from ivlit.app.workbench.bench import Sheet
from ivlit.app.workbench.sheet_widget import (
    SheetWidget,
)


def test_heights_are_in_per_cent_by_maturity_and_a_gap_is_null():
    quotes = pd.DataFrame({"moneyness": [1.0], "maturity": [0.5], "vol": [0.21]})
    vol, widget = np.array([[0.3, 0.25], [0.2, np.nan], [0.1, 0.15]]), SheetWidget()
    widget.show(Sheet(np.array([0.9, 1, 1.1]), np.array([0.5, 1]), vol, quotes))
    fit, dots = json.loads(widget.figure)["data"]
    assert fit["z"] == [[30, 20, 10], [25, None, 15]]
    assert dots["z"] == [21]
    widget.show(Sheet(np.array([0.9, 1, 1.1]), np.array([0.5]), vol[:, :1], quotes))
    assert json.loads(widget.figure)["data"][0]["z"] == [[30, 20, 10]] * 2
