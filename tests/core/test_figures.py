# Generated from nbs/core/figures.ipynb: edit that, not this file.


import matplotlib

from ivlit.core.figures import BLUE, MONEYNESS, VOLATILITY, keep_a_spare, label, new_figure


def test_drawing_gives_a_png_and_leaves_global_settings_alone():
    before = matplotlib.rcParams.copy()
    figure, axes = new_figure(2)
    (line,) = axes[0].plot([1, 2], label="a line")
    label(axes[0], MONEYNESS, VOLATILITY)
    assert line.get_color() == BLUE
    assert figure._repr_png_().startswith(b"\x89PNG")
    assert dict.__eq__(matplotlib.rcParams, before)


def test_a_spare_is_blank_and_handed_out_once_and_only_for_its_shape():
    new_figure(2)[1][0].plot([1, 2])
    keep_a_spare()
    three, first, second = (new_figure(n)[0] for n in (3, 2, 2))
    assert [len(x.axes) for x in (three, first, second)] == [3, 2, 2]
    assert first is not second and not first.axes[0].lines


def test_figures_of_one_shape_share_nothing_and_follow_the_users_settings():
    first, second = new_figure(2, sharey=True)[1], new_figure(2, sharey=True)[1]
    first[0].set_ylim(3, 4)
    assert first[1].get_ylim() == (3, 4)
    assert second[1].get_ylim() != (3, 4)
    with matplotlib.rc_context({"axes.labelsize": 20}):
        assert new_figure(2, sharey=True)[1][0].xaxis.label.get_size() == 20
