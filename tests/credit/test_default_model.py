# Generated from nbs/credit/default_model.ipynb: edit that, not this file.


import pickle
import warnings

import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import train_test_split
from sklearn.pipeline import make_pipeline

from ivlit import using
from ivlit.core.checks import InputError
from ivlit.credit.accuracy import accuracy_ratio
from ivlit.credit.default_model import (
    fit_default_model,
)
from ivlit.credit.firms import DRIVERS, simulate_firms, true_default_probability
from ivlit.credit.scaler import RatioScaler

QUICK = {"models": "logit", "folds": 3}


def raw_firms(size, seed=0):
    """Simulated firms as a spreadsheet would hold them, their status and true probability."""
    firms, generator = simulate_firms(size, seed=seed), np.random.default_rng(seed + 100)
    status = firms.pop("insolvent").map({True: "bankrupt", False: "solvent"})
    truth = true_default_probability(firms)
    firms = firms.mask(generator.random(firms.shape) < 0.02)
    firms.iloc[::97, 6] *= 1e6
    firms.iloc[::101, 7] = np.inf
    cash = [f"{100 * x:.3f}%".replace(".", ",") if x > 0 else "n/a" for x in firms["cash / assets"]]
    sector = generator.choice(["retail", "steel", None], size)
    extra = {"cash / assets": cash, "sector": sector, "who": [f"f{seed}-{n}" for n in range(size)]}
    return firms.assign(**extra), status, truth


@pytest.fixture(scope="module")
def fitted():
    with warnings.catch_warnings(action="error"):
        return fit_default_model(*raw_firms(3000)[:2], folds=3)


@pytest.mark.filterwarnings("error")
def test_raw_firms_get_nearly_their_true_probabilities(fitted):
    firms, status, truth = raw_firms(10_000, seed=1)
    found = fitted.probability(firms)
    reached = accuracy_ratio(status, found)
    assert reached > accuracy_ratio(status, truth) - 0.06
    assert (found - truth).abs().mean() < 0.04
    assert abs(fitted.accuracy_ratio - reached) < 0.07  # three standard errors
    assert set(fitted.importance.index[:3]) <= set(DRIVERS)


def test_the_summary_and_plot_account_for_all_firms_and_columns(fitted):
    assert fitted.calibration()["firms"].sum() == 3000
    assert "'who'" in repr(fitted)
    assert len(fitted.plot().axes[1].patches) == 10


def test_a_firm_alone_gets_what_it_gets_in_a_batch(fitted):
    firms = raw_firms(200, seed=2)[0]
    batch = fitted.probability(firms)
    for row in [0, *np.flatnonzero(firms.iloc[:, :3].isna().any(axis=1))[:3]]:
        for alone in (firms.iloc[[row], ::-1], firms.iloc[row], firms.iloc[row].to_dict()):
            assert fitted.probability(alone).item() == pytest.approx(batch[row], rel=1e-9)
    restored = pickle.loads(pickle.dumps(fitted))
    assert restored.probability(firms.drop(columns="who").assign(extra=1)).equals(batch)
    assert fitted.probability(firms[:0]).empty


def test_firms_unlike_the_training_firms_are_named(fitted):
    firms = raw_firms(200, seed=2)[0]
    for changed, cause in [
        (firms.assign(sector="mining"), "new values in 'sector'"),
        (firms.assign(**{DRIVERS[2]: 100 * firms[DRIVERS[2]]}), "unit of 'liabilities / assets'"),
        (firms.assign(**{DRIVERS[0]: np.nan}), "most firms lack 'net income / assets'"),
        (firms[:1].map(lambda cell: None), "lack most of their ratios"),
    ]:
        with pytest.warns(UserWarning, match=cause):
            fitted.probability(changed)
    with pytest.raises(InputError, match="lack the columns 'sector'"):
        fitted.probability(firms.drop(columns="sector"))


@pytest.mark.parametrize("sampling", ["over", "down"])
def test_the_machine_is_calibrated_after_resampling(sampling):
    firms, new = simulate_firms(3000), simulate_firms(10_000, seed=1)
    model = fit_default_model(firms, "insolvent", models="smooth SVM", sampling=sampling, folds=3)
    found, truth = model.probability(new), true_default_probability(new)
    # 300 defaults fix the level to 6%, and a band's to about 12%. Uncalibrated, it is 3 times off.
    assert found.mean() == pytest.approx(truth.mean(), rel=0.15)
    for band in (found.between(0.02, 0.1), found.between(0.1, 0.3), found > 0.3):
        assert found[band].mean() == pytest.approx(truth[band].mean(), rel=0.3)


