"""Moving this app's secrets to the newest encryption key."""

from allauth.mfa.models import Authenticator
from django.db import transaction

from accounts.mail import mail_secret
from accounts.models import Webhook
from accounts.secrets import decrypt, encrypt
from ledger.models import Job


@transaction.atomic
def reencrypt_secrets() -> int:
    """Return the number of rows. Afterwards none of them needs an older key."""
    webhooks = list(Webhook.objects.select_for_update())
    for webhook in webhooks:
        webhook.encrypted_url = _anew(webhook.encrypted_url)
        webhook.encrypted_secret = _anew(webhook.encrypted_secret)
        webhook.save()
    authenticators = list(Authenticator.objects.select_for_update())
    for authenticator in authenticators:
        for key in authenticator.data.keys() & {"secret", "seed"}:
            authenticator.data[key] = _anew(authenticator.data[key])
        authenticator.save()
    mails = list(Job.objects.select_for_update().filter(task=mail_secret.name).exclude(state=Job.State.DONE))
    for mail in mails:
        mail.arguments["encrypted_body"] = _anew(mail.arguments["encrypted_body"])
        mail.save(update_fields=["arguments"])
    return len(webhooks) + len(authenticators) + len(mails)


def _anew(stored: str) -> str:
    return encrypt(decrypt(stored))
