# Generated from nbs/smoothing/smiles.ipynb: edit that, not this file.


import numpy as np


def test_two_far_outcomes_make_a_second_hump_and_two_near_ones_do_not():
    from ivlit import implied_vol, option_price
    from ivlit.market.panel import panel_from_vols
    from ivlit.smoothing.smile_fit import fit_smiles

    strikes, heights = np.linspace(0.8, 1.2, 61), []
    for jump in (0.02, 0.07):
        price = sum(
            option_price(strikes >= 1, strikes, 0.05, 0.2, forward=1 + x) for x in (-jump, jump)
        )
        vol = implied_vol(price / 2, strikes >= 1, strikes, 0.05, forward=1)
        heights.append(fit_smiles(panel_from_vols(strikes, 0.05, vol).table).humps()[0])
    assert heights[0] == 0 and heights[1] > 0.2
