# Generated from nbs/smoothing/repair.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit import FunctionSurface
from ivlit.core.checks import InputError
from ivlit.smoothing.arbitrage import arbitrage_report
from ivlit.smoothing.repair import repair_surface


def test_a_surface_without_arbitrage_hardly_changes():
    clean = FunctionSurface(lambda m, t: 0.2 - 0.06 * np.tanh(2 * np.log(m)) + 0.01 * t)
    moneyness, maturity = np.linspace(0.85, 1.15, 31), np.array([[0.1], [0.37], [2.0]])
    found = repair_surface(clean).vol(moneyness, maturity)
    np.testing.assert_allclose(found, clean.vol(moneyness, maturity), rtol=0.002)


def test_a_bump_is_mended_and_the_other_wing_is_left_alone():
    bumped = FunctionSurface(lambda m, t: 0.2 + 0.015 * np.exp(-(((m - 0.9) / 0.03) ** 2)))
    repaired = repair_surface(bumped, maturity=[0.25, 0.5])
    assert arbitrage_report(bumped, maturity=0.5).largest > 5e-4
    assert arbitrage_report(repaired).is_free
    np.testing.assert_allclose(repaired.vol([1.1, 1.2], 0.5), 0.2, rtol=0.005)


def test_a_grid_off_the_support_is_refused():
    short = FunctionSurface(lambda m, t: np.where(t < 1, 0.2, np.nan))
    with pytest.raises(InputError, match="under 3 values"):
        repair_surface(short, maturity=2)
