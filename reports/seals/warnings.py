"""Telling a seal's keepers before documents start to fail."""

from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext as _

from reports.models import Seal
from reports.seals import SealError
from reports.seals.keys import credentials_of

NOTICE = timedelta(days=30)


def warning_about(seal: Seal | None) -> str:
    if seal is None or (seal.is_generated and seal.has_expired):
        return ""
    try:
        credentials_of(seal)
    except SealError as error:
        return f"{error} {_('Until then no document can be issued.')}"
    if not seal.is_generated and seal.expires_at - timezone.now() < NOTICE:
        return _("The seal's certificate expires on %s. Load a new one before then.") % seal.expires_at.date()
    return ""
