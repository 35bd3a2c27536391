"""Fills a data folder with the demo's organisations and tokens but no cases, which makes it quick to start."""

import sys
from pathlib import Path

from typemark.runtime.startup import migrate, open_folder

if __name__ == "__main__":
    open_folder(Path(sys.argv[1]))
    migrate()

    from accounts.demo import populate
    from typemark.demo import building

    building.populate = populate
    building.ensure_demo()
