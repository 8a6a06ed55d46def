# Generated from nbs/core/archives.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.archives import numbers, read_archive, write_archive
from ivlit.core.checks import InputError


def test_another_kind_a_newer_format_and_damage_are_told_apart(tmp_path):
    path, readers = tmp_path / "x.npz", {"list": (1, lambda stored: numbers(stored, "x", 2))}
    write_archive(path, "list", 1, {"x": [1, 2]}, False)
    assert read_archive(path, readers).tolist() == [1, 2]
    for kind, version, x, words in [
        ("tree", 1, [1, 2], "but a tree"),
        ("list", 2, [1, 2], "upgrade"),
        ("list", 1, [1, 2, 3], "damaged"),
        ("list", 1, [1, np.nan], "damaged"),
        ("list", 1, np.array([1, None]), "damaged"),
    ]:
        write_archive(path, kind, version, {"x": x}, True)
        with pytest.raises(InputError, match=words):
            read_archive(path, readers)
