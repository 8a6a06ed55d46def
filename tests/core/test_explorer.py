# Generated from nbs/core/explorer.ipynb: edit that, not this file.


import gc
from html import unescape

from ivlit.core.checks import positive
from ivlit.core.explorer import (
    Choice,
    Explorer,
    Slider,
)
from ivlit.core.figures import new_figure, png


def _draw_line(slope, colour):
    figure, axes = new_figure()
    axes.plot([0, positive(slope, "slope")], color=colour)
    return figure


def _line_explorer(**options):
    return Explorer(_draw_line, slope=Slider(0, 5, 2), colour=Choice("red", "blue"), **options)


def test_the_code_shown_reproduces_the_picture_and_reset_restores_it():
    view = _line_explorer().view
    first = bytes(view.image.value)
    view.inputs["slope"].value, view.inputs["colour"].value = 4, "blue"
    line = unescape(view.code.value).removeprefix("<code>").removesuffix("</code>")
    assert bytes(view.image.value) == png(eval(line)) != first
    view.reset_button.click()
    assert bytes(view.image.value) == first


def test_bad_settings_show_a_sentence_in_place_of_the_picture():
    view = _line_explorer().view
    view.inputs["slope"].value = 0
    assert "slope must be above 0" in view.message.value
    assert view.image.layout.display == "none"
    view.inputs["slope"].value = 1
    assert view.message.value == ""
    assert gc.isenabled()


def test_a_slow_explorer_waits_for_its_button():
    view = _line_explorer(slow=True).view
    first = bytes(view.image.value)
    view.inputs["slope"].value = 5
    assert bytes(view.image.value) == first
    view.draw_button.click()
    assert bytes(view.image.value) != first


def test_frames_span_the_slider_and_include_its_start():
    assert Slider(10, 180, value=45).steps(5) == [10, 45, 95, 138, 180]
    assert Slider(0.1, 0.5, value=0.3, step=0.1).options == [0.1, 0.2, 0.3, 0.4, 0.5]
