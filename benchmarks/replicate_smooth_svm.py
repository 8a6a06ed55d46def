"""Härdle, Lee, Schäfer and Yeh (2009): their tables and figures, on Polish firms.

The paper's German firms are private. These are the accounts collected by Zięba, Tomczak and
Tomczak (2016). They carry no dates, so stratified folds stand in for the paper's test years, and
scenario Sk trains on k fifths of the other folds in place of k years.
"""

from collections.abc import Iterator
from itertools import combinations, product
from typing import Any

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep
from scipy.stats import ttest_1samp
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.model_selection import StratifiedKFold
from threadpoolctl import threadpool_limits

from ivlit import credit, using
from ivlit.core import figures
from ivlit.core.figures import BLUE, GREY, ORANGE, RED, label, new_figure

Sample = tuple[pd.DataFrame, pd.Series, pd.DataFrame, pd.Series]
FOLDS, REPLICATIONS, COPIES = 3, 10, [1, *range(6, 16)]
ERRORS, SVM, RIVALS = (
    ["type I", "type II", "total"],
    "smooth SVM",
    ["logit", "discriminant analysis"],
)
# The paper's V1 as near as these accounts come. Cash is over current liabilities and not assets,
# current liabilities stand for payables, and the growth is that of sales and not of inventories.
V1 = [f"Attr{number}" for number in (23, 22, 7, 2, 40, 20, 62, 21)]
# Scenario S5, in per cent: the SVM's three errors, the deviation of its type I error, and the
# total error of logit and of discriminant analysis.
PAPER = {
    ("V1", "over"): ([24.24, 23.44, 23.48], 0.56, [26.95, 28.23]),
    ("V1", "down"): ([28.81, 23.09, 23.34], 1.53, [24.81, 25.86]),
    ("V2", "over"): ([23.91, 24.99, 24.94], 0.62, [29.22, 31.42]),
    ("V2", "down"): ([26.92, 25.30, 25.37], 1.94, [26.52, 29.69]),
    ("V3", "over"): ([26.98, 22.90, 23.08], 0.42, [25.32, 26.15]),
    ("V3", "down"): ([30.66, 21.92, 22.30], 1.60, [23.96, 24.31]),
}


def _splits() -> Iterator[Sample]:
    """Training and test firms, with gaps filled by the training firms' medians."""
    firms = credit.read_firms(DATA / "papers" / "polish_bankruptcy_5year.arff.gz").drop_duplicates()
    flags = firms.pop("insolvent")
    firms.columns = [f"Attr{number}" for number in range(1, 65)]
    ratios = firms.loc[:, (firms.isna().mean() < 0.01) | firms.columns.isin(V1)]
    print(f"{len(flags):,} distinct firms, {flags.sum()} bankrupt, {ratios.shape[1]} ratios")
    print(f"\nTable II\n\n- V1: {', '.join(V1)}")
    for train, test in StratifiedKFold(FOLDS, shuffle=True, random_state=0).split(ratios, flags):
        filled = ratios.fillna(ratios.iloc[train].median())
        yield filled.iloc[train], flags.iloc[train], filled.iloc[test], flags.iloc[test]


def _part(sample: Sample, chosen: list[str], fifths: int) -> Sample:
    """The ratios `chosen`, and so many fifths of each class of the training firms."""
    ratios, flags, test_ratios, test_flags = sample
    shuffled = flags.sample(frac=1, random_state=0)
    rows = shuffled.index[shuffled.groupby(shuffled).cumcount() % 5 < fifths]
    return ratios.loc[rows, chosen], flags[rows], test_ratios[chosen], test_flags


def _tuned(sample: Sample, sampling: str) -> dict[str, Any]:
    scaled, svm = credit.scale_ratios(sample[0]), credit.SmoothSVM()
    choice = credit.choose_parameters(svm, scaled, sample[1], sampling=sampling, folds=3)
    return credit.standard_models(svm.set_params(**choice.parameters))


