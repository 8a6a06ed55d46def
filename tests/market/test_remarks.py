# Generated from nbs/market/remarks.ipynb: edit that, not this file.


import pytest

from ivlit.market.remarks import Remarks, doubt


def test_a_flag_waits_in_remarks_and_warns_at_once_from_a_plain_list(recwarn):
    remarks, plain = Remarks(["a note"]), []
    doubt(remarks, "a doubt")
    assert (remarks, remarks.flags, len(recwarn)) == (["a note"], ["a doubt"], 0)
    with pytest.warns(UserWarning, match="a doubt"):
        doubt(plain, "a doubt")
    assert plain == ["a doubt"]
