"""An application with its versions, and what gathers around it: comments, engines called for, and tests."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from accounts.models import Kind, Membership, Organisation
from approvals.information.declaration import Declaration
from approvals.laws import declare
from approvals.laws.body import CONFIDENTIAL_ITEMS
from ledger.addresses import address
from ledger.fields import VerbatimJSONField, alphabetical
from ledger.models import Entity, Evidence, Subject
from ledger.queries import children, first, load
from testing.models import TestRun


class ApplicationState(models.TextChoices):
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    TESTING = "testing", _("Testing")
    DECISION = "decision", _("Awaiting decision")
    GRANTED = "granted", _("Granted")
    REFUSED = "refused", _("Refused")
    CANCELLED = "cancelled", _("Cancelled")


OPEN_STATES = (ApplicationState.DRAFT, ApplicationState.SUBMITTED, ApplicationState.TESTING, ApplicationState.DECISION)
DECIDED_STATES = (ApplicationState.GRANTED, ApplicationState.REFUSED)


class ApplicationQuerySet(models.QuerySet["Application"]):
    def of(self, member: Membership) -> "ApplicationQuerySet":
        """Those to which the member's organisation is a party."""
        return self.filter(_party(member.organisation))

    def visible_to(self, member: Membership) -> "ApplicationQuerySet":
        readable = _party(member.organisation)
        if member.organisation.kind == Kind.AUTHORITY:
            readable |= Q(state__in=DECIDED_STATES)
        return self.filter(readable)


def _party(organisation: Organisation) -> Q:
    if organisation.kind == Kind.MANUFACTURER:
        return Q(manufacturer=organisation) | Q(representative=organisation)
    return Q(authority=organisation) if organisation.kind == Kind.AUTHORITY else Q(technical_service=organisation)


def readable_comments(for_party: bool) -> Q:
    """A thread on a confidential item stays with the parties."""
    return Q() if for_party else ~(Q(item__in=CONFIDENTIAL_ITEMS) | Q(reply_to__item__in=CONFIDENTIAL_ITEMS))


class Application(Subject):
    """Holds nothing of the draft: this row and its audit entries are read by the authority and the service too."""

    reference = models.CharField(max_length=20, unique=True)
    state = models.CharField(max_length=20, choices=ApplicationState, default=ApplicationState.DRAFT, db_index=True)
    state_reason = models.TextField(blank=True, help_text="Why it was returned, refused or closed.")
    manufacturer = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    representative = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    # Both come from the last submission. Naming them in a draft shows them nothing.
    authority = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    technical_service = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    submission = models.ForeignKey("Submission", models.PROTECT, null=True, related_name="+")
    approval = models.ForeignKey("Approval", models.PROTECT, null=True, related_name="applications")
    is_extension = models.BooleanField(default=False)
    is_revision = models.BooleanField(default=False, help_text="A modification that was accepted as a revision.")
    modifies = models.ForeignKey(
        "self", models.PROTECT, null=True, related_name="+", help_text="The granted version that an extension changes."
    )
    is_baseline = models.BooleanField(default=False, help_text="It describes an imported approval as that stands.")
    rests_on = models.ForeignKey(
        "EarlierResults", models.PROTECT, null=True, related_name="+", help_text="In place of tests done here."
    )
    production_controls_verified_on = models.DateField(null=True)

    objects = ApplicationQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["created_at"]),
            models.Index(fields=["updated_at"]),
            *(models.Index(fields=[first, "created_at"]) for first in ("state", "manufacturer")),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["approval"], condition=Q(state__in=OPEN_STATES), name="one_open_extension_per_approval"
            )
        ]

    def __str__(self) -> str:
        return self.reference

    def get_absolute_url(self) -> str:
        return address("application-detail", self.pk)

    @property
    def is_open(self) -> bool:
        return self.state in OPEN_STATES

    @property
    def waits_for_applicant(self) -> bool:
        return self.state == ApplicationState.DRAFT

    @property
    def standing(self) -> str:
        """The state in words. A draft that was submitted before is known to its parties as returned."""
        if self.is_baseline and self.state == ApplicationState.GRANTED:
            return str(_("Confirmed"))
        is_returned = self.state == ApplicationState.DRAFT and self.submission_id is not None
        return str(_("Returned") if is_returned else ApplicationState(self.state).label)

    @property
    def granted_number(self) -> str:
        """The full number as this application's grant left it. A later extension changes the approval's."""
        if form := first(children(self, "communications")):
            load([form], "document")
            return str(form.document.reference)
        return self.modifies.granted_number if self.modifies else str(self.approval or "")

    @property
    def applicants(self) -> list[Organisation]:
        return [self.manufacturer, *([self.representative] if self.representative else [])]

    @property
    def named_representative(self) -> Organisation | None:
        """An approval's representative joins a modification that the manufacturer drafts once that is submitted."""
        will_join = self.approval.representative if self.approval and self.submission_id is None else None
        return self.representative or will_join

    @property
    def parties(self) -> list[Organisation]:
        return [*self.applicants, *filter(None, [self.authority, self.technical_service])]

    @property
    def declaration(self) -> Declaration:
        """As last submitted."""
        if self.submission is None:
            raise ValueError(f"Application {self} has not been submitted.")
        return self.submission.declaration

    def is_applicant(self, member: Membership) -> bool:
        return member.organisation_id in (self.manufacturer_id, self.representative_id)

    def has_party(self, member: Membership) -> bool:
        return self.is_applicant(member) or member.organisation_id in (self.authority_id, self.technical_service_id)

    def files_for(self, member: Membership, version: "Version | None" = None) -> list[dict[str, Any]]:
        """The attachments of a version, by default the one that the member reads. A party gets the confidential too."""
        version = version or self.version_for(member)
        return [*version.attachments, *(version.confidential_files if self.has_party(member) else ())]

    def comments_for(self, member: Membership) -> "models.QuerySet[Comment]":
        return self.comments.filter(readable_comments(self.has_party(member)))

    def version_for(self, member: Membership) -> "Draft | Submission":
        """The applicant reads its draft; everyone else, the last submission."""
        return self.draft if self.submission is None or self.is_applicant(member) else self.submission