def _experiments() -> tuple[pd.DataFrame, pd.DataFrame]:
    """All runs with balanced samples, and those with a set number of copies."""
    runs, copies = {}, {}
    for fold, whole in enumerate(_splits()):
        sets = {
            "V1": V1,
            "V2": credit.select_by_one_norm(*whole[:2], 8).variables,
            "V3": credit.select_forward(*whole[:2], 8, start="Attr62").variables,
        }
        for name in ["V2", "V3"]:
            print(f"- {name}, fold {fold + 1}: {', '.join(sets[name])}", flush=True)
        opinions = {}
        for name, sampling, fifths in product(sets, ["over", "down"], range(1, 6)):
            sample = _part(whole, sets[name], fifths)
            models = _tuned(sample, sampling)
            found = credit.compare_classifiers(
                *sample, models=models, sampling=sampling, replications=REPLICATIONS
            )
            runs[name, sampling, f"S{fifths}", fold] = found.runs
            if (sampling, fifths) == ("over", 5):
                opinions[name] = found
            if (name, sampling, fifths) == ("V3", "over", 5):
                models["the same, equal priors"] = LinearDiscriminantAnalysis(priors=[0.5, 0.5])
                for times in COPIES:
                    found = credit.compare_classifiers(*sample, models=models, times=times)
                    copies[times, fold] = found.summary()
        if fold == FOLDS - 1:
            _draw_boundary(*whole[:2])
            _draw_opinions(opinions)
    return (
        pd.concat(runs, names=["ratios", "sampling", "scenario", "fold"]),
        pd.concat(copies, names=["copies", "fold"]),
    )


def _draw_boundary(ratios: pd.DataFrame, flags: pd.Series) -> None:
    pair = ratios[["Attr42", "Attr10"]]
    scaled = credit.scale_ratios(pair)
    mesh = np.meshgrid(*np.linspace(*np.quantile(pair, [0.05, 0.95], axis=0), 80).T)
    grid = credit.scale_ratios(
        pd.DataFrame(np.reshape(mesh, (2, -1)).T, columns=pair.columns), pair
    )
    models = _tuned((pair, flags, pair, flags), "over")
    figure, axes = new_figure(height=4.2)
    axes.plot(*pair[~flags].T.to_numpy(), **figures.DATA | {"markersize": 2}, label="solvent")
    axes.plot(*pair[flags].T.to_numpy(), "+", color=RED, label="bankrupt")
    for name, colour, levels in [(SVM, "black", [-1, 0, 1]), ("logit", BLUE, [0])]:
        scores = credit.Resampled(models[name]).fit(scaled, flags).decision_function(grid)
        styles = [":" if level else "-" for level in levels]
        axes.contour(*mesh, scores.reshape(80, 80), levels, colors=colour, linestyles=styles)
        axes.plot([], [], color=colour, label=name)
    axes.set(xlim=mesh[0][0, [0, -1]], ylim=mesh[1][[0, -1], 0])
    label(axes, "operating profit / sales", "equity / assets", "Figure 1", legend="upper left")
    keep(figure, "smooth_svm_1")


def _draw_opinions(found: dict[str, credit.ClassifierComparison]) -> None:
    """Figures 6 to 8: the test defaults and as many solvent firms, under two models each."""
    flags = found["V3"].insolvent
    rows = flags.groupby(flags).sample(flags.sum(), random_state=0).index
    flags, first = flags[rows], found["V3"].scores.loc[rows, SVM]
    others = [("V1", SVM), *(("V3", rival) for rival in RIVALS)]
    figure, panels = new_figure(3, height=3.6)
    for number, axes, (ratios, model) in zip([6, 7, 8], panels, others, strict=True):
        second = found[ratios].scores.loc[rows, model]
        axes.plot(first[~flags], second[~flags], "o", color=GREY, fillstyle="none", label="solvent")
        axes.plot(first[flags], second[flags], "+", color=RED, label="bankrupt")
        axes.axhline(0, color="black", linewidth=0.8)
        axes.axvline(0, color="black", linewidth=0.8)
        label(axes, f"{SVM}, V3", f"{model}, {ratios}", f"Figure {number}", legend="lower right")
        agree, right = (first > 0) == (second > 0), (first > 0) == flags
        print(
            f"Figure {number}: the models agree on {agree.mean():.0%}. The first is right on "
            f"{right[agree].mean():.0%} of those, and on {right[~agree].mean():.0%} of the others"
        )
    keep(figure, "smooth_svm_6_to_8")


