"""What a test report says beside its measurements (ISO/IEC 17025, 7.8.2), and correcting that before signing."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts.models import Membership
from emissions.record.fields import has_begun
from ledger.fields import UNPRINTABLE
from ledger.refusals import BadInput, NotYours, Refusal
from testing.lifecycle import CLOSE, DESCRIBE
from testing.models import Draft, Purpose, TestRun
from testing.search import index


class Particular(NamedTuple):
    label: StrOrPromise
    longest: int = 0  # 0 for a date

    @property
    def has_lines(self) -> bool:
        return self.longest > 200


PARTICULARS = {
    "title": Particular(_("Subject"), 200),
    "report_number": Particular(_("Laboratory's own report number"), 60),
    "customer": Particular(_("Customer's name and address"), 500),
    "engine_code": Particular(_("Engine type"), 100),
    "serial_number": Particular(_("Serial number"), 100),
    "received_on": Particular(_("Date of receipt")),
    "place": Particular(_("Place of the test"), 300),
    "deviations": Particular(_("Deviations from the method"), 2000),
    "remarks": Particular(_("Remarks"), 2000),
}
_COLUMNS = ("title", "engine_code", "serial_number")


def particulars_of(test: TestRun) -> dict[str, str]:
    """Each as a text, empty if it is not stated."""
    return {name: getattr(test, name) if name in _COLUMNS else test.particulars.get(name, "") for name in PARTICULARS}


def fixed_by_the_order(test: TestRun) -> tuple[str, ...]:
    """An application names its engine type and maker, and a conformity check also the very engine."""
    if not test.declared:
        return ()
    return ("engine_code", "customer", *(["serial_number"] if test.purpose == Purpose.COP else []))


def not_theirs_to_state(test: TestRun, member: Membership) -> set[str]:
    """The report is the service's. The manufacturer of a witnessed test only says which engine it ran."""
    return set() if member.organisation_id == test.service_id else PARTICULARS.keys() - {"serial_number"}


def changes_to(test: TestRun, stated: Mapping[str, Any]) -> dict[str, list[str]]:
    """Old and new text of each particular that `stated` changes. Raises `BadInput`."""
    old = particulars_of(test)
    new = {name: str(value or "").replace("\r\n", "\n").strip() for name, value in stated.items()}
    changes = {name: [old[name], text] for name, text in new.items() if text != old[name]}
    BadInput.raise_for(_faults(test, changes, stated))
    return changes


def _faults(test: TestRun, changes: Mapping[str, list[str]], stated: Mapping[str, Any]) -> Iterator[Refusal]:
    for name, (_old, text) in changes.items():
        if name in fixed_by_the_order(test):
            yield Refusal("fixed_by_order", gettext("The order of this test settles that."), attr=name)
        elif UNPRINTABLE.search(text):
            yield Refusal("invalid", gettext("Remove the control characters."), attr=name)
        elif name == "place" and not text and test.is_witnessed:
            yield Refusal("required", gettext("A witnessed test needs its site."), attr=name)
        elif name == "title" and not text:
            yield Refusal("required", gettext("A test needs a subject."), attr=name)
        elif name == "received_on" and text and not has_begun(stated[name]):
            yield Refusal("invalid", gettext("This day lies in the future."), attr=name)
        elif name == "received_on" and text and test.tested_on and stated[name] > test.tested_on:
            yield Refusal("invalid", gettext("The engine cannot have been received after its test."), attr=name)


def apply_changes(test: TestRun, changes: Mapping[str, list[str]]) -> None:
    """Inside the act that saves the test."""
    new = {name: text for name, (_old, text) in changes.items()}
    for name in _COLUMNS:
        setattr(test, name, new.get(name, getattr(test, name)))
    stated = test.particulars | {name: text for name, text in new.items() if name not in _COLUMNS}
    test.particulars = {name: text for name, text in stated.items() if text}
    index(test)


def describe(test: TestRun, member: Membership, **stated: Any) -> None:
    with DESCRIBE.perform(test, member):
        if changes := changes_to(test, stated):
            text = gettext("Only the technical service can state this.")
            others = sorted(changes.keys() & not_theirs_to_state(test, member))
            NotYours.raise_for(Refusal("not_the_service", text, attr=name) for name in others)
            apply_changes(test, changes)
            test.entered_by.add(member.user)


def close(test: TestRun, member: Membership, reason: str) -> None:
    """For a test that was opened by mistake. Unlike voiding, it opens no other."""
    with CLOSE.perform(test, member, reason=reason):
        test.state_reason = reason
        Draft.objects.filter(test=test).delete()
