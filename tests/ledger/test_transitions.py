from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from ledger.audit import act, record
from ledger.models import AuditEntry, next_number
from ledger.refusals import BadInput, NotYours, Refusal, Refused, Stale
from ledger.transitions import Transition, offers
from ledger.verification import verify
from tests.ledger.sample.models import Permit


def an_officer(permit, member):
    return None if member.has_role("officer") else Refusal("not_officer", "Only an officer issues.")


def is_checked(permit):
    return None if permit.checked else Refusal("unchecked", "Check it first.", clause="3.2.1")


ISSUE = Transition("issue", label="Issue", source="draft", target="issued", by=an_officer, guards=[is_checked])
RECALL = Transition("recall", label="Recall", source=["issued"], target="draft", by=an_officer, needs_reason=True)


def issue(permit, member):
    with ISSUE.perform(permit, member):
        permit.number = next_number("permits")


@pytest.fixture
def permit(db):
    return Permit.objects.create()


def test_an_act_saves_its_changes_and_audits_old_and_new(permit, cast):
    issue(permit, cast["authority"])

    stored = Permit.objects.get()
    assert (stored.state, stored.number, stored.revision) == ("issued", 1, 2)
    entry = AuditEntry.objects.get(case_id=permit.case_id)
    assert (entry.action, entry.actor_name, entry.subject_label) == ("issue", "Demo Officer", "Permit 1")
    assert entry.changes == {"state": ["draft", "issued"], "number": [None, 1]}


@pytest.mark.parametrize(
    ("who", "stored", "error", "code"),
    [
        ("engineer", {}, NotYours, "not_officer"),
        ("authority", {"state": "issued"}, Refused, "wrong_state"),
        ("authority", {"checked": False}, Refused, "unchecked"),
        ("authority", {"revision": 2}, Stale, "stale"),
    ],
)
def test_a_refusal_rests_on_the_stored_row_and_changes_nothing(permit, cast, who, stored, error, code):
    permit.expected_revisions = ["1"]
    Permit.objects.update(**stored)

    with pytest.raises(error) as refused:
        issue(permit, cast[who])

    assert refused.value.codes == [code]
    assert Permit.objects.get().number is None
    assert not AuditEntry.objects.exists()


def test_a_blank_reason_is_bad_input(permit, cast):
    issue(permit, cast["authority"])
    with pytest.raises(BadInput), RECALL.perform(permit, cast["authority"], reason="  "):
        pass


def test_a_failure_inside_the_act_takes_back_state_number_and_entry(permit, cast):
    with pytest.raises(ZeroDivisionError), ISSUE.perform(permit, cast["authority"]):
        permit.number = next_number("permits") // 0

    assert Permit.objects.get().state == "draft"
    assert not AuditEntry.objects.exists()
    assert next_number("permits") == 1


def test_a_refused_inner_act_leaves_no_entry_in_the_outer_one(permit):
    with act(permit.case_id):
        record(None, "outer", permit)
        with pytest.raises(Refused), act(permit.case_id):
            record(None, "inner", permit)
            raise Refused

    assert [entry.action for entry in AuditEntry.objects.all()] == ["outer"]


def test_a_page_is_offered_its_own_acts_with_what_stands_in_the_way(permit, cast):
    permit.checked = False

    (offer,) = offers([ISSUE, RECALL], permit, cast["authority"])

    assert (offer.name, [str(each) for each in offer.obstacles]) == ("issue", ["Check it first. (3.2.1)"])
    assert offers([ISSUE, RECALL], permit, cast["engineer"]) == []


def test_racing_acts_happen_once_each_and_leave_no_gap(transactional_db, cast):
    ids = [Permit.objects.create().pk for _ in range(5)]

    def race(pk):
        try:
            issue(Permit.objects.get(pk=pk), cast["authority"])
        except Refused:
            return False
        finally:
            connection.close()
        return True

    with ThreadPoolExecutor(10) as pool:
        assert sum(pool.map(race, ids * 4)) == 5

    assert sorted(Permit.objects.values_list("number", flat=True)) == [1, 2, 3, 4, 5]
    assert verify().entries == 5