def _draw_curves(machine: pd.DataFrame, trade_off: pd.DataFrame) -> None:
    figure, (learning, *panels) = new_figure(3)
    for sampling, colour in [("over", BLUE), ("down", ORANGE)]:
        curve = machine.loc["V3"].loc[sampling]
        learning.plot(100 - curve["type I"], "o-", color=colour, label=f"100 - type I, {sampling}")
        learning.plot(curve["total"], "o--", color=colour, label=f"total, {sampling}")
    label(learning, "scenario", "rate (%)", "Figure 3: learning curve", legend="center right")
    shown = [{SVM: "-"}, {RIVALS[1]: "-", "the same, equal priors": ":"}]
    for axes, styles, title in zip(
        panels, shown, ["4: smooth SVM", "5: discriminant"], strict=True
    ):
        for model, style in styles.items():
            curve = trade_off.xs(model, level="model").loc[6:]
            for kind, colour in [("type I", RED), ("type II", BLUE)]:
                name = kind if style == "-" else f"{kind}, equal priors"
                axes.plot(curve[kind], style, color=colour, label=name)
        axes.set_ylim(0, 70)
        label(axes, "copies of each default", "error rate (%)", f"Figure {title}")
    keep(figure, "smooth_svm_3_to_5")


def _slashed(values: pd.Series | list[float]) -> str:
    return " / ".join(f"{value:.1f}" for value in values)


def _winner(totals: pd.Series, first: tuple[str, ...], second: tuple[str, ...], place: int) -> str:
    """Part `place` of the key with the lower total error, if a t-test at 10% tells them apart.

    As in the paper, the test sees the spread between replications, and not that between firms.
    """
    gaps = totals[first].to_numpy() - totals[second].to_numpy()
    if not gaps.any() or (np.ptp(gaps) and ttest_1samp(gaps, 0).pvalue >= 0.1):
        return "–"
    return (first if gaps.mean() < 0 else second)[place]


def _significance(totals: pd.Series) -> None:
    scenarios, sets, schemes = [f"S{k}" for k in range(1, 6)], ["V1", "V2", "V3"], ["over", "down"]
    by_set = {
        (how, f"{a} vs {b}"): [
            _winner(totals, (a, how, s, SVM), (b, how, s, SVM), 0) for s in scenarios
        ]
        for how, (a, b) in product(schemes, combinations(sets, 2))
    }
    by_model = {
        (v, how, rival): [
            _winner(totals, (v, how, s, SVM), (v, how, s, rival), 3) for s in scenarios
        ]
        for v, how, rival in product(sets, schemes, RIVALS)
    }
    for found, names, title in [
        (by_set, ["sampling", "sets"], "Table VI: the set with the lower total error"),
        (by_model, ["ratios", "sampling", "rival"], "Table IX: the model with the lower one"),
    ]:
        table(pd.DataFrame(found, scenarios).T.rename_axis(names), title)


def main() -> None:
    runs, copies = _experiments()
    keys = ["ratios", "sampling", "scenario", "model"]
    means = runs.groupby(keys).mean()
    errors = 100 * means[ERRORS]
    machine = errors.xs(SVM, level="model")
    spread = 100 * runs.groupby([*keys, "fold"])["type I"].std().groupby(keys).mean()
    order = [SVM, *RIVALS]
    shown = pd.DataFrame(
        {
            "SVM: type I / II / total (%)": machine.apply(_slashed, axis=1),
            "deviation of type I": spread.xs(SVM, level="model").round(2),
            "logit / discriminant: total (%)": errors["total"]
            .unstack()[RIVALS]
            .apply(_slashed, axis=1),
            "accuracy ratios (%)": (100 * means["accuracy ratio"])
            .unstack()[order]
            .apply(_slashed, axis=1),
        }
    )
    table(shown, "Tables IV, V, VII and VIII: errors on the test firms")
    paper = {key: (_slashed(a), b, _slashed(c)) for key, (a, b, c) in PAPER.items()}
    table(pd.DataFrame(paper, shown.columns[:3]).T.rename_axis(keys[:2]), "The paper's S5")
    _significance(runs.groupby([*keys, "replication"])["total"].mean())
    trade_off = 100 * copies.groupby(["copies", "model"], sort=False).mean()[ERRORS[:2]]
    title = "Figures 4 and 5: type I / II errors (%) by copies of each default, V3 in S5"
    table(trade_off.apply(_slashed, axis=1).unstack(sort=False), title)
    _draw_curves(machine, trade_off)


if __name__ == "__main__":
    with threadpool_limits(1), using(workers=1):
        main()
