# Generated from nbs/market/inversion.ipynb: edit that, not this file.


import numpy as np

from ivlit.market.black_scholes import black_price
from ivlit.market.inversion import (
    _careful_total_vol,
    _solve,
    guess_table,
)


def test_ordinary_quotes_take_the_fast_path_and_agree_with_the_careful_one():
    generator = np.random.default_rng(0)
    s = np.exp(generator.uniform(np.log(0.005), np.log(1.5), 4000))
    distance = s * generator.uniform(0, 6, s.size)
    share, fast = black_price(True, np.exp(distance), s), np.empty(s.size)
    _solve(distance, share, np.ones(s.size), guess_table(), np.empty((2, s.size)), fast)
    careful = [_careful_total_vol(k, c) for k, c in zip(distance, np.log(share), strict=True)]
    np.testing.assert_allclose(fast, careful, rtol=1e-12)
