"""Extensions, conformity of production, withdrawal and discontinuation."""

import statistics

import pytest

from tests.contract.script import REASON, VERIFIED, engine, enlarged, family, readings, sample

NO_RETEST = {"retest": False}
MODIFICATION = {"description": "A further rating."}


def factors(**changes):
    return {"deterioration": sample()["deterioration"] | changes}


def test_extensions_with_and_without_a_new_test(s):
    approval, first, _ = s.approved()
    s.authority.post(f"{approval}modifications/", MODIFICATION, 403)
    s.manufacturer.post(f"{approval}modifications/", {}, 400)
    extension = s.extension(approval, family=enlarged(engine("MORE")), **factors(CO=0.5))
    s.manufacturer.post(f"{approval}modifications/", MODIFICATION, 409)
    assert s.authority.post(f"{extension}accept/", NO_RETEST)["state"] == "decision"
    assert s.grant(extension) == approval

    extension = s.extension(approval)
    assert "MORE" in str(s.manufacturer.get(extension)["family"])
    assert s.authority.post(f"{extension}accept/")["state"] == "testing"
    s.authority.post(f"{extension}grant/", VERIFIED, 409)
    s.carry_out(s.open_test(extension))
    s.grant(extension)
    extended = s.manufacturer.get(approval)
    assert (extended["extension"], extended["number"], extended["full_number"]) == (2, "020001", "E4*96R02/00*0001*02")
    assert "MORE" not in str(s.manufacturer.get(first)["family"])

    s.authority.post(f"{s.extension(approval)}refuse/", REASON)
    assert (s.manufacturer.get(approval)["state"], s.manufacturer.get(approval)["extension"]) == ("valid", 2)
    assert s.kinds(approval) == ["granted", "extended", "extended", "refused"]
    s.manufacturer.post(f"{approval}modifications/", MODIFICATION, 201)


def test_what_cannot_be_extended_without_a_new_test(s):
    approval, *_ = s.approved()
    parent = family()["engines"][0]
    for changes in (
        {"family": enlarged(engine("NEW", 99, (125, 99)))},
        {"family": family(*family()["engines"][1:])},
        {"family": family(parent | {"fuel_per_stroke_mm3": {"max_torque": 150, "rated": 120}})},
        {"family": family(parent | {"net_power_kw": 120})},
        {"level": "F", "deterioration": None},
        {"edition": "R96/00-S1", "level": None, "deterioration": None},
        {"cycle": "5-mode"},
        factors(**{"HC+NOx": 0.53}),
    ):
        extension = s.extension(approval, **changes)
        s.authority.post(f"{extension}accept/", NO_RETEST, 409)
        s.manufacturer.post(f"{extension}cancel/")
    # The stored HC + NOx is 3.4748 g/kWh, and the limit is 4.0.
    s.authority.post(f"{s.extension(approval, **factors(**{'HC+NOx': 0.52}))}accept/", NO_RETEST)


def test_a_waiver_does_not_outlive_a_return(s):
    approval, *_ = s.approved()
    extension = s.extension(approval)
    s.authority.post(f"{extension}accept/", NO_RETEST)
    s.authority.post(f"{extension}return/", REASON)
    assert s.resubmit(extension, family=enlarged(engine("NEW", 99, (125, 99))))["state"] == "testing"
    s.authority.post(f"{extension}grant/", VERIFIED, 409)


def test_a_failed_retest_cannot_be_waived_afterwards(s):
    approval, *_ = s.approved()
    extension = s.extension(approval)
    s.authority.post(f"{extension}accept/")
    s.carry_out(s.open_test(extension), readings(nox=1.5))
    s.authority.post(f"{extension}return/", REASON)
    s.manufacturer.post(f"{extension}submit/")
    s.authority.send("POST", f"{extension}accept/", NO_RETEST)
    s.authority.post(f"{extension}grant/", VERIFIED, 409)


def test_withdrawal_closes_the_open_extension_and_every_further_act(s):
    approval, *_ = s.approved()
    extension = s.extension(approval)
    s.authority.post(f"{extension}accept/", NO_RETEST)
    for outsider in (s.manufacturer, s.other_authority, s.signatory):
        outsider.post(f"{approval}withdraw/", REASON, 403)
    s.authority.post(f"{approval}withdraw/", {}, 400)
    assert s.authority.post(f"{approval}withdraw/", REASON)["state"] == "withdrawn"
    s.authority.post(f"{extension}grant/", VERIFIED, 409)
    s.authority.post(f"{approval}withdraw/", REASON, 409)
    s.authority.post(f"{approval}cop-checks/", {"serial_number": "1"}, 409)
    s.manufacturer.post(f"{approval}modifications/", MODIFICATION, 409)
    s.manufacturer.post(f"{approval}discontinue/", None, 409)
    assert s.kinds(approval) == ["granted", "withdrawn"]


