"""Implied volatility of mixed calls and puts, beside lbriv and pyvolr, and on two threads."""

import os

import numpy as np
from harness import Comparison, in_turns, report

import ivlit

os.environ["RAYON_NUM_THREADS"] = "1"  # pyvolr's thread pool


def _quotes(size: int) -> tuple[np.ndarray, ...]:
    """Simulated quotes within three deviations of a forward of 100; half are in the money."""
    generator = np.random.default_rng(0)
    maturity, vol = generator.uniform(0.02, 2, size), generator.uniform(0.1, 0.6, size)
    strike = 100 * np.exp(vol * np.sqrt(maturity) * generator.uniform(-3, 3, size))
    is_call = generator.random(size) < 0.5
    price = ivlit.option_price(is_call, strike, maturity, vol, forward=100)
    return price, is_call, strike, maturity, vol


def _beside_peers() -> list[Comparison]:
    import lbriv
    from pyvolr import black76

    price, is_call, strike, maturity, vol = _quotes(1_000_000)
    flags = np.where(is_call, "c", "p")
    # lbriv takes calls and puts apart. Splitting them is not counted against it.
    sides = [(side, price[side], strike[side]) for side in (is_call, ~is_call)]

    def with_lbriv() -> np.ndarray:
        total_vol = np.empty(len(price))
        for (side, prices, strikes), sign in zip(sides, (1, -1), strict=True):
            total_vol[side] = lbriv.vectorized_implied_vol_strikes(prices, 100.0, strikes, sign)
        return total_vol / np.sqrt(maturity)

    peers = {
        "lbriv": with_lbriv,
        "pyvolr": lambda: black76.implied_vol(price, flags, 100.0, strike, maturity, 0.0),
    }
    jobs = [lambda: ivlit.implied_vol(price, flags, strike, maturity, forward=100), *peers.values()]
    (seconds, *times), (ours, *answers) = in_turns([(job, 1) for job in jobs], 7)
    found = []
    for name, peer_seconds, theirs in zip(peers, times, answers, strict=True):
        errors = [np.abs(result / vol - 1).max() for result in (ours, theirs)]
        accuracy = "largest relative error {:.0e}; peer {:.0e}".format(*errors)
        job = "Implied volatility, a million quotes"
        found.append(Comparison(job, seconds, name, peer_seconds, 10, accuracy))
    return found


def _on_two_threads() -> Comparison:
    price, is_call, strike, maturity, _ = _quotes(10_000_000)

    def invert() -> np.ndarray:
        return ivlit.implied_vol(price, is_call, strike, maturity, forward=100)

    (one, two), (alone, shared) = in_turns([(invert, 1), (invert, 2)], 9)
    job = "Implied volatility, ten million quotes, two threads"
    accuracy = f"largest difference {np.abs(alone - shared).max():g}"
    return Comparison(job, two, "ivlit on one thread", one, 1.7, accuracy)


def comparisons() -> list[Comparison]:
    return [*_beside_peers(), _on_two_threads()]


if __name__ == "__main__":
    report(comparisons())
