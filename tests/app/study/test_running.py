# Generated from nbs/app/study/running.ipynb: edit that, not this file.


import json

import numpy as np
import pandas as pd
import pytest

from ivlit import prepare
from ivlit.app.study.running import (
    run_study,
)
from ivlit.core.checks import InputError
from ivlit.factors import fit_kernel_factors
from ivlit.factors.model import FactorModel
from ivlit.market.simulation import simulate_market


@pytest.fixture
def no_report(monkeypatch):
    monkeypatch.setattr("ivlit.app.study.running.report_html", lambda study: "")


def test_pieces_that_cut_through_days_give_the_librarys_own_result(tmp_path, no_report):
    quotes = simulate_market(30, 300).quotes
    (tmp_path / "in").mkdir()
    for number, start in enumerate(range(0, 9000, 2000)):
        quotes.iloc[start : start + 2000].to_parquet(tmp_path / "in" / f"{number}.parquet")
    study = run_study(tmp_path / "in", tmp_path / "out", piece_bytes=1).studies["SIMULATED"]
    panel = prepare(quotes)
    expected = fit_kernel_factors(
        panel, grid=study.model.grid, bandwidth=study.settings["bandwidth"]
    )
    saved = FactorModel.load(tmp_path / "out" / "model.npz")
    pd.testing.assert_frame_equal(saved.loadings, expected.loadings, rtol=1e-8)
    summary = json.loads((tmp_path / "out" / "summary.json").read_text())
    assert summary["explained_variance"] == pytest.approx(expected.explained_variance, rel=1e-10)
    assert (summary["quotes_read"], summary["dropped"]) == (9000, panel.reasons())
    np.testing.assert_allclose(
        pd.read_csv(tmp_path / "out" / "vols.csv.gz")["vol"], panel.table["vol"]
    )
    assert len(pd.read_csv(tmp_path / "out" / "dropped.csv.gz")) == len(panel.dropped)


def test_one_underlying_fails_and_the_rest_finish_in_harmless_folders(tmp_path, no_report):
    quotes = simulate_market(8, 200).quotes
    parts = [
        quotes.assign(symbol="../A"),
        quotes.assign(symbol="B", bid=0),
        quotes.head(200).assign(symbol="C"),
    ]
    found = run_study(pd.concat(parts), tmp_path / "out")
    assert [failure[:18] for failure in found.failures] == ["B: no usable quote"]
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["C", "_A"]
    assert json.loads((tmp_path / "out/C/summary.json").read_text())["explained_variance"] is None
    assert list(run_study(pd.concat(parts), tmp_path / "c", symbol="c").studies) == ["C"]


def test_earlier_outputs_survive_a_refusal_and_an_interruption(tmp_path, monkeypatch, no_report):
    quotes = simulate_market(8, 200).quotes
    run_study(quotes, tmp_path)
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(InputError, match="--overwrite"):
        run_study(quotes.head(200), tmp_path)

    def interrupt(study):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("ivlit.app.study.running.report_html", interrupt)
        run_study(quotes.head(200), tmp_path, overwrite=True)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before
    run_study(quotes.head(200), tmp_path, overwrite=True)
    assert not (tmp_path / "model.npz").exists()  # it belonged to the earlier study
