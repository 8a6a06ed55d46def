"""The figures of Härdle and Hlávka (2009), for `replicate_state_price_densities.py`."""

from typing import Any

import numpy as np
import pandas as pd
from harness import table
from pictures import keep

from ivlit.core.figures import BLUE, DATA, GREY, ORANGE, TRUTH, date_axis, label, new_figure
from ivlit.densities import ConstrainedFit, ForecastRecord, calibration_band, fit_constrained
from ivlit.densities.calibration import METHODS, draw_calibration
from ivlit.market.panel import VolPanel

NAME = "state_price_densities"


def _draw_limits(axes: Any, fit: ConstrainedFit, title: str) -> None:
    limits = fit.intervals(corrected=False).iloc[1:-1]
    axes.plot(limits["probability"], ".-", color=BLUE)
    axes.vlines(limits.index, limits["lower"], limits["upper"], color=BLUE, alpha=0.5)
    axes.axhline(0, color="black", linewidth=0.8)
    label(axes, "strike", "probability", title)


def _draw_derivatives(fits: list[ConstrainedFit], name: str) -> None:
    figure, panels = new_figure(3)
    panels[0].plot(*fits[0].residuals.query("is_call")[["strike", "price"]].T.to_numpy(), **DATA)
    for fit, text in zip(fits, ["linear", "constrained"], strict=True):
        panels[0].plot(fit.residuals.query("is_call").groupby("strike")["fitted"].mean())
        panels[1].plot(fit.probabilities.cumsum().iloc[:-1] - 1)
        panels[2].plot(fit.probabilities.iloc[1:-1], label=text)
    for axes, text in zip(panels, ["call price", "first derivative", "probability"], strict=True):
        label(axes, "strike", text)
    panels[0].set_title(f"{fits[0].chain.quotes['date'].iloc[0]:%Y-%m-%d}", loc="left")
    keep(figure, name)


def draw_days(panel: VolPanel) -> None:
    """Figures 3 to 7: the days on which the linear model is nearest to proper, and farthest."""
    figure, (left, right) = new_figure(2)
    calls = panel.table.query("is_call")
    front = calls[calls["date"] == panel.dates[0]].nsmallest(1, "maturity", keep="all")
    dots = left.scatter(calls["strike"], calls["price"], c=calls["maturity"], s=3)
    figure.colorbar(dots, ax=left, label="maturity (years)")
    right.plot(front["strike"], front["price"], **DATA)
    label(left, "strike", "call price", "January 1997")
    label(right, "strike", "call price", "The first day's shortest expiry")
    keep(figure, f"{NAME}_3")
    pairs = [[fit_constrained(day, constrained=c) for c in (False, True)] for day in panel.days()]
    pairs.sort(key=lambda pair: -pair[0].probabilities.min())
    for pair, numbers in [(pairs[0], (4, 6)), (pairs[-1], (5, 7))]:
        _draw_derivatives(pair, f"{NAME}_{numbers[0]}")
        figure, panels = new_figure(2)
        for axes, fit, text in zip(panels, pair, ["Linear", "Constrained"], strict=True):
            _draw_limits(axes, fit, text)
        keep(figure, f"{NAME}_{numbers[1]}")


def _draw_residuals(axes: Any, fit: ConstrainedFit, column: str) -> None:
    calls = fit.residuals.query("is_call")
    thirds = pd.qcut(calls["time"], 3, labels=["morning", "midday", "afternoon"])
    for shift, (name, rows) in enumerate(calls.groupby(thirds, observed=True)):
        text = f"{name}, mean {rows[column].mean():.2f}"
        axes.plot(rows["strike"] + 10 * shift, rows[column], ".", markersize=3, label=text)
    label(axes, "strike", column, f"Calls, {fit.errors} errors")


