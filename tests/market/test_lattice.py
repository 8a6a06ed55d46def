# Generated from nbs/market/lattice.ipynb: edit that, not this file.


import numpy as np

from ivlit import option_price
from ivlit.market.contracts import contracts
from ivlit.market.lattice import lattice_prices


def _flat(*arguments):
    terms = contracts(*arguments)
    return terms.rows(terms.valid)


def test_a_call_that_is_never_exercised_has_blacks_price():
    strikes = np.array([50.0, 90, 100, 125, 200])
    found = lattice_prices(_flat("c", strikes, 1.5, 100, None, 0.05, 0), np.full(5, 0.4), 6000)
    exact = option_price("c", strikes, 1.5, 0.4, spot=100, rate=0.05)
    np.testing.assert_allclose(found, exact, rtol=1e-5)


def test_a_call_with_a_dividend_on_its_last_day_is_a_european_one_with_a_lower_strike():
    terms = _flat("c", [90.0, 100, 110], 0.5, 100, None, 0.03, 0, "american", [(0.5, 4)])
    exact = option_price("c", terms.strike - 4, 0.5, 0.25, spot=terms.level, rate=0.03)
    np.testing.assert_allclose(lattice_prices(terms, np.full(3, 0.25), 4000), exact, rtol=1e-4)
