# Generated from nbs/hedging/barrier_terms.ipynb: edit that, not this file.


from itertools import product

import numpy as np
import pytest
import QuantLib as ql

from ivlit.core.checks import InputError
from ivlit.hedging.barrier_terms import STYLES, Barrier, closed_form


def test_all_eight_kinds_with_rebates_match_quantlib():
    today, count = ql.Settings.instance().evaluationDate, ql.Actual365Fixed()
    curves = [ql.YieldTermStructureHandle(ql.FlatForward(today, r, count)) for r in (0.02, 0.05)]
    vol = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.3, count))
    process = ql.BlackScholesMertonProcess(ql.QuoteHandle(ql.SimpleQuote(100)), *curves, vol)
    for kind, style, strike, rebate in product(["call", "put"], STYLES, [70, 100, 130], [0, 3]):
        level = 120 if style.startswith("up") else 85
        theirs = ql.BarrierOption(
            getattr(ql.Barrier, style.title().replace("-And-", "")),
            level,
            rebate,
            ql.PlainVanillaPayoff(getattr(ql.Option, kind.title()), strike),
            ql.EuropeanExercise(today + 200),
        )
        theirs.setPricingEngine(ql.AnalyticBarrierEngine(process))
        option = Barrier(kind, style, strike, level, 200 / 365, rebate)
        assert closed_form(option, 0.3, 100, 0.05, 0.02) == pytest.approx(theirs.NPV(), abs=1e-10)


def test_a_tiny_volatility_gives_the_certain_outcome():
    safe, doomed = (Barrier("call", "up-and-out", 90, level, 1, rebate=2) for level in (120, 102))
    assert closed_form(safe, 1e-4, 100, 0.05, 0) == pytest.approx(100 - 90 * np.exp(-0.05))
    assert closed_form(doomed, 1e-4, 100, 0.05, 0) == pytest.approx(2 / 1.02)


def test_terms_are_tidied_or_refused():
    assert Barrier("P", "Down and Out", 1, 1, 1) == Barrier(False, "down_out", 1, 1, 1)
    good = {"kind": "put", "style": "up-and-in", "strike": 1, "barrier": 2, "maturity": 1}
    bad = {"kind": "x", "style": "up", "strike": 0, "barrier": np.nan, "maturity": -1, "rebate": -1}
    for name, value in bad.items():
        with pytest.raises(InputError, match=name):
            Barrier(**good | {name: value})
