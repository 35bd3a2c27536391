"""A decision's documents in DETA's four classes, for authorities that are not on this server.

A decision is known by its main document: its form, or a revision's package.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django.db.models import OuterRef, QuerySet, Subquery, TextChoices
from django.db.models.functions import Coalesce
from django.db.models.lookups import IsNull
from django.http import FileResponse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Membership
from approvals.applications.test_plan import plan_of
from approvals.dates import day_at, written
from approvals.models import GRANTING, Application, Approval, Communication, InformationPackage, Transmission
from approvals.roles import officer
from approvals.spreadsheets import csv_chunks
from approvals.zips import Files, portable_name, zipped
from ledger.audit import act, record
from ledger.files import read_file, unused_name
from ledger.models import StoredFile
from ledger.refusals import BadInput, NotYours, Refusal
from reports.documents import issued_file
from reports.models import Document


class DetaClass(TextChoices):
    CERT = "CERT", gettext_lazy("Certificate")
    TR = "TR", gettext_lazy("Test report")
    IF = "IF", gettext_lazy("Information folder")
    OTHER = "OTHER", gettext_lazy("Other")


@dataclass(frozen=True)
class BundledFile:
    """An issued `document`, or an applicant's `upload`."""

    kind: DetaClass
    document: Document | None = None
    upload: StoredFile | None = None

    @property
    def title(self) -> str:
        return str(self.document or self.upload)


def decisions_of(member: Membership) -> QuerySet[Document]:
    """The main document of each decision of the member's authority."""
    form = Communication.objects.filter(document=OuterRef("pk"), authority=member.organisation_id)
    revision = InformationPackage.objects.filter(document=OuterRef("pk"), revision__gt=0)
    # Unlike `in` or `exists`, this keeps the database from reading every decision for one page.
    decision = Coalesce(*(Subquery(each.order_by().values("pk")[:1]) for each in (form, revision)))
    return Document.objects.filter(IsNull(decision, False), issuer=member.organisation_id)


@dataclass(frozen=True)
class Bundle:
    document: Document

    @cached_property
    def decision(self) -> Communication | InformationPackage:
        form = Communication.objects.filter(document=self.document).first()
        return form or InformationPackage.objects.get(document=self.document)

    @property
    def subject(self) -> Application | Approval:
        subject = self.decision.application or self.decision.approval
        assert subject
        return subject

    @cached_property
    def files(self) -> list[BundledFile]:
        """Only what other authorities may read. The end of an approval has its form alone."""
        decision, application = self.decision, self.decision.application
        found = [BundledFile(DetaClass.CERT, form) for form in self._certificate()]
        if application is None:
            return found
        reports = (planned.signed_test.report for planned in plan_of(application) if planned.signed_test)
        package = InformationPackage.objects.filter(application=application).first()
        folder = (decision.information_document, package and package.document)
        uploads = StoredFile.objects.filter(pk__in=[each["id"] for each in application.declaration.drawings])
        earlier = application.approval.earlier_files.all() if application.approval and application.rests_on else []
        classes = {"test_report": DetaClass.TR, "certificate": DetaClass.OTHER if found else DetaClass.CERT}
        return [
            *found,
            *(BundledFile(classes.get(each.kind, DetaClass.OTHER), upload=each.file) for each in earlier),
            *(BundledFile(DetaClass.TR, report) for report in reports if report),
            *(BundledFile(DetaClass.IF, document) for document in folder if document),
            *(BundledFile(DetaClass.OTHER, upload=upload) for upload in uploads.order_by("created_at")),
        ]

    def _certificate(self) -> Iterator[Document]:
        """A revision has that of its extension, unless an earlier register issued it."""
        decision = self.decision
        if isinstance(decision, Communication):
            yield self.document
            return
        forms = Communication.objects.filter(approval=decision.approval, kind__in=GRANTING)
        if form := forms.filter(extension=decision.extension).last():
            yield form.document

    def zip(self) -> FileResponse:
        """Refused while a document is not ready."""
        return zipped(self._packed(), f"{portable_name(self.document.title)}.zip")

    def _packed(self) -> Files:
        rows: list[list[str]] = []
        taken: set[str] = set()
        for each in self.files:
            document = each.document
            stored = issued_file(document) if document else each.upload
            assert stored
            path = unused_name(f"{each.kind}/{portable_name(stored.name)}", taken)
            yield path, read_file(stored)
            day = day_at(self.document.issuer, (document or stored).created_at).isoformat()
            check = [document.standing, document.verify_url] if document else ["", ""]
            rows.append([self.document.reference, each.kind.value, path, each.title, day, stored.sha256, *check])
        headings = ["Reference", "Class", "File", "Title", "Date", "SHA-256", "Standing", "Check address"]
        yield "index.csv", b"".join(csv_chunks(headings, [rows]))


def note_passed_on(document: Document, member: Membership, recipient: str, passed_on: date | None = None) -> None:
    """Typemark sends nothing itself: the officer records the upload or the letter. By default it was today."""
    bundle, today = Bundle(document), day_at(member.organisation)
    NotYours.raise_for(officer(bundle.subject, member))
    day, decided_on = passed_on or today, bundle.decision.issued_on
    if not decided_on <= day <= today:
        detail = _("Give a day between the decision, on %s, and today.") % written(decided_on)
        raise BadInput(Refusal("invalid", detail, attr="passed_on"))
    with act(document.case_id):
        transmission = Transmission.objects.create(
            case_id=document.case_id,
            authority=member.organisation,
            document=document,
            recipient=recipient,
            passed_on=day,
            recorded_by=member.user.name,
        )
        record(member, "pass_on", transmission, {"recipient": recipient, "passed_on": day})
