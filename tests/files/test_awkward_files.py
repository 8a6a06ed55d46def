# Generated from nbs/files/awkward_files.ipynb: edit that, not this file.


import io
import json

import numpy as np
import pandas as pd
import pytest

from ivlit import InputError, option_price, prepare, read_quotes, run_study

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def _file(header, row, first="", days=91, kinds="CP"):
    """A line for each option, from a template of its kind k, strike K and prices."""
    lines = [header, *[first] * bool(first)]
    for strike in range(90, 111, 5):
        call, put = (option_price(x, strike, days / 365, 0.2, spot=100, rate=0.04) for x in "cp")
        for kind in kinds:
            price = call if kind == "C" else put
            values = {"p": price, "b": price - 0.01, "a": price + 0.01, "call": call, "put": put}
            values = {name: round(x, 4) for name, x in values.items()} | {"k": kind, "K": strike}
            lines.append(row.format(n="CP".index(kind) + 1, milli=1000 * strike, **values))
    return "\n".join(lines).encode()


_DATE, _EXPIRY = {"date": "2024-03-22"}, {"expiry": "2024-06-21"}
_LAYOUTS = {
    "the date under another name": (
        _file("session_date,expiry,right,strike,bid,ask", "2024-03-22,2024-06-21,{k},{K},{b},{a}"),
        {},
    ),
    "two stamps and a last trade": (
        _file(
            "ts_recv,ts_event,side,price,bid_px_00,ask_px_00,bid_sz_00,symbol",
            "2024-03-22T19:59:00Z,2024-03-22T14:00:00Z,N,9.7,{b},{a},1,XYZ   240621{k}{milli:08}",
        ),
        {},
    ),
    "names with a prefix": (
        _file("m_right,m_expiry,m_strike,bid,ask", "{k},20240621,{K},{b},{a}"),
        _DATE,
    ),
    "short names": (
        _file("K,T,Put_price,Call_price", "{K},0.249315,{put},{call}", kinds="C"),
        _DATE,
    ),
    "line breaks in the header": (
        _file('"Option\ntype",Maturity,Strike,"Option\nprice"', "{n},0.249315,{K},{p}"),
        _DATE,
    ),
    "type joined to the strike": (
        _file("Strike,Last,Bid,Ask,Premium", "{K}.00{k},{p},{b},{a},{p}e3"),
        _DATE | _EXPIRY,
    ),
    "a contract month": (
        _file("Expiry,Strike,Call,Put", "June-2024,{K},{call},{put}", kinds="C"),
        _DATE,
    ),
    "a month and its rule": (
        _file("ContractMonth,Strike,Call,Put", "202406,{K},{call},{put}", days=84, kinds="C"),
        _DATE | {"expiry": "second Friday"},
    ),
    "a column a day early": (
        _file(
            "date,expiration,option,bid,ask", "2024-03-22,2024-06-20,XYZ240621{k}{milli:08},{b},{a}"
        ),
        {},
    ),
    "a symbol's strike without its point": (
        _file("Contract Name,Date,Close Price", "US.XYZ240621{k}{milli},2024-03-22,{p}"),
        {},
    ),
    "two strikes": (
        _file(
            "date,exdate,cp_flag,strike_price,best_bid,best_offer,strike",
            "20240322,20240621,{k},{milli},{b},{a},{K}",
        ),
        {},
    ),
    "dollars where thousandths are usual": (
        _file(
            "expiration,strike,right,ms_of_day,bid,ask,date",
            "20240621,{K},{k},62261420,{b},{a},20240322",
        ),
        {},
    ),
    "no volume, and a row for the underlying": (
        _file("#expiry,strike,right,close,volume", "20240621,{K},{k},{p},0", ",,,100,382"),
        _DATE,
    ),
    "a future among the options": (
        _file(
            "TradDt,XpryDt,StrkPric,OptnTp,ClsPric",
            "2024-03-22,2024-06-21,{K},{k}E,{p}",
            "2024-03-22,2024-06-21,,,101.0022",
        ),
        {},
    ),
    "bid and ask are volatilities": (
        _file(
            "Expiry,Texp,Strike,Bid,Ask,Fwd,CallMid",
            "6/21/24,0.249315,{K},0.195,0.205,101.0022,{p}",
            kinds="C",
        ),
        {},
    ),
    "volatilities without a type": (
        _file(
            "ValuationDate,Fwd,ExpiryDate,Strike,VolMid",
            "2024/3/22,101.0022,2024/6/21,{K},20",
            kinds="C",
        ),
        {},
    ),
}


