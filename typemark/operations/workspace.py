from django.utils.translation import gettext_lazy as _

from accounts.workspace import ADMINISTRATOR, NAVIGATION, NavigationEntry

NAVIGATION.append(NavigationEntry(_("Jobs"), "jobs", [ADMINISTRATOR], order=30))
