# Generated from nbs/factors/storage.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.storage import FORMAT, read_model


def test_files_that_are_no_model_are_refused_by_name(tmp_path):
    np.savez(tmp_path / "newer.npz", format=FORMAT + 1)
    np.savez(tmp_path / "other.npz", numbers=[1, 2])
    np.savez(tmp_path / "pickled.npz", format=np.array([{}], dtype=object))
    (tmp_path / "cut.npz").write_bytes((tmp_path / "other.npz").read_bytes()[:90])
    causes = {"newer": "upgrade", "absent": "No such file"}
    for name in ["newer", "other", "pickled", "cut", "absent"]:
        with pytest.raises(InputError, match=causes.get(name, "not a saved factor model")):
            read_model(tmp_path / f"{name}.npz")
