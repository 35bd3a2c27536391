"""Refusals and their reasons, which pages show and the API returns. An outage becomes one too."""

import errno
import logging
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain, islice

from django.db import InterfaceError, OperationalError
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from emissions.problems import LONGEST_MESSAGE, MORE_PROBLEMS, MOST_PROBLEMS, shortened


@dataclass(frozen=True)
class Refusal:
    code: str
    detail: StrOrPromise
    clause: str | None = None
    attr: str | None = None

    def __str__(self) -> str:
        return f"{self.detail} ({self.clause})" if self.clause else str(self.detail)


def capped(refusals: Iterable[Refusal]) -> tuple[Refusal, ...]:
    """As many and as long as an answer may carry, whatever the request held."""
    first = [
        replace(each, detail=shortened(str(each.detail), LONGEST_MESSAGE), attr=each.attr and shortened(each.attr))
        for each in islice(refusals, MOST_PROBLEMS + 1)
    ]
    if len(first) > MOST_PROBLEMS:
        first[MOST_PROBLEMS - 1 :] = [Refusal("more_errors", MORE_PROBLEMS)]
    return tuple(first)


class ActError(Exception):
    """An act did not happen, and changed nothing."""

    status: int

    def __init__(self, *refusals: Refusal) -> None:
        self.refusals = capped(refusals)
        super().__init__(" ".join(map(str, self.refusals)))

    def __reduce__(self) -> tuple[type, tuple[Refusal, ...]]:
        return type(self), self.refusals

    @classmethod
    def raise_for(cls, *found: Refusal | Iterable[Refusal] | None) -> None:
        """Raise this error with all that the checks found, unless they found nothing."""
        groups = ([each] if isinstance(each, Refusal) else each or () for each in found)
        if refusals := capped(chain.from_iterable(groups)):
            raise cls(*refusals)

    @property
    def codes(self) -> list[str]:
        return [refusal.code for refusal in self.refusals]


class BadInput(ActError):
    status = 400


class NotYours(ActError):
    """The member can see the subject, but the act is someone else's."""

    status = 403


class Refused(ActError):
    """The state is wrong, or a guard refuses."""

    status = 409


class WrongMethod(ActError):
    status = 405


class Stale(ActError):
    status = 412


class TooLarge(ActError):
    status = 413


class Unavailable(ActError):
    status = 503


class NotFound(ActError):
    status = 404


class ServerFault(ActError):
    status = 500


class Outage(Exception):
    """A service outside this process is away. Acts answer 503, and jobs wait for it."""


class DamagedFile(Exception):
    """A stored file is gone, or its bytes are not those that were stored."""

    def __init__(self, refusal: Refusal, sha256: str) -> None:
        super().__init__(f"{refusal.code}: {sha256}")
        self.refusal, self.sha256 = refusal, sha256

    def __reduce__(self) -> tuple[type, tuple[Refusal, str]]:
        return type(self), (self.refusal, self.sha256)


logger = logging.getLogger(__name__)

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# SQLite reports mistakes in a query as operational errors too. These are its names for the others.
_SQLITE_OUTAGES = ("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_BUSY", "SQLITE_CANTOPEN", "SQLITE_READONLY")


def is_outage(error: BaseException) -> bool:
    if isinstance(error, Outage):
        return True
    if isinstance(error, OSError):
        return error.errno in _NO_ROOM
    if name := getattr(error.__cause__, "sqlite_errorname", ""):
        return name.startswith(_SQLITE_OUTAGES)
    return isinstance(error, OperationalError | InterfaceError)


def as_refusal(error: BaseException) -> Unavailable | None:
    if isinstance(error, DamagedFile):
        logger.error("A stored file must be put back from a backup: %s", error)
        return Unavailable(error.refusal)
    if not is_outage(error):
        return None
    logger.error("The database, the disk or the file storage is unavailable: %s", error)
    if isinstance(error, Outage):
        return Unavailable(Refusal("unavailable", _("The server cannot reach its files just now. Try again later.")))
    if getattr(error.__cause__, "sqlite_errorname", "").startswith("SQLITE_BUSY"):
        return Unavailable(Refusal("unavailable", _("The database is busy with other work. Try again in a moment.")))
    text = _("The server cannot store anything just now: its disk is full, or its database is away. Try again later.")
    return Unavailable(Refusal("unavailable", text))
