# Generated from nbs/series/memory_results.ipynb: edit that, not this file.


import pandas as pd

from ivlit.series.memory_results import ArfimaFit, RescaledRange


def test_the_verdict_follows_the_interval_and_the_picture_shows_the_sums():
    sums = pd.Series([0.5, 2.0, 0.0], index=pd.period_range("2000Q1", periods=3, freq="Q"))
    tests = [RescaledRange(v, 0.5, (0.809, 1.862), 0.95, 1, sums) for v in (0.5, 1.2, 2.0)]
    assert [test.rejects for test in tests] == [True, False, True]
    assert "0.809 to 1.862" in repr(tests[0])
    assert list(tests[2].plot().axes[0].lines[0].get_ydata()) == [0.5, 2, 0]


def test_residuals_keep_a_repeated_index():
    values = pd.Series([1.0, 4, 2, 8, 5, 7], index=[1, 1, 2, 2, 3, 3])
    params = pd.Series({"memory": 0.3})
    fit = ArfimaFit(params, params / 10, -9.0, "truncated", values, values / 2, True)
    assert list(fit.residuals) == list(values / 2)
    assert fit.summary().loc["log-likelihood", "estimate"] == -9
    assert len(fit.plot().axes) == 2