class Version(models.Model):
    body = VerbatimJSONField(default=dict)
    attachments = VerbatimJSONField(default=list, help_text="Id, name, size, hash and item of each stored file.")
    # Apart from the attachments, so that whatever passes those on to other authorities leaves these out.
    confidential_files = VerbatimJSONField(default=list, help_text="Like `attachments`, but for the parties alone.")
    title = models.TextField(blank=True)
    search_text = models.TextField(blank=True, help_text="Title and engine codes, case-folded.")

    class Meta:
        abstract = True

    @cached_property
    def declaration(self) -> Declaration:
        items = frozenset(each["item"] for each in self.confidential_files)
        declared = declare(self.body, self.attachments)
        return replace(declared, with_confidential_files=items, inherits_parts=isinstance(self, Draft))


class Draft(Entity, Version):
    application = models.OneToOneField(Application, models.PROTECT, related_name="draft")

    def __str__(self) -> str:
        return f"Draft of {self.application}"


class ListingMap(Entity):
    """How an applicant had a listing read, for its next file with the same headings."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    headings = VerbatimJSONField()
    answers = VerbatimJSONField(help_text="The fields of the preview's form.")

    def __str__(self) -> str:
        return ", ".join(self.headings)


class Submission(Evidence, Version):
    application = models.ForeignKey(Application, models.PROTECT, related_name="submissions")
    number = models.PositiveIntegerField()
    submitted_by = models.TextField()

    class Meta:
        ordering = ["number"]
        indexes = [models.Index(alphabetical("title"), name="submissions_by_title")]
        constraints = [models.UniqueConstraint(fields=["application", "number"], name="submissions_are_numbered")]

    def __str__(self) -> str:
        return f"Submission {self.number} of {self.application}"


class UnlistedTradeName(models.Model):
    """For the search: an earlier release left the trade name out of `search_text`, and a submission never changes."""

    submission = models.OneToOneField(Submission, models.PROTECT, primary_key=True, related_name="unlisted_trade_name")
    text = models.TextField(help_text="Case-folded.")

    def __str__(self) -> str:
        return self.text


class Comment(Evidence):
    application = models.ForeignKey(Application, models.PROTECT, related_name="comments")
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    reply_to = models.ForeignKey("self", models.PROTECT, null=True, related_name="replies")
    item = models.CharField(max_length=60, blank=True)
    engine_code = models.CharField(max_length=200, blank=True)
    text = models.TextField()
    author = models.TextField()
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"Comment by {self.author} on {self.application}"


class EvidenceAcceptance(Evidence):
    """An officer has accepted one item of the checklist, as it stood."""

    application = models.ForeignKey(Application, models.PROTECT, related_name="+")
    item = models.CharField(max_length=60)
    fingerprint = models.CharField(max_length=64)
    officer = models.TextField()
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"Acceptance of {self.item} in {self.application}"


class EngineRequest(Evidence):
    """An engine called for a test besides, or in place of, the parent (R96 3.1.3; Annex 1B 2.1 and 2.2)."""

    class Place(models.TextChoices):
        ADDITIONAL = "additional", _("In addition to the parent engine")
        ALTERNATIVE = "alternative", _("In place of the parent engine")

    application = models.ForeignKey(Application, models.PROTECT, related_name="engine_requests")
    kind = models.CharField(max_length=20, choices=Place)
    engine_code = models.CharField(max_length=200)
    parent_by_rule = models.JSONField(help_text="An alternative holds only while the rule's parent stays this engine.")
    reason = models.TextField()
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.engine_code} for {self.application}"


class OrderedTest(Entity):
    """Ties a test to an application, and to the submission whose data it was ordered with."""

    application = models.ForeignKey(Application, models.PROTECT, related_name="ordered_tests")
    test = models.ForeignKey(TestRun, models.PROTECT, related_name="+")
    ordered_with = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    is_carried_over = models.BooleanField(default=False, help_text="An earlier test that an extension rests on.")
    is_current = models.BooleanField(default=True)

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.test} for {self.application}"

    @property
    def requirement(self) -> str:
        """The name of the required test that this one was ordered as."""
        declaration, speed = self.ordered_with.declaration, self.test.declared["engine"].get("rated_speed_rpm")
        engine = declaration.engine(self.test.engine_code)
        assert engine is not None
        on_its_cycle = {
            name: each for name, each in declaration.tests_of(engine).items() if each.cycle == self.test.cycle
        }
        return max(on_its_cycle, key=lambda name: on_its_cycle[name].rating.values.get("rated_speed_rpm") == speed)
