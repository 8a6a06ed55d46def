# Generated from nbs/hedging/hedge_report.ipynb: edit that, not this file.


import pandas as pd

from ivlit.hedging.barrier_terms import Barrier
from ivlit.hedging.hedge_report import BarrierHedge


def test_the_summary_tells_of_fallbacks_repairs_and_arbitrage():
    greeks = pd.DataFrame({"price": [2.0], "delta": [0.1]}, ["option"])
    ratios = pd.DataFrame({"note": ["", "fell back"]}, ["vega", "vanna"])
    checks = pd.DataFrame({"arbitrage": [0, 3]}, ["vega", "zeta_2"])
    option = Barrier("put", "down-and-out", 110, 80, 1)
    report = BarrierHedge(option, 100, 0.2, 2.5, greeks, ratios, greeks, checks, 0.004).summary()
    assert report["value"].tolist()[:4] == [2.0, 2.5, 0.1, "fell back"]
    assert "0.40 vol points" in report.loc["surface", "value"]
    assert report["value"].iloc[-1] == "zeta_2"
