# Generated from nbs/core/compiling.ipynb: edit that, not this file.


import subprocess
import sys

import numba
import numpy as np
import pytest

from ivlit.core.compiling import compiled


def _ratio_is_missing(top, bottom):
    return np.isnan(top / bottom)


def test_nan_survives_compilation_even_without_a_cache_folder(monkeypatch):
    monkeypatch.setattr(numba.core.caching.CacheImpl, "_locator_classes", [])
    ratio_is_missing = compiled(_ratio_is_missing)
    assert ratio_is_missing(0.0, 0.0)
    assert not ratio_is_missing(1.0, 0.0)


@pytest.mark.delivery
def test_a_change_in_an_inlined_function_of_another_module_takes_effect(tmp_path):
    start = "from ivlit.core.compiling import compiled, inlined\n"
    (tmp_path / "outer.py").write_text(
        f"{start}from inner import f\n@compiled\ndef g(): return f()"
    )
    script = "from outer import g; print(g(), len(g.stats.cache_hits))"
    outputs = []
    for value in (1, 1, 22):
        (tmp_path / "inner.py").write_text(f"{start}@inlined\ndef f(): return {value}")
        outputs.append(
            subprocess.check_output([sys.executable, "-B", "-c", script], cwd=tmp_path).split()
        )
    assert outputs == [[b"1", b"0"], [b"1", b"1"], [b"22", b"0"]]
