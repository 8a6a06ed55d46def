# Generated from nbs/app/quote_rows.ipynb: edit that, not this file.


from ivlit import prepare, simulate_market
from ivlit.app.quote_rows import all_rows


def test_every_row_appears_once_with_its_status():
    panel = prepare(simulate_market(4, 100).quotes)
    assert (
        all_rows(panel)["status"].value_counts().to_dict()
        == {"ok": len(panel.table)} | panel.reasons()
    )
