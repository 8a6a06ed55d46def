# Generated from nbs/series/switching_arfima.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import using
from ivlit.core.checks import ConvergenceWarning, InputError
from ivlit.series import fit_arfima
from ivlit.series.switching_arfima import (
    decode_states,
    fit_switching_arfima,
    plain_viterbi,
    simulate_switching_arfima,
)
from ivlit.series.switching_model import regimes


@pytest.fixture(scope="module")
def minima(shared_data):
    return pd.read_csv(shared_data / "papers" / "nile_minima.csv", index_col="year").level / 100


def table_4():
    states = {"mean": [10.8593, 11.4939], "scale": [0.543, 0.8143], "memory": [0.577, 0.2143]}
    return regimes(transition=[0.993, 0.9918], **states)


def test_one_state_on_the_nile_gives_table_4(minima):
    fit = fit_switching_arfima(minima, n_states=1)
    assert fit.params["memory"] == pytest.approx(0.3986, abs=1e-4)
    assert fit.loglikelihood == pytest.approx(-703.85, abs=0.005)
    np.testing.assert_allclose(fit.fitted, fit_arfima(minima).fitted, rtol=1e-4)


def test_table_4_gives_its_likelihood_switches_and_standard_errors(minima):
    found = decode_states(minima, table_4())
    assert found.loglikelihood == pytest.approx(-687.56, abs=0.005)
    assert list(found.switches.index) == [720, 805, 815, 878, 1070]
    score, path = plain_viterbi(minima.to_numpy(), table_4())
    assert score == pytest.approx(found.loglikelihood, rel=1e-12)
    assert path == list(found.states)
    errors = fit_switching_arfima(minima, start=table_4()).standard_errors
    printed = [0.6903, 0.0917, 0.0202, 0.0332, 0.0430, 0.0510, 0.0042, 0.0042, 0.0050, 0.0050]
    np.testing.assert_allclose(errors, printed, rtol=0.01)


def test_the_default_fit_on_the_nile_is_at_least_as_good_as_table_4(minima):
    fit = fit_switching_arfima(minima)
    assert fit.loglikelihood >= -687.56
    assert fit.start_loglikelihoods[0] == pytest.approx(fit.loglikelihood)
    assert fit.converged
    assert fit.states.index.equals(minima.index)
    early, late = fit.model.memory[fit.states.loc[[650, 1200]]]
    assert early < late - 0.2


@pytest.mark.delivery
def test_the_default_search_recovers_three_simulated_states():
    model = regimes(mean=[0, 6, 12], scale=[0.5, 1, 0.7], memory=0.2, transition=[0.95] * 3)
    drawn = simulate_switching_arfima(300, model)
    fit = fit_switching_arfima(drawn.value, n_states=3, switching=("mean", "scale"))
    assert (fit.states == drawn.state).mean() > 0.98
    misses = (fit.params - model.parameters(("mean", "scale"))) / fit.standard_errors
    assert (misses.iloc[:7].abs() < 4).all()


def test_durbin_levinson_viterbi_recovers_a_model_of_table_1():
    model = regimes(mean=[1, 4], scale=0.4, memory=0.3, ar=0.5, ma=0.5, transition=[0.95, 0.95])
    drawn = simulate_switching_arfima(400, model, burn_in=200)
    fit = fit_switching_arfima(drawn.value, switching="mean", order=(1, 1), starts=3)
    assert fit.likelihood == "stationary"
    assert (fit.states == drawn.state).mean() > 0.98
    assert np.ptp(fit.model.mean) == pytest.approx(3, abs=0.2)
    assert (abs(fit.params - model.parameters(["mean"])) < 4 * fit.standard_errors).all()


def test_simulation_follows_the_chain_and_decoding_returns_its_shocks():
    parts = {"scale": [1, 2], "memory": [0.1, 0.6], "ar": [[0.5], [-0.3]], "ma": [0.3, 0.2]}
    model = regimes(mean=[0, 500], transition=[0.9, 0.7], **parts)
    drawn = simulate_switching_arfima(3000, model, seed=5)
    moves = pd.crosstab(drawn.state.shift(), drawn.state, normalize="index")
    np.testing.assert_allclose(moves, model.transition, atol=0.06)
    shocks = decode_states(drawn.value, model).residuals / model.scale[drawn.state]
    np.testing.assert_allclose(shocks, np.random.default_rng(5).standard_normal(3000), atol=1e-9)


def test_units_row_order_and_workers_do_not_change_the_fit():
    model = regimes(mean=[0, 5], scale=[1, 0.5], memory=0.2, transition=[0.9, 0.9])
    values = simulate_switching_arfima(100, model).value
    values.index = pd.date_range("2020-01-01", periods=100)
    with using(workers=1):
        fit = fit_switching_arfima(values, starts=3)
    with using(workers=2):
        other = fit_switching_arfima(values[::-1] / 1000, starts=3)
    assert other.states.equals(fit.states[::-1])
    assert list(other.switches.items()) == list(fit.switches.items())
    assert other.loglikelihood - 100 * np.log(1000) == pytest.approx(fit.loglikelihood, abs=1e-3)
    assert len(other.plot().axes[0].collections) == 2


def test_an_idle_state_a_collapsed_scale_and_an_unfinished_search_warn():
    noise = np.random.default_rng(0).standard_normal(80)
    far = regimes(mean=[0, 50], transition=[0.9, 0.9])
    with pytest.warns(UserWarning, match="never visits state 1"):
        idle = fit_switching_arfima(noise, switching="mean", start=far)
    assert np.isnan(idle.standard_errors["mean[1]"])
    with pytest.warns(UserWarning, match="floor"):
        fit_switching_arfima(np.r_[np.zeros(40), noise], switching="scale", starts=2)
    with pytest.warns(ConvergenceWarning):
        fit = fit_switching_arfima(np.r_[noise, noise + 45], start=far, max_iterations=1)
    assert not fit.converged
    with pytest.warns(UserWarning, match="at its bound"):
        fit_switching_arfima(noise.cumsum().cumsum(), n_states=1)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"values": [*range(60), np.nan]}, "missing"),
        ({"values": np.ones(60)}, "constant"),
        ({"n_states": 4}, "too short"),
        ({"n_states": 0}, "n_states"),
        ({"switching": ["level"]}, "switching must be one of"),
        ({"switching": []}, "something that switches"),
        ({"switching": ["ar"]}, "no such term"),
        ({"likelihood": "stationary"}, "only the mean"),
        ({"start": {"mean": 1}}, "regimes"),
        ({"start": regimes(transition=1)}, "2 states"),
    ],
)
def test_bad_input_is_refused_with_its_cause(change, cause):
    with pytest.raises(InputError, match=cause):
        fit_switching_arfima(**{"values": np.sin(np.arange(60))} | change)
