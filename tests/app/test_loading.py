# Generated from nbs/app/loading.ipynb: edit that, not this file.


import pytest

import ivlit
from ivlit.app.loading import load


def test_a_factor_model_opens_and_other_files_are_refused(market_panel, tmp_path):
    model = ivlit.factors.fit_kernel_factors(market_panel.on(market_panel.dates[:30]))
    model.save(tmp_path / "model.npz")
    assert load(tmp_path / "model.npz").loadings.equals(model.loadings)
    (tmp_path / "text.npz").write_text("date,strike")
    for name, words in [("text.npz", "not a saved"), ("none.npz", "cannot read")]:
        with pytest.raises(ivlit.InputError, match=words):
            load(tmp_path / name)
