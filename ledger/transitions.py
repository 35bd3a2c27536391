"""Life cycles as tables. One row says who may do an act, from which state, and what must hold first."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import KW_ONLY, dataclass
from typing import Any, Generic, TypeVar

from django.utils import timezone
from django.utils.translation import gettext
from django_stubs_ext import StrOrPromise

from ledger.audit import Actor, act, record
from ledger.digests import plain
from ledger.models import AuditEntry, Subject
from ledger.queries import reload
from ledger.refusals import BadInput, NotYours, Refusal, Refused

S = TypeVar("S", bound=Subject)
A = TypeVar("A", bound=Actor)

_BOOKKEEPING = ("revision", "updated_at")


@dataclass(frozen=True)
class Transition(Generic[S, A]):
    name: str
    _: KW_ONLY
    label: StrOrPromise
    source: str | Collection[str]
    # None keeps the state, as an edit does.
    target: str | None = None
    # Why the act is not this member's. None for a step that only follows from another act.
    by: Callable[[S, A], Refusal | None] | None
    guards: Sequence[Callable[[S], Refusal | Iterable[Refusal] | None]] = ()
    # What the page asks before an act that cannot be undone.
    confirm: StrOrPromise = ""
    needs_reason: bool = False

    def starts_from(self, subject: S) -> bool:
        return _state(subject) in ([self.source] if isinstance(self.source, str) else self.source)

    def not_theirs(self, subject: S, actor: A | None) -> Refusal | None:
        if self.by is None:
            return None
        if actor is None:
            raise TypeError(f"The act {self.name!r} needs someone to do it.")
        return self.by(subject, actor)

    def obstacles(self, subject: S) -> list[Refusal]:
        found: list[Refusal] = []
        for guard in self.guards:
            answer = guard(subject)
            found += [answer] if isinstance(answer, Refusal) else answer or []
        return found

    def check(self, subject: S, actor: A | None) -> None:
        """Refuse the wrong member, a stale view or the wrong state. Call it early to spare costly work."""
        NotYours.raise_for(self.not_theirs(subject, actor))
        if not self.starts_from(subject):
            subject.refuse_if_stale()
            raise Refused(self._wrong_state(subject))

    @contextmanager
    def perform(self, subject: S, actor: A | None, *, reason: str = "", **details: Any) -> Iterator[AuditEntry]:
        """Do the act. The subject is reloaded under the lock, and is in its target state inside the block.

        What the block changes on the subject is saved and audited. It may add to the yielded entry's `details`.
        """
        with act(subject.case_id) as current:
            reload(subject, lock=True)
            self.check(subject, actor)
            subject.refuse_if_stale()
            if self.needs_reason and not reason.strip():
                raise BadInput(Refusal("required", gettext("Give a reason."), attr="reason"))
            Refused.raise_for(self.obstacles(subject))

            before = deepcopy(_values(subject))
            entry = record(actor, self.name, subject, {"reason": reason, **details} if reason else details)
            state = str(self.target or _state(subject))
            moved = {"state": state, "revision": subject.revision + 1, "updated_at": timezone.now()}
            # Stored before the block, so that the receivers of its events read the new state.
            type(subject)._base_manager.filter(pk=subject.pk).update(**moved)
            vars(subject).update(moved)
            yield entry
            # Only the block's own changes: a nested act may have moved the same row through another instance.
            subject.save(update_fields=_changes(before | {"state": state}, _values(subject)))
            if any(each.subject_id == subject.pk for each in current.entries if each is not entry):
                subject.refresh_from_db(fields=list(moved))
            entry.changes, entry.details = plain(_changes(before, _values(subject))), plain(entry.details)
            entry.subject_label = str(subject)

    def _wrong_state(self, subject: S) -> Refusal:
        state = getattr(subject, "get_state_display", lambda: _state(subject))()
        text = gettext("“%(act)s” is not possible while the state is “%(state)s”.")
        return Refusal("wrong_state", text % {"act": self.label, "state": state})


@dataclass(frozen=True)
class Offer:
    """A button: an act that is this member's in this state, and what still stands in its way."""

    name: str
    label: StrOrPromise
    confirm: StrOrPromise
    needs_reason: bool
    obstacles: list[Refusal]


def offers(transitions: Iterable[Transition[S, A]], subject: S, actor: A) -> list[Offer]:
    return [
        Offer(each.name, each.label, each.confirm, each.needs_reason, each.obstacles(subject))
        for each in transitions
        if each.by is not None and each.starts_from(subject) and not each.not_theirs(subject, actor)
    ]


def _state(subject: Subject) -> str:
    return str(subject.serializable_value("state"))


def _values(subject: Subject) -> dict[str, Any]:
    names = (field.attname for field in subject._meta.concrete_fields)
    return {name: getattr(subject, name) for name in names if name not in _BOOKKEEPING}


def _changes(old: dict[str, Any], new: dict[str, Any]) -> dict[str, list[Any]]:
    return {name: [old[name], value] for name, value in new.items() if value != old[name]}
