"""A baseline is an application that records an existing approval. Confirming it orders no test and issues no form."""

import math
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from approvals import notices, roles
from approvals.applications import guards, lifecycle
from approvals.applications.baseline_rules import baseline_problems
from approvals.applications.cited_tests import CitedTest, Entered, cited_tests, placed, pollutants_of
from approvals.applications.drafting import open_draft
from approvals.applications.test_plan import not_passed, selection_of
from approvals.baselines.papers import has_no_file_yet, has_no_open_baseline
from approvals.communications.issuing import issue_information_document
from approvals.communications.packages import issue_package
from approvals.dates import future_refusals
from approvals.decisions.lifecycle import Step
from approvals.information.declaration import Declaration
from approvals.information.law import normalise_number
from approvals.information.order_data import identity
from approvals.information.parent import choose_parent
from approvals.information.values import checked_remark
from approvals.models import (
    Application,
    ApplicationState,
    Approval,
    ApprovalState,
    Draft,
    EarlierFileKind,
    EngineRequest,
)
from emissions.editions import Edition
from ledger.audit import act
from ledger.refusals import BadInput, Refusal, Refused


def editions_for(approval: Approval) -> list[Edition]:
    """Those that fit its number and band, oldest first."""
    law = approval.governing_law
    series = law.read_number(approval.short_number).series
    fitting = [each for each in law.editions if series in ("", each.series)]
    return [each for each in fitting if not approval.band or approval.band in each.level_names]


def can_be_carried_on(approval: Approval) -> Refusal | None:
    if not approval.short_number:
        return Refusal("number_unread", _("Its number cannot be continued. The authority must say what the number is."))
    if not editions_for(approval):
        detail = _("Typemark has no edition of the law for this number and %(level)s, so it cannot judge the results.")
        return Refusal("no_edition", detail % {"level": str(approval.governing_law.level_label).lower()})
    return None


def is_a_baseline(application: Application) -> Refusal | None:
    return None if application.is_baseline else Refusal("no_baseline", _("This application is no baseline."))


def can_be_confirmed(application: Application) -> Iterator[Refusal]:
    approval, declaration = application.approval, application.declaration
    if approval is None or not application.is_baseline:
        yield from filter(None, [is_a_baseline(application)])
        return
    # The entry may have been corrected since the baseline was submitted.
    yield from filter(None, [can_be_carried_on(approval)])
    yield from baseline_problems(approval, declaration, application.rests_on.tests if application.rests_on else [])
    yield from guards.cited_engine_approval_stands(application)
    kinds = set(approval.earlier_files.values_list("kind", flat=True))
    if EarlierFileKind.CERTIFICATE not in kinds:
        yield Refusal("no_earlier_certificate", _("Attach the earlier certificate to the approval."))
    if EarlierFileKind.TEST_REPORT not in kinds and declaration.engines:
        yield Refusal("no_earlier_report", _("Attach the earlier test report to the approval."))


START = Step(
    "start_baseline",
    label=_("Enter the baseline"),
    source=ApprovalState.VALID,
    by=roles.holder,
    guards=[has_no_file_yet, has_no_open_baseline, can_be_carried_on],
)
CONFIRM = lifecycle.Step(
    "confirm_baseline",
    label=_("Confirm the baseline"),
    source=ApplicationState.SUBMITTED,
    target=ApplicationState.GRANTED,
    by=roles.officer,
    guards=[can_be_confirmed],
)
CARRY_ON = Step("carry_on", label=_("Carry on"), source=ApprovalState.VALID, by=None, guards=[has_no_file_yet])


def start_baseline(approval: Approval, member: Membership) -> Application:
    """Open a draft with what the register knows."""
    with act(approval.case_id):
        approval.refresh_from_db()
        START.check(approval, member)
        Refused.raise_for(START.obstacles(approval))
        assert approval.holder
        editions = editions_for(approval)
        edition = next((each for each in editions if each.name == approval.edition), editions[-1])
        body = {
            "edition": edition.name,
            "level": approval.band or None,
            "cycle": approval.cycle if approval.cycle in edition.cycles else None,
            "authority": str(approval.authority_id),
            "family": {"name": approval.family_name, "engines": [{"code": code} for code in approval.engine_code_list]},
        }
        return open_draft(
            member, approval.holder, {key: value for key, value in body.items() if value}, extends=approval
        )


def enter_results(application: Application, member: Membership, tests: Sequence[Entered]) -> None:
    """Replace the results of a draft. A test with no `cycle` is on the one that the draft chose."""
    with lifecycle.also(lifecycle.EDIT, is_a_baseline).perform(application, member):
        declaration = Draft.objects.get(application=application).declaration
        stated = [_stored({**each, "cycle": each.get("cycle") or declaration.cycle}) for each in tests]
        found = [placed(each, declaration) for each in stated]
        keys = [each and (each.engine_code, each.requirement) for each in found]
        BadInput.raise_for(
            Refusal("invalid", detail, attr=f"tests.{index}.{attr}")
            for index, test in enumerate(found)
            for attr, detail in _faults(test, declaration, is_repeated=keys[index] in keys[:index])
        )
        application.earlier_results.create(tests=stated)


