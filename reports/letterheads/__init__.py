"""The letterhead of an authority or a technical service. Each change is a new version, so documents keep theirs."""

from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership, Organisation
from accounts.permissions import require_keeper
from ledger.audit import act, record
from ledger.fields import UNPRINTABLE
from ledger.queries import compiled, first
from ledger.refusals import BadInput, NotYours, Refusal
from reports.models import Letterhead
from reports.pictures import redrawn

PICTURES = ("logo", "stamp")
TEXTS = ("accreditation", "footer", "signature_line")
# 60 mm at 300 dots an inch.
_LONGEST_SIDE = 720


def letterhead_of(organisation: Organisation) -> Letterhead | None:
    return first(_latest(organisation))


@compiled
def _latest(organisation: Organisation) -> QuerySet[Letterhead]:
    return Letterhead.objects.filter(organisation=organisation).order_by("-version")[:1]


def check_may_change(member: Membership) -> None:
    require_keeper(member, member.organisation)
    if member.organisation.kind == Kind.MANUFACTURER:
        raise NotYours(Refusal("issues_nothing", _("Only an authority or a technical service has a letterhead.")))


def change_letterhead(member: Membership, **stated: Any) -> None:
    """What is left out stays. A picture is an upload, or None to remove it."""
    check_may_change(member)
    organisation, unfit = member.organisation, _("Remove the control characters.")
    BadInput.raise_for(
        Refusal("invalid", unfit, attr=name) for name in TEXTS if UNPRINTABLE.search(stated.get(name, ""))
    )
    pictures = {
        name: redrawn(upload, name, longest_side=_LONGEST_SIDE, file_type="png")
        for name, upload in stated.items()
        if isinstance(upload, UploadedFile)
    }
    with act(organisation.pk):
        earlier = letterhead_of(organisation) or Letterhead(version=0)
        old = {name: getattr(earlier, name) for name in (*PICTURES, *TEXTS, "prints_calculation")}
        new = old | stated | {name: picture.store() for name, picture in pictures.items()}
        if changed := [name for name in old if new[name] != old[name]]:
            letterhead = Letterhead.objects.create(organisation=organisation, version=earlier.version + 1, **new)
            record(member, "change_letterhead", letterhead, {"changed": changed})
