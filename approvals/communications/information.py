"""The information document as a PDF of its own, since not every reader of a communication may read it."""

from dataclasses import asdict, replace

from django.utils.translation import gettext as _

from accounts.audience import share, share_with_kind
from accounts.models import Kind
from approvals.applications.parties import printed_parties
from approvals.applications.test_plan import plan_of, selection_of
from approvals.information.parent import ParentChoice
from approvals.models import Application
from reports.documents import request_document
from reports.models import Document

# Annex 4, 2.7: the test's fuel is recorded in Annex 1A, 5.1.
_FUEL_ITEMS = {"cetane": "fuel_cetane", "sulphur_pct": "fuel_sulphur_pct", "density_kg_m3": "fuel_density_kg_m3"}


def issue_information_document(application: Application, approval_number: str) -> Document:
    """For a decided application. A refused one has no `approval_number` of its own."""
    assert application.authority and application.submission
    declaration = application.declaration
    reference = approval_number or application.reference
    chapters = declaration.law.information_document(declaration, _as_tested(application), printed_parties(application))
    snapshot = {
        "subject": declaration.title,
        "edition": declaration.edition_title,
        "band": declaration.level,
        "approval_number": approval_number,
        "application": _("%(reference)s, submission %(number)d")
        % {"reference": application.reference, "number": application.submission.number},
        "sheets": [asdict(chapter) for chapter in chapters],
        "attachments": [{key: each[key] for key in ("name", "sha256")} for each in declaration.attachments],
    }
    document = request_document(
        template="approvals/pdf/information_document.html",
        snapshot=snapshot,
        title=_("Information document %s") % reference,
        kind="information_document",
        issuer=application.authority,
        case_id=application.case_id,
        reference=reference,
    )
    share(document, *application.parties)
    share_with_kind(document, Kind.AUTHORITY)
    return document


def _as_tested(application: Application) -> ParentChoice:
    """The parent engine with the fuel and the torque that the signed test of the chosen cycle recorded."""
    parent = selection_of(application).parent
    test = next((planned.signed_test for planned in plan_of(application) if parent.is_for(planned.engine)), None)
    if parent.engine is None or test is None or test.version is None:
        return parent
    record = test.version.record
    fuel = record.get("fuel") or {}
    used = {key: fuel[name] for name, key in _FUEL_ITEMS.items() if fuel.get(name) is not None}
    used |= {key: value for key, value in record["engine"].items() if key == "max_torque_nm"}
    return replace(parent, engine=replace(parent.engine, values={**parent.engine.values, **used}))
