"""The kernel factor model on the real panels and the simulated market, beside the paper's DAX."""

import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.factors import fit_kernel_factors


def main() -> None:
    sources = {
        "sse50etf": ivlit.read_quotes(DATA / "panels/sse50etf/quotes.csv.gz"),
        "spx_2019": ivlit.read_quotes(DATA / "panels/spx_2019"),
        "simulated": ivlit.simulate_market(860, 2600).quotes,
    }
    rows, last = {}, {}
    for name, quotes in sources.items():
        panel = ivlit.prepare(quotes)
        models = {n: fit_kernel_factors(panel, n_factors=n) for n in (1, 2, 3)}
        last[name] = model = models[3]
        rows[name] = {"Days": len(model.dates), "Quotes on the grid": f"{model.n_quotes:,}"}
        rows[name] |= {f"L = {n}": f"{fit.explained_variance:.3f}" for n, fit in models.items()}
        rows[name]["Error (vol points)"] = f"{100 * model.rms_error:.2f}"
    table(pd.DataFrame(rows).T, "Explained variance (the paper: 0.89, 0.94, 0.97)")

    model = last["sse50etf"]
    index = pd.read_csv(DATA / "panels/sse50etf/ivx.csv", index_col="date", parse_dates=True)["ivx"]
    ours = pd.Series({date: model.surface(date).vol(1, 30 / 365) for date in model.dates})
    print(
        f"\nCorrelation of the 30-day volatility with the exchange's index: {ours.corr(index):.3f}"
    )


if __name__ == "__main__":
    main()
