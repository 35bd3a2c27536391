"""Fills a data folder with the demo's organisations and tokens but no cases."""

import sys
from pathlib import Path

from tests.support.bare_demo import leave_out_the_cases
from typemark.runtime.startup import migrate, open_folder

if __name__ == "__main__":
    open_folder(Path(sys.argv[1]))
    migrate()
    leave_out_the_cases()

    from typemark.demo.building import ensure_demo

    ensure_demo()
