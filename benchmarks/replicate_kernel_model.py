"""The kernel factor model on the real panels and the simulated market, beside the paper's DAX."""

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep

import ivlit
from ivlit.core.figures import GREY, MATURITY, MONEYNESS, VOLATILITY, date_axis, label, new_figure
from ivlit.core.surface import draw_sheet, new_3d_figure, plot_surface
from ivlit.factors import FactorModel, fit_kernel_factors, loading_statistics
from ivlit.market.panel import VolPanel
from ivlit.smoothing import fit_local_polynomial

# The paper's choices for Nadaraya-Watson, by AIC and by SC.
BANDWIDTHS = [(0.04, 0.12), (0.05, 0.19)]


def design(name: str, panel: VolPanel, model: FactorModel, day: VolPanel) -> None:
    """Figures 1 to 3."""
    quotes = day.table[model.grid.covers(day.table)]
    keep(plot_surface(model.surface(day.dates[0]), quotes=quotes), f"kernel_model_1_{name}")
    figure, (left, right) = new_figure(2)
    left.plot(model.dates, [100 * model.surface(date).vol(1, 0.25) for date in model.dates], lw=0.8)
    month = panel.on(panel.dates[:22]).table.query("maturity <= 0.5")
    right.plot(*month[["date", "maturity"]].drop_duplicates().to_dict("series").values(), ".", ms=3)
    for axes in (left, right):
        date_axis(axes)
    label(left, "date", VOLATILITY, "Three months, at the money")
    label(right, "date", MATURITY, "The expiries of one month")
    keep(figure, f"kernel_model_2_3_{name}")


def factors(name: str, model: FactorModel) -> None:
    """Figures 5, 6 and 11."""
    (figure, panels), grid = new_3d_figure(3), model.grid
    figure.subplots_adjust(left=0.04, wspace=0.3)
    for number, axes in enumerate(panels, 1):
        draw_sheet(axes, grid.moneyness, grid.maturity, model.functions[number], "", f"m{number}")
    keep(figure, f"kernel_model_5_6_{name}")
    figure, panels = new_figure(3, 2, height=2.6)
    for (above, below), (title, series) in zip(panels.T, model.loadings.items(), strict=True):
        above.plot(series, linewidth=0.7)
        date_axis(above)
        below.bar(range(1, 21), [series.autocorr(lag) for lag in range(1, 21)])
        below.axhspan(*np.array([-1.96, 1.96]) / np.sqrt(len(series)), color=GREY, alpha=0.3)
        label(above, "date", "loading", str(title))
        label(below, "lag (days)", "autocorrelation")
    keep(figure, f"kernel_model_11_{name}")


def slices(name: str, model: FactorModel, day: VolPanel) -> None:
    """Figures 7 to 10: the expiries nearest to the paper's, by three fits."""
    fits = {
        f"Nadaraya-Watson {h}": fit_local_polynomial(day, degree=0, bandwidth=h) for h in BANDWIDTHS
    }
    surfaces = {**fits, "factor model": model.surface(day.dates[0])}
    quotes, line = day.table[model.grid.covers(day.table)], np.linspace(0.8, 1.2, 81)
    expiries = quotes["maturity"].unique()
    nearest = {expiries[np.abs(365 * expiries - days).argmin()] for days in (29, 64, 93, 185)}
    figure, panels = new_figure(2, 2)
    errors = {}
    for axes, maturity in zip(panels.flat, sorted(nearest), strict=False):
        smile, title = quotes[quotes["maturity"] == maturity], f"{365 * maturity:.0f} days"
        axes.plot(smile["moneyness"], 100 * smile["vol"], ".", color=GREY)
        for method, surface in surfaces.items():
            axes.plot(line, 100 * surface.vol(line, maturity), label=method)
            misses = surface.vol(smile["moneyness"].to_numpy(), maturity) - smile["vol"]
            errors[method, title] = 100 * np.sqrt((misses**2).mean())
        label(axes, MONEYNESS, VOLATILITY, f"{day.dates[0]:%Y-%m-%d}, {title}")
    for axes in panels.flat[len(nearest) :]:
        axes.remove()
    keep(figure, f"kernel_model_7_10_{name}")
    table(pd.Series(errors).unstack(sort=False).round(2), f"{name}: errors in Figures 7 to 10")


def describe(name: str, panel: VolPanel, model: FactorModel) -> None:
    """Tables 1 and 3, and all figures; the day shown is the panel's middle one."""
    quotes = panel.table[["maturity", "moneyness", "vol"]]
    years = {str(year): part for year, part in quotes.groupby(panel.table["date"].dt.year)}
    parts = {key: loading_statistics(part) for key, part in ({"all": quotes} | years).items()}
    table(pd.concat(parts).round(3), f"{name}: the quotes (Table 1)")
    table(loading_statistics(model.loadings).round(3), f"{name}: the loadings (Table 3)")
    day = panel.day(panel.dates[len(panel.dates) // 2])
    design(name, panel, model, day)
    factors(name, model)
    slices(name, model, day)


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
        if name != "simulated":
            describe(name, panel, model)
    table(pd.DataFrame(rows).T, "Explained variance (the paper: 0.89, 0.94, 0.97)")

    model = last["sse50etf"]
    index = pd.read_csv(DATA / "panels/sse50etf/ivx.csv", index_col="date", parse_dates=True)["ivx"]
    ours = pd.Series({date: model.surface(date).vol(1, 30 / 365) for date in model.dates})
    print(
        f"\nCorrelation of the 30-day volatility with the exchange's index: {ours.corr(index):.3f}"
    )


if __name__ == "__main__":
    main()
