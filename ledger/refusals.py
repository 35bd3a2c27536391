"""Saying no, with the reason. Pages show these and the API returns them."""

from dataclasses import dataclass

from django_stubs_ext import StrOrPromise


@dataclass(frozen=True)
class Refusal:
    code: str
    detail: StrOrPromise
    clause: str | None = None
    attr: str | None = None

    def __str__(self) -> str:
        return f"{self.detail} ({self.clause})" if self.clause else str(self.detail)


class ActError(Exception):
    """An act did not happen, and changed nothing."""

    status: int

    def __init__(self, *refusals: Refusal) -> None:
        super().__init__(" ".join(map(str, refusals)))
        self.refusals = refusals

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
