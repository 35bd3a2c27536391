"""An approval as the register holds it, and the communications issued about it."""

from datetime import date

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from accounts.audience import shared_with
from accounts.models import Kind, Membership, Organisation
from approvals.information.law import Law, normalise_number
from approvals.laws import DEFAULT_LAW, LAWS, law_choices
from approvals.models.applications import Application
from ledger.addresses import address
from ledger.fields import alphabetical
from ledger.models import Evidence, Subject
from ledger.queries import children, first, load
from reports.models import Document


class ApprovalState(models.TextChoices):
    VALID = "valid", _("Valid")
    WITHDRAWN = "withdrawn", _("Withdrawn")
    DISCONTINUED = "discontinued", _("Production discontinued")


class ApprovalQuerySet(models.QuerySet["Approval"]):
    def of(self, member: Membership) -> "ApprovalQuerySet":
        """Those to which the member's organisation is a party."""
        own = member.organisation
        if own.kind == Kind.MANUFACTURER:
            return self.filter(Q(holder=own) | Q(representative=own))
        return self.filter(authority=own) if own.kind == Kind.AUTHORITY else self.filter(technical_service=own)

    def visible_to(self, member: Membership) -> "ApprovalQuerySet":
        """The entry and its communications. The rest of the file follows `Application.objects.visible_to`."""
        return self.of(member) if member.organisation.kind == Kind.MANUFACTURER else self.all()


class Approval(Subject):
    """One that came from an earlier register has no application, and may have no holder with an account."""

    state = models.CharField(max_length=20, choices=ApprovalState, default=ApprovalState.VALID)
    state_reason = models.TextField(blank=True)
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    holder = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    representative = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    technical_service = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    application = models.ForeignKey(
        Application, models.PROTECT, null=True, related_name="+", help_text="The last one granted."
    )

    law = models.CharField(max_length=20, choices=law_choices, default=DEFAULT_LAW.key)
    country_number = models.PositiveSmallIntegerField()
    sequence = models.PositiveIntegerField(null=True)
    number = models.CharField(max_length=100)
    full_number = models.CharField(max_length=100)
    search_number = models.CharField(max_length=100, db_index=True, help_text="`number`, normalised.")
    search_full_number = models.CharField(max_length=100, help_text="`full_number`, normalised.")
    short_number = models.CharField(
        max_length=100, blank=True, db_index=True, help_text="As the law reads `number`; empty if it cannot."
    )
    extension = models.PositiveIntegerField(default=0)
    # `revision` counts every change of the row, as on any subject.
    revision_number = models.PositiveIntegerField(default=0, help_text="Revisions since the last grant or extension.")

    holder_name = models.CharField(max_length=300)
    holder_address = models.TextField(blank=True)
    trade_name = models.TextField(blank=True)
    family_name = models.CharField(max_length=610, help_text="Or the vehicle's make and type.")
    engine_codes = models.TextField(blank=True, help_text="One a line.")
    ended_engine_codes = models.TextField(blank=True, help_text="The types that have ended alone, one a line.")
    parent_engine = models.CharField(max_length=200, blank=True)
    is_vehicle = models.BooleanField(default=False)
    edition = models.CharField(max_length=20, blank=True, db_index=True)
    band = models.CharField(max_length=20, blank=True, help_text="The level's name.")
    cycle = models.CharField(max_length=20, blank=True)

    search_terms = models.TextField(blank=True, editable=False, help_text="Kept by the register.")

    granted_on = models.DateField()
    extended_on = models.DateField(null=True)
    notice_given_on = models.DateField(null=True, help_text="When the holder said that production had ceased.")
    ended_on = models.DateField(null=True)

    objects = ApprovalQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["created_at"]),
            models.Index(fields=["notice_given_on"]),
            # The sorts of the register, and the names of a manufacturer's families.
            models.Index(fields=["full_number"]),
            models.Index(alphabetical("family_name"), "created_at", name="approvals_by_family"),
            models.Index(alphabetical("holder_name"), "created_at", name="approvals_by_holder"),
            models.Index(fields=["holder", "family_name"]),
            *(
                models.Index(fields=[*first, "granted_on", "created_at"])
                for first in ([], ["authority"], ["holder"], ["state"], ["band"])
            ),
        ]
        constraints = [
            models.UniqueConstraint(fields=["country_number", "law", "search_number"], name="numbers_are_given_once"),
            models.UniqueConstraint(fields=["country_number", "law", "sequence"], name="sequences_have_no_twins"),
        ]

    def __str__(self) -> str:
        return self.full_number

    def get_absolute_url(self) -> str:
        return address("approval-detail", self.pk)

    @property
    def governing_law(self) -> Law:
        return LAWS[self.law]

    @property
    def revised_number(self) -> str:
        """The full number, with the revision if there is one."""
        words = _("%(number)s, revision %(revision)d") if self.revision_number else "%(number)s"
        return words % {"number": self.full_number, "revision": self.revision_number}

    @property
    def engine_code_list(self) -> list[str]:
        return [code for code in self.engine_codes.split("\n") if code]

    @property
    def ended_code_list(self) -> list[str]:
        return [code for code in self.ended_engine_codes.split("\n") if code]

    @property
    def valid_engine_codes(self) -> list[str]:
        """Those that have not ended alone."""
        ended = set(self.ended_code_list)
        return [code for code in self.engine_code_list if code not in ended]

    @property
    def default_engine(self) -> str:
        """The type that is meant when none is named: the parent, unless that has ended."""
        valid = self.valid_engine_codes
        return self.parent_engine if self.parent_engine in valid else next(iter(valid), "")

    @property
    def form_in_force(self) -> "Communication | None":
        """The last grant or extension, as last corrected. None if an earlier register issued it."""
        forms = [each for each in children(self, "communications") if each.kind in GRANTING][-1:]
        load(forms, "document")
        return first(forms)

    @property
    def holders(self) -> list[Organisation]:
        return list(filter(None, [self.holder, self.representative]))

    @property
    def parties(self) -> list[Organisation]:
        return [*self.holders, *filter(None, [self.authority, self.technical_service])]

    def has_party(self, member: Membership) -> bool:
        parties = (self.holder_id, self.representative_id, self.authority_id, self.technical_service_id)
        return member.organisation_id in parties

    def notice_known_to(self, member: Membership) -> date | None:
        """Others than the parties learn that production has ceased from its communication."""
        is_told = self.has_party(member) or self.state == ApprovalState.DISCONTINUED
        return self.notice_given_on if is_told else None

    def set_numbers(self, number: str, full_number: str) -> None:
        self.number, self.search_number = number, normalise_number(number)
        self.short_number = self.governing_law.read_number(number).short
        self.full_number, self.search_full_number = full_number, normalise_number(full_number)


