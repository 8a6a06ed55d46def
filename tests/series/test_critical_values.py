# Generated from nbs/series/critical_values.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit import using
from ivlit.core.checks import InputError
from ivlit.series.change_point import Intervals, NormalMean, geometric_intervals
from ivlit.series.critical_values import (
    COPULA_INTERVALS,
    calibrate_critical_values,
    false_alarm_risk,
    printed_copula_values,
    printed_garch_values,
    printed_volatility_values,
    simulate_null,
)


def draw_noise(days, generator):
    return NormalMean(generator.normal(size=days))


def test_losses_have_the_closed_form_of_a_normal_mean():
    draws = simulate_null(draw_noise, [0], geometric_intervals(10, 40), replications=4000)
    lengths = draws.intervals.lengths
    # Scaled chi-squares with one degree of freedom: the standard error is 2.2% of the mean.
    np.testing.assert_allclose(draws.truth_losses.mean(axis=0), 0.5, rtol=0.1)
    expected = (lengths[-1] / lengths[:-1] - 1) / 2
    np.testing.assert_allclose(draws.losses[:, -1, :-1].mean(axis=0), expected, rtol=0.1)


@pytest.mark.parametrize("rule", ["line", "stepwise"])
def test_calibrated_values_use_up_the_budget_and_hold_on_fresh_draws(rule):
    used, fresh = (
        simulate_null(draw_noise, [0], COPULA_INTERVALS, replications=3000, seed=seed)
        for seed in (1, 2)
    )
    budget = 0.5 * np.arange(1, 11) / 10
    values = calibrate_critical_values(used, exponent=0.5, allowance=0.5, rule=rule)
    assert (false_alarm_risk(used, values, exponent=0.5).risk <= budget).all()
    assert (false_alarm_risk(used, 0.8 * values, exponent=0.5).risk > budget).any()
    again = false_alarm_risk(fresh, values, exponent=0.5)
    assert (again.risk <= budget + 3 * np.sqrt(2) * again.standard_error).all()


def test_too_few_replications_draw_a_warning():
    with pytest.warns(UserWarning, match="more replications"):
        calibrate_critical_values(simulate_null(draw_noise, [0], COPULA_INTERVALS, replications=50))


def test_draws_do_not_depend_on_the_workers():
    found = []
    for workers in (1, 3):
        with using(workers=workers):
            found.append(simulate_null(draw_noise, [0], COPULA_INTERVALS, replications=130))
    assert len(np.unique(found[0].statistics[:, 0])) == 130
    np.testing.assert_array_equal(found[0].losses, found[1].losses)


def test_presets_agree_with_the_papers_text():
    cautious = printed_garch_values(0.3, 0.8, intervals=Intervals((5, 8, 10, 570)))
    assert cautious.tolist() == [26.4, 14.5]
    np.testing.assert_allclose(printed_garch_values(0.2, 0), printed_volatility_values("arch"))
    assert printed_copula_values().index[[0, -1]].tolist() == [25, 186]
    with pytest.raises(InputError, match="calibrate_critical_values"):
        printed_volatility_values(allowance=0.7)
