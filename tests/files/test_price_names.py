# Generated from nbs/files/price_names.ipynb: edit that, not this file.


import pytest

from ivlit.files.price_names import price_columns


@pytest.mark.parametrize(
    ("header", "chosen"),
    [
        ("Open,High,Low,Close,Adj Close,Volume", {4: ""}),
        ("Prev Close,Last Price,Close Price,No. of Trades", {2: ""}),
        ("1. open,4. close,5. adjusted close", {2: ""}),
        ("adjOpen,close,adjClose,splitFactor", {2: ""}),
        ("GE.Open,GE.Close,GE.Adjusted,F.Close,F.Volume", {2: "GE", 3: "F"}),
        ("Close LOW,Close BRK-B,Low LOW,Low BRK-B", {0: "LOW", 1: "BRK-B"}),
        (
            "LOW,OPEN,T. Rowe Price,High Yield",
            {0: "LOW", 1: "OPEN", 2: "T. Rowe Price", 3: "High Yield"},
        ),
        ("A,B,PX,C,D", {0: "A", 1: "B", 2: "PX", 3: "C", 4: "D"}),
        ("SPX,Volume", {0: "SPX"}),
        ("OPEN,HIGH,LOW", {}),
    ],
)
def test_each_asset_gets_its_best_field(header, chosen):
    found = price_columns(dict(enumerate(header.split(","))), None)
    assert {place: field.asset for place, field in found.items()} == chosen
