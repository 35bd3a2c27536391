"""What an organisation, or the installation, must still set up before it can work. The administrator sees it."""

from collections.abc import Iterator
from urllib.parse import urlsplit

from django.conf import settings
from django.db.models import Exists, OuterRef, Prefetch
from django.utils.translation import gettext as _

from accounts.models import Designation, Invitation, Kind, Membership, Organisation, Role


def organisations_with_gaps() -> list[tuple[Organisation, int, str]]:
    """Each organisation with its number of members, and the first thing that it lacks, if any."""
    organisations = Organisation.objects.order_by("name").annotate(
        is_invited=Exists(Invitation.objects.pending().filter(organisation=OuterRef("pk"))),
        designates=Exists(Designation.objects.filter(authority=OuterRef("pk"))),
    )
    rows: list[tuple[Organisation, int, str]] = []
    for each in organisations.prefetch_related(Prefetch("memberships", Membership.objects.filter(is_active=True))):
        members = list(each.memberships.all())
        rows.append((each, len(members), _gap(each.kind, members, each.is_invited, each.designates)))
    return rows


def installation_gaps() -> Iterator[str]:
    if settings.SPECIMEN:
        return
    if urlsplit(settings.BASE_URL).hostname in ("127.0.0.1", "localhost"):
        text = _(
            "Invitations, and for good the QR code on each document, carry the address %s, which works on the server "
            "only. Have the operator set TYPEMARK_URL before the first real document."
        )
        yield text % settings.BASE_URL
    if not settings.MAIL_IS_CONFIGURED:
        yield _("No e-mail is sent until the operator sets EMAIL_URL, so nobody can reset a forgotten password alone.")


def _gap(kind: str, members: list[Membership], is_invited: bool, designates: bool) -> str:
    def holding(role: Role) -> list[Membership]:
        return [member for member in members if member.has_role(role)]

    if not members:
        return _("Invited, not joined yet") if is_invited else _("Nobody is invited")
    if not holding(Role.MANAGER):
        return _("Has no manager")
    if kind == Kind.MANUFACTURER:
        return "" if holding(Role.APPLICANT) else _("Has no applicant")
    if kind == Kind.TECHNICAL_SERVICE:
        has_pair = any(one != other for one in holding(Role.ENGINEER) for other in holding(Role.SIGNATORY))
        return "" if has_pair else _("Needs an engineer and another member who signs")
    if not holding(Role.OFFICER):
        return _("Has no approval officer")
    return "" if designates else _("Has designated no service")
