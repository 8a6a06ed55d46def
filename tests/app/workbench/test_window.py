# Generated from nbs/app/workbench/window.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.app.workbench.tab_contents import TABS
from ivlit.app.workbench.window import workbench
from ivlit.market.simulation import simulate_market


def _upload(app, name, quotes):
    app.chooser.upload.value = ({"name": name, "content": quotes.to_csv(index=False).encode()},)


def test_an_upload_is_asked_for_its_date_and_then_gets_its_surface(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    market = simulate_market(1)
    app = workbench(simulate_market(3, 100))
    app.tabs.selected_index = list(TABS).index("Surface")
    _upload(app, "<b>.csv", market.quotes.drop(columns="date"))
    assert "no quote date" in app.message.value
    assert "the field “date”" in app.message.value
    assert app.chooser.questions.selected_index == 0
    assert "<b>" not in app.message.value
    assert app.panel is None
    assert not app.panes["Surface"].display.stage.children

    app.chooser.answers["date"].value = "2001-01-02"
    for _ in range(2):
        app.panes["Surface"].save_button.click()
    assert len(list(tmp_path.iterdir())) == 2
    saved = pd.read_csv(tmp_path / "ivlit-surface-1.csv").dropna()
    truth = market.surface("2001-01-02").vol(saved["moneyness"], saved["maturity"])
    assert np.median(np.abs(saved["vol"] - truth)) < 0.003
    assert (saved["lower"] < saved["vol"]).all() and (saved["vol"] < saved["upper"]).all()

    _upload(app, "next.csv", market.quotes.drop(columns="date"))
    assert app.panel is None
    assert "Emptied for the new quotes: date." in app.message.value


def test_the_day_and_the_symbol_change_the_picture_and_a_short_panel_says_why_it_has_no_factors():
    quotes = [simulate_market(2, 100, seed).quotes.assign(symbol=x) for seed, x in enumerate("AB")]
    app, pictures = workbench(pd.concat(quotes)), set()
    for widget, value in [(app.day, 0), (app.play, 1), (app.chooser.symbol, "B")]:
        widget.value = value
        pictures.add(bytes(app.panes["Quotes"].display.image.value))
    assert len(pictures) == 3
    app.tabs.selected_index = list(TABS).index("Factors")
    assert "at least 5 days" in app.panes["Factors"].status.value
