"""`fit_default_model` beside scikit-learn, on the raw accounts of Polish firms.

The accounts are those of Zięba, Tomczak and Tomczak (2016). Every model is fitted, and tuned if it
is tuned, on four fifths of the firms and judged on the rest, five times over.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep
from sklearn.ensemble import HistGradientBoostingClassifier
from sklearn.impute import SimpleImputer
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import brier_score_loss, roc_auc_score
from sklearn.model_selection import GridSearchCV, StratifiedKFold
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import QuantileTransformer, StandardScaler
from threadpoolctl import threadpool_limits

from ivlit import credit, using

Rater = Callable[[pd.DataFrame, pd.Series, pd.DataFrame], np.ndarray]


def _peer(model: Any) -> Rater:
    return lambda firms, flags, new: model.fit(firms, flags).predict_proba(new)[:, 1]


def _ours(
    fits: list[credit.DefaultModel],
    firms: pd.DataFrame,
    flags: pd.Series,
    new: pd.DataFrame,
    **options: Any,
) -> np.ndarray:
    fits.append(credit.fit_default_model(firms, flags, **options))
    return fits[-1].probability(new).to_numpy()


def _raters(fits: list[credit.DefaultModel]) -> dict[str, Rater]:
    logit = partial(LogisticRegression, solver="newton-cholesky")
    plain = make_pipeline(SimpleImputer(strategy="median"), StandardScaler(), logit())
    ranked = make_pipeline(
        SimpleImputer(strategy="median", add_indicator=True),
        QuantileTransformer(output_distribution="normal", random_state=0),
        GridSearchCV(logit(), {"C": [0.01, 0.1, 1]}, scoring="neg_brier_score"),
    )
    return {
        "fit_default_model": partial(_ours, fits),
        "the same, smooth SVM alone": partial(_ours, [], models="smooth SVM"),
        "HistGradientBoostingClassifier": _peer(HistGradientBoostingClassifier(random_state=0)),
        "LogisticRegression, normal scores, gaps marked, tuned": _peer(ranked),
        "LogisticRegression, standardised": _peer(plain),
    }


def main() -> None:
    firms = credit.read_firms(DATA / "papers" / "polish_bankruptcy_5year.arff.gz").drop_duplicates()
    flags, fits, rows = firms.pop("insolvent"), [], []
    print(f"{len(flags):,} distinct firms, {flags.sum()} bankrupt")
    for train, test in StratifiedKFold(5, shuffle=True, random_state=0).split(firms, flags):
        for name, rate in _raters(fits).items():
            found = rate(firms.iloc[train], flags.iloc[train], firms.iloc[test])
            accuracy = 2 * roc_auc_score(flags.iloc[test], found) - 1
            rows.append((name, accuracy, brier_score_loss(flags.iloc[test], found)))
    runs = pd.DataFrame(rows, columns=["model", "accuracy ratio", "Brier score"])
    found = runs.groupby("model", sort=False).agg(["mean", "sem"])
    table(found.round(4), "Means over five test folds, and their standard errors")
    claims = np.mean([(fit.accuracy_ratio, fit.brier_score) for fit in fits], axis=0)
    print("\nThe summaries foretold {:.4f} and {:.4f}".format(*claims))
    print(f"A constant has a Brier score of {flags.var(ddof=0):.4f}")
    leader = fits[0].importance.index[0]
    rates = flags.groupby(firms[leader].isna()).mean()
    print(f"First: {leader}. {rates[True]:.0%} fail without it, and {rates[False]:.0%} with it")
    keep(fits[0].plot(), "default_model")


if __name__ == "__main__":
    with threadpool_limits(1), using(workers=1):
        main()
