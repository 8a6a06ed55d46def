"""Run every notebook, and build the site into _site/ with Quarto.

python tools/build_site.py            run them all afresh
python tools/build_site.py --reuse    do not run again a notebook that has not changed
"""

import argparse
import os
import shutil

from project import ROOT, quarto
from stored_runs import REUSE, RUNS

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--reuse", action="store_true", help="skip notebooks that ran before")
    if parser.parse_args().reuse:
        os.environ[REUSE] = "1"
    else:
        shutil.rmtree(RUNS, ignore_errors=True)
    quarto("render", ROOT)
