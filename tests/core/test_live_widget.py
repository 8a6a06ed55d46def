# Generated from nbs/core/live_widget.ipynb: edit that, not this file.


import json
from unittest.mock import patch

from ivlit.core.checks import positive
from ivlit.core.explorer import Explorer, Slider
from ivlit.core.figures import new_figure
from ivlit.core.live_widget import LiveWidget


def test_every_request_gets_an_answer_even_if_the_drawing_fails():
    def draw(height):
        figure, axes = new_figure()
        axes.plot([0, 1], [0, positive(height, "height") / (height != 3)])
        axes.set_ylim(0, 4)
        return figure

    widget = LiveWidget(Explorer(draw, height=Slider(0, 4, value=2)))
    with patch.object(widget, "send") as send:
        for place in (1, 0, 3):
            widget._handle_custom_msg({"places": [place]}, [])
    good, refused, broken = (json.loads(call.args[0]["frame"]) for call in send.call_args_list)
    assert good["panels"][0]["layers"][0]["y"] == [0, 2500]
    assert "height must be above 0" in refused["sentence"]
    assert "ZeroDivisionError" in broken["sentence"]
