"""What each app adds to the packages below it. Settings of the same names hand these lists down."""

from datetime import timedelta

from django.db.models.signals import post_save
from django.utils.translation import gettext_lazy as _

from accounts import workspace as accounts
from accounts.events import accreditation_ended
from accounts.models import Kind, Role
from accounts.signin.trail import record_sign_in_changes
from accounts.workspace import ADMINISTRATOR, NavigationEntry
from approvals import workspace as applications
from approvals.applications import orders
from approvals.applications.parties import end_representation
from approvals.baselines import presenting as baselines
from approvals.communications.standing import context_of
from approvals.conformity import receivers as conformity_receivers
from approvals.conformity import workspace as conformity
from approvals.conformity.jobs import watch_inspections
from approvals.conformity.workspace import BelongsToCheck
from approvals.decisions import proposal_pages
from approvals.events import communication_issued
from approvals.models import Approval
from approvals.pages import ApprovalPanel
from approvals.register import workspace as register
from approvals.register.distribution import tell_other_authorities
from approvals.register.families import family_matrix
from approvals.register.indexing import index_approval
from approvals.workspace import OrderingApplications
from ledger.jobs.upkeep import forget_old_rows
from reports.seals import acts as seals
from testing import workspace as tests
from testing.events import report_amended, report_retracted, test_signed, test_voided
from testing.instruments import addon as equipment
from testing.models import RecordVersion
from testing.studies.kinds import KINDS
from testing.transient.addon import GatheredReports, TransientHandler
from testing.transient.gathered.acts import follow_report
from testing.uploads.addon import Uploads
from testing.views.reporting import ReportLinks
from typemark.operations.jobs import forget_expired_sessions

_SERVICE, _LABORATORY = [Kind.TECHNICAL_SERVICE], _("Laboratory")

NAVIGATION = [
    NavigationEntry(_("Organisations"), "administration", [ADMINISTRATOR]),
    NavigationEntry(_("Countries"), "administration-countries", [ADMINISTRATOR]),
    NavigationEntry(_("Jobs"), "jobs", [ADMINISTRATOR]),
    NavigationEntry(_("Applications"), "application-list"),
    NavigationEntry(_("Tests"), "test-list"),
    NavigationEntry(_("Register"), "register"),
    NavigationEntry(_("Conformity"), "conformity-list"),
    NavigationEntry(_("Directory"), "directory"),
    NavigationEntry(_("Test cells"), "cell-list", _SERVICE, _LABORATORY, Role.ENGINEER),
    NavigationEntry(_("Instruments"), "instrument-list", _SERVICE, _LABORATORY, Role.ENGINEER),
    NavigationEntry(_("What falls due"), "calibration-due", _SERVICE, _LABORATORY, Role.ENGINEER),
    NavigationEntry(_("Span gases"), "span-gas-list", _SERVICE, _LABORATORY, Role.ENGINEER),
    NavigationEntry(_("Fuel batches"), "fuel-batch-list", _SERVICE, _LABORATORY, Role.ENGINEER),
    NavigationEntry(_("Channel maps and templates"), "bed-maps", _SERVICE, _LABORATORY, Role.ENGINEER),
    NavigationEntry(_("R49 reports"), "r49-reports", _SERVICE, _LABORATORY),
    *(NavigationEntry(study.label, study.url_name, _SERVICE, _LABORATORY) for study in KINDS.values()),
    *(
        NavigationEntry(study.label, study.url_name, [Kind.MANUFACTURER, Kind.AUTHORITY], _("Calculations"))
        for study in KINDS.values()
    ),
]

HOME_QUEUES = [
    accounts.first_steps,
    seals.queues,
    tests.queues,
    equipment.queues,
    applications.queues,
    proposal_pages.queues,
    conformity.queues,
]

HOME_PANELS = [family_matrix]

SEARCHES = [
    tests.search,
    equipment.search,
    applications.search,
    conformity.search,
    register.search_results,
    accounts.search_as_member,
]

TEST_ADDONS = [
    equipment.Equipment(),
    Uploads(),
    ReportLinks(),
    GatheredReports(),
    OrderingApplications(),
    BelongsToCheck(),
]

CYCLE_HANDLERS = [TransientHandler()]

APPROVAL_PANELS = [
    ApprovalPanel("baselines/panel.html", baselines.panel),
    ApprovalPanel("conformity/panel.html", conformity.panel),
    ApprovalPanel("register/panel.html", register.panel),
]

DOCUMENT_CONTEXT = context_of

SCHEDULE = [
    (forget_old_rows, timedelta(days=1)),
    (watch_inspections, timedelta(hours=6)),
    (forget_expired_sessions, timedelta(days=1)),
]


def connect_receivers() -> None:
    """The receivers of a signal run in this order, inside the sender's transaction."""
    record_sign_in_changes()
    accreditation_ended.connect(end_representation)
    test_signed.connect(orders.after_signature)
    test_signed.connect(conformity_receivers.after_signature)
    test_voided.connect(orders.after_voiding)
    test_voided.connect(conformity_receivers.after_voiding)
    report_amended.connect(follow_report)
    report_retracted.connect(follow_report)
    communication_issued.connect(conformity_receivers.after_communication)
    communication_issued.connect(tell_other_authorities)
    post_save.connect(equipment.note_instruments_used, sender=RecordVersion)
    post_save.connect(index_approval, sender=Approval)
