# Generated from nbs/app/workbench/fields.ipynb: edit that, not this file.


from pathlib import Path

import pytest

import ivlit
from ivlit.app.workbench.fields import _FLAG, in_fields, typed_answers
from ivlit.core.checks import InputError


def test_typed_answers_become_arguments_and_nonsense_is_named():
    texts = {"rate": " 4.5% ", "columns": "strike = Basis, price=2", "dates": "Month first"}
    expected = {"rate": 0.045, "columns": {"strike": "Basis", "price": 1}, "day_first": False}
    assert typed_answers(texts | {"kind": ""}) == expected
    paid = typed_answers({"dividends": "2024-03-15 1.60, 2024-06-14: 2"})["dividends"]
    assert list(zip(paid["date"].dt.month, paid["amount"], strict=True)) == [(3, 1.6), (6, 2)]
    for name in ("underlying", "dividends", "dates"):
        with pytest.raises(InputError, match=f"the field “{name}”"):
            typed_answers({name: "five"})


def test_a_refusal_names_fields_and_no_flag_or_argument():
    refusal = "no quote date: give --date YYYY-MM-DD (date=) or --column date=NAME."
    assert in_fields(refusal) == (
        "no quote date: give YYYY-MM-DD in the field “date” or date=NAME in the field “columns”."
    )
    assert in_fields("--kind call or --kind put") == "call or put in the field “kind”"
    assert in_fields("Expiry_time must be a time.") == "The field “expiry time” must be a time."
    assert in_fields("--column a=2 --column b=5 and") == "a=2, b=5 in the field “columns” and"


def test_every_flag_that_a_message_of_the_library_names_has_a_field():
    folders = [Path(ivlit.__file__).parent / name for name in ("files", "market")]
    code = "".join(path.read_text("utf-8") for folder in folders for path in folder.glob("*.py"))
    assert len(_FLAG.findall(code)) > 20
    assert _FLAG.findall(in_fields(code)) == []
