from django.utils.translation import gettext_lazy as _

from accounts.models import Kind
from accounts.workspace import NAVIGATION, NavigationEntry

NAVIGATION.append(
    NavigationEntry(_("R49 reports"), "r49-reports", [Kind.TECHNICAL_SERVICE], order=45, menu=_("Laboratory"))
)
