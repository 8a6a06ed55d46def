# Generated from nbs/app/workbench/source_chooser.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.app.workbench.source_chooser import SourceChooser
from ivlit.market.simulation import simulate_market


@pytest.mark.filterwarnings("ignore::UserWarning")  # the quotes are European
def test_the_exercise_style_reaches_the_panel_and_the_chosen_symbol_outlasts_a_new_answer():
    quotes = [simulate_market(1, 90 - n).quotes.assign(symbol=x) for n, x in enumerate("AB")]
    chooser = SourceChooser(lambda _: None)
    assert not chooser.read(pd.concat(quotes))[0].style.american
    chooser.symbol.value, chooser.answers["exercise"].value = "B", "american"
    panel, _ = chooser.read(pd.concat(quotes))
    assert panel.style.american
    assert set(panel.table["symbol"]) == {"B"}
