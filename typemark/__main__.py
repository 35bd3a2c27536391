import sys

from typemark.cli.main import main

sys.exit(main())
