# Generated from nbs/app/workbench/tab_contents.ipynb: edit that, not this file.


import numpy as np
import pytest

import ivlit
from ivlit.app.workbench.bench import SURFACES, Bench
from ivlit.app.workbench.tab_contents import TABS, surface_view


@pytest.fixture(scope="module")
def bench():
    return Bench(ivlit.prepare(ivlit.simulate_market(30, 300).quotes))


@pytest.mark.parametrize("name", TABS)
def test_each_tab_has_rows_to_save_and_code_that_runs(bench, name):
    settings = {key: control.value for key, control in TABS[name].controls.items()}
    view = TABS[name].view(bench, bench.panel.dates[6], **settings)
    assert len(view.rows()) >= 3
    exec(view.program, {"panel": bench.panel})


@pytest.mark.parametrize("smoother", SURFACES)
def test_the_code_shown_gives_the_surface_shown(bench, smoother):
    view = surface_view(bench, bench.panel.dates[3], smoother)
    names = {"panel": bench.panel, "smoothing": ivlit.smoothing, "factors": ivlit.factors}
    exec(view.code, names)
    rows = view.rows()
    np.testing.assert_allclose(
        names["surface"].vol(rows["moneyness"], rows["maturity"]), rows["vol"]
    )
    assert rows["vol"].notna().mean() > 0.2
    quotes = bench.panel.day(bench.panel.dates[3]).table
    covered = np.isfinite(names["surface"].vol(quotes["moneyness"], quotes["maturity"])).sum()
    assert f"covers {covered} of the day's {len(quotes)} quotes" in view.parts[-1]
