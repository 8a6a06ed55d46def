# Generated from nbs/files/vol_tables.ipynb: edit that, not this file.


import io
from statistics import NormalDist

import numpy as np
import pandas as pd
import pytest

from ivlit import InputError, greeks, prepare, read_quotes
from ivlit.app.quote_rows import all_rows
from ivlit.factors import fit_kernel_factors
from ivlit.smoothing import fit_total_variance


def _panel(text, **options):
    return prepare(read_quotes(text.encode(), **{"date": "2024-03-22"} | options))


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Tenor,90%,100%,110%\n1M,24,20,18\n3M,23,21,19", {}),
        (
            "A title\n\nStrike;1M;3M\n180;24,0;23,0\n200;20,0;21,0\n220;18,0;19,0",
            {"underlying": 200},
        ),
        (",0.9,1,1.1\n0.0833,0.24,0.2,0.18\n0.25,0.23,0.21,0.19", {}),
        (",30,91\n90,24,23\n100,20,21\n110,18,19", {"underlying": 5000}),
        ("XYZ,,,\n,45,50,55\n22-04-2024,.24,.2,.18\n21-06-2024,.23,.21,.19", {"underlying": 50}),
        ("moneyness,days,iv\n90,30,24\n100,30,20\n110,30,18\n90,91,23\n100,91,21\n110,91,19", {}),
    ],
)
def test_a_surface_in_any_shape_gives_its_cells_and_no_prices(text, options):
    panel = _panel(text, **options)
    np.testing.assert_allclose(panel.table["vol"], [0.24, 0.2, 0.18, 0.23, 0.21, 0.19])
    np.testing.assert_allclose(panel.table["moneyness"], [0.9, 1, 1.1] * 2)
    np.testing.assert_allclose(12 * panel.table["maturity"], [1] * 3 + [3] * 3, atol=0.02)
    assert all_rows(panel)["price"].isna().all() and not panel.flags
    assert 0.2 < fit_total_variance(panel).vol(1, 0.15) < 0.21


def test_a_matrix_of_prices_is_not_taken_for_volatilities():
    text = "Strike,2024-06-21,2024-09-20\n90,11.472,13.254\n100,4.478,6.617\n110,1.136,2.745"
    with pytest.raises(InputError, match="--kind"):
        _panel(text, underlying=100)
    assert read_quotes(text.encode(), date="2024-03-22", kind="call")["price"][1] == 4.478


def test_a_matrix_asks_for_all_that_it_lacks_at_once():
    with pytest.raises(InputError, match=r"--date.*--underlying"):
        read_quotes(b",90,100,110\n2024-06-21,.24,.2,.18")


@pytest.mark.parametrize(
    "text",
    [
        "Tenor,ATM,25D RR,25D BF,RR10,BF10\n1M,8,-0.4,0.2,-0.8,0.6",
        "Expiry,10DP,25DP,ATM,25DC,10DC\n1M,9,8.4,8,8,8.2",
    ],
)
def test_fx_quotes_lie_at_their_deltas(text):
    panel = _panel(text)
    table = panel.table
    np.testing.assert_allclose(table["vol"], [0.09, 0.084, 0.08, 0.08, 0.082])
    found = greeks("call", table["strike"], 1 / 12, table["vol"], forward=1)["delta"]
    np.testing.assert_allclose(found, [0.9, 0.75, 0.5, 0.25, 0.1])
    assert any("without the premium" in note for note in panel.notes)


def test_a_standardised_surface_finds_its_forward_and_feeds_the_factor_model():
    nodes = [
        pd.bdate_range("2024-03-01", periods=8),
        [30, 60, 91, 182],
        [-20, -35, -50, 50, 35, 20],
    ]
    rows = pd.MultiIndex.from_product(nodes, names=["date", "days", "delta"]).to_frame(False)
    rows["impl_volatility"] = 0.2 + 0.01 * (rows["date"].dt.day % 5)
    total = rows["impl_volatility"] * np.sqrt(rows["days"] / 365)
    d1 = (rows["delta"] / 100 % 1).map(NormalDist().inv_cdf)
    rows = rows.assign(impl_strike=101 * np.exp(total**2 / 2 - d1 * total), impl_premium=1)
    panel = prepare(
        read_quotes(
            io.StringIO(rows.assign(cp_flag=np.where(rows["delta"] > 0, "C", "P")).to_csv())
        )
    )
    np.testing.assert_allclose(panel.table["forward"], [101] * len(rows))
    assert fit_kernel_factors(panel, n_factors=1).explained_variance > 0.99
