# Generated from nbs/app/workbench/tabs_over_time.ipynb: edit that, not this file.


import numpy as np
import pytest

import ivlit
from ivlit.app.workbench.bench import Bench
from ivlit.app.workbench.tabs_over_time import tracker_view
from ivlit.core.checks import InputError


def test_a_tracker_that_is_carried_on_forecasts_as_the_code_shown():
    bench = Bench(ivlit.prepare(ivlit.simulate_market(13, 100).quotes))
    for date in bench.panel.dates[[7, 12]]:
        view, names = (
            tracker_view(bench, date, 5),
            {"panel": bench.panel, "tracking": ivlit.tracking},
        )
    exec(view.code, names)
    np.testing.assert_allclose(view.rows()["vol"], names["forecast"]["vol"])
    with pytest.raises(InputError, match="the slider “day”"):
        tracker_view(bench, bench.panel.dates[0], 5)
