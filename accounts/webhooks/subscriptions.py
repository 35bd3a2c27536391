"""Adding, trying and removing an organisation's webhooks."""

import base64
from secrets import token_bytes

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Event, Membership, Webhook
from accounts.permissions import require_keeper
from accounts.secrets import encrypt
from accounts.webhooks.delivery import SECRET_PREFIX, queue_delivery
from accounts.webhooks.targets import UnfitTarget, checked_target
from ledger.audit import act, record
from ledger.refusals import BadInput, Refusal, Refused

MOST_WEBHOOKS = 5


def webhooks_of(member: Membership) -> QuerySet[Webhook]:
    require_keeper(member, member.organisation)
    return member.organisation.webhooks.filter(is_active=True).order_by("created_at")


def add_webhook(member: Membership, url: str) -> str:
    """Return the signing secret, which is shown this once."""
    existing = webhooks_of(member)
    try:
        target = checked_target(url)
    except UnfitTarget as error:
        raise BadInput(Refusal("unfit_target", str(error), attr="url")) from None
    secret = SECRET_PREFIX + base64.b64encode(token_bytes(32)).decode()
    with act(member.organisation_id):
        if existing.count() >= MOST_WEBHOOKS:
            raise Refused(Refusal("too_many", _("An organisation can have %d webhooks.") % MOST_WEBHOOKS))
        webhook = member.organisation.webhooks.create(
            host=target.host_header, encrypted_url=encrypt(url), encrypted_secret=encrypt(secret), created_by=member
        )
        record(member, "add", webhook)
    return secret


def try_webhook(member: Membership, webhook: Webhook) -> None:
    require_keeper(member, webhook.organisation)
    with act(webhook.organisation_id):
        event = Event.objects.create(
            organisation=webhook.organisation,
            kind="webhook.test",
            headline=_("A test event"),
            subject_type="webhook",
            subject_id=webhook.pk,
            path=reverse("webhooks"),
        )
        queue_delivery(webhook, event)
        record(member, "try", webhook)


def remove_webhook(member: Membership, webhook: Webhook) -> None:
    require_keeper(member, webhook.organisation)
    with act(webhook.organisation_id):
        webhook.is_active = False
        webhook.save(update_fields=["is_active"])
        record(member, "remove", webhook)
