# Generated from nbs/app/workbench/bench.ipynb: edit that, not this file.


from ivlit.app.workbench.bench import _MOST_REMEMBERED, Bench


def test_the_fit_that_was_used_longest_ago_is_forgotten_first():
    bench = Bench(None)
    for key in [*range(_MOST_REMEMBERED), 0, "one more"]:
        bench.remembered(key, lambda: "old")
    assert [bench.remembered(key, lambda: "new") for key in (0, 1)] == ["old", "new"]
