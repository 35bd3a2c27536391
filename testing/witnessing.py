"""Arranging that an ordered test is run at the manufacturer's site, under the eyes of the technical service."""

from uuid import UUID

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.desk.acts import colleagues_of
from accounts.models import Activity, Membership, Organisation, Role
from ledger.fields import UNPRINTABLE
from ledger.refusals import BadInput, Refusal
from testing.events import announce
from testing.lifecycle import Step, laboratory_staff, unless_designated
from testing.models import Draft, TestRun, TestState
from testing.particulars import PARTICULARS, apply_changes, changes_to

LONGEST_SITE = PARTICULARS["place"].longest


def manufacturers_staff(test: TestRun, member: Membership) -> Refusal | None:
    if member.organisation_id == test.manufacturer_id and member.has_role(Role.APPLICANT, Role.ENGINEER):
        return None
    return Refusal("not_the_manufacturer", _("Only an applicant or test engineer of the manufacturer can ask."))


def can_be_witnessed(test: TestRun) -> Refusal | None:
    if not (test.authority_id and test.manufacturer_id):
        return Refusal("not_ordered", _("Only a test that an authority ordered for a manufacturer can be witnessed."))
    return unless_designated(test, Activity.WITNESSES)


def is_not_witnessed(test: TestRun) -> Refusal | None:
    return Refusal("witnessed", _("The test is a witnessed one already.")) if test.is_witnessed else None


def is_witnessed(test: TestRun) -> Refusal | None:
    return None if test.is_witnessed else Refusal("not_witnessed", _("The test is not a witnessed one."))


def is_requested(test: TestRun) -> Refusal | None:
    return None if test.requested_site else Refusal("not_requested", _("The manufacturer has not asked."))


def has_no_run(test: TestRun) -> Refusal | None:
    if test.version_id:
        text = _("A run is on file, so the test stays where it is. Void it, and arrange the test that takes its place.")
        return Refusal("has_a_run", text)
    return None


REQUEST = Step(
    "request_witnessing",
    label=_("Ask for a witnessed test"),
    source=TestState.OPEN,
    by=manufacturers_staff,
    guards=[can_be_witnessed, is_not_witnessed, has_no_run],
)
DECLINE = Step(
    "decline_witnessing",
    label=_("Decline"),
    source=TestState.OPEN,
    by=laboratory_staff,
    guards=[is_requested],
    needs_reason=True,
)
AGREE = Step(
    "agree_to_witness",
    label=_("Agree to witness"),
    source=TestState.OPEN,
    by=laboratory_staff,
    guards=[can_be_witnessed, has_no_run],
)
NAME_WITNESS = Step(
    "name_witness",
    label=_("Name site and witness"),
    source=[TestState.OPEN, TestState.SUBMITTED],
    by=laboratory_staff,
    guards=[is_witnessed],
)
END = Step(
    "end_witnessing",
    label=_("End the arrangement"),
    source=TestState.OPEN,
    by=laboratory_staff,
    guards=[is_witnessed, has_no_run],
    confirm=_("The test returns to your own laboratory, and the manufacturer's unfinished draft is discarded."),
    needs_reason=True,
)


def arranging(test: TestRun) -> Step:
    return NAME_WITNESS if test.is_witnessed else AGREE


def request_witnessing(test: TestRun, member: Membership, site: str) -> None:
    with REQUEST.perform(test, member):
        test.requested_site = _checked(site)
        announce(test, member, "witnessing_requested", gettext("You are asked to witness a test"), [test.service])


def decline(test: TestRun, member: Membership, reason: str) -> None:
    with DECLINE.perform(test, member, reason=reason):
        test.requested_site = ""
        headline = gettext("The technical service will not witness a test")
        announce(test, member, "witnessing_declined", headline, [test.manufacturer], note=reason)


def arrange(test: TestRun, member: Membership, site: str, witness: UUID | None = None) -> None:
    """Agree to witness the test, or correct its site and witness. The witness may be named later."""
    with arranging(test).perform(test, member) as entry:
        site = _checked(site)
        test.witness = colleagues_of(member).filter(pk=witness).first() if witness else None
        if witness and test.witness is None:
            raise BadInput(Refusal("does_not_exist", _("Choose a member of your own organisation."), attr="witness"))
        apply_changes(test, changes_to(test, {"place": site}))
        entry.details |= {"site": site, "witness": test.witness_name}
        if not test.is_witnessed:
            assert test.manufacturer
            _hand_over(test, test.manufacturer)
            headline = gettext("A test will be witnessed at the manufacturer's site")
            announce(test, member, "witnessing_agreed", headline, [test.manufacturer, test.authority])


def end(test: TestRun, member: Membership, reason: str) -> None:
    with END.perform(test, member, reason=reason):
        _hand_over(test, test.service)
        test.witness = None
        apply_changes(test, {"place": [test.particulars.get("place", ""), ""]})
        headline = gettext("A test will no longer be witnessed")
        announce(test, member, "witnessing_ended", headline, [test.manufacturer, test.authority], note=reason)


def _hand_over(test: TestRun, laboratory: Organisation) -> None:
    """A draft is its laboratory's own, and names that one's cells and fuel."""
    test.laboratory, test.requested_site = laboratory, ""
    Draft.objects.filter(test=test).delete()


def _checked(site: str) -> str:
    if not (site := site.replace("\r\n", "\n").strip()):
        raise BadInput(Refusal("required", _("Name the site."), attr="site"))
    if UNPRINTABLE.search(site):
        raise BadInput(Refusal("invalid", _("Remove the control characters."), attr="site"))
    return site
