# Generated from nbs/files/companions.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.companions import read_dividends, read_futures, read_rates


def test_long_and_wide_curves_in_per_cent_read_alike():
    long = read_rates(b"date,days,rate\n20240315,7,3.85\n20240315,365,3.7")
    pd.testing.assert_frame_equal(long, read_rates(b"Date;1W;1Y\n15.03.2024;3,85%;3,70%"))
    np.testing.assert_allclose(long[["maturity", "rate"]], [[7 / 365, 0.0385], [1, 0.037]])


def test_futures_take_their_time_from_a_timestamp_and_faults_name_their_line():
    text = "timestamp,expiry,price\n2024-01-02 09:00:01,2024-03-15,100\n"
    text += "2024-01-02 09:00:05,2024-03-15,"
    assert list(read_futures(f"{text}101".encode())["time"]) == [32401, 32405]
    with pytest.raises(InputError, match="line 4"):
        read_futures(f"{text}101\n2024-01-02 09:00:09,2024-03-15,x".encode())


def test_dividends_are_read_by_their_ex_date():
    found = read_dividends(b"Date;Ex-Dividend Date;Cash Amount\n01.03.2024;15.03.2024;$1,59")
    assert found.to_numpy().tolist() == [[pd.Timestamp("2024-03-15"), 1.59]]
    with pytest.raises(InputError, match="date and amount"):
        read_dividends(b"date,yield\n2024-03-15,0.01")
