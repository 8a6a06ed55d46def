"""Explorers for a page without a kernel: the first control steps through frames drawn now."""

import io
import json
from base64 import b64encode
from html import escape
from typing import Any

from PIL import Image
from project import SETTINGS

from ivlit.core.explorer import Explorer


def _frame(explorer: Explorer, name: str, value: Any) -> dict[str, str]:
    picture = explorer.picture(**{name: value})
    frame = {"value": f"{value:g}" if isinstance(value, float) else str(value)}
    frame["code"] = explorer.code(**{name: value})
    if isinstance(picture, str):
        return frame | {"sentence": picture}
    buffer = io.BytesIO()
    Image.open(io.BytesIO(picture)).convert("RGB").save(buffer, "WEBP", lossless=True, method=1)
    return frame | {"image": f"data:image/webp;base64,{b64encode(buffer.getvalue()).decode()}"}


def explorer_html(explorer: Explorer) -> str:
    """A slider and its frames, which site_assets/explorer.js brings to life."""
    name, control = next(iter(explorer.controls.items()))
    values = control.steps(SETTINGS.getint("site", "frames_per_explorer"))
    frames = [_frame(explorer, name, value) for value in values]
    start = values.index(control.value)
    if "image" not in frames[start]:
        raise RuntimeError(f"an explorer starts without a picture: {frames[start]['sentence']}")
    data = json.dumps(frames).replace("<", "\\u003c")
    others = ", ".join(other.replace("_", " ") for other in list(explorer.controls)[1:])
    more = f"<small>In the notebook you can also change: {escape(others)}.</small>"
    return f"""<form class="explorer">
<label>{escape(name.replace("_", " "))}
<input type="range" min="0" max="{len(frames) - 1}" value="{start}"> <output></output></label>
<button type="reset">Reset</button>
<img alt="The explorer's picture"><p role="alert" hidden></p><code></code>{more if others else ""}
<script type="application/json">{data}</script></form>"""


def install() -> None:
    """Make every explorer of this kernel display itself as static HTML."""
    Explorer._repr_mimebundle_ = lambda explorer, **_: {"text/html": explorer_html(explorer)}
