"""When inspections fall due (each law sets the years between two), and reminding of them."""

from datetime import date, timedelta
from zoneinfo import ZoneInfo

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from approvals.conformity import notices
from approvals.conformity.models import NextInspection
from approvals.dates import day_at, latest_day_begun
from approvals.laws import LAWS
from approvals.models import Approval, ApprovalState
from ledger.audit import act

NOTICE = timedelta(days=30)
_BATCH = 2000


def years_after(day: date, years: int) -> date:
    """
    >>> years_after(date(2028, 2, 29), 1)
    datetime.date(2029, 2, 28)
    """
    return day.replace(year=day.year + years, day=28 if (day.month, day.day) == (2, 29) else day.day)


def set_due(approval: Approval, due_on: date) -> NextInspection:
    defaults = {"authority": approval.authority, "due_on": due_on, "remind_on": due_on - NOTICE}
    return NextInspection.objects.update_or_create(approval=approval, defaults=defaults)[0]


def latest_due(approval: Approval) -> date:
    """The law's interval after the last inspection, or after the approval entered the register."""
    last = approval.inspections.first()
    since = last.inspected_on if last else day_at(approval.authority, approval.created_at)
    return years_after(since, approval.governing_law.conformity.inspection_years)


def schedule_first_inspections(approvals: QuerySet[Approval]) -> None:
    """Counted from the approval's entry in the register. For an imported one, earlier inspections are not known."""
    laws = [key for key, law in LAWS.items() if law.conformity.inspections]
    missing = approvals.filter(state=ApprovalState.VALID, law__in=laws, next_inspection=None)
    while batch := list(missing.values_list("pk", "law", "authority", "authority__time_zone", "created_at")[:_BATCH]):
        rows = []
        for approval_id, law, authority_id, zone, entered_at in batch:
            due_on = years_after(timezone.localdate(entered_at, ZoneInfo(zone)), LAWS[law].conformity.inspection_years)
            rows.append(
                NextInspection(
                    approval_id=approval_id, authority_id=authority_id, due_on=due_on, remind_on=due_on - NOTICE
                )
            )
        NextInspection.objects.bulk_create(rows, ignore_conflicts=True)


def send_reminders() -> None:
    """30 days before, on the day after, and every 30 days from then on, by the authority's calendar."""
    pending = NextInspection.objects.filter(remind_on__lte=latest_day_begun(), approval__state=ApprovalState.VALID)
    for pk, case_id in list(pending.values_list("pk", "approval__case_id")):
        with act(case_id):
            # Read again under the lock: another worker may have sent it, or the inspection be done.
            due = pending.filter(pk=pk).first()
            if due and due.remind_on <= (today := day_at(due.authority)):
                _remind(due, today)


def _remind(due: NextInspection, today: date) -> None:
    approval = due.approval
    if due.is_overdue:
        kind, headline, due.remind_on = "inspection.overdue", _("An inspection is overdue"), today + NOTICE
    else:
        kind, headline, due.remind_on = "inspection.due", _("An inspection falls due"), due.due_on + timedelta(days=1)
    due.save(update_fields=["remind_on"])
    notices.about_supervision([approval.authority, *approval.holders], approval, due, kind, headline)
