"""The information package: information document, drawings and test reports behind a dated index.

Regulation 2016/1628, Articles 22(6) and 28 describe it. Every law gets one.
"""

from collections.abc import Iterator
from dataclasses import asdict, replace
from datetime import date
from typing import Any

from django.utils.translation import gettext as _

from accounts.audience import share, share_with_kind
from accounts.models import Kind, Membership
from approvals.applications.parties import addressee_names, printed_parties
from approvals.applications.test_plan import plan_of
from approvals.communications.misprints import corrected
from approvals.dates import day_at, written
from approvals.information.comparison import changes_between
from approvals.laws.body import ITEMS
from approvals.models import GRANTING, Application, Approval, InformationPackage
from approvals.models.packages import step_name
from ledger.models import StoredFile
from ledger.queries import children, load
from reports.documents import request_document, set_standing
from reports.models import Document, Standing
from reports.packages import PACKAGE


def issue_package(
    application: Application, information_document: Document, approval: Approval | None, **signed: str
) -> InformationPackage:
    """`approval` stands as the application left it; a refusal has none. Joins the caller's act.

    A revision has no form, so its index is `signed`: it prints the `signer` and any `remarks`.
    """
    assert application.authority
    package = InformationPackage(
        case_id=application.case_id,
        application=application,
        approval=approval,
        extension=approval.extension if approval else 0,
        revision=approval.revision_number if approval else 0,
        issued_on=day_at(application.authority),
        information_document=information_document,
    )
    declaration, reference = application.declaration, information_document.reference
    snapshot = {
        "subject": declaration.title,
        "manufacturer": corrected(application.approval, printed_parties(application))["manufacturer"],
        "edition": declaration.edition_title,
        "approval_number": approval.full_number if approval else "",
        "revision": package.revision,
        "application": application.reference,
        "date": written(package.issued_on),
        "history": list(_history(package)),
        "changes": _changes(application),
        **signed,
        "parts": list(_parts(application, information_document)),
    }
    package.document = request_document(
        template="approvals/pdf/package.html",
        snapshot=snapshot,
        title=_("Information package %s") % reference,
        kind=PACKAGE,
        issuer=application.authority,
        case_id=application.case_id,
        reference=reference,
    )
    package.save()
    share(package.document, *application.parties)
    share_with_kind(package.document, Kind.AUTHORITY)
    return package


def retire_packages(approval: Approval, standing: Standing) -> None:
    """Give the package in force and its information document this standing."""
    for package in approval.packages.filter(document__standing=Standing.VALID):
        set_standing(package.document, standing)
        set_standing(package.information_document, standing)


def packages_for(approval: Approval, member: Membership) -> list[InformationPackage]:
    """Oldest first. Other technical services get none."""
    rows = children(approval, "packages")
    load(rows, "document", "information_document")
    load(rows, "application")
    load([each.application for each in rows if each.application.modifies_id], "submission")
    return [each for each in rows if each.is_for(member)]


def _parts(application: Application, information_document: Document) -> Iterator[dict[str, str]]:
    assert application.authority
    authority, declaration = application.authority, application.declaration
    yield {
        "title": _("Information document"),
        "about": "",
        "date": written(day_at(authority, information_document.created_at)),
        "document": str(information_document.pk),
    }
    drawings = declaration.drawings
    stored = {str(file.pk): file for file in StoredFile.objects.filter(pk__in=[each["id"] for each in drawings])}
    for each in drawings:
        yield {
            "title": each["name"],
            "about": declaration.law.item_title(ITEMS[each["item"]]) if each["item"] in ITEMS else "",
            "date": written(day_at(authority, stored[each["id"]].created_at)),
            "file": each["id"],
        }
    if (application.rests_on or application.is_baseline) and application.approval:
        for earlier in application.approval.earlier_files.select_related("file"):
            day, about = written(day_at(authority, earlier.created_at)), str(earlier.get_kind_display())
            yield {"title": earlier.file.name, "about": about, "date": day, "file": str(earlier.file_id)}
    for planned in plan_of(application):
        if (test := planned.signed_test) and test.report:
            yield {
                "title": test.report.title,
                "about": f"{planned.name} · {test.service.name}",
                "date": written(day_at(test.service, test.report.created_at)),
                "document": str(test.report_id),
            }


def _history(package: InformationPackage) -> Iterator[dict[str, str]]:
    """Each grant, extension and revision so far, oldest first."""
    approval = package.approval
    if approval is None:
        yield _step(_("Refused"), package.issued_on, package.application)
        return
    forms = approval.communications.filter(kind__in=GRANTING, corrects=None)
    steps = {(each.extension or 0, 0): (each.issued_on, each.application) for each in forms}
    for each in (*approval.packages.filter(revision__gt=0), package):
        if not each.application.is_baseline:
            steps.setdefault((each.extension, each.revision), (each.issued_on, each.application))
    baseline = next((each for each in (*approval.packages.all(), package) if each.application.is_baseline), None)
    # The first grant may be an earlier register's.
    steps[0, 0] = approval.granted_on, steps.get((0, 0), (None, None))[1]
    for (extension, revision), (day, application) in sorted(steps.items()):
        yield _step(step_name(extension, revision), day, application)
        if baseline and (extension, revision) == (0, 0):
            name = _("Baseline confirmed, as of extension %02d") % baseline.extension
            yield _step(name, baseline.issued_on, baseline.application)


def _step(name: str, day: date, application: Application | None) -> dict[str, str]:
    is_change = application is not None and application.modifies_id is not None
    return {
        "name": name,
        "date": written(day),
        "application": application.reference if application else "",
        "description": (application.declaration.body.get("description") or "") if application and is_change else "",
    }


def _changes(application: Application) -> list[dict[str, Any]]:
    """Against the version that it modifies. Files that stay out of the package are not named."""
    if application.modifies is None:
        return []
    versions = (application.modifies.declaration, application.declaration)
    old, new = (replace(each, attachments=each.drawings) for each in versions)
    return [asdict(change) for change in changes_between(old, new, addressee_names()) if change.item != "description"]
