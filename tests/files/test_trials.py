# Generated from nbs/files/trials.ipynb: edit that, not this file.


import gzip
import io
import warnings
import zipfile
from unittest.mock import patch

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ivlit import InputError, prepare, read_quotes

# file, has a date, date, underlying, calls, puts, expiries, zero bids, and a specimen quote
_VENDOR_FACTS = """
SPX-Options* yes 2011-01-24 1290.59   960  960  16 158  2011-09-17 1300 P 85.7 89.4
spx_2019* yes 2019-05-13 2881.4    6972 6972 36 1263 2019-07-12 2880 P 81.6 84
aapl_2019*         yes 2019-08-25 202.63    699  699  16 103  2019-12-20 205 P 14.45 15.05
spx_2023*          yes 2023-12-09 4604.3701 3115 3115 15 780  2023-12-19 4605 P 31.6 32
spy_2025*          yes 2025-09-25 658.05    1858 1858 11 121  2025-10-08 658 P 5.56 5.59
aapl_calls*        no  2025-06-17 0         80   0    1  25   2025-06-20 195 C 2.53 2.58
spx_options*       no  2026-03-13 6632.19   1507 0    22 0    2026-08-21 6625 C 434.9 437.5
*28-Jul-2026*      no  2026-07-24 0         105  105  1  0    2026-07-28 23800 P 102.5 102.9
*04-Aug-2026*      no  2026-07-31 0         93   93   1  0    2026-08-04 24400 P 98.95 99.5
*exp-2020-07-10*   no  2020-07-02 0         115  115  1  29   2020-07-10 312 P 3.1 3.17
*exp-2021-01-15*   no  2020-07-02 0         252  252  1  9    2021-01-15 312 P 23.16 23.86
BTC-8MAY26*        no  2026-04-30 0         21   21   1  0    2026-05-08 76000 P 0.024 0.025
api_2020*          yes 2020-05-21 9090      163  163  7  64   2020-06-05 9000 P 0.0565 0.0595
""".strip().splitlines()


@pytest.mark.filterwarnings("ignore:no rate is known")
@pytest.mark.parametrize("facts", _VENDOR_FACTS, ids=lambda facts: facts.split()[0])
def test_each_vendors_file_gives_its_facts(shared_data, facts):
    pattern, dated, date, *figures, expiry, strike, kind, bid, ask = facts.split()
    undated, (underlying, calls, puts, expiries, zero_bids) = dated == "no", map(float, figures)
    (path,) = (shared_data / "vendors").glob(f"*/{pattern}")
    if undated:
        with pytest.raises(InputError, match="--date"):
            read_quotes(path)
    quotes = read_quotes(path, date=date if undated else None)
    assert list(quotes["date"].unique()) == [pd.Timestamp(date)]
    assert (quotes["is_call"].sum(), (~quotes["is_call"]).sum()) == (calls, puts)
    assert (quotes["expiry"].nunique(), (quotes["bid"] == 0).sum()) == (expiries, zero_bids)
    if underlying:
        np.testing.assert_allclose(quotes["underlying"], underlying, rtol=1e-3)
    quote = quotes[(quotes["expiry"] == expiry) & (quotes["strike"] == float(strike))]
    quote = quote[quote["is_call"] == (kind == "C")].iloc[0]
    unit = quote["forward"] if path.parent.name == "deribit" else 1
    assert [quote["bid"] / unit, quote["ask"] / unit] == pytest.approx([float(bid), float(ask)])

    table = prepare(quotes if puts or underlying else quotes.assign(underlying=196)).table
    near = table[table["moneyness"].between(0.95, 1.05)]
    assert 0.08 < near["vol"].median() < 0.9


def test_converted_premiums_give_deribits_own_volatilities(shared_data):
    table = prepare(
        read_quotes(shared_data / "vendors/deribit/api_2020-05-21_options_data.csv")
    ).table
    assert (table["vol"] - table["quoted_vol"]).abs().median() < 0.015  # mids against marks
    export = read_quotes(shared_data / "vendors/deribit/BTC-8MAY26-export.csv", date="2026-04-30")
    np.testing.assert_allclose(export["forward"], 75_575, rtol=1e-3)


def test_the_bhavcopy_has_its_futures_as_forwards_and_its_stale_closes_dropped(shared_data):
    quotes = read_quotes(shared_data / "vendors/nse_bhavcopy/fo18NOV2015bhav.csv.zip")
    nifty = quotes[quotes["symbol"] == "NIFTY"]
    assert (len(quotes), nifty["is_call"].sum(), nifty["expiry"].nunique()) == (29_168, 1066, 14)
    assert set(nifty[nifty["expiry"] == "2015-11-26"]["forward"]) == {7731.95}
    december = nifty[(nifty["expiry"] == "2015-12-31") & (nifty["strike"] == 7700)]
    assert december[~december["is_call"]]["price"].item() == 137.65
    assert prepare(quotes, symbol="NIFTY").reasons()["stale close of an untraded contract"] == 1916


