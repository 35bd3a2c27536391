"""Bringing a test to any stage through its real acts, for the tests of every app."""

import uuid

from accounts.designations import designate, designated_activity
from testing import witnessing
from testing.demo import carry_out, simulated_record
from testing.orders import order_test
from tests.support.remembering import remembered

DECLARED = ("edition", "level", "cycle", "engine", "deterioration")


def bring_to(stage, test, engineer, signatory=None, record=None):
    """`stage` is draft, evaluated, submitted or signed. The report stays pending until the jobs run."""
    return carry_out(test, {"engineer": engineer, "signatory": signatory}, record, stage)


def bring_to_signed(test, engineer, signatory, record=None):
    return bring_to("signed", test, engineer, signatory, record)


@remembered
def ordered_test(cast, name="band-i-pass", until=None, **options):
    """A test that the authority ordered for the manufacturer, with the declared data of a simulated record."""
    record = simulated_record(name)
    order = {
        "case_id": uuid.uuid4(),
        "service": cast["engineer"].organisation,
        "authority": cast["authority"].organisation,
        "manufacturer": cast["manufacturer"].organisation,
        "readers": [cast["manufacturer"].organisation],
        "declared": {key: record[key] for key in DECLARED if key in record},
        "title": "Parent engine of the Example family",
        "engine_code": "EX-96",
        "actor": cast["authority"],
    }
    test = order_test(**order | options)
    return carry_out(test, cast, record, until) if until else test


def measurements(name="band-i-pass"):
    """A simulated record without what an order declares."""
    return {key: value for key, value in simulated_record(name).items() if key not in DECLARED}


def witnessed_test(cast, test=None, **options):
    """An ordered test that the service has agreed to witness, with its engineer as the witness."""
    service = cast["engineer"]
    if designated_activity(cast["authority"].organisation, service.organisation) in ("", "tests"):
        designate(cast["authority"], service.organisation, "both")
    test = test or ordered_test(cast, **options)
    witnessing.arrange(test, service, "Test House, Exampleton", service.pk)
    return test
