"""Issuing a communication: its form, its readers, and the standing of the forms before it.

The information document is a PDF of its own, since not every reader of a communication may read it.
"""

from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.audience import share, share_with_kind
from accounts.countries import country_letters
from accounts.models import Kind, Membership
from approvals import notices
from approvals.applications.parties import name_and_address, printed_parties
from approvals.applications.test_plan import plan_of, selection_of
from approvals.communications import particulars
from approvals.communications.misprints import corrected
from approvals.communications.packages import issue_package, retire_packages
from approvals.communications.signatures import signature
from approvals.dates import day_at, written
from approvals.events import communication_issued
from approvals.information.law import Law
from approvals.information.parent import ParentChoice
from approvals.information.values import checked_remark
from approvals.laws import LAWS
from approvals.models import GRANTING, Application, Approval, Communication, Ending, Outcome
from ledger.audit import record
from reports.documents import request_document, set_standing
from reports.models import Document, Standing

_CEASED = (Outcome.DISCONTINUED, Outcome.TYPE_DISCONTINUED)
_NOTICES = (*_CEASED, Outcome.TYPE_WITHDRAWN)
# Annex 4, 2.7: the test's fuel is recorded in Annex 1A, 5.1.
_FUEL_ITEMS = {"cetane": "fuel_cetane", "sulphur_pct": "fuel_sulphur_pct", "density_kg_m3": "fuel_density_kg_m3"}


def communicate_decision(
    application: Application, member: Membership, kind: Outcome, reason: str = "", remarks: str = ""
) -> None:
    approval = application.approval
    if kind == Outcome.EXTENDED and approval:
        _set_standing(approval.communications.filter(kind__in=GRANTING), Standing.SUPERSEDED)
        retire_packages(approval, Standing.SUPERSEDED)
    granted = approval if kind in GRANTING else None
    information_document = issue_information_document(application, granted.full_number if granted else "")
    communication = Communication(
        case_id=application.case_id,
        kind=kind,
        approval=approval,
        application=application,
        law=application.declaration.law.key,
        extension=granted.extension if granted else None,
        reason=reason,
        information_document=information_document,
    )
    printed = particulars.of_application(application) | _numbers(communication) | {"reason": reason}
    if kind == Outcome.REFUSED:
        printed["superseded_tests"] = particulars.of_superseded_tests(application)
    if approval and approval.ended_engine_codes:
        printed["endings"] = particulars.of_endings(approval)["endings"]
    issue(communication, member, printed | {"remarks": checked_remark(remarks, "remarks")})
    issue_package(application, information_document, granted)


def communicate_end(
    approval: Approval,
    member: Membership,
    kind: Outcome,
    reason: str = "",
    ending: Ending | None = None,
    remarks: str = "",
) -> None:
    """The form repeats the particulars in force, with any correction to them. `ending` is that of one type alone."""
    in_force = approval.form_in_force
    if not ending:
        standing = Standing.WITHDRAWN if kind == Outcome.WITHDRAWN else Standing.SUPERSEDED
        _set_standing(filter(None, [in_force]), standing)
        retire_packages(approval, standing)
    communication = Communication(
        case_id=approval.case_id,
        kind=kind,
        approval=approval,
        law=approval.law,
        extension=approval.extension,
        reason=reason,
    )
    printed = in_force.document.snapshot if in_force else particulars.of_register_entry(approval)
    grounds = {"reason": reason, "modification": "", "correction": None, **particulars.of_endings(approval, ending)}
    grounds["remarks"] = checked_remark(remarks, "remarks")
    issue(communication, member, printed | _numbers(communication) | grounds)


def issue(communication: Communication, member: Membership, printed: dict[str, Any]) -> None:
    """Complete and store a communication whose particulars are settled. The officer who acts signs it."""
    authority = communication.authority = member.organisation
    communication.issued_on = day_at(member.organisation)
    subject = communication.subject
    refused = communication.kind == Outcome.REFUSED
    reference = str(subject) if refused else printed["full_number"]
    law, is_notice = LAWS[communication.law], communication.kind in _NOTICES
    printed = {"place": authority.city or authority.address.strip().rpartition("\n")[2], **printed}
    words = {kind: str(text) for kind, text in law.outcome_words.items()}
    if communication.refuses_modification:
        words[Outcome.REFUSED] = _("%s (this extension only; the approval stands)") % words[Outcome.REFUSED]
    snapshot = {
        **(printed if communication.corrects else corrected(communication.approval, printed)),
        "kind": communication.kind,
        "outcomes": [{"words": text, "applies": kind == communication.kind} for kind, text in words.items()],
        "authority": name_and_address(authority),
        "date": written(communication.issued_on),
        "signer": signature(member, is_decision=not communication.corrects and communication.kind not in _CEASED),
    }
    country = communication.approval.country_number if communication.approval else authority.country_number
    snapshot |= {"country_number": country, "country_letters": country_letters(country)}
    title = _("%(outcome)s (corrected): %(reference)s") if communication.corrects else _("%(outcome)s: %(reference)s")
    communication.document = request_document(
        template=law.ending.notice_template if law.ending and is_notice else law.certificate_template,
        snapshot=snapshot,
        title=title % {"outcome": communication.outcome, "reference": reference},
        kind="communication",
        issuer=authority,
        case_id=communication.case_id,
        public=None if refused else _public_facts(snapshot, law),
        reference=reference,
    )
    communication.save()
    share(communication.document, *subject.parties)
    for kind in (Kind.AUTHORITY, Kind.TECHNICAL_SERVICE):
        share_with_kind(communication.document, kind)
    record(member, "communicate", subject, {"kind": communication.kind, "document": communication.document.pk})
    notices.communicated(communication, subject, member)
    communication_issued.send(sender=Communication, communication=communication, actor=member)


def _numbers(communication: Communication) -> dict[str, Any]:
    approval = communication.approval
    return {
        "number": approval.number if approval else "",
        "full_number": approval.full_number if approval else "",
        "extension": f"{communication.extension:02}" if communication.extension else "",
        "application": communication.application.reference if communication.application else "",
    }


def _public_facts(snapshot: dict[str, Any], law: Law) -> dict[str, str]:
    vehicle = snapshot.get("vehicle")
    facts = {
        _("Approval number"): snapshot["full_number"],
        _("Holder"): snapshot["manufacturer"].partition("\n")[0],
        _("Type or family"): f"{vehicle['make']} {vehicle['type']}" if vehicle else snapshot["family_name"],
        law.level_label: snapshot["band"],
        _("Engine type that ends"): snapshot.get("ended_type"),
    }
    return {str(label): text for label, text in facts.items() if text}


def _set_standing(communications: Iterable[Communication], standing: Standing) -> None:
    for communication in communications:
        for document in filter(None, [communication.document, communication.information_document]):
            if document.standing == Standing.VALID:
                set_standing(document, standing)


def issue_information_document(application: Application, approval_number: str) -> Document:
    """For a decided application. A refused one has no `approval_number` of its own."""
    assert application.authority and application.submission
    declaration = application.declaration
    reference = approval_number or application.reference
    parties = corrected(application.approval, printed_parties(application))
    chapters = declaration.law.information_document(declaration, _as_tested(application), parties)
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