def test_a_table_that_was_balanced_beforehand_gives_the_true_level():
    firms = simulate_firms(2000)
    expected = fit_default_model(firms, "insolvent", **QUICK).probability(firms)
    defaults = firms[firms["insolvent"]]
    with pytest.warns(UserWarning, match=f"{8 * len(defaults)} copies"):
        model = fit_default_model(pd.concat([firms, *[defaults] * 8]), "insolvent", **QUICK)
    np.testing.assert_allclose(model.probability(firms), expected)
    matched = pd.concat([defaults, firms[~firms["insolvent"]][: len(defaults)]])
    with pytest.warns(UserWarning, match="pass default_rate"):
        fit_default_model(matched, "insolvent", **QUICK)
    model = fit_default_model(matched, "insolvent", default_rate=expected.mean(), **QUICK)
    assert model.probability(firms).mean() == pytest.approx(expected.mean(), rel=0.15)


def test_order_workers_labels_and_giveaway_columns_change_nothing():
    firms, status, _ = raw_firms(600)
    options = {"models": ["logit", "smooth SVM"], "folds": 2}
    expected = fit_default_model(firms, status == "bankrupt", **options).probability(firms)
    mixed = firms.assign(status=status).sort_values("status").iloc[:, ::-1].assign(row=range(600))
    with using(workers=1):
        model = fit_default_model(
            mixed, status.map({"bankrupt": 1, "solvent": 2}), default=1, **options
        )
    np.testing.assert_allclose(model.probability(firms), expected)


def test_the_years_of_one_firm_do_not_vouch_for_each_other():
    generator, firm = np.random.default_rng(0), np.repeat(np.arange(150), 5)
    table = pd.DataFrame(
        generator.normal(size=(150, 8))[firm] + generator.normal(0, 0.05, (750, 8))
    )
    options = {"models": "smooth SVM", "folds": 3}
    assert fit_default_model(table, firm < 40, **options).accuracy_ratio > 0.7
    named = [{"firms": table.assign(firm_id=firm)}, {"firms": table.set_axis(firm)}]
    for arguments in [{"firms": table, "groups": firm}, *named]:
        with warnings.catch_warnings(action="ignore"):
            model = fit_default_model(defaulted=firm < 40, **arguments, **options)
        assert model.accuracy_ratio < 0.3  # chance, with a standard error of 0.11


def test_bad_input_is_refused_and_doubtful_input_flagged():
    firms = simulate_firms(600)
    y = firms.pop("insolvent")
    for table, labels, cause in [
        (firms, y.map({True: "A", False: "B"}), "which label .* pass default="),
        (firms, (~y).astype(int).rename("survived"), "pass default="),
        (firms, y.astype("boolean").mask(y.index == 3), "1 missing"),
        (firms, "status", "the columns are 'net income"),
        (firms, y[:-1], "rows differ"),
        (firms, y.index < 5, "5 distinct defaulted firms are too few"),
        (0 * firms, y, "constant"),
        ("firms.csv", y, "must be a table"),
    ]:
        with pytest.raises(InputError, match=cause):
            fit_default_model(table, labels, **QUICK)
    with pytest.warns(UserWarning, match="'days overdue' was known before"):
        fit_default_model(firms.assign(**{"days overdue": 9 * y + firms.iloc[:, 0]}), y, **QUICK)
    with pytest.warns(UserWarning, match="only 12 firms"):
        assert fit_default_model(firms, y.index < 12, **QUICK).flags


@pytest.mark.filterwarnings("error")
@pytest.mark.delivery
def test_the_raw_polish_accounts_are_rated_better_than_by_a_logit(shared_data):
    path = shared_data / "papers" / "polish_bankruptcy_5year.arff.gz"
    firms = pd.read_csv(path, skiprows=70, header=None, dtype=str).drop_duplicates()
    y = firms.pop(64) == "1"
    x, new_x, y, new_y = train_test_split(firms, y, stratify=y, test_size=0.5, random_state=0)
    with using(workers=1):
        found = fit_default_model(x, y, folds=2).probability(new_x)
    peer = make_pipeline(RatioScaler(), LogisticRegression()).fit(x, y).predict_proba(new_x)[:, 1]
    assert accuracy_ratio(new_y, found) > max(0.8, accuracy_ratio(new_y, peer))
    assert ((found - new_y) ** 2).mean() < ((peer - new_y) ** 2).mean()
