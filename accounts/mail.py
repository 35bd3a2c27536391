"""E-mail, sent by jobs so that a slow mail server holds up no act."""

from datetime import timedelta
from uuid import UUID

from django.conf import settings
from django.core.mail import EmailMessage
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from accounts.models import Notification
from accounts.secrets import decrypt, encrypt
from ledger.jobs import Queue, job

_patiently = job(queue=Queue.MESSAGES, max_attempts=8, first_retry=timedelta(seconds=30))


def queue_secret_mail(case_id: UUID, to: str, subject: str, body: str) -> None:
    """For a mail with a one-time link, which must not lie readable in the table of jobs."""
    mail_secret.enqueue(case_id, to=to, subject=subject, encrypted_body=encrypt(body))


@_patiently
def mail_secret(to: str, subject: str, encrypted_body: str) -> None:
    _send(to, subject, decrypt(encrypted_body))


@_patiently
def mail_notification(notification_id: str) -> None:
    unsent = Notification.objects.filter(pk=notification_id, mailed_at=None, membership__is_active=True)
    if notification := unsent.select_related("event", "membership__user", "membership__organisation").first():
        context = {
            "headline": notification.event.headline,
            "organisation": notification.membership.organisation.name,
            "link": settings.BASE_URL + reverse("notification-open", args=[notification.pk]),
            "profile": settings.BASE_URL + reverse("profile"),
        }
        body = render_to_string("accounts/mail/notification.txt", context)
        _send(notification.membership.user.email, notification.event.headline, body)
        unsent.update(mailed_at=timezone.now())


def _send(to: str, subject: str, body: str) -> None:
    EmailMessage(f"[Typemark] {' '.join(subject.split())}", body, to=[to]).send()
