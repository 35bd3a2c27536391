"""The information document as a PDF of its own, since not every reader of a communication may read it."""

from dataclasses import asdict, replace

from django.utils.translation import gettext as _

from accounts.audience import share, share_with_kind
from accounts.models import Kind
from approvals.applications.engines import current_tests, selection_of
from approvals.applications.parties import printed_parties
from approvals.information.parent import ParentChoice
from approvals.information.sheets import sheets
from approvals.models import Application
from reports.documents import request_document
from reports.models import Document
from testing.models import TestState

# Annex 4, 2.7: the test's fuel is recorded in Annex 1A, 5.1.
_FUEL_ITEMS = {"cetane": "fuel_cetane", "sulphur_pct": "fuel_sulphur_pct", "density_kg_m3": "fuel_density_kg_m3"}


def issue_information_document(application: Application, approval_number: str) -> Document:
    """For a decided application. A refused one has no `approval_number` of its own."""
    assert application.authority and application.submission
    declaration = application.declaration
    reference = approval_number or application.reference
    snapshot = {
        "subject": declaration.title,
        "edition": str(declaration.procedure.title),
        "band": declaration.level,
        "approval_number": approval_number,
        "application": _("%(reference)s, submission %(number)d")
        % {"reference": application.reference, "number": application.submission.number},
        "sheets": [
            asdict(sheet) for sheet in sheets(declaration, _as_tested(application), printed_parties(application))
        ],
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
    """The parent engine with the fuel and the torque that its signed test recorded."""
    parent = selection_of(application).parent
    link = current_tests(application).get(parent.code or "")
    if parent.engine is None or link is None or link.test.state != TestState.SIGNED or link.test.version is None:
        return parent
    record = link.test.version.record
    fuel = record.get("fuel") or {}
    used = {key: fuel[name] for name, key in _FUEL_ITEMS.items() if fuel.get(name) is not None}
    used["max_torque_nm"] = record["engine"]["max_torque_nm"]
    return replace(parent, engine=replace(parent.engine, values={**parent.engine.values, **used}))
