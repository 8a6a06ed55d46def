# Generated from nbs/app/workbench/tab_widgets.ipynb: edit that, not this file.


import warnings

from ivlit.app.workbench.tab_widgets import guarded
from ivlit.core.checks import InputError


def test_errors_and_warnings_become_escaped_sentences():
    def work():
        warnings.warn("look at <this>", stacklevel=1)
        raise InputError("no column 'x'")

    result, html = guarded(work)
    assert result is None
    assert "No column &#x27;x&#x27;." in html
    assert "Note: look at &lt;this&gt;" in html
