# Generated from nbs/core/outputs.ipynb: edit that, not this file.


import io

import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.core.outputs import csv_bytes, whole


def test_a_failed_write_leaves_the_old_file_and_no_scraps(tmp_path):
    path = tmp_path / "result.txt"
    path.write_text("old")
    with pytest.raises(InputError, match="exists already"), whole(path):
        pass
    with pytest.raises(KeyboardInterrupt), whole(path, overwrite=True) as scratch:
        scratch.write_text("half")
        raise KeyboardInterrupt
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_overwriting_a_folder_spares_the_users_own_files(tmp_path):
    (tmp_path / "mine.txt").write_text("mine")
    (tmp_path / "report.txt").write_text("old")
    with whole(tmp_path, overwrite=True) as scratch:
        scratch.mkdir()
        (scratch / "report.txt").write_text("new")
    assert sorted(file.read_text() for file in tmp_path.iterdir()) == ["mine", "new"]


def test_csv_reads_back_equal_and_holds_no_formula():
    texts = ["=HYPERLINK(1)", " @SUM(A1)", "-2+3", 'a,"b"', None]
    frame = pd.DataFrame({"+name": texts, "number": -np.pi, "date": pd.Timestamp("2024-02-29")})
    back = pd.read_csv(io.BytesIO(csv_bytes(frame)), engine="pyarrow")
    assert list(back["'+name"][:4]) == ["'=HYPERLINK(1)", "' @SUM(A1)", "'-2+3", 'a,"b"']
    assert back.iloc[4].fillna("").tolist() == ["", -np.pi, pd.Timestamp("2024-02-29").date()]
