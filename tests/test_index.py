# Generated from nbs/index.ipynb: edit that, not this file.


import subprocess
import sys


def test_importing_the_fixed_names_loads_no_heavy_library_and_changes_no_global_state():
    script = """if True:
        import os, sys, warnings
        before = dict(os.environ), list(warnings.filters)
        import ivlit
        assert before == (dict(os.environ), warnings.filters)
        for name in dir(ivlit):
            name == "credit" or getattr(ivlit, name)
        print(*{"matplotlib", "ipywidgets", "statsmodels", "sklearn"} & sys.modules.keys())"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == ""
