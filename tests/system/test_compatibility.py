"""What was released keeps working: the public interface, and stored models."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd

from ivlit.factors import FactorModel
from ivlit.market import panel_from_vols

HERE = Path(__file__).parent


def test_signatures_and_flags_are_those_on_record(root):
    now = subprocess.check_output([sys.executable, root / "tools/public_interface.py"], text=True)
    recorded = (HERE / "public_interface.txt").read_text()
    assert now.splitlines() == recorded.splitlines(), "see Compatibility in docs/architecture.md"


def test_a_model_of_format_1_opens_whole():
    """The file holds one factor, fitted to six days of flat smiles at 10%, 20%, ... 60%."""
    model = FactorModel.load(HERE / "format_1.npz")
    assert list(model.dates) == list(pd.bdate_range("2024-01-01", periods=6))
    assert (model.method, model.settings, model.n_quotes) == (
        "kernel",
        {"bandwidth": [0.2, 0.3]},
        54,
    )
    vols = [model.surface(date).vol(1.05, 0.3) for date in model.dates]
    np.testing.assert_allclose(vols, np.arange(1, 7) / 10, rtol=1e-10)
    later = model.project(panel_from_vols([0.9, 1.1], 0.25, 0.25, "2024-02-01"))
    np.testing.assert_allclose(later.surface("2024-02-01").vol(1, 0.4), 0.25, rtol=1e-10)
