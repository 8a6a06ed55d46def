# Generated from nbs/densities/calibration.ipynb: edit that, not this file.


import pandas as pd

from ivlit.densities.calibration import ForecastRecord


def test_misses_are_counted_by_side_and_by_year():
    dates = pd.to_datetime(["2020-06-01", "2020-12-31", "2021-01-04", "2021-06-01"])
    terms = {"price": 10, "lower": 9, "upper": 11, "transform": 0.5}
    f = pd.DataFrame({"outcome": [8, 10, 12, 13], **terms}, dates)
    record = ForecastRecord({"options": f}, {}, {"options": 1.0}, pd.Series(), 45, 0.9, 0)
    assert list(record.coverage()["options"]) == [0.5, 0]
    rows = ["inside the 90% corridor", "below it", "above it"]
    assert list(record.summary()["options"][rows]) == [0.25, 0.25, 0.5]
