# Generated from nbs/app/study/report_sections.ipynb: edit that, not this file.


import warnings

from ivlit.app.study.report_sections import (
    contents,
)
from ivlit.core.checks import InputError


def test_a_section_that_the_data_do_not_allow_says_why():
    def section():
        yield "First."
        warnings.warn("the series is short", stacklevel=1)
        raise InputError("too few days")

    assert contents(section) == [
        "First.",
        "Not available: too few days.",
        "Note: the series is short.",
    ]
