# Generated from nbs/core/results.ipynb: edit that, not this file.


from ivlit.core.results import Result, facts


def test_a_result_prints_its_summary_and_escapes_it_in_html():
    class Fit(Result):
        def summary(self):
            return facts({"symbol": "<b>", "error": 0.123456, "quotes": 186311})

        def plot(self):
            raise NotImplementedError

    assert repr(Fit()).split()[-4:] == ["error", "0.1235", "quotes", "186,311"]
    assert "&lt;b&gt;" in Fit()._repr_html_()
