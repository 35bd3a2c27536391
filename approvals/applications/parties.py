"""The organisations of an application: who may apply for whom, and to whom."""

from collections.abc import Iterator
from typing import Any
from uuid import UUID

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _

from accounts.accreditations import manufacturers_represented_by
from accounts.audience import unshare
from accounts.designations import is_designated
from accounts.models import Kind, Membership, Organisation
from accounts.notifications import forget_case
from approvals.information.declaration import Declaration
from approvals.information.items import Values
from approvals.information.law import Law
from approvals.laws.body import BODY_PARTS
from approvals.models import Application, Approval
from ledger.audit import act, record
from ledger.queries import compiled, first
from ledger.refusals import BadInput, Refusal
from reports.models import Document
from testing.models import TestRun

ADDRESSEES = {"authority": Kind.AUTHORITY, "technical_service": Kind.TECHNICAL_SERVICE}


def manufacturer_for(member: Membership, manufacturer_id: UUID | None) -> Organisation:
    """The member's own organisation, or one that has accredited it as its representative (3.1.1)."""
    if manufacturer_id in (None, member.organisation_id):
        return member.organisation
    if found := manufacturers_represented_by(member.organisation).filter(pk=manufacturer_id).first():
        return found
    detail = _("No manufacturer with this id has accredited you as its representative.")
    raise BadInput(Refusal("not_accredited", detail, "3.1.1", "manufacturer"))


def addressee(body: Values, key: str) -> Organisation | None:
    return first(_organisation(UUID(body[key]), ADDRESSEES[key])) if body.get(key) else None


@compiled
def _organisation(pk: UUID, kind: Kind) -> QuerySet[Organisation]:
    return Organisation.objects.filter(pk=pk, kind=kind)


def unknown_addressees(body: Values, keys: set[str]) -> Iterator[Refusal]:
    for key, kind in ADDRESSEES.items():
        if key in keys and body.get(key) and addressee(body, key) is None:
            detail = _("The directory has no organisation of the kind “%(kind)s” with this id.") % {"kind": kind.label}
            yield Refusal("does_not_exist", detail, attr=key)


def addressee_names() -> dict[str, str]:
    rows = Organisation.objects.filter(kind__in=ADDRESSEES.values()).values_list("pk", "name")
    return {str(pk): name for pk, name in rows}


def name_and_address(organisation: Organisation | None) -> str:
    return f"{organisation.name}\n{organisation.address}".strip() if organisation else ""


def printed_parties(application: Application) -> dict[str, str]:
    return {
        "manufacturer": name_and_address(application.manufacturer),
        "representative": name_and_address(application.named_representative),
    }


def undesignated(authority: Organisation, service: Organisation, law: Law) -> Iterator[Refusal]:
    if not is_designated(authority, service):
        detail = _("%(authority)s has not designated %(service)s.") % {"authority": authority, "service": service}
        yield Refusal("service_not_designated", detail, law.clauses.designation, "technical_service")


def party_problems(application: Application, declaration: Declaration) -> Iterator[Refusal]:
    authority, service = (addressee(declaration.body, key) for key in ADDRESSEES)
    for key, organisation in zip(ADDRESSEES, (authority, service), strict=True):
        if organisation is None:
            yield Refusal("required", _("“%(item)s” is missing.") % {"item": BODY_PARTS[key].label}, attr=key)
    if authority is None:
        return
    facts = {"authority": authority.name}
    if application.approval and authority.pk != application.approval.authority_id:
        detail = _("A modification goes to the authority that granted the approval.")
        yield Refusal("other_authority", detail, declaration.law.clauses.modification, "authority")
    if not authority.applies(declaration.law.regulation):
        detail = _("%(authority)s does not apply %(law)s.") % {**facts, "law": declaration.law.label}
        yield Refusal("law_not_applied", detail, attr="authority")
    if service:
        yield from undesignated(authority, service, declaration.law)
    if authority.country_number is None:
        detail = _("%(authority)s has no country number yet, so it cannot number an approval.") % facts
        yield Refusal("no_country_number", detail, declaration.law.clauses.country, "authority")
    elif refusal := declaration.law.country_refusal(authority.name, authority.country_number):
        yield refusal


def end_representation(
    manufacturer: Organisation, representative: Organisation, actor: Membership, **_others: Any
) -> None:
    """A representative reads the files that it opened for a manufacturer only while it is accredited."""
    applications = Application.objects.filter(manufacturer=manufacturer, representative=representative)
    for case_id in sorted(set(applications.values_list("case_id", flat=True))):
        with act(case_id):
            for model in (Application, Approval):
                rows = model.objects.filter(case_id=case_id, representative=representative)
                for row in rows:
                    record(actor, "end_representation", row, {"representative": representative.name})
                rows.update(representative=None, revision=F("revision") + 1)
            for shared in (*TestRun.objects.filter(case_id=case_id), *Document.objects.filter(case_id=case_id)):
                unshare(shared, representative)
            forget_case(representative, case_id)