@pytest.mark.parametrize("layout", _LAYOUTS)
def test_the_market_comes_back_from(layout):
    content, answers = _LAYOUTS[layout]
    if answers.keys() & {"date"}:
        with pytest.raises(InputError, match="--date") as refusal:
            read_quotes(content)
        assert "--column strike" not in str(refusal.value) and "--kind" not in str(refusal.value)
    table = prepare(read_quotes(content, **answers)).table
    np.testing.assert_allclose(table["vol"], [0.2] * 5, atol=1e-4)
    np.testing.assert_allclose(table["forward"], 100 * np.exp(0.04 * table["maturity"]), rtol=1e-5)


def test_a_price_that_is_the_stocks_serves_as_the_underlying_or_is_refused():
    puts = _file(
        "Price,Type,Strike,Exp Date,Bid,Ask,Time",
        "100,Put,{K},2024-06-21,{b},{a},2024-03-22",
        kinds="P",
    )
    with pytest.warns(UserWarning, match="only puts"):
        np.testing.assert_allclose(
            prepare(read_quotes(puts), rate=0.04).table["vol"], [0.2] * 5, atol=1e-4
        )
    with pytest.raises(InputError, match="'close' does not move with the strike"):
        read_quotes(_file("symbol,strike,due_date,type,close", "XYZ{k}{K},{K},2024-06-21,{k},100"))


def test_a_column_for_each_contract_holds_volatilities_or_prices():
    header = (
        "datetime,underlying_price,XYZ21JUN24105CE,XYZ21JUN24110CE,XYZ21JUN2490PE,XYZ21JUN2495PE\n"
    )
    vols = read_quotes(
        f"{header}22-03-2024 09:15,100,.19,.185,.24,.22\n22-03-2024 09:20,100,.19,,.24,.22".encode()
    )
    assert sorted(prepare(vols).table["vol"]) == [0.185, 0.19, 0.19, 0.22, 0.22, 0.24, 0.24]
    assert list(
        read_quotes(f"{header}22-03-2024 09:15,100,2.39,1.14,0.58,1.6".encode())["price"]
    ) == [2.39, 1.14, 0.58, 1.6]


def test_each_coin_has_its_own_unit():
    rows = [("BTC", 6e4, 1 / 6e4), ("SOL_USDC", 100, 1)]
    lines = [
        f"{coin}-21JUN24-{level * x:.0f}-{kind},1711094400000,"
        f"{unit * option_price(kind, level * x, 91 / 365, 0.6, forward=level)},{level}"
        for coin, level, unit in rows
        for x in (0.9, 1, 1.1)
        for kind in "CP"
    ]
    quotes = read_quotes(
        "\n".join(["symbol,timestamp,mark_price,underlying_price", *lines]).encode()
    )
    for coin, *_ in rows:
        np.testing.assert_allclose(prepare(quotes, symbol=coin).table["vol"], [0.6] * 3)


def test_a_report_is_refused_as_one():
    text = "Corn Futures\nJLY24  435'2  441'4  431'4  +'6\n"
    text += "JLY24 Corn Options CALL\n4400  ----  17'3\n4500  ----  12'1\n"
    with pytest.raises(InputError, match=r"a report.*DataFrame"):
        read_quotes(io.StringIO(text))


def test_a_second_study_of_a_folder_does_not_read_the_first(tmp_path):
    (tmp_path / "quotes.csv").write_bytes(_LAYOUTS["the date under another name"][0])
    for name in ("first", "second"):
        run_study(tmp_path, tmp_path / name)
    assert [
        json.loads((tmp_path / x / "summary.json").read_text())["quotes_read"]
        for x in ("first", "second")
    ] == [10, 10]


@pytest.mark.parametrize(
    ("name", "quotes", "date"),
    [("td_ameritrade_msft", 380, "2021-05-17"), ("nse_nifty", None, "2019-08-23")],
)
def test_real_json_answers_agree_with_their_own_volatilities(shared_data, name, quotes, date):
    read = read_quotes(shared_data / f"vendors/json/{name}.json")
    assert set(read["date"]) == {pd.Timestamp(date)} and quotes in (None, len(read))
    assert not read.duplicated(["expiry", "strike", "is_call"]).any()
    with pytest.warns(
        UserWarning, match="No rate is known"
    ):  # for expiries that have one type only
        near = prepare(read).table.query("0.97 < moneyness < 1.03")
    assert (near["vol"] - near["quoted_vol"]).abs().median() < 0.015


