import tests.third_law.edition  # noqa: F401
from tests.settings import *  # noqa: F403
from tests.settings import INSTALLED_APPS

INSTALLED_APPS.insert(INSTALLED_APPS.index("approvals"), "tests.third_law")
