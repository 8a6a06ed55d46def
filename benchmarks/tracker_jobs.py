"""Filling gaps and forecasting: the tracker beside simple rules and the papers' factor models.

python benchmarks/tracker_jobs.py [sse50etf] [spx_2019] [dax_1997] [MOD]

All methods learn from the first 65% of days and are scored on the rest, at moneyness 0.8 to 1.2
and up to a year. Quotes are hidden for one day at a time, except for the expiries never seen.
"""

import sys
import warnings

import numpy as np
import pandas as pd
from harness import table
from real_panels import real_panel
from scipy.special import ndtr
from statsmodels.regression.linear_model import OLS
from threadpoolctl import threadpool_limits

from ivlit import VolPanel, factors
from ivlit.tracking import fit_tracker

JOBS = ["inner expiry", "last expiry", "never seen", "ten quotes", "tomorrow"]


def as_panel(rows: pd.DataFrame) -> VolPanel:
    return VolPanel(rows, rows.iloc[:0].assign(reason=""))


def interpolate(
    shown: pd.DataFrame, values: pd.Series, at: pd.DataFrame, variance: bool
) -> np.ndarray:
    """Straight lines in moneyness, then in maturity or in total variance; level outside."""
    years, across, values = (np.asarray(x) for x in (shown["maturity"], shown["moneyness"], values))
    terms, wanted, order = np.unique(years), at["moneyness"].to_numpy(), np.argsort(across)
    smiles = np.array(
        [
            np.interp(wanted, across[own], values[own])
            for own in (order[years[order] == t] for t in terms)
        ]
    )
    inside = at["maturity"].to_numpy().clip(terms[0], terms[-1])
    place, columns = np.interp(inside, terms, np.arange(len(terms))), np.arange(len(at))
    smiles = smiles**2 * terms[:, None] if variance else smiles
    near, far = (smiles[side(place).astype(int), columns] for side in (np.floor, np.ceil))
    found = near + place % 1 * (far - near)
    return np.sqrt(found / inside) if variance else found


def simple_rules(shown: pd.DataFrame, hidden: pd.DataFrame, before: pd.DataFrame) -> dict:
    """Today's quotes alone, and each contract's last volatility plus the others' change."""
    if shown.empty:
        shifted = hidden.assign(
            maturity=hidden["maturity"] + (hidden["date"] - before["date"].iloc[0]).dt.days / 365
        )
        return {
            "no change": hidden["before"],
            "sticky moneyness": interpolate(before, before["vol"], shifted, True),
        }
    alone, known = interpolate(shown, shown["vol"], hidden, True), shown.dropna(subset="before")
    change = interpolate(known, known["vol"] - known["before"], hidden, False) if len(known) else 0
    carried = (hidden["before"] + change).where(hidden["before"].notna(), alone)
    return {"day alone": alone, "with yesterday": carried}


def hidings(day: pd.DataFrame, random: np.random.Generator):
    """For each hiding of a day: the job, its round, and the hidden rows."""
    expiries = day["expiry"].unique()
    inner = day["expiry"][day["maturity"].between(0.05, 0.5) & day["expiry"].isin(expiries[1:-1])]
    for number, expiry in enumerate(inner.unique()):
        yield "inner expiry", number, day["expiry"] == expiry
    if len(expiries) > 1:
        yield "last expiry", 0, day["expiry"] == expiries[-1]
    if len(day) > 10:
        yield "ten quotes", 0, pd.Series(random.permutation(len(day)) >= 10, day.index)


def one_day_jobs(quotes: pd.DataFrame, cut: pd.Timestamp):
    """The guesses of tracker and rules, and what was shown, for each job but the third."""
    tracker, random = fit_tracker(as_panel(quotes[quotes["date"] < cut])), np.random.default_rng(0)
    before = quotes[quotes["date"] == tracker.date]
    for _, day in quotes[quotes["date"] >= cut].groupby("date"):
        if len(known := day.dropna(subset="before")):
            guesses = tracker.predict(known).assign(**simple_rules(day[:0], known, before))
            yield "tomorrow", 0, guesses, before.assign(date=day["date"].iloc[0])
        for job, number, hide in hidings(day, random):
            guesses = tracker.update(as_panel(day[~hide])).predict(day[hide])
            yield (
                job,
                number,
                guesses.assign(**simple_rules(day[~hide], day[hide], before)),
                day[~hide],
            )
        tracker, before = tracker.update(as_panel(day)), day


