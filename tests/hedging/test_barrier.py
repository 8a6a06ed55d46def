# Generated from nbs/hedging/barrier.ipynb: edit that, not this file.


from itertools import product

import numpy as np
import pytest
import QuantLib as ql

import ivlit
from ivlit.hedging.barrier import (
    barrier_price,
    simulated_price,
    step_back,
)
from ivlit.hedging.barrier_terms import STYLES, Barrier, closed_form
from ivlit.hedging.local_vol import (
    ArbitrageWarning,
    square_root_surface,
)


def flat_surface(vol):
    return ivlit.FunctionSurface(lambda m, t: vol)


def test_random_contracts_are_within_1e_5_of_spot_of_the_closed_forms():
    generator = np.random.default_rng(0)
    for kind, style, _ in product(["call", "put"], STYLES, range(30)):
        vol, years = generator.uniform(0.08, 0.6), np.exp(generator.uniform(-5, 1))
        distance = vol * np.sqrt(years) * generator.uniform(0.01, 3)
        level = 100 * np.exp(min(distance, 0.7) * (1 if "up" in style else -1))
        strike, rebate = generator.uniform(70, 130), generator.choice([0, 3])
        option = Barrier(kind, style, strike, level, years, rebate)
        rate, dividend_yield = generator.uniform([-0.01, 0], [0.08, 0.05])
        market = {"spot": 100, "rate": rate, "dividend_yield": dividend_yield}
        exact = barrier_price(option, vol, **market)
        assert barrier_price(option, flat_surface(vol), **market) == pytest.approx(exact, abs=1e-3)


def test_the_reference_put_flat_and_under_the_square_root_skew():
    option, market = Barrier("put", "down-and-out", 100, 80, 1), {"spot": 100, "rate": 0.03}
    assert barrier_price(option, 0.2, **market) == pytest.approx(1.767680, abs=1e-6)
    skewed = barrier_price(option, square_root_surface(0.2, 0.03), **market)
    assert skewed == pytest.approx(1.5094, abs=2e-4)


def test_a_rebate_at_a_negative_rate_with_an_imaginary_root():
    option = Barrier("put", "up-and-out", 90, 105, 2, rebate=5)
    market = {"spot": 100, "rate": -0.02, "dividend_yield": -0.025}
    exact = barrier_price(option, 0.1, **market)
    assert barrier_price(option, flat_surface(0.1), **market) == pytest.approx(exact, abs=1e-3)


def test_the_taught_step_converges_to_the_formula():
    levels = 80 * 1.25 ** (np.arange(401) / 80)
    values = np.r_[0, np.maximum(110 - levels[1:], 0)]
    for step in range(200):
        values = step_back(values, levels, 0.04 / 200, 1 / 200, 0.03, 1 if step < 2 else 0.5)
    exact = closed_form(Barrier("put", "down-and-out", 110, 80, 1), 0.2, 100, 0.03, 0)
    assert values[80] == pytest.approx(exact, abs=2e-3)


@pytest.mark.parametrize(("kind", "style"), list(product(["call", "put"], STYLES)))
def test_under_a_skew_the_grid_agrees_with_simulation(kind, style):
    option = Barrier(kind, style, 100, 120 if "up" in style else 85, 1, rebate=2)
    market = {"spot": 100, "rate": 0.05, "dividend_yield": 0.02}
    price, error = simulated_price(
        option, lambda s, t: 2 / np.sqrt(s), replications=50_000, **market
    )
    found = barrier_price(option, square_root_surface(0.2, 0.03), **market)
    assert found == pytest.approx(price, abs=4 * error)


def test_under_a_skew_the_grid_agrees_with_quantlib():
    today, count = ql.Settings.instance().evaluationDate, ql.Actual365Fixed()
    surface, days = square_root_surface(0.2, 0.03), np.array([1, 30, 90, 180, 270, 365, 400])
    strikes, years = np.geomspace(15, 450, 80), days / 365
    vols = ql.Matrix(surface.vol(strikes[:, None] / 100 / np.exp(0.03 * years), years).tolist())
    dates = [today + int(n) for n in days]
    smile = ql.BlackVarianceSurface(today, ql.NullCalendar(), dates, list(strikes), vols, count)
    smile.setInterpolation("bicubic")
    curves = [ql.YieldTermStructureHandle(ql.FlatForward(today, r, count)) for r in (0.02, 0.05)]
    spot, vol = ql.QuoteHandle(ql.SimpleQuote(100)), ql.BlackVolTermStructureHandle(smile)
    process = ql.BlackScholesMertonProcess(spot, *curves, vol)
    payoff, expiry = ql.PlainVanillaPayoff(ql.Option.Put, 100), ql.EuropeanExercise(today + 365)
    theirs = ql.BarrierOption(ql.Barrier.DownOut, 80, 0, payoff, expiry)
    scheme = ql.FdmSchemeDesc.Douglas()
    prices = []
    for steps in (200, 400):  # QuantLib's error is of first order in the step, so extrapolate
        engine = ql.FdBlackScholesBarrierEngine(process, steps, 200, 0, scheme, True, 0.2)
        theirs.setPricingEngine(engine)
        prices.append(theirs.NPV())
    option = Barrier("put", "down-and-out", 100, 80, 1)
    ours = barrier_price(option, surface, spot=100, rate=0.05, dividend_yield=0.02)
    assert ours == pytest.approx(2 * prices[1] - prices[0], abs=1e-3)


def test_in_plus_out_is_the_vanilla_also_through_the_barrier_and_at_expiry():
    surface = square_root_surface(0.3)
    for kind, level, years in product(["call", "put"], [1e-3, 80, 100, 105], [0, 0.5]):
        knock_in, knock_out = (
            barrier_price(Barrier(kind, style, 95, level, years), surface, spot=100)
            for style in ("down-and-in", "down-and-out")
        )
        vanilla = ivlit.option_price(kind, 95, years, surface.vol(0.95, years), spot=100)
        assert knock_in + knock_out == pytest.approx(vanilla, abs=1e-10)
        assert min(knock_in, knock_out) >= 0
        assert level < 100 or knock_out == 0


def test_bad_input_and_arbitrage_are_reported():
    option = Barrier("put", "down-and-out", 110, 80, 1)
    for arguments, cause in [
        (("put", 0.2), "Barrier"),
        ((option, "x"), "vol"),
        ((option, 0), "flat"),
    ]:
        with pytest.raises(ivlit.InputError, match=cause):
            barrier_price(*arguments, spot=100)
    with pytest.warns(UserWarning, match="decimals"):
        barrier_price(option, 0.2, spot=100, rate=4.5)
    falling = ivlit.FunctionSurface(lambda m, t: np.where(t < 0.5, 0.22, 0.2))
    with pytest.raises(ivlit.InputError, match=r"maturity 0\.4\d+ to 0\.5"):
        barrier_price(option, falling, spot=100, repair=False)
    with pytest.warns(ArbitrageWarning):
        price = barrier_price(option, falling, spot=100)
    assert price == pytest.approx(barrier_price(option, 0.2, spot=100), rel=0.02)