class Outcome(models.TextChoices):
    GRANTED = "granted", _("Approval granted")
    EXTENDED = "extended", _("Approval extended")
    REFUSED = "refused", _("Approval refused")
    WITHDRAWN = "withdrawn", _("Approval withdrawn")
    DISCONTINUED = "discontinued", _("Production definitely discontinued")
    TYPE_WITHDRAWN = "type_withdrawn", _("Approval withdrawn for one engine type")
    TYPE_DISCONTINUED = "type_discontinued", _("Production of one engine type discontinued")


GRANTING = (Outcome.GRANTED, Outcome.EXTENDED)


class CommunicationQuerySet(models.QuerySet["Communication"]):
    def visible_to(self, member: Membership) -> "CommunicationQuerySet":
        return self.filter(shared_with(member, "document_id"))


class Communication(Evidence):
    """A refused first application has no approval; a withdrawal or discontinuation has no application."""

    case_id = models.UUIDField(db_index=True)
    kind = models.CharField(max_length=20, choices=Outcome)
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    approval = models.ForeignKey(Approval, models.PROTECT, null=True, related_name="communications")
    application = models.ForeignKey(Application, models.PROTECT, null=True, related_name="communications")
    law = models.CharField(max_length=20, choices=law_choices)
    extension = models.PositiveIntegerField(null=True)
    reason = models.TextField(blank=True)
    issued_on = models.DateField()
    document = models.OneToOneField(Document, models.PROTECT, related_name="+")
    information_document = models.ForeignKey(Document, models.PROTECT, null=True, related_name="+")
    corrects = models.OneToOneField("self", models.PROTECT, null=True, related_name="corrected_by")

    objects = CommunicationQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]
        indexes = [models.Index(fields=[*first, "created_at"]) for first in ([], ["kind"])]

    def __str__(self) -> str:
        return f"{self.outcome}: {self.approval or self.application}"

    @property
    def refuses_modification(self) -> bool:
        return self.kind == Outcome.REFUSED and self.approval_id is not None

    @property
    def outcome(self) -> str:
        return str(_("Extension refused") if self.refuses_modification else Outcome(self.kind).label)

    @property
    def subject(self) -> Application | Approval:
        subject = self.application or self.approval
        assert subject is not None
        return subject

    def annex_is_for(self, member: Membership) -> bool:
        """Of the readers of a communication, only other technical services may not read what is annexed to it."""
        if self.application is None:
            return False
        own = member.organisation
        return own.kind != Kind.TECHNICAL_SERVICE or own.pk == self.application.technical_service_id
