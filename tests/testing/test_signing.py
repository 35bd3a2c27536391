import pytest
from django.db import DatabaseError, transaction

from accounts.models import Membership, Role, User
from ledger.refusals import NotYours, Refusal, Refused
from testing import events, orders, recording, signing
from testing.addons import Addon
from testing.demo import carry_out
from testing.models import RecordVersion, Signature, TestResult, TestRun
from tests.testing.helpers import measurements, ordered_test
from typemark.wiring import TEST_ADDONS


def reasons(test):
    return dict.fromkeys(test.result.unchecked, "In the log.")


def refusal_codes(kind, act, *arguments):
    with pytest.raises(kind) as caught:
        act(*arguments)
    return caught.value.codes


@pytest.fixture
def heard(unremembered):
    calls = []

    def listen(signal, test, **more):
        calls.append((signal, TestRun.objects.get(pk=test.pk), more))

    for signal in (events.test_signed, events.test_voided):
        signal.connect(listen)
    yield calls
    for signal in (events.test_signed, events.test_voided):
        signal.disconnect(listen)


def test_each_check_without_data_needs_a_reason(cast):
    test = ordered_test(cast, until="submitted")
    given = reasons(test) | {"calibration": "  "}
    del given["mode_order"]

    with pytest.raises(Refused) as caught:
        signing.sign(test, cast["signatory"], given)

    assert {refusal.attr for refusal in caught.value.refusals} == {"attest.calibration", "attest.mode_order"}
    assert TestRun.objects.get().state == "submitted"
    assert not Signature.objects.exists()


def test_whoever_typed_into_a_draft_cannot_sign(cast):
    test = ordered_test(cast)
    recording.save_draft(test, cast["signatory"], measurements())
    carry_out(test, cast, until="submitted")
    assert refusal_codes(NotYours, signing.sign, test, cast["signatory"], reasons(test)) == ["entered_the_data"]

    user = User.objects.create(email="second@example.org", name="Second Signatory")
    second = Membership.objects.create(user=user, organisation=test.service, roles=[Role.SIGNATORY])
    signing.sign(test, second, reasons(test))
    assert test.is_signed_pass


def test_a_failing_test_is_signed_and_an_invalid_one_is_not(cast):
    failing = ordered_test(cast, "band-d-nox-fail", until="signed")
    invalid = ordered_test(cast, "torque-out-of-tolerance", until="submitted")

    assert (failing.state, failing.is_signed_pass) == ("signed", False)
    assert refusal_codes(Refused, signing.sign, invalid, cast["signatory"], reasons(invalid)) == ["invalid_test"]


def test_an_addon_can_object_to_a_signature(cast):
    class Objector(Addon):
        def objections(self, test):
            return [Refusal("recalled", "The balance failed its calibration.")]

    test = ordered_test(cast, until="submitted")
    TEST_ADDONS.append(Objector())
    try:
        assert refusal_codes(Refused, signing.sign, test, cast["signatory"], reasons(test)) == ["recalled"]
    finally:
        TEST_ADDONS.pop()


def test_unevaluated_changes_hold_back_a_submission(cast):
    test = ordered_test(cast, until="evaluated")
    recording.save_draft(test, cast["engineer"], measurements() | {"cell": "2"})
    assert refusal_codes(Refused, signing.submit, test, cast["engineer"]) == ["pending_changes"]

    recording.discard_draft(test, cast["engineer"])
    recording.save_draft(test, cast["engineer"], test.version.record)
    signing.submit(test, cast["engineer"])
    assert cast["signatory"].notifications.filter(event__kind="test.submitted").count() == 1


def test_receivers_read_the_signed_row_and_its_evidence_is_frozen(cast, heard):
    ordered_test(cast, until="signed")

    [(signal, row, _)] = heard
    assert (signal, row.is_signed_pass, row.report.kind) == (events.test_signed, True, "test_report")
    for model, change in {RecordVersion: {"reason": "x"}, TestResult: {"verdict": "fail"}}.items():
        with pytest.raises(DatabaseError), transaction.atomic():
            model.objects.update(**change)


def test_a_voided_test_is_replaced_with_its_set_up_and_none_of_its_measurements(cast, heard):
    test = ordered_test(cast, until="evaluated")

    replacement = signing.void(test, cast["engineer"], "A leak.")

    assert heard[0][2]["replacement"] == replacement
    assert (replacement.state, replacement.case_id, replacement.declared) == ("open", test.case_id, test.declared)
    assert set(TestRun.objects.visible_to(cast["manufacturer"])) == {test, replacement}
    draft = recording.working_copy(replacement).record
    assert draft["particulates"] == {"dilution": "flow", "filters": "single"}
    assert not {"modes", "analysers"} & set(draft)
    assert refusal_codes(Refused, signing.void, test, cast["engineer"], "Again.") == ["wrong_state"]


def test_once_signed_only_the_ordering_authority_voids_and_never_after_a_decision(cast):
    test, relied_on = ordered_test(cast, until="signed"), ordered_test(cast, until="signed")
    orders.rely_on(relied_on, cast["authority"], "Approval 020001")

    for who in ("engineer", "signatory", "other_authority"):
        assert refusal_codes(NotYours, signing.void, test, cast[who], "Doubt.") == ["not_the_authority"]
    assert refusal_codes(Refused, signing.void, relied_on, cast["authority"], "Doubt.") == ["relied_on"]
    signing.void(test, cast["authority"], "Doubt.")
    assert TestRun.objects.get(pk=test.pk).report.standing == "withdrawn"
