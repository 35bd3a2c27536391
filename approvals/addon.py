"""The way from a test's page back to the application that ordered it."""

from accounts.models import Membership
from approvals.models import Application
from testing.addons import Addon, Panel
from testing.models import TestRun


class OrderingApplications(Addon):
    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        applications = Application.objects.visible_to(member).filter(ordered_tests__test=test).order_by("created_at")
        found = list(applications)
        return Panel("approvals/parts/ordered_for.html", {"applications": found}, in_head=True) if found else None
