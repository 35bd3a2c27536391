"""Abstract models that every app builds on. Import them from `ledger.models`."""

import uuid

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext as _

from ledger.refusals import Refusal, Stale

# The case of whatever belongs to no approval file, test or organisation.
NO_CASE = uuid.UUID(int=0)


class Entity(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        abstract = True


class InsertOnly(Entity):
    """A row that the database refuses to change or delete: see `ledger.triggers`."""

    class Meta:
        abstract = True


class Subject(Entity):
    """A row with a life cycle. A subclass declares `state`, which only a `Transition` changes."""

    case_id = models.UUIDField(default=uuid.uuid4, editable=False, db_index=True)
    revision = models.PositiveIntegerField(default=1, editable=False)
    updated_at = models.DateTimeField(default=timezone.now, editable=False)

    # What the client last saw, from If-Match or a form. The next act compares it under the lock.
    expected_revisions: list[str] | None = None

    class Meta:
        abstract = True

    def refuse_if_stale(self) -> None:
        expected, self.expected_revisions = self.expected_revisions, None
        if expected is not None and str(self.revision) not in expected:
            raise Stale(Refusal("stale", _("Someone changed this after you opened it. Look at the change first.")))
