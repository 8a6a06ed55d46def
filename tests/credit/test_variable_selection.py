# Generated from nbs/credit/variable_selection.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linprog
from sklearn.model_selection import train_test_split

from ivlit.core.checks import InputError
from ivlit.credit import SmoothSVM, compare_classifiers, simulate_firms
from ivlit.credit.ratios import scale_ratios
from ivlit.credit.variable_selection import (
    balancing_weights,
    one_norm_svm,
    select_by_one_norm,
    select_forward,
)


def test_the_dual_solves_the_linear_program_of_the_paper():
    firms = simulate_firms(200)
    flags = firms.pop("insolvent").to_numpy()
    x, y, cost = scale_ratios(firms.to_numpy()), 2.0 * flags - 1, 0.1 * balancing_weights(flags)
    signed = y[:, None] * x
    primal = linprog(
        np.r_[np.ones(24), 0, cost],
        A_ub=-np.column_stack([signed, -signed, y, np.eye(200)]),
        b_ub=-np.ones(200),
        bounds=[(0, None)] * 24 + [(None, None)] + [(0, None)] * 200,
    )
    weights, intercept = one_norm_svm(x, y, cost)
    np.testing.assert_allclose(weights, primal.x[:12] - primal.x[12:24], atol=1e-7)
    assert intercept == pytest.approx(primal.x[24])
    assert 0 < np.count_nonzero(weights) < 12


def test_the_one_norm_finds_the_signal_among_noise_in_any_units_and_order():
    generator = np.random.default_rng(0)
    x = generator.normal(size=(1500, 15))
    flags = x[:, 3] - x[:, 7] + x[:, 11] + generator.normal(size=1500) > 2.5
    found = select_by_one_norm(x, flags, 3)
    assert np.sign(found.evidence).to_dict() == {3: 1, 7: -1, 11: 1}
    again = select_by_one_norm(x[::-1] * np.geomspace(1e-4, 1e4, 15), flags[::-1], 3)
    pd.testing.assert_series_equal(again.evidence, found.evidence)


def test_forward_selection_is_the_loop_of_least_squares_problems():
    ratios = simulate_firms(500).drop(columns="insolvent")
    x, chosen, distances = scale_ratios(ratios), ["payables / sales"], [1.0]
    for _ in range(7):
        left = x - x[chosen].to_numpy() @ np.linalg.lstsq(x[chosen], x)[0]
        chosen.append(left.std().idxmax())
        distances.append(left.std(ddof=0).max())
    found = select_forward(ratios, start="payables / sales")
    assert found.variables == chosen
    np.testing.assert_allclose(found.evidence, distances)


@pytest.mark.parametrize("select", [select_by_one_norm, select_forward])
def test_redundant_columns_warn_and_bad_input_is_refused(select):
    firms = simulate_firms(300)
    flags, profit = firms["insolvent"], firms["net income / assets"]
    table = pd.DataFrame({"flat": 1.0, "profit": profit, "twice": 2 * profit})
    with pytest.warns(UserWarning, match="only 1 of 3"):
        assert select(table, flags).variables in (["profit"], ["twice"])
    for arguments, cause in [
        ((table, flags & False), "single class"),
        ((table, flags, 4), "n_variables is 4"),
    ]:
        with pytest.raises(InputError, match=cause):
            select(*arguments)


@pytest.mark.parametrize("select", [select_by_one_norm, select_forward])
def test_gaps_text_and_words_give_the_choice_of_the_filled_table(select):
    firms = simulate_firms(300)
    flags = firms.pop("insolvent")
    firms.iloc[::7, 0] = np.nan
    with pytest.warns(UserWarning, match="43 missing .* 'sector'"):
        found = select(firms.assign(sector="retail"), np.where(flags, "bankrupt", "solvent"), 3)
    expected = select(firms.fillna(firms.median()), flags, 3)
    pd.testing.assert_series_equal(found.evidence, expected.evidence)


@pytest.fixture(scope="module")
def polish(shared_data):
    path = shared_data / "papers" / "polish_bankruptcy_5year.arff.gz"
    return pd.read_csv(path, skiprows=70, header=None, na_values="?").drop_duplicates()


def test_the_gaps_in_the_polish_accounts_are_refused(polish):
    with pytest.raises(InputError, match="missing"):
        SmoothSVM().fit(polish.iloc[:, :64], polish[64])


@pytest.mark.parametrize("select", [select_by_one_norm, select_forward])
def test_eight_ratios_rate_the_polish_firms(polish, select):
    x = polish.iloc[:, :64].loc[:, lambda table: table.isna().mean() < 0.01]
    x, new_x, y, new_y = train_test_split(x, polish[64], stratify=polish[64], random_state=0)
    x, new_x = x.fillna(x.median()), new_x.fillna(x.median())
    chosen = select(x, y).variables
    plain, over, down = (
        compare_classifiers(x[chosen], y, new_x[chosen], new_y, sampling=sampling).summary()
        for sampling in [None, "over", "down"]
    )
    assert len(chosen) == 8
    assert (plain["type I"] > 0.6).all()
    # About 100 test defaults give standard errors of 0.05 for type I and the accuracy ratio.
    for balanced in [over, down]:
        assert (balanced[["type I", "type II", "total"]] < 0.45).all(axis=None)
        assert (balanced["accuracy ratio"] > 0.45).all()
