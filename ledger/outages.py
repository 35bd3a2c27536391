"""Telling a full disk or an absent database from a fault in the code."""

import errno
import logging

from django.db import InterfaceError, OperationalError
from django.utils.translation import gettext as _

from ledger.refusals import Refusal, Unavailable

logger = logging.getLogger(__name__)

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# SQLite reports mistakes in a query as operational errors too. These are its names for the others.
_SQLITE_OUTAGES = ("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_BUSY", "SQLITE_CANTOPEN", "SQLITE_READONLY")


def is_outage(error: BaseException) -> bool:
    if isinstance(error, OSError):
        return error.errno in _NO_ROOM
    if name := getattr(error.__cause__, "sqlite_errorname", ""):
        return name.startswith(_SQLITE_OUTAGES)
    return isinstance(error, OperationalError | InterfaceError)


def as_refusal(error: Exception) -> Unavailable | None:
    if not is_outage(error):
        return None
    logger.error("The database or the disk is unavailable: %s", error)
    text = _("The server cannot store anything just now: its disk is full, or its database is away. Try again later.")
    return Unavailable(Refusal("unavailable", text))
