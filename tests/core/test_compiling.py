# Generated from nbs/core/compiling.ipynb: edit that, not this file.


import numba
import numpy as np

from ivlit.core.compiling import compiled


def _ratio_is_missing(top, bottom):
    return np.isnan(top / bottom)


def test_nan_survives_compilation_even_without_a_cache_folder(monkeypatch):
    monkeypatch.setattr(numba.core.caching.CacheImpl, "_locator_classes", [])
    ratio_is_missing = compiled(_ratio_is_missing)
    assert ratio_is_missing(0.0, 0.0)
    assert not ratio_is_missing(1.0, 0.0)
