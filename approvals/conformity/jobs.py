from approvals.conformity.supervision.schedule import schedule_first_inspections, send_reminders
from approvals.models import Approval
from ledger.jobs import Queue, job


@job(queue=Queue.MESSAGES)
def watch_inspections() -> None:
    # An imported approval has had no grant to schedule its first inspection.
    schedule_first_inspections(Approval.objects.all())
    send_reminders()
