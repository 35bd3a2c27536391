from accounts.models.audience import Audience
from accounts.models.people import Kind, Membership, Organisation, Role, User
from accounts.models.tokens import ApiToken

__all__ = ["ApiToken", "Audience", "Kind", "Membership", "Organisation", "Role", "User"]
