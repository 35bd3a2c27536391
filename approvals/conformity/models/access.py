"""Production data stay between an approval's holder, its authority and its technical service."""

from typing import Self, TypeVar

from django.db import models
from django.db.models import Q

from accounts.models import Membership

M = TypeVar("M", bound=models.Model)


def held_or_granted_by(member: Membership) -> Q:
    own = member.organisation_id
    return Q(approval__holder=own) | Q(approval__representative=own) | Q(approval__authority=own)


class PartiesQuerySet(models.QuerySet[M]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(held_or_granted_by(member) | Q(approval__technical_service=member.organisation_id))