_SOLD_LAYOUTS = {
    "OptionMetrics": """secid,date,symbol,exdate,cp_flag,strike_price,best_bid,best_offer,\
volume,ticker
        108105,18/1/07,SPX 070317P1425000,17/3/07,P,1425000,18.5,19.5,0,SPX""",
    "DataShop": """underlying_symbol,quote_date,root,expiration,strike,option_type,close,\
trade_volume,bid_1545,ask_1545,underlying_bid_1545,underlying_ask_1545,bid_eod,ask_eod,\
underlying_bid_eod
        ^SPX,2007-01-18,SPX,2007-03-17,1425.000,P,0,0,18.5,19.5,1426,1427,17,21,1390""",
    "DeltaNeutral": """UnderlyingSymbol,UnderlyingPrice,Exchange,OptionSymbol,OptionExt,Type,\
Expiration,DataDate,Strike,Last,Bid,Ask,Volume,OpenInterest,IV
        SPX,1426.5,*,SPX070317P01425000,,put,03/17/2007,01/18/2007,1425,0,18.5,19.5,0,7,0.11""",
    "ThetaData 2": """root,expiration,strike,right,ms_of_day,bid_size,bid,ask_size,ask,date
        SPX,20070317,1425000,P,57600000,4,18.5,9,19.5,20070118""",
    "a side that is no type": """date,side,symbol,bid,ask,underlying
        2007-01-18,N,SPX070317C01425000,30,31,1426.5
        2007-01-18,N,SPX070317P01425000,18.5,19.5,1426.5""",
    "bracketed sides": """[QUOTE_DATE], [UNDERLYING_LAST], [EXPIRE_DATE], [DTE], [C_BID], [C_ASK],\
 [STRIKE], [P_BID], [P_ASK], [TICKER]
        2007-01-18, 1426.5, 2007-03-17, 58, 30, 31, 1425, 18.5, 19.5, SPX""",
}


@pytest.mark.parametrize("vendor", _SOLD_LAYOUTS)
def test_layouts_of_vendors_who_sell_their_data(vendor):
    *others, quote = (row for _, row in read_quotes(_SOLD_LAYOUTS[vendor].encode()).iterrows())
    assert all(other["is_call"] for other in others)
    assert (quote["date"], quote["expiry"]) == (
        pd.Timestamp("2007-01-18"),
        pd.Timestamp("2007-03-17"),
    )
    assert list(quote[["symbol", "strike", "is_call", "price"]]) == ["SPX", 1425, False, 19]
    assert vendor in ("OptionMetrics", "ThetaData 2") or quote["underlying"] == 1426.5


def test_a_tardis_chain_is_converted_from_coin():
    text = """symbol,timestamp,local_timestamp,type,strike_price,expiration,bid_price,ask_price,\
mark_price,underlying_index,underlying_price
        ETH-3MAY24-3000-P,1712311200000000,0,put,3000,1714723200000000,0.02,0.03,0.025,SYN,3200"""
    quote = read_quotes(text.encode()).iloc[0]
    assert list(quote[["symbol", "forward", "price"]]) == ["ETH", 3200, pytest.approx(80)]
    assert (quote["expiry"] - quote["date"]).days == 28


def _table(seed):
    generator, size = np.random.default_rng(seed), 12
    date = pd.Timestamp("2024-01-15").as_unit("us") + pd.to_timedelta(
        generator.integers(0, 5, size), "D"
    )
    bid = generator.integers(1, 300_000, size) / 100
    terms = {"date": date, "expiry": date + pd.to_timedelta(generator.integers(1, 400, size), "D")}
    terms |= {
        "strike": 25.0 * generator.integers(1, 900, size),
        "is_call": generator.random(size) < 0.5,
    }
    return pd.DataFrame(
        terms | {"bid": bid, "ask": bid + 2, "vol": generator.integers(50, 900, size) / 1000}
    )


