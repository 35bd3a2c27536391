from django.utils.translation import gettext_lazy as _

from accounts.models import Kind
from accounts.workspace import NAVIGATION, NavigationEntry

NAVIGATION.append(
    NavigationEntry(_("Channel maps and templates"), "bed-maps", [Kind.TECHNICAL_SERVICE], 45, _("Laboratory"))
)