def never_seen(quotes: pd.DataFrame, cut: pd.Timestamp):
    """The same in three folds, in each of which every third expiry is missing on all days."""
    for fold in range(3):
        hide = pd.Series(pd.factorize(quotes["expiry"], sort=True)[0] % 3 == fold, quotes.index)
        tracker = fit_tracker(as_panel(quotes[~hide & (quotes["date"] < cut)]))
        for _, day in quotes[quotes["date"] >= cut].groupby("date"):
            if (shown := day[~hide[day.index]]).empty:
                continue
            tracker, ends = tracker.update(as_panel(shown)), shown["expiry"].agg(["min", "max"])
            hidden = day[
                hide[day.index] & day["expiry"].between(*ends) & day["maturity"].between(0.05, 0.5)
            ]
            if len(hidden):
                alone = {"day alone": interpolate(shown, shown["vol"], hidden, True)}
                yield "never seen", fold, tracker.predict(hidden).assign(**alone), shown


def all_guesses(quotes: pd.DataFrame, cut: pd.Timestamp) -> pd.DataFrame:
    early, rounds = as_panel(quotes[quotes["date"] < cut]), {}
    models = {
        "kernel factors": factors.fit_kernel_factors(early),
        "spline factors": factors.fit_spline_factors(early),
    }
    for job, number, guesses, shown in [*one_day_jobs(quotes, cut), *never_seen(quotes, cut)]:
        rounds.setdefault((job, number), []).append((guesses, shown))
    found = []
    for (job, _), parts in rounds.items():
        guesses, shown = (pd.concat(part) for part in zip(*parts, strict=True))
        hidden = quotes.loc[guesses.index]
        for name, model in models.items():
            guesses[name] = model.project(as_panel(shown)).fitted(as_panel(hidden))
        found.append(
            guesses.rename(columns={"vol": "tracker"}).assign(
                job=job, date=hidden["date"], quoted=hidden["vol"]
            )
        )
    return pd.concat(found, ignore_index=True)


def equal_accuracy(ours: pd.Series, theirs: pd.Series, dates: pd.Series) -> float:
    """Diebold and Mariano's p-value, on each day's mean difference in squared error."""
    daily = (ours**2 - theirs**2).groupby(dates).mean().dropna().to_numpy()
    lags = {"maxlags": int(len(daily) ** (1 / 3)), "use_correction": True}
    return 2 * ndtr(
        -abs(OLS(daily, np.ones(len(daily))).fit(cov_type="HAC", cov_kwds=lags).tvalues[0])
    )


def score(rows: pd.DataFrame, stormy: pd.Series) -> dict:
    methods = rows.dropna(axis=1, how="all").columns.drop(
        ["lower", "upper", "job", "date", "quoted"]
    )
    errors = 100 * rows[methods].sub(rows["quoted"], axis=0)
    sizes, filled = (errors**2).mean() ** 0.5, errors.notna().mean()
    cells = {
        x: f"{sizes[x]:.3f}" + f" ({filled[x]:.0%} filled)" * int(filled[x] < 1) for x in methods
    }
    rival = min(
        methods.drop("tracker"),
        key=lambda x: sizes[x] / errors["tracker"][errors[x].notna()].pow(2).mean() ** 0.5,
    )
    held, wild = rows["quoted"].between(rows["lower"], rows["upper"]), rows["date"].map(stormy)
    chance = equal_accuracy(errors["tracker"], errors[rival], rows["date"])
    return cells | {
        "tracker's median": errors["tracker"].abs().median(),
        "p beside the best": f"{chance:.1g}" + " (not significant)" * int(chance > 0.05),
        "band, calm": f"{held[~wild].mean():.1%}",
        "band, turbulent": f"{held[wild].mean():.1%}",
    }


def main(name: str) -> None:
    quotes = real_panel(name).table.query("0.8 <= moneyness <= 1.2 and maturity <= 1")
    keys = ["expiry", "strike", *["root"] * ("root" in quotes)]
    quotes = quotes.assign(day=pd.factorize(quotes["date"])[0]).reset_index(drop=True)
    last = quotes.assign(day=quotes["day"] + 1).groupby(["day", *keys])["vol"].mean()
    quotes = quotes.join(last.rename("before"), on=["day", *keys])
    dates = quotes["date"].unique()
    cut = dates[int(0.65 * len(dates))]
    # A stretch is turbulent if volatility moved more than usual over the ten days before.
    moves = (quotes["vol"] - quotes["before"]).pow(2).groupby(quotes["date"]).median()
    lately = moves.rolling(10, min_periods=1).mean().shift()[cut:]
    guesses = all_guesses(quotes, cut)
    found = {job: score(rows, lately > lately.median()) for job, rows in guesses.groupby("job")}
    frame = pd.DataFrame(found).T.reindex(JOBS).dropna(how="all").fillna("")
    table(frame, f"{name}, {len(lately)} days: root mean square error in vol points")


if __name__ == "__main__":
    warnings.simplefilter("ignore", UserWarning)
    with threadpool_limits(1):
        for panel in sys.argv[1:] or ["sse50etf", "spx_2019", "dax_1997", "MOD"]:
            main(panel)