def _zipped(content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(zipfile.ZipInfo("quotes.csv"), content)
    return buffer.getvalue()


@st.composite
def _manners(draw):
    """A function that writes a table to bytes in some supported manner."""

    def pick(*options):
        return draw(st.sampled_from(options))

    delimiter, marks = pick(
        (",", ".,"), (";", ",."), (";", ". "), ("\t", ".,"), ("\t", ",'"), ("|", ".,")
    )
    grouping, percent, case = (
        pick("", ","),
        pick(False, True),
        pick(str.lower, str.upper, str.title),
    )
    dates = pick("%Y-%m-%d", "%d.%m.%Y", "%m/%d/%Y", "%d/%m/%y", "%Y%m%d", "%d-%b-%Y", "%B %d, %Y")
    kinds, pad = pick(("C", "P"), ("call", "put"), ("1", "0"), ("CE", "PE")), pick("", " ")
    title, footer = pick("", "Option quotes, März\n\n"), pick("", "\nSource: somewhere\n")
    gap, newline = pick("", "\n", delimiter * 6 + "\n"), pick("\n", "\r\n", "\r")
    encoding = pick("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")
    pack, order = (
        pick(bytes, lambda x: gzip.compress(x, mtime=0), _zipped),
        draw(st.permutations(range(7))),
    )

    def write(table):
        local = str.maketrans(".,", marks)
        cells = table.assign(is_call=np.where(table["is_call"], *kinds))
        for name in ("date", "expiry"):
            cells[name] = table[name].dt.strftime(dates)
        for name in ("strike", "bid", "ask"):
            cells[name] = [f"{x:{grouping}.2f}".translate(local) for x in table[name]]
        cells["vol"] = [
            (f"{x:.1%}" if percent else f"{x:.3f}").translate(local) for x in table["vol"]
        ]
        cells.columns = ["Quote Date", "Expiration", "Strike", "Type", "Bid", "Ask", "IV"]
        cells = cells.iloc[:, list(order)].map(lambda text: pad + text + pad)
        head, *rows = case(
            cells.to_csv(sep=delimiter, index=False, lineterminator="\n")
        ).splitlines(True)
        text = title + head + "".join(rows[:5]) + gap + "".join(rows[5:]) + footer
        return pack(text.replace("\n", newline).encode(encoding))

    return write


def _typed_file(table, kind):
    buffer = io.BytesIO()
    if kind == "xlsx":
        table.to_excel(buffer, index=False, startrow=2, startcol=1)
    else:
        table.to_parquet(buffer)
    return buffer.getvalue()


def _assert_reads_back(source, table):
    quotes = read_quotes(source)
    pd.testing.assert_frame_equal(quotes[table.columns], table, rtol=1e-14, atol=0)
    for name in quotes:  # and every cell can be edited
        quotes.loc[0, name] = quotes.loc[1, name]


@settings(max_examples=60)
@given(st.integers(0, 1000), _manners(), st.booleans())
def test_a_table_written_in_any_manner_reads_back_equal(seed, write, as_if_large):
    with patch("ivlit.files.tables._LARGE", 0 if as_if_large else 2**20):
        _assert_reads_back(write(_table(seed)), _table(seed))


def test_workbooks_parquet_sets_frames_and_uploads_read_back_equal(tmp_path):
    table = _table(0).sort_values("date", ignore_index=True)
    for kind in ("xlsx", "parquet"):
        _assert_reads_back(
            {"name": "upload", "content": memoryview(_typed_file(table, kind))}, table
        )
    table.assign(date=table["date"].dt.date).to_parquet(tmp_path, partition_cols=["date"])
    _assert_reads_back(tmp_path, table)
    _assert_reads_back(table.set_index("date"), table)


@settings(max_examples=150)
@given(
    st.one_of(_manners(), st.sampled_from(["xlsx", "parquet"])),
    st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 9), st.binary(max_size=6)), min_size=1, max_size=6
    ),
)
@pytest.mark.delivery
def test_damaged_bytes_give_a_result_or_an_input_error(manner, wounds):
    content = bytearray(manner(_table(0)) if callable(manner) else _typed_file(_table(0), manner))
    for place, length, filling in wounds:
        start = int(place * len(content))
        content[start : start + length] = filling
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        try:
            quotes = read_quotes(content)
            panel = prepare(quotes.assign(underlying=10_000))
        except InputError as error:
            assert str(error)
        else:
            assert len(panel.table) + len(panel.dropped) == len(quotes)


def test_a_few_unreadable_rows_are_reported_by_line_and_do_not_sink_the_file():
    lines = _table(0).assign(underlying=10_000, rate=0).to_csv(index=False).splitlines()
    lines[3], lines[7] = "no quote at all", lines[7].replace("2024", "2O24", 1)
    with pytest.warns(UserWarning, match=r"2 unreadable rows: .*line 4: .*line 8: column 'date'"):
        panel = prepare(read_quotes("\n".join(lines).encode()))
    assert panel.reasons()["unreadable row"] == 2
    assert len(panel.table) + len(panel.dropped) == 12
