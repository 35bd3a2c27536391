"""What a report or an amendment would print, before anybody signs it."""

from collections.abc import Mapping

from django.db import transaction
from django.http import FileResponse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Membership
from ledger.files import attachment
from ledger.refusals import Refused
from reports.issuing import draft_pdf
from testing.amending import amended_snapshot
from testing.lifecycle import Step, has_a_pending_amendment, is_evaluated, is_no_trial, laboratory_staff
from testing.models import Signature, TestRun, TestState
from testing.report_snapshot import TEMPLATE, report_snapshot

# Only checked, never performed: a preview changes nothing.
PREVIEW = Step(
    "preview",
    label=gettext_lazy("Preview the report"),
    source=[TestState.OPEN, TestState.SUBMITTED, TestState.SIGNED],
    by=laboratory_staff,
    guards=[is_no_trial, lambda test: has_a_pending_amendment(test) if test.signature_id else is_evaluated(test)],
)


def preview(test: TestRun, member: Membership, attest: Mapping[str, str] | None = None) -> FileResponse:
    """A PDF that is marked as a draft, unsealed and not kept. `attest` has the reasons that signing would give."""
    PREVIEW.check(test, member)
    Refused.raise_for(PREVIEW.obstacles(test))
    nobody = _("Not signed")
    if test.signature_id:
        with transaction.atomic():
            snapshot = amended_snapshot(TestRun.objects.get(pk=test.pk), nobody, "")
            transaction.set_rollback(True)
    else:
        unsigned = Signature(result=test.result, signer_name=nobody, attestations=attest or {})
        snapshot = report_snapshot(test, unsigned)
    pdf = draft_pdf(TEMPLATE, snapshot, _("Draft of test report %s") % test.number, test.service)
    return attachment(pdf, f"draft-{test.number}.pdf", "application/pdf")
