# Generated from nbs/files/fuzzing.ipynb: edit that, not this file.


import io
import json
import zipfile
from contextlib import suppress

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ivlit import InputError, prepare, read_quotes
from ivlit.factors import FactorModel, fit_kernel_factors
from ivlit.files import read_dividends, read_futures, read_rates
from ivlit.files.contracts import CONTRACT_PATTERNS, contract_terms, is_contract
from ivlit.files.dates import moments, read_month, tenor_years, times
from ivlit.files.values import numbers
from ivlit.market import panel_from_vols

pytestmark = pytest.mark.filterwarnings("ignore")

_ODD = [
    "",
    "-",
    "0",
    "-1",
    "1e308",
    "1e-300",
    "nan",
    "inf",
    "1,5",
    "20%",
    "9999-12-31",
    "0001-01-01",
    "x",
]
_VALUES = {
    "date": ["2024-03-22", "03/04/2024", "2024-03-22T15:00:00Z", "1711137540000", "20240321"],
    "expiry": ["2024-06-21", "2024-03-22", "June-2024", "45464", "1M"],
    "maturity": ["0.25", "1", "91"],
    "strike": ["90", "100", "110", "100000", "95C"],
    "type": ["C", "P", "1", "2", "XX"],
    "bid": ["0.5", "4.4", "11"],
    "ask": ["0.6", "4.6", "12"],
    "price": ["0.01", "4.5", "100"],
    "iv": ["0.2", "25"],
    "delta": ["0.5", "-25", "ATM", "25P"],
    "moneyness": ["0.9", "1", "110%"],
    "underlying": ["100", "SPX", "SPY", "BTC"],
    "option": list(CONTRACT_PATTERNS),
    "time": ["10:00", "36000"],
    "rate": ["0.04", "4"],
    "volume": ["0", "5"],
    "exercise": ["A", "E"],
    "last_trade_time": ["2024-03-21 15:00", "2024-03-22T19:00:00Z"],
    **{name: ["0.2", "21"] for name in ("90", "110", "1M", "3M", "ATM", "25RR", "25BF", "amount")},
}


@st.composite
def _tables(draw):
    usual = ["date", "expiry", "strike", "type", "bid", "ask", "underlying"]
    names = [name for name in usual if draw(st.integers(0, 7))]
    names += draw(st.lists(st.sampled_from(list(_VALUES)), max_size=5))
    cells = (st.sampled_from(_VALUES[name] * 20 + _ODD) for name in names)
    return names, draw(st.lists(st.tuples(*cells), max_size=10))


def _accounted_for(content):
    with suppress(InputError):
        quotes = read_quotes(content)
        panel = prepare(quotes)
        assert len(panel.table) + len(panel.dropped) == len(quotes)
        assert (panel.table["vol"] > 0).all()


@given(_tables(), st.sampled_from(",;\t"))
@pytest.mark.delivery
def test_any_table(table, delimiter):
    content = "\n".join(delimiter.join(row) for row in [table[0], *table[1]]).encode()
    _accounted_for(content)
    for read in (read_rates, read_dividends, read_futures):
        with suppress(InputError):
            assert isinstance(read(content), pd.DataFrame)


_PLAIN = (
    st.none()
    | st.booleans()
    | st.floats()
    | st.integers()
    | st.sampled_from(sum(_VALUES.values(), _ODD))
)
_KEYS = st.sampled_from([*_VALUES, "calls", "PE", "2024-06-21:91", "columns", "data", ""])


@given(
    st.recursive(_PLAIN, lambda x: st.lists(x, max_size=4) | st.dictionaries(_KEYS, x)), _tables()
)
@pytest.mark.delivery
def test_any_json(tree, table):
    _accounted_for(json.dumps(tree).encode())
    records = [dict(zip(table[0], row, strict=True)) for row in table[1]]
    _accounted_for(json.dumps({"data": records, "more": tree}).encode())


_SYMBOLS = st.sampled_from(list(CONTRACT_PATTERNS.values())).flatmap(st.from_regex)


@given(
    st.lists(
        st.text(max_size=12) | st.text("0123456789-+/.:, %eETZMar", max_size=30) | _SYMBOLS,
        min_size=1,
    )
)
def test_any_cells_as_numbers_dates_and_symbols(cells):
    column = pd.Series(cells)
    for mark in ".,":
        assert not np.isinf(numbers(column, mark)).any()
    assert len(moments(column)) == len(times(column)) == len(contract_terms(column)) == len(cells)
    for cell in cells:
        assert read_month(cell) is None or tenor_years(cell) is None or not is_contract(cell)


@given(
    st.floats(allow_nan=False, allow_infinity=False),
    st.dates().filter(lambda x: 1900 < x.year < 2200),
)
def test_numbers_and_dates_come_back_as_written(number, day):
    assert numbers(pd.Series([repr(number).replace(".", ",")]), ",")[0] == number
    found = moments(pd.Series([f"{day:%Y-%m-%d}", f"{day:%d %b %Y}", f"{day:%d.%m.%Y}"]))
    assert set(found["day_first"]) == {pd.Timestamp(day)}


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    days = pd.bdate_range("2024-01-01", periods=4).to_numpy()[:, None, None]
    vols = np.arange(1, 5)[:, None, None] / 10
    panel = panel_from_vols([0.9, 1, 1.1], [[0.1], [0.3], [0.5]], vols, days)
    fit_kernel_factors(panel, n_factors=1, bandwidth=(0.2, 0.3)).save(
        path := tmp_path_factory.mktemp("saved") / "m.npz"
    )
    return path


@given(st.integers(0, 11), st.floats(0, 1), st.binary(min_size=1, max_size=4), st.booleans())
def test_any_damage_to_a_saved_model(saved, member, place, filling, inside):
    def damaged(content):
        start = int(place**3 * len(content))
        return content[:start] + filling + content[start + len(filling) :]

    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(buffer := io.BytesIO(), "w") as new:
        for number, name in enumerate(old.namelist()):
            new.writestr(
                name, damaged(old.read(name)) if inside and number == member else old.read(name)
            )
    (path := saved.with_name("damaged.npz")).write_bytes(
        buffer.getvalue() if inside else damaged(saved.read_bytes()[::-1])[::-1]
    )
    with suppress(InputError):
        model = FactorModel.load(path)
        assert np.shape(model.surface(model.dates[0]).vol([1.0], 0.3)) == (1,)
