# Generated from nbs/tracking/shapes.ipynb: edit that, not this file.


import numpy as np

from ivlit.tracking.shapes import (
    _LOG_TERMS,
    STRIKES,
    TERMS,
    _line,
    sticky_strike,
    strike_shapes,
)


def test_a_shift_by_sticky_strike_keeps_the_volatility_of_a_strike():
    z, back = _line()
    heights = np.tile(back @ (-0.2 * np.arcsinh(z)), TERMS)
    moved = (heights + sticky_strike(heights[None], np.array([0.05]))[0]).reshape(TERMS, STRIKES)
    z, width = np.linspace(-2, 2, 9), np.sqrt(np.exp(_LOG_TERMS[4]))
    np.testing.assert_allclose(
        strike_shapes(z - 0.05 / width) @ moved[4], -0.2 * np.arcsinh(z), atol=1e-3
    )