def _records(record, kinds="CP"):
    """The lines of `_file` as JSON records."""
    text = _file("", record.replace("<", "{{").replace(">", "}}"), kinds=kinds).decode()
    return ",".join(text.splitlines()[1:]).replace("'", '"')


_SIDES = "'{0}': <'{1}': {{call}}, 'oi': 3>, '{2}': <'{1}': {{put}}, 'oi': 3>".format
_SENDERS = {
    "Dhan": (
        '{"data": {"last_price": 100, "oc": {'
        + _records("'{K}.000000': <" + _SIDES("ce", "last_price", "pe") + ">", "C")
        + "}}}",
        _DATE | _EXPIRY,
    ),
    "Upstox": (
        '{"data": ['
        + _records(
            "<'expiry': '2024-06-21', 'strike_price': {K}, 'underlying_spot_price': 100, "
            "'call_options': <'market_data': <'ltp': {call}, 'close_price': 7>>, "
            "'put_options': <'market_data': <'ltp': {put}, 'close_price': 7>>>",
            "C",
        )
        + "]}",
        _DATE,
    ),
    "Alpaca": (
        '{"snapshots": {'
        + _records(
            "'XYZ240621{k}{milli:08}': <'latestQuote': <'ap': {a}, 'as': 5, 'bp': {b}, 'bs': 8, "
            "'t': '2024-03-22T19:59:59Z'>, 'latestTrade': <'p': 3, 't': '2024-03-11T15:00:00Z'>>"
        )
        + "}}",
        {},
    ),
    "Nasdaq": (
        '{"data": {"table": {"rows": [{"expirygroup": "June 21, 2024", "strike": null},'
        + _records(
            "<'expirygroup': '', 'expiryDate': 'Jun 21', 'strike': '{K}', "
            "'c_Last': '{call}', 'p_Last': '{put}'>",
            "C",
        )
        + "]}}}",
        _DATE,
    ),
    "Robinhood": (
        '{"results": ['
        + _records(
            "<'adjusted_mark_price': '{p}', 'ask_price': '{a}', 'bid_price': '{b}', "
            "'previous_close_date': '2024-03-21', 'updated_at': '2024-03-22T19:59:59Z', "
            "'occ_symbol': 'XYZ   240621{k}{milli:08}', 'symbol': 'XYZ'>"
        )
        + "]}",
        {},
    ),
    "OKX": (
        '{"data": ['
        + _records(
            "<'instId': 'SOL-USD-240621-{K}-{k}', 'bidVol': '0.19', 'markVol': '0.2', "
            "'realVol': '0', 'fwdPx': '101.0022', 'ts': '1711094400000'>"
        )
        + "]}",
        {},
    ),
    "DoltHub": (
        _file(
            "date,act_symbol,expiration,strike,call_put,bid,ask,vol",
            "2024-03-22,A,2024-06-21,{K},{k},{b},{a},0.2",
        ),
        {},
    ),
    "ORATS": (
        _file(
            "stkPx,expirDate,yte,strike,cVolu,cBidPx,cValue,cAskPx,pBidPx,pAskPx,cMidIv,trade_date",
            "100,6/21/2024,0.24932,{K},4,{call},1,{call},{put},{put},0.2,3/22/2024",
            kinds="C",
        ),
        {},
    ),
    "NSE history": (
        _file(
            "Date,Expiry,Option type,Strike Price,Open,Close,LTP,No. of contracts,Underlying Value",
            "22-Mar-2024,21-Jun-2024,{k}E,{K},1,{p},{p},5,100",
        ),
        {},
    ),
    "TAIFEX": (
        _file(
            "交易日期,契約,到期月份(週別),履約價,買賣權,開盤價,收盤價",
            "2024/03/22,TXO,202406,{K},{k}!,1,{p}",
        )
        .decode()
        .replace("C!", "買權")
        .replace("P!", "賣權")
        .encode("cp950"),
        {},
    ),
}


@pytest.mark.parametrize("sender", _SENDERS)
def test_the_market_comes_back_from_the_layout_of(sender):
    content, answers = _SENDERS[sender]
    quotes = read_quotes(content.encode() if isinstance(content, str) else content, **answers)
    np.testing.assert_allclose(prepare(quotes).table["vol"], [0.2] * 5, atol=1e-4)
