# Generated from nbs/series/switching_model.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.series.switching_model import regimes


def test_shares_and_names_of_a_two_state_model():
    model = regimes(mean=[1, 4], ar=[0.5, 0.1], transition=[0.95, 0.8])
    np.testing.assert_allclose(model.shares(), [0.2 / 0.25, 0.05 / 0.25])
    assert model.switching() == ("mean",)
    named = model.parameters(["mean"])
    assert named[["mean[1]", "ar2", "p[1->0]"]].tolist() == pytest.approx([4, 0.1, 0.2])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"transition": [[0.9, 0.2], [0.1, 0.8]]}, "rows sum to 1"),
        ({"transition": [1.2, 0.5]}, "probabilities"),
        ({"transition": [1, 1]}, "never meet"),
        ({"mean": [1, 2, 3]}, "each of the 2 states"),
        ({"scale": [1, 0]}, "above 0"),
        ({"memory": np.nan}, "finite"),
        ({"ar": [[0.5], [1.5]]}, "not stationary"),
    ],
)
def test_an_impossible_model_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        regimes(**{"transition": [0.9, 0.9]} | change).shares()
