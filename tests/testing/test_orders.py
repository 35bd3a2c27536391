import pytest

from accounts.models import Kind
from ledger.refusals import Refused
from reports.models import Document
from testing import orders, recording
from testing.models import TestRun
from tests.testing.helpers import measurements, ordered_test


def test_a_suspended_test_takes_no_data_until_it_is_resumed(cast):
    test = ordered_test(cast, until="submitted")

    orders.suspend(test, cast["authority"], "The application was returned.")
    for save in (recording.save_record, recording.save_draft):
        with pytest.raises(Refused):
            save(test, cast["engineer"], measurements())
    orders.resume(test, cast["authority"])

    assert (test.state, test.verdict, test.state_reason) == ("open", "pass", "")


def test_a_signed_test_is_not_suspended_but_is_superseded_with_its_report(cast):
    test = ordered_test(cast, until="signed")

    orders.suspend(test, cast["authority"], "Returned.")
    assert test.is_signed_pass
    orders.supersede(test, cast["manufacturer"], "The net power changed.")
    orders.resume(test, cast["authority"])

    assert (test.state, test.is_signed_pass, Document.objects.get().standing) == ("superseded", False, "superseded")


def test_a_decision_rests_only_on_a_signed_test_which_then_stays(cast):
    unsigned, signed = ordered_test(cast, until="submitted"), ordered_test(cast, until="signed")
    orders.rely_on(signed, cast["authority"], "Approval 020001")

    with pytest.raises(Refused):
        orders.rely_on(unsigned, cast["authority"], "Approval 020001")
    with pytest.raises(Refused):
        orders.supersede(signed, cast["authority"], "Changed.")


def test_later_readers_get_the_test_and_its_report(cast):
    test, reader = ordered_test(cast, until="signed"), cast["other_authority"]
    assert not TestRun.objects.visible_to(reader).exists()

    orders.share_test_with_kind(test, Kind.AUTHORITY)

    assert list(TestRun.objects.visible_to(reader)) == [test]
    assert list(Document.objects.visible_to(reader)) == [test.report]
