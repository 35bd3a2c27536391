"""The demo's ties between organisations."""

from accounts.designations import designate
from accounts.models import Membership


def populate(cast: dict[str, Membership]) -> None:
    for officer in (cast["authority"], cast["other_authority"]):
        designate(officer, cast["engineer"].organisation)
