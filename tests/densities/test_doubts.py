# Generated from nbs/densities/doubts.ipynb: edit that, not this file.


from ivlit.densities.doubts import announce_all, announced, quietly


def test_a_flag_warns_once_and_not_in_a_quiet_block(recwarn):
    from ivlit.densities.density import density_from_probabilities

    good, bad = (
        density_from_probabilities([0.9, 1, 1.1], [p, 1 - 2 * p, p], spread=False)
        for p in (0.2, 0.6)
    )
    with quietly():
        announced(bad)
    announced(good)
    announce_all({}, 3)
    assert len(recwarn) == 0
    assert announced(bad) is bad
    assert ["negative mass" in str(warning.message) for warning in recwarn] == [True]
