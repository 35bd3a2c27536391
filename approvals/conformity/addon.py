"""On a test's page: the conformity check that it belongs to."""

from accounts.models import Membership
from approvals.conformity.models import CopCheck
from testing.addons import Addon, Panel
from testing.models import Purpose, TestRun


class BelongsToCheck(Addon):
    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        if test.purpose != Purpose.COP:
            return None
        check = CopCheck.objects.visible_to(member).filter(engines__test=test).select_related("approval").first()
        if check is None:
            return None
        return Panel("conformity/test_panel.html", {"check": check, "running_in": check.running_in()})
