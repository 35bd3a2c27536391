from collections.abc import Iterable, Mapping

from accounts.models import Membership
from ledger.transitions import offers
from testing.addons import Addon, Panel
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.uploads.models import BedMap


class Uploads(Addon):
    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        if not (test.cycle and offers([ENTER], test, member)):
            return None
        # Every process imports this module at its start, and few of them read a table.
        from testing.uploads.presenting import upload_form

        return Panel("uploads/panel.html", upload_form(test))

    def suggestions(self, test: TestRun) -> Mapping[str, Iterable[str]]:
        beds = BedMap.objects.in_use().filter(service=test.service_id).values_list("bed", flat=True)
        return {"cell": sorted(set(beds))}
