"""Tables 10 and 11 of Fengler, Härdle and Villa (2003), and the same tests on two real panels."""

import warnings

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.factors.common_components import fit_common_components
from ivlit.factors.component_results import CommonComponents
from ivlit.factors.component_tables import TABLE_10, VALUE_ERRORS, VALUES, VECTOR_ERRORS, VECTORS


def _papers_tables(fit: CommonComponents) -> None:
    beside = {}
    for name, printed in TABLE_10.items():
        beside |= {name: fit.comparison[name].round(1), f"{name}, paper": printed}
    table(pd.DataFrame(beside).astype(object).fillna(""), "Table 10")
    signs = np.sign((fit.eigenvectors * VECTORS).sum())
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
