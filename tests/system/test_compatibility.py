"""What was released keeps working: the public interface, and stored results."""

import subprocess
import sys
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path

import numpy as np
import pandas as pd

import ivlit
from ivlit.factors import FactorModel
from ivlit.market import panel_from_vols

HERE = Path(__file__).parent


def test_signatures_and_flags_are_those_on_record(root):
    now = subprocess.check_output([sys.executable, root / "tools/public_interface.py"], text=True)
    recorded = (HERE / "public_interface.txt").read_text()
    assert now.splitlines() == recorded.splitlines(), "see Compatibility in docs/architecture.md"


def test_a_model_of_format_1_opens_whole():
    """The file holds one factor, fitted to six days of flat smiles at 10%, 20%, ... 60%."""
    model = FactorModel.load(HERE / "format_1.npz")
    assert list(model.dates) == list(pd.bdate_range("2024-01-01", periods=6))
    assert (model.method, model.settings, model.n_quotes) == (
        "kernel",
        {"bandwidth": [0.2, 0.3]},
        54,
    )
    vols = [model.surface(date).vol(1.05, 0.3) for date in model.dates]
    np.testing.assert_allclose(vols, np.arange(1, 7) / 10, rtol=1e-10)
    later = model.project(panel_from_vols([0.9, 1.1], 0.25, 0.25, "2024-02-01"))
    np.testing.assert_allclose(later.surface("2024-02-01").vol(1, 0.4), 0.25, rtol=1e-10)


def test_a_surface_of_format_1_opens_whole():
    """The file holds 20% x moneyness^-0.5, quoted from 0.8 to 1.2 for 0.25 and 0.5 years."""
    surface, strikes = ivlit.load(HERE / "surface_1.npz"), np.array([0.85, 1.0, 1.15])
    np.testing.assert_allclose(surface.vol(strikes, 0.4), 0.2 * strikes**-0.5, rtol=1e-3)
    assert (surface.spot, len(surface.day.table), surface.flags) == (1, 18, ())
    assert 0 < np.ptp(surface.band(1, 0.25)) < np.ptp(surface.band(2, 0.25))


def test_a_tracker_of_format_1_opens_whole_and_goes_on():
    """The file has seen that smile at 0.25 years on six weekdays from 1 January 2024."""
    tracker, strikes = ivlit.load(HERE / "tracker_1.npz"), np.array([0.85, 1.0, 1.15])
    assert (tracker.date, tracker.summary()["value"]["days seen"]) == (
        pd.Timestamp("2024-01-08"),
        6,
    )
    later = panel_from_vols(strikes, 0.25, 0.22 * strikes**-0.5, "2024-01-09")
    np.testing.assert_allclose(tracker.predict(later.table)["vol"], 0.2 * strikes**-0.5, rtol=5e-3)
    np.testing.assert_allclose(tracker.update(later).surface.vol(1, 0.25), 0.22, rtol=0.01)


def test_what_the_released_lessons_import_is_still_there(shared_data):
    for line in (shared_data.parent / "released-lesson-imports.txt").read_text().splitlines():
        module, name = line.split()
        assert hasattr(import_module(module), name), line


def test_the_console_script_and_the_flat_modules_of_the_applications_are_still_there():
    (script,) = entry_points(group="console_scripts", name="ivlit")
    assert script.value == "ivlit.app.command_line:main"
    assert callable(script.load())
    released = """study:run_study workbench:workbench course:lessons classroom:write_handout
        chooser:SourceChooser editions:edition findings:Study findings:all_rows panes:Pane
        passes:Design pieces:survey pieces:by_underlying report:report_html sections:sections_for
        views:Bench arguments:parser"""
    for module, name in (pair.split(":") for pair in released.split()):
        assert callable(getattr(import_module(f"ivlit.app.{module}"), name))