def _stored(entered: Entered) -> dict[str, Any]:
    stated = {key: value for key, value in entered.items() if value not in (None, "")}
    return {key: value.isoformat() if isinstance(value, date) else value for key, value in stated.items()}


def _faults(test: CitedTest | None, declaration: Declaration, *, is_repeated: bool) -> Iterator[tuple[str, str]]:
    if test is None:
        yield "engine", gettext("The draft has no such engine, or no test of it on this cycle.")
        return
    if is_repeated:
        yield "engine", gettext("This test stands twice.")
    yield from (("report_date", str(each.detail)) for each in future_refusals(test.report_date, ""))
    if test.tested_on > test.report_date:
        yield "tested_on", gettext("This is after the date of the report.")
    measured, wanted = test.entered["measured"], pollutants_of(declaration, test.cycle)
    further = declaration.law.further_results(declaration.level, test.cycle)
    values = {f"measured.{name}": measured.get(name) for name in wanted} | {
        key: test.entered.get(key) for key in further
    }
    for attr, value in values.items():
        if value is None or not (math.isfinite(value) and value >= 0):
            yield attr, gettext("Give the value that the report states.")
    unwanted = [key for key in ("co2_g_kwh", "work_kwh", "co2_g") if key in test.entered and key not in further]
    for name in [*(measured.keys() - set(wanted)), *unwanted]:
        yield "measured", gettext("This test has no result “%s”.") % name[:40]


def tested_parent(application: Application) -> str | None:
    """The engine that the earlier approval took for the parent, if today's rule gives another."""
    approval, tested = application.approval, [code for code, _test in cited_tests(application)]
    registered = normalise_number(approval.parent_engine) if approval else ""
    by_rule = choose_parent(application.declaration).code
    named = next((code for code in tested if normalise_number(code) == registered), None)
    parent = named or (by_rule if by_rule in tested else next(iter(tested), by_rule))
    return None if parent == by_rule else parent


def confirm_baseline(application: Application, member: Membership, *, compared: bool, parent_reason: str = "") -> None:
    """`compared` is the officer's word that the baseline agrees with the earlier certificate and reports."""

    def officer_has_confirmed(application: Application) -> Iterator[Refusal]:
        if not compared:
            detail = gettext("Compare the baseline with the earlier certificate and reports first.")
            yield Refusal("not_compared", detail, attr="compared")
        if application.is_baseline and (tested := tested_parent(application)) and not parent_reason.strip():
            detail = gettext("%(tested)s was tested, but the rule makes %(parent)s the parent. Say why that holds.")
            facts = {"tested": tested, "parent": choose_parent(application.declaration).code}
            clause = application.declaration.law.clauses.parent_engine
            yield Refusal("other_parent", detail % facts, clause, "parent_reason")

    with act(application.case_id):
        with lifecycle.also(CONFIRM, officer_has_confirmed).perform(application, member, reason=parent_reason):
            _note_test_engines(application, member, parent_reason)
            Refused.raise_for(not_passed(application))
            approval, declaration = application.approval, application.declaration
            assert approval
            # The number, the dates and the holder's name stay as the earlier certificate has them.
            with CARRY_ON.perform(approval, member):
                approval.application, approval.technical_service = application, application.technical_service
                approval.family_name, approval.is_vehicle = declaration.title, declaration.is_vehicle
                approval.engine_codes = "\n".join(declaration.engine_codes)
                approval.parent_engine = selection_of(application).parent.code or ""
                approval.edition, approval.band, approval.cycle = (
                    declaration.edition,
                    declaration.level,
                    declaration.cycle,
                )
        issue_package(application, issue_information_document(application, approval.full_number), approval)
        notices.baseline_confirmed(application, member)


def _note_test_engines(application: Application, member: Membership, parent_reason: str) -> None:
    """Make the engines that were tested the test engines, which they then are for every later modification."""
    by_rule, other_parent = choose_parent(application.declaration), tested_parent(application)
    for code in dict.fromkeys(code for code, _test in cited_tests(application)):
        is_parent = code == other_parent
        if by_rule.engine and (other_parent or code != by_rule.code):
            application.engine_requests.create(
                kind=EngineRequest.Place.ALTERNATIVE if is_parent else EngineRequest.Place.ADDITIONAL,
                engine_code=code,
                parent_by_rule=identity(by_rule.engine),
                reason=checked_remark(parent_reason)
                if is_parent
                else gettext("It was tested for the earlier approval."),
                organisation=member.organisation,
            )