def test_discontinuation_is_a_notice_and_then_a_communication(s):
    approval, *_ = s.approved()
    extension = s.extension(approval)
    s.authority.post(f"{approval}discontinue/", None, 409)
    s.other_authority.post(f"{approval}discontinue/", None, 403)
    assert s.manufacturer.post(f"{approval}discontinue/")["state"] == "valid"
    s.manufacturer.send("POST", f"{approval}discontinue/")
    assert s.kinds(approval) == ["granted"]
    assert s.authority.post(f"{approval}discontinue/")["state"] == "discontinued"
    assert s.kinds(approval) == ["granted", "discontinued"]
    s.authority.post(f"{extension}accept/", None, 409)


def test_one_engine_settles_a_check_and_an_invalid_test_is_never_counted(s):
    approval, *_ = s.approved()
    for outsider in (s.manufacturer, s.other_authority, s.signatory):
        outsider.post(f"{approval}cop-checks/", {}, 403)
    check = s.check(approval)
    s.manufacturer.post(f"{check}enlarge/", {"serial_numbers": ["2"]}, 409)
    s.authority.post(f"{check}close/", None, 409)
    test = s.open_test(check)
    s.enter(test, readings("torque-out-of-tolerance"))
    s.engineer.post(f"{test}void/", REASON)
    assert s.manufacturer.get(check)["outcome"] == "open"
    test = s.open_test(check)
    s.carry_out(test, sample() | {"purpose": "cop"})
    assert s.manufacturer.get(check)["outcome"] == "conforms"
    s.authority.post(f"{test}void/", REASON, 409)

    check = s.check(approval, "SN-2")
    s.carry_out(s.open_test(check), readings(nox=1.2))
    assert s.manufacturer.get(check)["outcome"] == "open"
    s.manufacturer.post(f"{check}close/", None, 403)
    assert s.authority.post(f"{check}close/")["outcome"] == "does_not_conform"
    s.manufacturer.post(f"{check}enlarge/", {"serial_numbers": ["3"]}, 409)
    assert s.manufacturer.get(approval)["state"] == "valid"


@pytest.mark.parametrize(("scales", "outcome"), [((0.9, 0.95), "conforms"), ((1.1, 1.05), "does_not_conform")])
def test_an_enlarged_sample_is_judged_by_its_mean_and_spread(s, scales, outcome):
    check = s.check(s.approved()[0])
    s.carry_out(s.open_test(check), readings(nox=1.2))
    s.signatory.post(f"{check}agree/", None, 409)
    for serials in ([], ["SN-1"], ["A", "A"]):
        s.manufacturer.post(f"{check}enlarge/", {"serial_numbers": serials}, (400, 409))
    s.authority.post(f"{check}enlarge/", {}, 403)
    s.manufacturer.post(f"{check}enlarge/", {"serial_numbers": ["A", "B"]})
    s.manufacturer.post(f"{check}enlarge/", {"serial_numbers": ["C"]}, 409)
    s.manufacturer.post(f"{check}agree/", None, 403)
    assert len(s.engineer.post(f"{check}agree/")["tests"]) == 3
    s.authority.post(f"{check}close/", None, 409)
    for test, scale in zip(s.open_tests(check), scales, strict=True):
        assert s.manufacturer.get(check)["outcome"] == "open"
        s.carry_out(test, readings(nox=scale))

    measured = sample(suffix="expected")["measured"]
    finals = [measured["HC"] + scale * measured["NOx"] + 0.12 for scale in (1.2, *scales)]
    mean, spread, k = statistics.mean(finals), statistics.stdev(finals), 0.613
    expected = {"mean": mean, "s": spread, "k": k, "value": mean + k * spread, "limit": 4.0}
    judged = s.manufacturer.get(check)
    assert {key: judged["statistics"]["HC+NOx"][key] for key in expected} == pytest.approx(expected, rel=1e-4)
    assert judged["outcome"] == outcome
    s.manufacturer.post(f"{check}enlarge/", {"serial_numbers": ["C"]}, 409)
