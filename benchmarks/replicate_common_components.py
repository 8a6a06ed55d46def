"""The results of Fengler, Härdle and Villa (2003), and the same tests on two real panels."""

import warnings

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep
from statsmodels.tsa.stattools import acf

import ivlit
from ivlit.core.figures import GREY, MONEYNESS, label, new_figure
from ivlit.core.surface import plot_surface
from ivlit.factors.common_components import fit_common_components
from ivlit.factors.component_results import CommonComponents
from ivlit.factors.component_tables import (
    TABLE_10,
    VALUE_ERRORS,
    VALUES,
    VECTOR_ERRORS,
    VECTORS,
    dax_covariances,
)
from ivlit.factors.loading_series import loading_statistics
from ivlit.market.panel import VolPanel
from ivlit.smoothing import fit_local_polynomial, smooth_panel

NODES = np.linspace(0.85, 1.1, 6).round(2)
TABLE_5 = [
    [-0.00032, 0.051, 0.026, 3.259, -0.212, 0.273],
    [-0.00040, 0.047, 0.024, 3.232, -0.212, 0.261],
    [-0.00052, 0.044, 0.010, 3.248, -0.207, 0.242],
]
TABLE_6 = {0.85: [-0.183, -0.059, -0.052, 0.005], 1.1: [-0.125, 0.007, -0.091, -0.084]}
# The diagonals of the estimated matrices of Tables 7 to 9, in millionths.
ESTIMATED = [
    [1505, 1851, 2756, 2754, 3996, 3211],
    [1228, 1638, 2434, 2346, 3530, 2729],
    [981, 1411, 2094, 1955, 3038, 2269],
]


def _estimated(fit: CommonComponents) -> np.ndarray:
    vectors, values = fit.structure[:2]
    return (vectors * values[:, None]) @ vectors.swapaxes(1, 2)


def _first_day() -> None:
    """Figure 1. The paper's bandwidth in maturity is in months."""
    columns = ["underlying", "strike", "rate", "maturity", "price", "is_call"]
    quotes = pd.read_csv(DATA / "papers/volsurfdata2.dat", sep=r"\s+", names=columns)
    day = ivlit.prepare(quotes.assign(date="1999-01-04"), forwards="spot", out_of_the_money=False)
    fit = fit_local_polynomial(day, degree=0, bandwidth=(0.1, 3.5 / 12))
    shown = day.table.query("0.8 <= moneyness <= 1.2 and maturity <= 1")
    keep(plot_surface(fit, maturity=(0.1, 1), quotes=shown), "common_components_1")


def _two_groups(changes: dict[int, pd.DataFrame]) -> None:
    """Tables 1 and 2, and Figures 2 and 3."""
    pairs = {months: changes[months][[0.9, 1.1]] for months in (1, 3)}
    circle = 2 * np.array([f(np.linspace(0, 2 * np.pi)) for f in (np.cos, np.sin)])
    for number, model in [(1, "unrelated"), (2, "cpc")]:
        fit, rows = fit_common_components(pairs, model=model), {}
        figure, panels = new_figure(2, sharex=True, sharey=True)
        for place, (months, pair) in enumerate(pairs.items()):
            vectors, values = fit.structure.vectors[place], fit.structure.values[place]
            rows[f"{months} months"] = {
                "covariance x 100": (100 * _estimated(fit)[place][np.triu_indices(2)]).round(3),
                "mean x 100": (100 * pair.mean().to_numpy()).round(3),
                "first vector": np.abs(vectors[:, 0]).round(3),
                "roots x 100": (100 * values).round(3),
            }
            axes, centre, root = (
                panels[place],
                pair.mean().to_numpy()[:, None],
                vectors * values**0.5,
            )
            axes.plot(*pair.to_numpy().T, ".", color=GREY, markersize=3)
            axes.plot(*(centre + root @ circle))
            for direction in root.T:
                axes.plot(*(centre + np.outer(direction, [-2, 2])), color="black", linewidth=1)
            axes.set(aspect="equal", xlim=(-0.2, 0.2), xticks=[-0.1, 0, 0.1])
            label(axes, "log change at 0.90", "log change at 1.10", f"{30 * months} days, {model}")
        table(pd.DataFrame(rows).T, f"Table {number}")
        keep(figure, f"common_components_{number + 1}")


