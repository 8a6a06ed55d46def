"""A down-and-out put to 1e-5 of the spot, beside QuantLib's finite differences."""

from functools import partial

import numpy as np
import QuantLib as ql
from harness import Comparison, report, timed

import ivlit
from ivlit.hedging import Barrier, barrier_price
from ivlit.hedging.local_vol import square_root_surface

OPTION, SPOT, RATE = Barrier("put", "down-and-out", 100, 80, 1.0), 100, 0.03
TOLERANCE = 1e-5 * SPOT


def _quantlib_process(local: bool) -> ql.GeneralizedBlackScholesProcess:
    today, count = ql.Settings.instance().evaluationDate, ql.Actual365Fixed()
    curves = [ql.YieldTermStructureHandle(ql.FlatForward(today, r, count)) for r in (0.0, RATE)]
    flat = ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.2, count))
    market = [ql.QuoteHandle(ql.SimpleQuote(SPOT)), *curves, flat]
    if local:  # QuantLib is handed the local volatility, while ivlit derives it from the surface
        levels = np.geomspace(50, 600, 200)
        vols = ql.Matrix(np.outer(0.2 * (levels / SPOT) ** -0.5, [1, 1]).tolist())
        table = ql.FixedLocalVolSurface(today, [today, today + 400], list(levels), vols, count)
        market.append(ql.LocalVolTermStructureHandle(table))
    return ql.GeneralizedBlackScholesProcess(*market)


def _quantlib_price(process: ql.GeneralizedBlackScholesProcess, local: bool, steps: int) -> float:
    payoff = ql.PlainVanillaPayoff(ql.Option.Put, OPTION.strike)
    expiry = ql.EuropeanExercise(ql.Settings.instance().evaluationDate + 365)
    option = ql.BarrierOption(ql.Barrier.DownOut, OPTION.barrier, 0, payoff, expiry)
    # Its error is of first order in time, so it gets many steps. With 200 levels the error in
    # space is a fifth of the tolerance; with 100 it takes most of it.
    scheme = ql.FdmSchemeDesc.Douglas()
    option.setPricingEngine(ql.FdBlackScholesBarrierEngine(process, steps, 200, 0, scheme, local))
    return option.NPV()


def _compare(job: str, surface: ivlit.Surface, local: bool, exact: float) -> Comparison:
    theirs = _quantlib_process(local)
    seconds, ours = timed(lambda: barrier_price(OPTION, surface, spot=SPOT, rate=RATE), 30)
    for steps in (200 * 1.25 ** np.arange(16)).astype(int).tolist():  # the fewest that suffice
        peer = partial(_quantlib_price, theirs, local, steps)
        if abs(peer() - exact) <= TOLERANCE:
            break
    peer_seconds, price = timed(peer, 3)
    errors = abs(ours - exact) / SPOT, abs(price - exact) / SPOT
    accuracy = "error {:.0e} of spot; peer {:.1e}".format(*errors)
    return Comparison(job, seconds, f"QuantLib, {steps} steps", peer_seconds, 10, accuracy)


def comparisons() -> list[Comparison]:
    flat, skewed = ivlit.FunctionSurface(lambda m, t: 0.2), square_root_surface(0.2, RATE)
    exact = barrier_price(OPTION, 0.2, spot=SPOT, rate=RATE)
    return [
        _compare("Barrier option on a grid, flat surface", flat, False, exact),
        _compare("Barrier option, local volatility", skewed, True, 1.5094),
    ]


if __name__ == "__main__":
    report(comparisons())
