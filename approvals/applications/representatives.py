"""A representative reads the files that it opened for a manufacturer, and only while it is accredited."""

from typing import Any

from django.db.models import F

from accounts.audience import unshare
from accounts.models import Membership, Organisation
from approvals.models import Application, Approval
from ledger.audit import act, record
from reports.models import Document
from testing.models import TestRun


def end_representation(
    manufacturer: Organisation, representative: Organisation, actor: Membership, **_others: Any
) -> None:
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
