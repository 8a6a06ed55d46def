# Generated from nbs/market/exercise_style.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, prepare
from ivlit.core.checks import InputError


def _chain(style, noise=0.0, seed=0, **columns):
    terms = [[91, 182, 365], np.arange(75.0, 126, 5), [True, False]]
    quotes = pd.MultiIndex.from_product(terms, names=["days", "strike", "is_call"]).to_frame(False)
    options = (quotes["is_call"], quotes["strike"], quotes["days"] / 365, 0.3)
    price = option_price(*options, spot=100, rate=0.045, exercise=style)
    price += np.random.default_rng(seed).uniform(-noise, noise, len(price))
    quotes = quotes.assign(date=pd.Timestamp("2024-04-02"), maturity=quotes["days"] / 365)
    return quotes.assign(bid=price - 0.05, ask=price + 0.05, **columns)


@pytest.mark.parametrize("style", ["european", "american"])
@pytest.mark.parametrize("exchange", ["US", None])
@pytest.mark.parametrize("seed", range(3))
def test_noisy_prices_tell_their_style(style, exchange, seed):
    found = prepare(_chain(style, 0.04, seed, exchange=exchange)).style
    assert found.american == (style == "american")


def test_the_argument_beats_the_column_which_beats_the_symbol():
    quotes = _chain("european", symbol="SPY")
    assert str(prepare(quotes).style) == "American, as options on SPY are"
    assert not prepare(quotes.assign(exercise="E")).style.american
    assert prepare(quotes.assign(exercise="E"), exercise="american").style.american
    with pytest.raises(InputError, match="exercise must be"):
        prepare(quotes, exercise="bermudan")


def test_a_column_may_mix_both_styles():
    parts = [_chain(style, exercise=style, root=style) for style in ("european", "american")]
    np.testing.assert_allclose(prepare(pd.concat(parts)).table["vol"], 0.3, atol=2e-4)
