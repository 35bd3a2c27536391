from accounts.models.access import ApiToken, Audience, Invitation, Scope
from accounts.models.messages import Delivery, Event, Notification, Webhook
from accounts.models.people import (
    ROLES_BY_KIND,
    Accreditation,
    AddedCountry,
    Designation,
    Kind,
    Membership,
    Organisation,
    Role,
    User,
    all_regulations,
    regulation_choices,
)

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