def draw_trades(day: VolPanel) -> None:
    """Figures 8 to 11: one day's trades under independent and under intraday errors."""
    plain, moving = (fit_constrained(day, errors=name) for name in ("independent", "intraday"))
    figure, axes = new_figure()
    _draw_residuals(axes, plain, "residual")
    keep(figure, f"{NAME}_8")
    figure, panels = new_figure(2, sharey=True)
    for axes, fit in zip(panels, (plain, moving), strict=True):
        _draw_limits(axes, fit, f"{fit.errors.capitalize()} errors")
    keep(figure, f"{NAME}_9")
    figure, (left, right) = new_figure(2)
    _draw_residuals(left, moving, "standardised")
    right.hist(moving.residuals["standardised"], 60, density=True)
    label(right, "standardised residual", "density")
    keep(figure, f"{NAME}_10")
    figure, axes = new_figure()
    for hours in np.arange(5, -0.1, -0.5):
        limits = moving.intervals(hours=hours, corrected=False).iloc[1:-1][["lower", "upper"]]
        axes.plot(limits, "--", color=GREY if hours else "black", linewidth=0.7)
    axes.plot(moving.probabilities.iloc[1:-1], ".-")
    axes.set_ylim(0, 0.4)
    label(axes, "strike", "probability", "Now, and for each half hour of the next five hours")
    keep(figure, f"{NAME}_11")


def draw_month(panel: VolPanel) -> None:
    """Figures 12 and 13: the mean and the variance of the shortest expiry, day by day."""
    rows = {}
    for date, day in zip(panel.dates, panel.days(), strict=True):
        fit = fit_constrained(day, match_forward=False)
        variance = fit.density().in_prices().std() ** 2
        rows[date] = fit.implied_forward, fit.chain.forward, variance, fit.chain.maturity
    found = pd.DataFrame(rows, ["mean", "forward", "variance", "maturity"]).T
    figure, (left, right) = new_figure(2)
    left.plot(found["mean"], label="mean of the estimate")
    left.plot(found["forward"], "o", color=ORANGE, fillstyle="none", label="forward")
    right.plot(found["variance"], ".-")
    for axes, text in [(left, "index points"), (right, "variance (squared points)")]:
        date_axis(axes)
        label(axes, "", text)
    keep(figure, f"{NAME}_12_and_13")
    print(f"Variance and maturity correlate by {found['variance'].corr(found['maturity']):.2f}")


def draw_forecasts(record: ForecastRecord) -> None:
    """Figures 14 to 17: the corridors, and the transforms year by year."""
    figure, panels = new_figure(2, sharey=True)
    for axes, method in zip(panels, METHODS, strict=True):
        record.draw_corridor(axes, method)
    keep(figure, f"{NAME}_14")
    years = record.coverage()["forecasts"].nlargest(8).index.sort_values()
    histograms, cells = new_figure(4, 2, height=2.4, sharex=True, sharey=True)
    outside: dict[str, dict[int, float]] = {method: {} for method in METHODS}
    for number, (method, colour) in enumerate(METHODS.items(), 16):
        figure, panels = new_figure(4, 2, height=2.4, sharex=True, sharey=True)
        for year, cell, axes in zip(years, np.ravel(cells), np.ravel(panels), strict=False):
            z = record.forecasts[method].loc[str(year), "transform"]
            cell.hist(z, 10, (0, 1), density=True, histtype="step", color=colour, label=method)
            cell.axhline(1, **TRUTH)
            label(cell, "transform", "density", str(year))
            band = calibration_band(z, record.overlap, corrected=False)
            draw_calibration(axes, band, color=colour)
            label(axes, "u", "share up to u", str(year))
            missed = (band["lower"] > band.index) | (band["upper"] < band.index)
            outside[method][year] = round(missed.iloc[1:-1].mean(), 2)
        keep(figure, f"{NAME}_{number}")
    keep(histograms, f"{NAME}_15")
    table(pd.DataFrame(outside).T, "Share of u at which the band (33) misses the diagonal")
