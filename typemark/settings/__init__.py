"""Django settings. Whatever an operator may change comes from the environment: see docs/operations.md."""

from typemark.settings.access import *  # noqa: F403
from typemark.settings.api import *  # noqa: F403
from typemark.settings.services import *  # noqa: F403
from typemark.settings.site import *  # noqa: F403
