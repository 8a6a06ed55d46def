# Generated from nbs/files/price_tables.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.price_tables import read_days


@pytest.mark.parametrize(
    ("texts", "second"),
    [
        ("01/02/2024 01/03/2024 01/15/2024", "2024-01-03"),  # there is no month 15
        ("01.02.2024 01.03.2024 01.04.2024", "2024-03-01"),
        ("01/11/2023 01/12/2023 01/01/2024 01/02/2024", "2023-12-01"),  # months, evenly spaced
        ("11/01/2023 12/01/2023 01/01/2024 02/01/2024", "2023-12-01"),
        ("01/05/2024 01/08/2024 01/09/2024", "2024-01-08"),  # 1 September was a Sunday
        ("2024-01 2024-02", "2024-02-01"),
    ],
)
def test_the_whole_column_settles_day_or_month_first(texts, second):
    assert read_days(pd.Series(texts.split()), None)[0][1] == np.datetime64(second)


def test_a_year_of_months_could_be_twelve_days_so_the_user_is_asked():
    cells = pd.Series([f"01/{month:02}/2024" for month in range(1, 13)])
    with pytest.raises(InputError, match="day_first="):
        read_days(cells, None)
    assert read_days(cells, True)[0][-1] == np.datetime64("2024-12-01")
