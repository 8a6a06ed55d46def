# Generated from nbs/series/survivors.ipynb: edit that, not this file.


from itertools import product

import numpy as np
import pytest
from scipy import linalg, signal, special, stats

from ivlit.series.survivors import best_survivor
from ivlit.series.switching_model import regimes


def by_matrices(values, model, likelihood, path):
    path, lags = np.array(path), np.arange(len(path))
    centred = values[: len(path)] - model.mean[path]
    chain = np.log(model.shares()[path[0]]) + np.log(model.transition[path[:-1], path[1:]]).sum()
    if likelihood == "stationary":
        d, gamma = model.memory[0], special.gamma
        noise = signal.lfilter(np.r_[1, -model.ar[0]], np.r_[1, model.ma[0]], centred)
        row = gamma(1 - 2 * d) * gamma(lags + d) / gamma(d) / gamma(1 - d) / gamma(lags + 1 - d)
        root = model.scale[0] * np.linalg.cholesky(linalg.toeplitz(row))
    else:
        gap = np.subtract.outer(lags, lags)
        memory = special.poch(model.memory[path, None], abs(gap)) / special.factorial(abs(gap))
        ar, ma = (
            sum(((gap == k + 1) * part[path, k, None] for k in range(part.shape[1])), 0 * gap)
            for part in (model.ar, model.ma)
        )
        arma = np.linalg.solve((gap == 0) - ar, (gap == 0) + ma)
        noise, root = centred, np.tril(memory) * model.scale[path] @ arma
    shocks = linalg.solve_triangular(root, noise, lower=True)
    return chain + stats.norm.logpdf(shocks).sum() - np.log(np.diag(root)).sum()


@pytest.mark.parametrize(
    ("likelihood", "parts"),
    [
        ("stationary", {"scale": 0.6, "memory": 0.3, "ar": [0.4, -0.2], "ma": 0.3}),
        ("truncated", {"scale": [0.3, 1, 0.5], "memory": [0.1, 0.7, 0.1], "ma": [0.3, 0.1]}),
        ("truncated", {"scale": [0.3, 1, 0.5], "memory": 0.4, "ar": [[0.5], [-0.4], [0]]}),
    ],
)
def test_survivors_agree_with_a_viterbi_on_matrices(likelihood, parts):
    transition = [[0.6, 0.3, 0.1], [0.2, 0.7, 0.1], [0.1, 0.4, 0.5]]
    model = regimes(mean=[-1, 0, 1.5], transition=transition, **parts)
    values = np.random.default_rng(0).normal(0, 1.5, 40)

    def score(path):
        return by_matrices(values, model, likelihood, path)

    paths = [[0], [1], [2]]
    for _ in values[1:]:
        paths = [max(([*path, state] for path in paths), key=score) for state in range(3)]
    found = best_survivor(values, model, likelihood)
    assert list(found.states) == max(paths, key=score)
    assert len(set(found.states)) > 1
    assert found.loglikelihood == pytest.approx(score(found.states), rel=1e-11)
    given = np.arange(40) % 3
    assert best_survivor(values, model, likelihood, given)[0] == pytest.approx(score(given), 1e-11)


def test_without_memory_the_survivor_is_the_best_of_all_paths():
    model = regimes(mean=[0, 2], scale=[1, 0.5], transition=[0.7, 0.6])
    values = np.random.default_rng(1).normal(1, 1.5, 8)
    best = max(product([0, 1], repeat=8), key=lambda p: by_matrices(values, model, "truncated", p))
    assert tuple(best_survivor(values, model, "truncated").states) == best


def test_a_forbidden_move_is_never_made():
    model = regimes(mean=[0, 1, 2], memory=0.2, transition=(np.eye(3) + np.eye(3)[[1, 2, 0]]) / 2)
    states = best_survivor(np.tile([4.0, 1, -2], 20), model, "truncated").states
    assert set(np.diff(states) % 3) == {0, 1}
