# Generated from nbs/files/prices.ipynb: edit that, not this file.


import io

import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.prices import read_prices

DAYS = pd.to_datetime(["2024-03-13", "2024-03-14", "2024-03-15"])
A, B = [1200.5, 1210.25, 1190.0], [20.0, 21.5, 22.0]


def _file(header, row, dates="%Y-%m-%d", newest_first=False, german=False):
    def number(x):
        return f"{x:,.2f}".translate(str.maketrans(",.", ".,")) if german else x

    rows = [
        row.format(d=f"{d:{dates}}", a=number(a), b=number(b))
        for d, a, b in zip(DAYS, A, B, strict=True)
    ]
    return "\n".join([header] * bool(header) + rows[:: -1 if newest_first else 1]).encode()


ONE_ASSET = {
    "Yahoo": _file("Date,Open,High,Low,Close,Adj Close,Volume", "{d},1,2,1,{b},{a},900")
    + b"\n2024-03-18"
    + b",null" * 6,
    "Yahoo's page": _file(
        "Date\tOpen\tClose*\tAdj Close**\tVolume", "{d}\t1.5\t{b}\t{a:,}\t1,200", "%b %d, %Y", True
    )
    + b"\nMar 13, 2024\t0.24 Dividend\n*Adjusted for splits.",
    "yfinance": _file(
        "Date,Open,Close,Volume,Dividends,Stock Splits", "{d} 00:00:00+09:00,1,{a},5,0.0,0.0"
    ),
    "Stooq": _file(
        "Data,Otwarcie,Najwyzszy,Najnizszy,Zamkniecie,Wolumen", "{d},1,2,1,{a},20240101"
    ),
    "Stooq's archive": _file(
        "<TICKER>,<PER>,<DATE>,<TIME>,<OPEN>,<CLOSE>,<VOL>,<OPENINT>",
        "X.US,D,{d},000000,1,{a},9,0",
        "%Y%m%d",
    ),
    "Investing.com": _file(
        '\ufeff"Date","Price","Open","Vol.","Change %"',
        '"{d}","{a:,}","1.00","1.2M","-0.5%"',
        "%m/%d/%Y",
        True,
    ),
    "in German": _file(
        '"Datum","Zuletzt","Eröffn.","Vol.","+/- %"',
        '"{d}","{a}","1,00","1,2M","0,5%"',
        "%d.%m.%Y",
        True,
        True,
    ),
    "Nasdaq": _file("Date,Close/Last,Volume,Open", "{d},${a},55,$1.00", "%m/%d/%Y", True),
    "no header": _file("", "{d}\t{a}", "%d.%m.%Y"),
    "titles": _file("Fund X\nAs of,2024-03-18\n\nDate,NAV", "{d},{a}", "%d-%b-%y")
    + b"\nAverage,1200",
    "in parts": _file("Year,Month,Day,Open,AdjClose", "{d},1,{a}", "%Y,%m,%d"),
    "a terminal": _file("Dates,PX_LAST", "{d},{a}") + b"\n2024-03-18,#N/A N/A",
    "serial days": b"Date;Close\n45364;1200,5\n45365;1210,25\n45366;1190",
}
TWO_ASSETS = {
    "wide": _file("Tag;A;B", "{d};{a};{b}", "%d.%m.%y", True, True),
    "row numbers": b",when,A,B\n0,2024-03-13,1200.5,20\n"
    b"1,2024-03-14,1210.25,21.5\n2,2024-03-15,1190,22",
    "R": _file('"A" "B"', '"{d}" {a} {b}'),
    "long": _file("ticker,date,close,volume", "A,{d},{a},5\nB,{d},{b},6"),
    "long, by any name": _file("Stichtag,Papier,Wert", "{d},A,{a}\n{d},B,{b}"),
    "fields over tickers": _file(
        "Price,Adj Close,Adj Close,Close,Close,Volume,Volume\nTicker,A,B,A,B,A,B\nDate,,,,,,",
        "{d},{a},{b},1,2,3,4",
    ),
    "merged cells": _file(",A,,B,\nDate,Close,Volume,Close,Volume", "{d},{a},1,{b},2"),
    "own dates": b"Date,A,Date,B\n2024-03-13,1200.5,2024-03-15,22\n"
    b"2024-03-14,1210.25,2024-03-14,21.5\n2024-03-15,1190,2024-03-13,20",
    "blocks": _file("A,,B,\nDate,PX_LAST,Date,PX_LAST", "{d},{a},{d},{b}"),
    "dates across": b"Name,2024-03-13,2024-03-14,2024-03-15\nA,1200.5,1210.25,1190\nB,20,21.5,22",
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("layout", ONE_ASSET | TWO_ASSETS)
def test_every_layout_gives_the_same_prices(layout):
    found = read_prices((ONE_ASSET | TWO_ASSETS)[layout])
    assert list(found.index) == list(DAYS)
    if layout in ONE_ASSET:
        assert found.to_numpy().T.tolist() == [A]
    else:
        assert found.to_dict("list") == {"A": A, "B": B}


def test_adjusted_closes_are_preferred_and_that_is_said():
    assert "adjusted closes" in read_prices(ONE_ASSET["Yahoo"]).attrs["notes"][0]
    plain = read_prices(TWO_ASSETS["fields over tickers"], price="close")
    assert plain.iloc[0].to_dict() == {"A": 1, "B": 2}
    assert "may not be adjusted" in plain.attrs["notes"][0]


@pytest.mark.filterwarnings("error")
def test_frames_workbooks_and_parquet_read_alike():
    wide = pd.DataFrame({"A": A, "B": B}, DAYS)
    levels = pd.concat({"Close": wide, "Volume": 7 * wide}, axis=1)
    sources = [wide[::-1], levels, levels.swaplevel(axis=1), wide.stack(), levels.to_parquet()]
    for frame in (wide, levels):
        frame.to_excel(book := io.BytesIO())
        sources.append(book.getvalue())
    for source in [*sources, wide.tz_localize("Asia/Tokyo"), levels.to_csv().encode()]:
        assert read_prices(source).to_dict() == wide.to_dict()


def test_an_asset_whose_download_failed_is_named():
    with pytest.warns(UserWarning, match="no prices of B"):
        assert list(read_prices(_file("Date,A,B", "{d},{a},"))) == ["A"]


def test_open_high_low_and_close_are_noticed_without_their_names():
    close = 100 + np.random.default_rng(0).normal(size=61).cumsum()
    ends = np.c_[close[:-1], close[1:]]
    bars = pd.DataFrame(np.c_[ends[:, 0], ends.max(axis=1), ends.min(axis=1) - 0.1, ends[:, 1]])
    text = bars.set_axis(pd.bdate_range("2024", periods=60)).to_csv(header=False).encode()
    with pytest.warns(UserWarning, match="price 5 look like open, high, low and close"):
        read_prices(text)
    np.testing.assert_allclose(read_prices(text, price="price 5").iloc[:, 0], close[1:])


def test_a_folder_names_assets_after_files_and_keeps_their_own_days(tmp_path):
    (tmp_path / "DAX Historical Data.csv").write_bytes(ONE_ASSET["Investing.com"])
    (tmp_path / "wig_d.csv").write_text("Date,Close\n2024-03-15,5\n2024-03-18,6\n2024-03-18,6")
    (tmp_path / "readme.txt").write_text("Made-up prices")
    with pytest.warns(UserWarning, match="no dates: .*readme"):
        found = read_prices(tmp_path)
    assert found.count().to_dict() == {"DAX": 3, "wig": 2}
    assert "1 repeated prices count once." in found.attrs["notes"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Date,Close\n2024-03-13,1\n2024-03-13,2", "2024-03-13 is repeated.*line 2.*line 3"),
        ("Date,Close\n2024-03-13,1\n2024-03-14,l.5\n2024-03-15,2", "line 3: 'l.5' is no price"),
        ("Date,Close\n2024-13-45,1\n2024-03-14,2\n2024-03-15,2", "line 2: '2024-13-45' is no date"),
        ("Date,Close\n2024-03-13,998\n2024-03-14,1,002\n2024-03-15,999", "line 3.*too many"),
        ("Date,Close\n2024-03-13,1,001\n2024-03-14,1,002", "more fields than the header"),
        ("Date,Open,Volume\n2024-03-13,1,5", "no column of prices"),
        ("Date,Ticker,x,y\n2024-03-13,A,1,5", "several columns"),
        ("Date,Close,Close\n2024-03-13,1,5", "two columns"),
        ("Date,Close\nsoon,1\nlater,2", "line 2: 'soon' is no date"),
        ("Date,Close\n", "no "),
        ("", "no prices"),
    ],
)
def test_faults_are_named(text, cause):
    with pytest.raises(InputError, match=cause):
        read_prices(text.encode())


def test_real_files_agree_with_pandas(shared_data):
    for name, options in {
        "DAX30.csv": {"usecols": ["Date", "Adj Close"], "date_format": "%Y-%m-%d"},
        "dax_index.txt": {"sep": "\t", "header": None, "date_format": "%d.%m.%Y"},
        "FSE_LSE.dat": {"sep": "\t", "header": None, "date_format": "%Y%m%d"},
    }.items():
        path = shared_data / "papers" / name
        found, expected = (
            read_prices(path),
            pd.read_csv(path, index_col=0, parse_dates=True, **options).sort_index(),
        )
        assert list(found.index) == list(expected.index)
        np.testing.assert_allclose(found, expected, rtol=1e-14)
    with pytest.warns(UserWarning, match="No dates"):
        assert read_prices(sorted(path.parent.glob("*_close_0012.dat"))).shape == (3360, 4)
