# Generated from nbs/smoothing/arbitrage.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import FunctionSurface
from ivlit.core.checks import InputError
from ivlit.market.panel import VolPanel, panel_from_vols
from ivlit.smoothing.arbitrage import arbitrage_report, lower_hull


def calls(strike, price, maturity=1.0, **more):
    table = {"strike": strike, "price": price, "maturity": maturity, "is_call": True}
    return pd.DataFrame(
        table | {"date": pd.Timestamp("2020-01-02"), "forward": 100.0, "rate": 0.0} | more
    )


def test_each_kind_is_found_at_its_place_with_the_size_worked_by_hand():
    cases = {
        "butterfly": (calls([100, 110, 130], [9, 7.5, 3]), 1.1, 0.005),
        "monotonicity": (calls([100, 110, 120], [9, 3, 3.25]), 1.2, 0.0025),
        "calendar": (calls([110, 100, 120], [7, 9, 3], [0.5, 1, 1]), 1.1, 0.01),
        "bounds": (calls([80, 100, 120], [19, 9, 3]), 0.8, 0.01),
    }
    for kind, (quotes, moneyness, size) in cases.items():
        (row,) = arbitrage_report(quotes).violations.itertuples()
        assert (row.kind, row.moneyness, row.size) == (kind, moneyness, pytest.approx(size))


def test_a_violation_inside_the_spread_cannot_be_traded():
    price = np.array([9, 7.5, 3])
    narrow, wide = (calls([100, 110, 130], price, bid=price - x, ask=price + x) for x in (0.1, 0.3))
    assert arbitrage_report(narrow, tradable=True).largest == pytest.approx(0.003)
    assert arbitrage_report(wide, tradable=True).is_free


def test_butterflies_agree_with_a_search_over_all_triples():
    generator = np.random.default_rng(0)
    x, y = np.sort(generator.random(25)), generator.random(25)
    for j, found in enumerate(lower_hull(x, y)):
        pairs = [[i, k] for i in range(j + 1) for k in range(j, 25)]
        assert found == pytest.approx(min(np.interp(x[j], x[pair], y[pair]) for pair in pairs))


def test_the_size_does_not_depend_on_the_grid():
    surface = FunctionSurface(lambda m, t: 0.2 + 0.02 * np.exp(-(((m - 0.9) / 0.03) ** 2)))
    coarse, fine = (
        arbitrage_report(surface, moneyness=np.linspace(0.5, 1.5, n), maturity=1).largest
        for n in (401, 20_001)
    )
    assert coarse > 1e-3
    assert fine == pytest.approx(coarse, rel=0.01)


def test_black_scholes_is_free_and_a_negative_volatility_is_not():
    for source in [
        FunctionSurface(lambda m, t: 0.2),
        panel_from_vols([0.9, 1, 1.1], [[1], [2]], 0.2),
    ]:
        report = arbitrage_report(source, tolerance=1e-14)
        assert report.summary()["violations"].tolist() == [0, 0, 0, 0]
        assert len(report.plot().axes) == 2
    negative = arbitrage_report(FunctionSurface(lambda m, t: -0.2), moneyness=1, maturity=1)
    assert negative.violations["kind"].tolist() == ["bounds"]


def test_two_roots_of_one_expiry_are_not_compared_with_each_other():
    day = panel_from_vols(np.linspace(0.95, 1.05, 8), 0.05, [0.2, 0.22] * 4)
    assert not arbitrage_report(day).is_free
    roots = day.table.assign(root=np.where(day.table["vol"] < 0.21, "AM", "PM"))
    assert arbitrage_report(VolPanel(roots, day.dropped)).is_free
    later = panel_from_vols(np.linspace(0.95, 1.05, 8), 0.0501, 0.19).table.assign(root="AM")
    report = arbitrage_report(VolPanel(pd.concat([roots, later], ignore_index=True), day.dropped))
    assert report.summary()["violations"]["calendar"] == 8


def test_days_are_not_compared_with_each_other():
    dates = np.array(["2020-01-02", "2020-01-03"], "datetime64[D]")
    assert arbitrage_report(panel_from_vols(1, [0.5, 0.6], [0.4, 0.2], dates)).is_free
    assert not arbitrage_report(panel_from_vols(1, [0.5, 0.6], [0.4, 0.2])).is_free


def test_bad_input_is_refused_by_name():
    with pytest.raises(InputError, match="bid and ask"):
        arbitrage_report(panel_from_vols(1, 1, 0.2), tradable=True)
    with pytest.raises(InputError, match="no price to check"):
        arbitrage_report(FunctionSurface(lambda m, t: np.nan), maturity=1)
    with pytest.raises(InputError, match="moneyness"):
        arbitrage_report(FunctionSurface(lambda m, t: 0.2), moneyness=[-1, 1])