def _returns(changes: dict[int, pd.DataFrame]) -> None:
    """Tables 5 and 6, for the maturities that are public."""
    rows = {}
    for (months, x), printed in zip(changes.items(), TABLE_5, strict=True):
        z = (x - x.mean()) / x.std(ddof=0)
        moments = [part.mean(axis=None) for part in (x, x.std().to_frame(), z**3, z**4)]
        rows[months, "ivlit"] = np.round([*moments, x.min(axis=None), x.max(axis=None)], 5)
        rows[months, "paper"] = printed
    names = ["mean", "deviation", "skewness", "kurtosis", "minimum", "maximum"]
    table(pd.DataFrame(rows, names).T, "Table 5")
    columns = {}
    for node, printed in TABLE_6.items():
        found = acf(changes[1][node], nlags=4)[1:]
        columns |= {f"{node}": found, f"{node}, paper": printed}
        columns[f"{node}, Box-Pierce"] = len(changes[1]) * np.cumsum(found**2)
    table(pd.DataFrame(columns, pd.RangeIndex(1, 5, name="lag")).round(3), "Table 6, one month")


def _vectors(changes: dict[int, pd.DataFrame], fit: CommonComponents) -> None:
    """Figures 4 to 6."""
    own = fit_common_components(changes, model="unrelated").structure.vectors
    own = own * np.sign((own * own[0]).sum(axis=1, keepdims=True))
    figure, panels = new_figure(3, height=2.9)
    for j, axes in enumerate(panels):
        axes.plot(NODES, own[:, :, j].T, label=[f"{30 * months} days" for months in changes])
        label(axes, MONEYNESS, "weight", f"Own eigenvector {j + 1}")
    keep(figure, "common_components_4")
    keep(fit.plot(), "common_components_5")
    figure, axes = new_figure()
    axes.plot(100 * fit.explained_variance.T, "o-", label=[f"{30 * n} days" for n in changes])
    label(axes, "components", "variance explained (%)")
    keep(figure, "common_components_6")
    table((100 * fit.explained_variance).round(1), "Figure 6")


def _long_maturities(name: str, panel: VolPanel) -> None:
    """The like of Tables 12 and 13."""
    grid = smooth_panel(panel, maturity=(0.5, 0.75, 1.0))
    fit = fit_common_components(grid, model="partial", n_common=1)
    table(fit.summary(), f"{name}: six, nine and twelve months (Table 12)")
    table(fit.group_eigenvectors().iloc[:, :3].round(3), f"{name}: their vectors (Table 13)")


def _papers_tables(fit: CommonComponents) -> None:
    beside = {}
    for name, printed in TABLE_10.items():
        beside |= {name: fit.comparison[name].round(1), f"{name}, paper": printed}
    table(pd.DataFrame(beside).astype(object).fillna(""), "Table 10")
    signs = np.sign((fit.eigenvectors * VECTORS).sum())
    pairs = {
        "sample covariances x 100": (100 * fit.groups.covariances, 100 * dax_covariances()),
        "estimated variances x 100": (
            100 * _estimated(fit).diagonal(0, 1, 2),
            1e-4 * np.array(ESTIMATED),
        ),
        "eigenvectors, up to sign": (fit.eigenvectors * signs, VECTORS),
        "their standard errors": (fit.eigenvector_errors, VECTOR_ERRORS),
        "eigenvalues x 100": (100 * fit.eigenvalues, VALUES),
        "their standard errors x 100": (100 * fit.eigenvalue_errors, VALUE_ERRORS),
    }
    gaps = {
        name: np.abs(np.asarray(ours) - printed).max() for name, (ours, printed) in pairs.items()
    }
    table(pd.Series(gaps, name="largest difference").round(4).to_frame(), "Tables 7 to 9 and 11")


def _row(fit: CommonComponents) -> dict[str, object]:
    explained = " / ".join(f"{share:.3f}" for share in fit.explained_variance[3])
    return {
        "changes": int(fit.groups.observations[0]),
        "explained by three": explained,
        "CPC against unrelated (30 df)": round(fit.comparison.loc["cpc", "total chi-square"], 1),
        **fit.preferred(),
    }


def main() -> None:
    files = {months: DATA / f"papers/XFGvolsurf0{months}.dat" for months in (1, 2, 3)}
    changes = {key: pd.DataFrame(np.loadtxt(path), columns=NODES) for key, path in files.items()}
    fit = fit_common_components(changes)
    _first_day()
    _two_groups(changes)
    _returns(changes)
    _papers_tables(fit)
    _vectors(changes, fit)
    rows = {"DAX 1999": _row(fit)}
    for name, path in [("SPX 2019", "spx_2019"), ("SSE 50 ETF", "sse50etf/quotes.csv.gz")]:
        panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / path))
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "some of .* changes are left out")
            rows[name] = _row(fit_common_components(panel))
            if name == "SPX 2019":  # The other panel has no expiry beyond nine months.
                _long_maturities(name, panel)
        quotes = panel.table[["vol", "moneyness", "maturity"]]
        table(loading_statistics(quotes).round(3), f"{name}: the quotes (Table 4)")
    table(pd.DataFrame(rows).T, "One, two and three months")


if __name__ == "__main__":
    main()
