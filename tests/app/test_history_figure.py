# Generated from nbs/app/history_figure.ipynb: edit that, not this file.


import pandas as pd

from ivlit.app.history_figure import plot_history


def test_a_term_that_no_day_reaches_has_no_line():
    names = "atm_30 atm_91 variance_swap risk_reversal_25 butterfly_25 rate carry rms_error"
    history = pd.DataFrame({"date": pd.bdate_range("2024-01-01", periods=3)})
    history = history.assign(**dict.fromkeys(names.split(), 0.2), atm_365=None, inside_spread=None)
    first, *_, last = plot_history(history).axes
    assert [line.get_label() for line in first.lines][:2] == ["30 days", "91 days"]
    assert len(first.lines) == 3 and "vol points" in last.get_ylabel()
    empty = plot_history(history.assign(risk_reversal_25=None, butterfly_25=None)).axes[1]
    assert "No day has" in empty.texts[0].get_text() and not len(empty.get_xticks())
