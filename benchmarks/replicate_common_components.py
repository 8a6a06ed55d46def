"""Tables 10 and 11 of Fengler, Härdle and Villa (2003), and the same tests on two real panels."""

import warnings

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.factors.common_components import fit_common_components
from ivlit.factors.component_results import CommonComponents

TABLE_10 = {
    "chi-square": [237.0, 82.7, 7.1, 0.2, 8.1, 4.5, 11.9, np.nan],
    "AIC": [352.0, 118.0, 55.7, 52.6, 60.4, 64.4, 75.9, 84.0],
    "SIC": [352.0, 127.7, 111.3, 117.4, 143.8, 175.2, 223.4, 278.5],
}
VECTORS = [
    [0.275, -0.299, 0.525, -0.601, 0.318, 0.31],
    [0.334, -0.402, 0.176, -0.091, -0.451, -0.696],
    [0.379, -0.567, -0.278, 0.374, -0.207, 0.524],
    [0.457, -0.014, -0.493, -0.03, 0.665, -0.324],
    [0.504, 0.546, -0.250, -0.390, -0.440, 0.199],
    [0.455, 0.359, 0.557, 0.581, 0.13, -0.008],
]
VECTOR_ERRORS = [
    [0.0085, 0.0119, 0.0153, 0.0149, 0.0174, 0.0114],
    [0.0099, 0.0089, 0.0091, 0.0139, 0.0201, 0.013],
    [0.014, 0.0107, 0.0134, 0.0108, 0.0177, 0.0073],
    [0.0038, 0.0139, 0.0072, 0.0197, 0.0104, 0.0192],
    [0.0135, 0.0133, 0.0139, 0.0129, 0.0112, 0.0133],
    [0.0099, 0.015, 0.0151, 0.0137, 0.0146, 0.0077],
]
VALUES = [
    [1.197, 0.289, 0.097, 0.018, 0.004, 0.001],
    [1.057, 0.266, 0.052, 0.012, 0.003, 0.001],
    [0.910, 0.236, 0.020, 0.007, 0.002, 0.001],
]
VALUE_ERRORS = [
    [0.1064, 0.0257, 0.0086, 0.0016, 0.0004, 0.0001],
    [0.0940, 0.0236, 0.0046, 0.0011, 0.0004, 0.0001],
    [0.0809, 0.0210, 0.0018, 0.0006, 0.0001, 0.0001],
]


def _papers_tables(fit: CommonComponents) -> None:
    beside = {}
    for name, printed in TABLE_10.items():
        beside |= {name: fit.comparison[name].round(1), f"{name}, paper": printed}
    table(pd.DataFrame(beside).astype(object).fillna(""), "Table 10")
    signs = np.sign((fit.eigenvectors * np.array(VECTORS)).sum())
    pairs = {
        "eigenvectors, up to sign": (fit.eigenvectors * signs, VECTORS),
        "their standard errors": (fit.eigenvector_errors, VECTOR_ERRORS),
        "eigenvalues x 100": (100 * fit.eigenvalues, VALUES),
        "their standard errors x 100": (100 * fit.eigenvalue_errors, VALUE_ERRORS),
    }
    gaps = {
        name: np.abs(ours.to_numpy() - printed).max() for name, (ours, printed) in pairs.items()
    }
    table(pd.Series(gaps, name="largest difference").round(4).to_frame(), "Table 11")


def _row(fit: CommonComponents) -> dict[str, object]:
    explained = " / ".join(f"{share:.3f}" for share in fit.explained_variance[3])
    return {
        "changes": int(fit.groups.observations[0]),
        "explained by three": explained,
        "CPC against unrelated (30 df)": round(fit.comparison.loc["cpc", "total chi-square"], 1),
        **fit.preferred(),
    }


def main() -> None:
    fit = fit_common_components([np.loadtxt(DATA / f"papers/XFGvolsurf0{i}.dat") for i in "123"])
    _papers_tables(fit)
    rows = {"DAX 1999": _row(fit)}
    for name, path in [("SPX 2019", "spx_2019"), ("SSE 50 ETF", "sse50etf/quotes.csv.gz")]:
        panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / path))
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "some of .* changes are left out")
            rows[name] = _row(fit_common_components(panel))
    table(pd.DataFrame(rows).T, "One, two and three months")


if __name__ == "__main__":
    main()
