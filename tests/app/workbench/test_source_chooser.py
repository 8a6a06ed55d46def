# Generated from nbs/app/workbench/source_chooser.ipynb: edit that, not this file.


import pytest

from ivlit.app.workbench.source_chooser import typed_answers
from ivlit.core.checks import InputError


def test_typed_answers_become_arguments_and_nonsense_is_named():
    texts = {"rate": " 4.5% ", "columns": "strike = Basispreis", "dates": "Month first", "kind": ""}
    expected = {"rate": 0.045, "columns": {"strike": "Basispreis"}, "day_first": False}
    assert typed_answers(texts) == expected
    with pytest.raises(InputError, match="underlying must be a number"):
        typed_answers({"underlying": "five"})
