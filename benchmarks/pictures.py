"""Where the replications put the papers' figures."""

from pathlib import Path

from matplotlib.figure import Figure

FOLDER = Path(__file__).resolve().parents[1] / "_figures"


def keep(figure: Figure, name: str) -> None:
    """Write `figure` as `_figures/NAME.png`, and say so."""
    FOLDER.mkdir(exist_ok=True)
    figure.savefig(FOLDER / f"{name}.png")
    print(f"Drew {FOLDER.name}/{name}.png")
