from accounts.models.audience import Audience
from accounts.models.countries import AddedCountry
from accounts.models.invitations import Invitation
from accounts.models.messages import Delivery, Event, Notification, Webhook
from accounts.models.people import (
    ROLES_BY_KIND,
    Kind,
    Membership,
    Organisation,
    Role,
    User,
    all_regulations,
    regulation_choices,
)
from accounts.models.relations import Accreditation, Designation
from accounts.models.tokens import ApiToken, Scope

__all__ = [
    "ROLES_BY_KIND",
    "Accreditation",
    "AddedCountry",
    "ApiToken",
    "Audience",
    "Delivery",
    "Designation",
    "Event",
    "Invitation",
    "Kind",
    "Membership",
    "Notification",
    "Organisation",
    "Role",
    "Scope",
    "User",
    "Webhook",
    "all_regulations",
    "regulation_choices",
]
