"""A manager replaces the organisation's seal."""

from collections.abc import Iterator
from contextlib import suppress

from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from accounts.workspace import Item, ItemList, queue
from ledger.refusals import BadInput, NotYours, Refusal, Refused
from reports.documents import retry
from reports.models import Document, DocumentState, Seal
from reports.seals import keys
from reports.seals.certificates import Credentials, UnusableCertificate, generate, read_credentials
from reports.seals.keys import current_seal, warning_about

ISSUING_KINDS = (Kind.AUTHORITY, Kind.TECHNICAL_SERVICE)
LARGEST_FILE_BYTES = 100_000


def keeps_the_seal(member: Membership) -> bool:
    return member.organisation.kind in ISSUING_KINDS and member.is_manager


def load_certificate(member: Membership, content: bytes, password: str) -> Seal:
    """Neither the file nor its password is kept."""
    from reports.seals.signing import try_sealing  # pyHanko is slow to import

    _require_keeper(member)
    if len(content) > LARGEST_FILE_BYTES:
        raise BadInput(Refusal("too_large", _("A certificate file has at most 100 kB."), attr="file"))
    try:
        credentials = read_credentials(content, password)
        try_sealing(credentials)
    except UnusableCertificate as error:
        raise BadInput(*(Refusal("unusable_certificate", each, attr="file") for each in error.problems)) from error
    return _replace(member, credentials, is_generated=False)


def generate_certificate(member: Membership) -> Seal:
    _require_keeper(member)
    return _replace(member, generate(member.organisation.name), is_generated=True)


def _require_keeper(member: Membership) -> None:
    if not keeps_the_seal(member):
        detail = _("Only a manager of an authority or a technical service can change its seal.")
        raise NotYours(Refusal("not_a_manager", detail))


def _replace(member: Membership, credentials: Credentials, is_generated: bool) -> Seal:
    seal = keys.install(member.organisation, credentials, member, is_generated)
    # Documents that failed for want of a usable seal can now be issued.
    for document in Document.objects.filter(issuer=member.organisation, state=DocumentState.FAILED):
        with suppress(Refused):  # someone else has just tried it again
            retry(document, member)
    return seal


def queues(member: Membership) -> Iterator[ItemList]:
    """A seal that needs attention, on its keepers' home page."""
    if keeps_the_seal(member) and (warning := warning_about(current_seal(member.organisation))):
        yield queue("seal", _("Your seal needs attention"), 1, [Item(warning, reverse("seal"))])
