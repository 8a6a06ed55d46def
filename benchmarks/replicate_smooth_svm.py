"""Härdle, Lee, Schäfer and Yeh (2009), Tables IV to VIII and Figure 4, on Polish firms.

The paper's German firms are private. These are the accounts collected by Zięba, Tomczak and
Tomczak (2016). They carry no dates, so stratified folds stand in for the paper's test years.
"""

from collections.abc import Iterator

import pandas as pd
from harness import DATA, table
from sklearn.model_selection import StratifiedKFold
from threadpoolctl import threadpool_limits

from ivlit import credit

FOLDS, REPLICATIONS, COPIES = 3, 10, [1, 6, 10, 15]
ERRORS = ["type I", "type II", "total"]
# Scenario S5, in per cent: the SVM's three errors, then the total of logit and of discriminant
# analysis; and the deviation of the SVM's type I error.
PAPER = {
    ("1-norm", "over"): ([23.91, 24.99, 24.94], 29.22, 31.42, 0.62),
    ("1-norm", "down"): ([26.92, 25.30, 25.37], 26.52, 29.69, 1.94),
    ("forward", "over"): ([26.98, 22.90, 23.08], 25.32, 26.15, 0.42),
    ("forward", "down"): ([30.66, 21.92, 22.30], 23.96, 24.31, 1.60),
}


def _splits() -> Iterator[tuple[pd.DataFrame, pd.Series, pd.DataFrame, pd.Series]]:
    """Training and test firms, with gaps filled by the training firms' medians."""
    path = DATA / "papers" / "polish_bankruptcy_5year.arff.gz"
    names = [*(f"Attr{number}" for number in range(1, 65)), "insolvent"]
    firms = pd.read_csv(path, skiprows=70, names=names, na_values="?").drop_duplicates()
    flags = firms.pop("insolvent")
    ratios = firms.loc[:, firms.isna().mean() < 0.01]
    print(f"{len(flags):,} distinct firms, {flags.sum()} bankrupt, {ratios.shape[1]} ratios\n")
    for train, test in StratifiedKFold(FOLDS, shuffle=True, random_state=0).split(ratios, flags):
        filled = ratios.fillna(ratios.iloc[train].median())
        yield filled.iloc[train], flags.iloc[train], filled.iloc[test], flags.iloc[test]


def _experiments() -> tuple[pd.DataFrame, pd.DataFrame]:
    """All runs with balanced samples, and those with a set number of copies."""
    selectors = {"1-norm": credit.select_by_one_norm, "forward": credit.select_forward}
    runs, copies = {}, {}
    for fold, (ratios, flags, test_ratios, test_flags) in enumerate(_splits()):
        for method, select in selectors.items():
            chosen = select(ratios, flags, 8).variables
            print(f"- fold {fold + 1}, {method}: {', '.join(chosen)}")
            samples = ratios[chosen], flags, test_ratios[chosen], test_flags
            scaled = credit.scale_ratios(ratios[chosen])
            for sampling in ["over", "down"]:
                svm = credit.SmoothSVM()
                choice = credit.choose_parameters(svm, scaled, flags, sampling=sampling, folds=3)
                models = credit.standard_models(svm.set_params(**choice.parameters))
                runs[method, sampling, fold] = credit.compare_classifiers(
                    *samples, models=models, sampling=sampling, replications=REPLICATIONS
                ).runs
                for times in COPIES if (method, sampling) == ("forward", "over") else []:
                    found = credit.compare_classifiers(*samples, models=models, times=times)
                    copies[times, fold] = found.summary()
    return (
        pd.concat(runs, names=["ratios", "sampling", "fold"]),
        pd.concat(copies, names=["copies", "fold"]),
    )


def _slashed(values: pd.Series | list[float]) -> str:
    return " / ".join(f"{value:.1f}" for value in values)


def main() -> None:
    with threadpool_limits(1):
        runs, copies = _experiments()
    means = runs.groupby(["ratios", "sampling", "model"], sort=False).mean()
    papers = []
    for ratios, sampling, model in means.index:
        svm, logit, discriminant, _ = PAPER[ratios, sampling]
        total = logit if model == "logit" else discriminant
        papers.append(_slashed(svm) if model == "smooth SVM" else f"– / – / {total:.1f}")
    shown = {
        "type I / II / total (%)": (100 * means[ERRORS]).apply(_slashed, axis=1),
        "paper": papers,
        "accuracy ratio": means["accuracy ratio"].round(3),
    }
    table(pd.DataFrame(shown), "Errors on the test firms")

    missed = 100 * runs.xs("smooth SVM", level="model")["type I"]
    spread = missed.groupby(["ratios", "sampling", "fold"]).std().unstack().mean(axis=1).round(2)
    paper = pd.Series({key: figures[-1] for key, figures in PAPER.items()})
    title = "Deviation of the SVM's type I error between replications (points)"
    table(pd.DataFrame({"ivlit": spread, "paper": paper}).rename_axis(spread.index.names), title)

    trade_off = 100 * copies.groupby(["copies", "model"], sort=False).mean()[ERRORS[:2]]
    title = "Type I / II errors (%) by copies of each default, forward selection"
    table(trade_off.apply(_slashed, axis=1).unstack(sort=False), title)


if __name__ == "__main__":
    main()
