"""Grith, Härdle, Kneip and Wagner (2016), section 3.3: the memory of real factor loadings."""

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.densities import fit_derivative_components
from ivlit.densities.component_densities import call_curves
from ivlit.factors import fit_kernel_factors
from ivlit.series.long_memory import fit_arfima, fit_log_periodogram, rescaled_range


def _row(values: pd.Series) -> dict[str, object]:
    regression, fit = fit_log_periodogram(values), fit_arfima(values, order=(2, 0))
    return {
        "days": len(values),
        "V, 9 lags": f"{rescaled_range(values, lags=9).statistic:.2f}",
        "d, log-periodogram": "{:.2f} ({:.2f} to {:.2f})".format(
            regression.memory, *regression.interval
        ),
        "d, ARFIMA(0, d, 0)": f"{fit_arfima(values).params['memory']:.2f}",
        "d, ARFIMA(2, d, 0)": f"{fit.params['memory']:.2f} ± {fit.standard_errors['memory']:.2f}",
    }


def main() -> None:
    quotes = ivlit.read_quotes(DATA / "panels" / "sse50etf" / "quotes.csv.gz")
    panel = ivlit.prepare(quotes)
    curves, ranges = call_curves(panel)
    components = fit_derivative_components(curves, (2, 0), n_components=3, ranges=ranges)
    loadings = components.loadings.join(fit_kernel_factors(panel).loadings, how="inner")
    rows = {f"SSE 50 ETF, {name}": _row(values) for name, values in loadings.items()}
    vdax = pd.read_csv(DATA / "papers" / "vdax.txt", sep="\t", header=None, index_col=0).iloc[:, 0]
    vdax.index = pd.to_datetime(vdax.index, format="%d.%m.%Y")
    rows["log VDAX, 2002-2011"] = _row(np.log(vdax.sort_index().loc["2002":"2011"]))
    title = "Paper, three DAX loadings: V = 5.16, 4.52, 4.99; log-periodogram d = 0.87, 0.68, 0.64"
    table(pd.DataFrame(rows).T, title)


if __name__ == "__main__":
    main()
