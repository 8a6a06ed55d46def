# Generated from nbs/files/records.ipynb: edit that, not this file.


import json

import numpy as np
import pytest

from ivlit import read_quotes
from ivlit.core.checks import InputError

_CALL = {"bid": 4.4, "ask": 4.6}
_STAMP = 1711137540000  # 2024-03-22 19:59 UTC
_ANSWERS = {
    "Cboe": {
        "timestamp": "2024-03-22 19:59:00",
        "data": {
            "symbol": "XYZ",
            "current_price": 99,
            "bid": 98.9,
            "ask": 99.1,
            "volume": 7,
            "options": [{"option": "XYZ240621C00100000", **_CALL}],
        },
    },
    "Schwab": {
        "symbol": "XYZ",
        "underlyingPrice": 99,
        "interestRate": 4.7,
        "callExpDateMap": {
            "2024-06-21:91": {
                "100.0": [
                    {
                        "quoteTimeInLong": _STAMP,
                        "optionDeliverablesList": [{"assetType": "STOCK"}],
                        **_CALL,
                    }
                ]
            }
        },
    },
    "NSE": {
        "records": {
            "timestamp": "22-Mar-2024 15:30:00",
            "expiryDates": ["21-Jun-2024"],
            "data": (
                _ROWS := [
                    {
                        "strikePrice": 100,
                        "expiryDate": "21-Jun-2024",
                        "CE": {"underlyingValue": 99, **_CALL},
                    }
                ]
            ),
        },
        "filtered": {"data": _ROWS, "CE": {"totOI": 5}},
    },
    "Bybit": {
        "time": _STAMP,
        "result": {
            "list": [
                {
                    "symbol": "SOL-21JUN24-100-C",
                    "bid1Price": "4.4",
                    "ask1Price": "4.6",
                    "indexPrice": "99",
                    "bid1Iv": "0.2",
                }
            ]
        },
    },
    "Polygon": {
        "results": [
            {
                "details": {
                    "contract_type": "call",
                    "expiration_date": "2024-06-21",
                    "strike_price": 100,
                },
                "day": {"close": 4.1, "last_updated": 1711080000 * 10**9},
                "last_quote": {"last_updated": _STAMP * 10**6, **_CALL},
                "underlying_asset": {"price": 99, "ticker": "XYZ"},
            }
        ]
    },
    "columns": {
        "s": "ok",
        "optionSymbol": ["XYZ240621C00100000"],
        "updated": [_STAMP // 1000],
        "bid": [4.4],
        "ask": [4.6],
        "underlyingPrice": [99],
    },
}


@pytest.mark.parametrize("sender", _ANSWERS)
def test_nested_answers_give_their_options(sender):
    (quote,) = read_quotes(json.dumps(_ANSWERS[sender]).encode()).itertuples()
    assert (f"{quote.date:%F} {quote.expiry:%F}", quote.strike, quote.is_call) == (
        "2024-03-22 2024-06-21",
        100,
        True,
    )
    assert (quote.price, quote.underlying, hasattr(quote, "rate")) == (4.5, 99, False)
    assert sender == "NSE" or (quote.time, quote.utc_offset) == (71_940, 0)


def test_deribits_json_lines_are_converted_from_coin():
    record = {
        "instrument_name": "BTC-21JUN24-60000-C",
        "creation_timestamp": _STAMP,
        "bid_price": 0.1,
        "ask_price": 0.12,
        "underlying_price": 5e4,
    }
    quotes = read_quotes("\n".join([json.dumps({"result": [record]})] * 2).encode())
    np.testing.assert_allclose(quotes[["price", "forward"]], [[5500, 5e4]] * 2)


@pytest.mark.parametrize(
    ("text", "cause"),
    [(b"[" * 100_000, "nested over 32"), (b'{"a": 1}\n{"a": ', "no valid JSON at line 2")],
)
def test_deep_and_broken_json_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_quotes(text)
