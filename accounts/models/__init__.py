from accounts.models.access import ApiToken, Audience, Invitation, Scope
from accounts.models.desk import Assignment, InternalNote
from accounts.models.messages import Delivery, Event, Notification, Webhook
from accounts.models.people import (
    ROLES_BY_KIND,
    Accreditation,
    Activity,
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
