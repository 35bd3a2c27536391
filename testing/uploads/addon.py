from collections.abc import Iterable, Mapping

from accounts.models import Membership
from ledger.transitions import offers
from testing.addons import Addon, Panel
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.uploads.models import BedMap, Upload


class Uploads(Addon):
    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        if test.is_witnessed and member.organisation_id == test.service_id:
            sent = Upload.objects.filter(test=test).exclude(manufacturer=None).select_related("file")
            return Panel("uploads/received.html", {"uploads": sent}) if sent else None
        if not (test.cycle and offers([ENTER], test, member)):
            return None
        # Every process imports this module at its start, and few of them read a table.
        from testing.uploads.presenting import upload_form

        return Panel("uploads/panel.html", upload_form(test))

    def suggestions(self, test: TestRun) -> Mapping[str, Iterable[str]]:
        beds = BedMap.objects.in_use().filter(service=test.laboratory_id).values_list("bed", flat=True)
        return {"cell": sorted(set(beds))}
