"""Explorers for a page without a kernel: the frames that site_assets/explorer.js needs."""

import gzip
import json
import math
from base64 import b64encode
from itertools import product
from typing import Any

import numpy as np
from project import SETTINGS

from ivlit.core.explorer import Explorer, Slider

PACKED, PROBES = "application/x-ivlit-explorer", "application/x-ivlit-probes+json"
Places = tuple[int, ...]


def _steps(explorer: Explorer) -> dict[str, list[Any]]:
    """As many options of each control as the budget of frames allows, and always its ends."""
    costly = explorer.slow or "png" in json.loads(explorer.frame())
    left = SETTINGS.getint("site", "frames_if_slow" if costly else "frames_per_explorer")
    offered = {name: control.options for name, control in explorer.controls.items()}
    sliders = [name for name, control in explorer.controls.items() if isinstance(control, Slider)]
    left /= math.prod(len(options) for name, options in offered.items() if name not in sliders)
    for done, name in enumerate(sorted(sliders, key=lambda name: len(offered[name]))):
        count = int(np.clip(left ** (1 / (len(sliders) - done)), 3, 41))
        ends = offered[name][0], offered[name][-1]
        offered[name] = sorted({*explorer.controls[name].steps(count), *ends})
        left /= len(offered[name])
    return offered


def _anchors(explorer: Explorer) -> list[Places]:
    """For each choice the start, and the far end of each slider: a formula gives the rest."""
    controls = explorer.layout()["controls"]
    each = ([x["start"]] if x["slider"] else range(len(x["code"])) for x in controls)
    starts = list(product(*each))
    far = {
        n: 0 if 2 * x["start"] >= len(x["code"]) else len(x["code"]) - 1
        for n, x in enumerate(controls)
        if x["slider"] and explorer.in_browser in ("sum", "log_sum")
    }
    return starts + [(*at[:n], end, *at[n + 1 :]) for at in starts for n, end in far.items()]


def _frames(explorer: Explorer, offered: dict[str, list], wanted: list[Places]) -> dict[str, Any]:
    frames = {}
    for places in wanted:
        settings = {name: offered[name][at] for name, at in zip(offered, places, strict=True)}
        frames[",".join(map(str, places))] = json.loads(explorer.frame(**settings))
    return frames


def _packed(content: dict[str, Any]) -> str:
    """Gzipped JSON in base 64, in which frames share their equal lists of coordinates."""
    lists: dict[tuple, int] = {}
    panels = (x for frame in content["frames"].values() for x in frame.get("panels", []))
    for layer, axis in product((layer for x in panels for layer in x["layers"]), "xy"):
        layer[axis] = lists.setdefault(tuple(layer[axis]), len(lists))
    text = json.dumps(content | {"lists": list(lists)}, separators=(",", ":"))
    return b64encode(gzip.compress(text.encode(), mtime=0)).decode()


def explorer_bundle(explorer: Explorer, **_: Any) -> dict[str, Any]:
    """The first picture, the `PACKED` frames, and as `PROBES` frames that test a formula."""
    if isinstance(picture := explorer.picture(), str):
        raise RuntimeError(f"an explorer starts without a picture: {picture}")
    if explorer.in_browser:
        offered = {name: control.options for name, control in explorer.controls.items()}
        sizes, wanted = np.array([len(x) for x in offered.values()]), _anchors(explorer)
        probes = [
            0 * sizes,
            sizes - 1,
            *np.random.default_rng(0).integers(sizes, size=(12, len(sizes))),
        ]
    else:
        offered, probes = _steps(explorer), []
        wanted = list(product(*(range(len(options)) for options in offered.values())))
    content = {"layout": explorer.layout(offered) | {"slow": False}, "formula": explorer.in_browser}
    return {
        "image/png": b64encode(picture).decode(),
        PACKED: _packed(content | {"frames": _frames(explorer, offered, wanted)}),
        PROBES: _frames(explorer, offered, probes),
    }


def install() -> None:
    """Make every explorer of this kernel display itself as its bundle."""
    Explorer._repr_mimebundle_ = explorer_bundle
