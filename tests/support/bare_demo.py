"""`typemark`, with a demo that has its organisations and tokens but no cases, which makes it quick to start."""

import sys

from typemark.cli import servers
from typemark.cli.main import main


def leave_out_the_cases():
    """Needs Django to be loaded."""
    from accounts.demo import populate
    from typemark.demo import building

    building.populate = populate


if __name__ == "__main__":
    prepare = servers._prepare_demo
    servers._prepare_demo = lambda: leave_out_the_cases() or prepare()
    sys.exit(main())
