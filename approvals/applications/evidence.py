"""The checklist of an application's evidence, which the officer accepts or comments on item by item."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Membership
from approvals.applications.comments import threads
from approvals.applications.lifecycle import ACCEPT_EVIDENCE
from approvals.information.items import Item
from approvals.models import Application, Draft, EvidenceAcceptance, Submission
from ledger.audit import act, record
from ledger.refusals import BadInput, Refusal

STATES = {
    "missing": gettext_lazy("Missing"),
    "open": gettext_lazy("Not yet accepted"),
    "commented": gettext_lazy("Awaits an answer"),
    "accepted": gettext_lazy("Accepted"),
}


@dataclass(frozen=True)
class ChecklistEntry:
    item: Item
    title: str
    clause: str
    note: str
    cited: str
    files: Sequence[Mapping[str, Any]]
    fingerprint: str
    state: str
    acceptance: EvidenceAcceptance | None

    @property
    def state_label(self) -> str:
        return str(STATES[self.state])


def checklist(application: Application, member: Membership) -> list[ChecklistEntry]:
    """Of the version that the member reads. An acceptance holds, also for an extension, while its item is unchanged."""
    version = application.version_for(member)
    declaration, law = version.declaration, version.declaration.law
    if law.evidence is None:
        return []
    # Those of a pending extension are not for other authorities, who read the decided applications.
    known = EvidenceAcceptance.objects.filter(application__in=Application.objects.visible_to(member))
    acceptances = known.filter(application__case_id=application.case_id, organisation=application.authority_id)
    accepted = {each.fingerprint: each for each in acceptances.order_by("-created_at")}
    open_threads = [each for each in threads(application, member) if each.is_open and application.is_open]
    commented = {each.comments[0].item: each.comments[-1].created_at for each in open_threads}
    readable = application.files_for(member)
    engines = [engine.values for engine in declaration.engines] or [declaration.common]
    entries = []
    for item in law.evidence.items:
        cited = item.show(declaration.described)
        is_given = cited or declaration.has_file_for(item)
        if item.drawing and (item.required or is_given) and any(declaration.applies(item, each) for each in engines):
            note, fingerprint = law.evidence_note(item.key, declaration), _fingerprint(version, item, cited)
            files = [each for each in readable if each["item"] == item.key]
            title, clause = str(item.label), law.item_clause(item)
            acceptance, asked_at = accepted.get(fingerprint), commented.get(item.key)
            if not is_given:
                state = "missing"
            elif asked_at and not (acceptance and acceptance.created_at > asked_at):
                state, acceptance = "commented", None
            else:
                state = "accepted" if acceptance else "open"
            entries.append(ChecklistEntry(item, title, clause, note, cited, files, fingerprint, state, acceptance))
    return entries


def _fingerprint(version: Draft | Submission, item: Item, cited: str) -> str:
    """Changes with the evidence, and with the level and factors that it has to support."""
    declaration = version.declaration
    files = sorted(
        each["id"] for each in (*version.attachments, *version.confidential_files) if each["item"] == item.key
    )
    factors = [declaration.deterioration_on(cycle) for cycle in declaration.required_tests.values()]
    supported = factors if item.key == "deterioration_evidence" else None
    stated = [item.key, cited, files, declaration.level, supported]
    return hashlib.sha256(json.dumps(stated, sort_keys=True).encode()).hexdigest()


def accept_evidence(application: Application, member: Membership, item: str) -> None:
    """Like a comment, it leaves the application's revision alone, so that it makes nobody's open form stale."""
    with act(application.case_id):
        application.refresh_from_db()
        ACCEPT_EVIDENCE.check(application, member)
        entry = next((each for each in checklist(application, member) if each.item.key == item), None)
        if entry is None:
            raise BadInput(Refusal("invalid", _("The checklist has no item of this name."), attr="item"))
        _accept(application, member, entry)


def accept_all_evidence(application: Application, member: Membership) -> None:
    """Joins the grant, whose `evidence_accepted` covers what was not accepted singly."""
    for entry in checklist(application, member):
        _accept(application, member, entry)


def _accept(application: Application, member: Membership, entry: ChecklistEntry) -> None:
    if entry.acceptance is None:
        acceptance = EvidenceAcceptance.objects.create(
            application=application,
            item=entry.item.key,
            fingerprint=entry.fingerprint,
            officer=member.user.name,
            organisation=member.organisation,
        )
        record(member, "accept_evidence", application, {"item": acceptance.item})
