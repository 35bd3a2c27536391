"""An application on one page: where it stands, who is next, and all that a decision rests on."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from operator import attrgetter
from typing import Any
from uuid import UUID

from django.db.models import F, QuerySet
from django.db.models.lookups import In
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from accounts.models import Kind, Membership, Organisation
from approvals import roles
from approvals.applications import lifecycle
from approvals.applications.comments import threads, topics_under
from approvals.applications.evidence import checklist
from approvals.applications.failure_guards import explanations_in
from approvals.applications.failures import open_failures_for
from approvals.applications.guards import cited_approval, registered_findings
from approvals.applications.lists import advice_for, tests_in_view, warned_tests
from approvals.applications.parties import addressee
from approvals.applications.test_plan import engine_requests, judged_with, plan_of, readable_tests, select_engines
from approvals.applications.versions import latest_comparisons, versions_for
from approvals.baselines.presenting import baseline_review
from approvals.conformity.models import OPEN_ACTION_STATES, CorrectiveAction
from approvals.decisions.numbers import last_amending_regulation
from approvals.decisions.revisions import ACCEPT_AS_REVISION, revision_obstacles
from approvals.information.declaration import Declaration
from approvals.information.family_items import FACTORS_OF_A_RECORD
from approvals.information.installation import vehicle_findings
from approvals.information.layout import engine_listing
from approvals.laws.body import ITEMS
from approvals.laws.moving import later_editions
from approvals.models import Application, ApplicationState, InformationPackage, OrderedTest
from approvals.pages import Figure, communications_of, figures_of
from ledger.queries import compiled, first, load
from ledger.refusals import Refusal
from ledger.transitions import Offer, offers
from testing.models import TestResult, TestRun, Verdict

STAGES = (ApplicationState.DRAFT, ApplicationState.SUBMITTED, ApplicationState.TESTING, ApplicationState.DECISION)


@dataclass(frozen=True)
class Stage:
    label: str
    is_current: bool
    is_past: bool


@dataclass(frozen=True)
class ShownTest:
    test: TestRun
    is_carried_over: bool = False
    # The final values that the form would print, where an extension changes the deterioration factors.
    with_new_factors: Sequence[Figure] = ()


def review_of(application: Application, member: Membership) -> dict[str, Any]:
    declaration = application.version_for(member).declaration
    requests = engine_requests(application)
    selection = select_engines(declaration, requests)
    comments = threads(application, member)
    _load_package(application)
    return {
        "application": application,
        "declaration": declaration,
        "authority": _addressee(application, declaration, "authority"),
        "service": _addressee(application, declaration, "technical_service"),
        "stages": _stages(application),
        "who_is_next": who_is_next(application),
        "selection": selection,
        **_failures(application, member),
        "corrective_actions": _open_corrective_actions(application, member),
        "calls": [(call, declaration.engine(call.engine_code) in selection.engines) for call in requests],
        "listing": engine_listing(declaration, selection.parent),
        "factors": FACTORS_OF_A_RECORD.show(declaration.deterioration or {}),
        "basis": ITEMS[declaration.law.basis_item].show(declaration.common),
        "checklist": (evidence := checklist(application, member)),
        "unaccepted_evidence": [entry for entry in evidence if entry.state != "accepted"],
        "may_accept_evidence": _is_open_to(lifecycle.ACCEPT_EVIDENCE, application, member),
        "test_grid": _test_grid(application),
        "later_editions": later_editions(declaration),
        "basis_to_accept": declaration.law.basis_to_accept(declaration),
        "amending_regulation": last_amending_regulation(declaration.law, application.approval),
        "advice": advice_for(application, declaration),
        "warned_tests": warned_tests(application, member),
        "comparisons": latest_comparisons(versions_for(application, member)),
        "threads": comments,
        "topics": partial(topics_under, declaration.law),
        "open_comments": sum(thread.is_open for thread in comments),
        "attachments": attachments_of(application, member),
        "communications": [] if application.is_open else communications_of(application),
        "is_applicant": roles.applicant(application, member) is None,
        "may_comment": application.submission_id and _is_open_to(lifecycle.COMMENT, application, member),
        "may_edit": _is_open_to(lifecycle.EDIT, application, member),
        "may_call": len(declaration.engines) > 1 and _is_open_to(lifecycle.CALL_FOR_ENGINE, application, member),
        **_buttons(application, member),
        **_tests(application, member),
        **_installation(declaration, member),
        **baseline_review(application, member),
    }


def _load_package(application: Application) -> None:
    """A decision issues it."""
    packages = [] if application.is_open else _package(application)
    load(packages, "application", known=[application])
    Application.package.related.set_cached_value(application, first(packages))


@compiled
def _package(application: Application) -> QuerySet[InformationPackage]:
    return InformationPackage.objects.filter(application=application).select_related("document")


def _addressee(application: Application, declaration: Declaration, key: str) -> Organisation | None:
    """The application has it at hand, unless its draft names another."""
    named: Organisation | None = getattr(application, key)
    return named if named and str(named.pk) == declaration.body.get(key) else addressee(declaration.body, key)


def attachments_of(application: Application, member: Membership) -> list[tuple[Mapping[str, Any], str]]:
    """Each with the title of its item."""
    law = application.version_for(member).declaration.law
    return [(each, each["item"] and law.item_title(ITEMS[each["item"]])) for each in application.files_for(member)]


def _test_grid(application: Application) -> dict[str, Any] | None:
    """Test engines against their required tests, where there is more than one to look at."""
    is_ordered = application.submission and application.state not in (
        ApplicationState.DRAFT,
        ApplicationState.CANCELLED,
    )
    if len(plan := plan_of(application) if is_ordered else []) < 2:
        return None
    columns = list(dict.fromkeys(planned.required.label for planned in plan))
    cells = {(planned.engine.code, planned.required.label): planned for planned in plan}
    codes = dict.fromkeys(planned.engine.code for planned in plan)
    return {"columns": columns, "rows": [(code, [cells.get((code, each)) for each in columns]) for code in codes]}


def who_is_next(application: Application) -> str:
    applicant = application.representative or application.manufacturer
    facts = {"applicant": applicant, "authority": application.authority, "service": application.technical_service}
    if application.submission_id:
        drafting = _("%(applicant)s corrects the application and submits it again.")
    elif application.representative:
        drafting = _("%(applicant)s completes the draft and submits it. Only it and %(manufacturer)s can see it yet.")
    else:
        drafting = _("%(applicant)s completes the draft and submits it. Nobody else can see it yet.")
    sentences: dict[str, str] = {
        ApplicationState.DRAFT: drafting,
        ApplicationState.SUBMITTED: _("%(authority)s examines the application, and accepts or returns it."),
        ApplicationState.TESTING: _("%(service)s carries out the tests and signs them."),
        ApplicationState.DECISION: _("%(authority)s grants or refuses."),
    }
    return sentences.get(application.state, "") % (facts | {"manufacturer": application.manufacturer})


def _is_open_to(step: lifecycle.Step, application: Application, member: Membership) -> bool:
    return step.starts_from(application) and not step.not_theirs(application, member)


def _stages(application: Application) -> list[Stage]:
    if application.state not in STAGES:
        return []
    now = STAGES.index(ApplicationState(application.state))
    return [Stage(str(stage.label), index == now, index < now) for index, stage in enumerate(STAGES)]


def _buttons(application: Application, member: Membership) -> dict[str, Any]:
    steps = [lifecycle.SUBMIT, lifecycle.ACCEPT, lifecycle.RETURN, lifecycle.REFUSE, lifecycle.CANCEL]
    if application.is_extension:
        steps[2:2] = lifecycle.ACCEPT_WITHOUT_TEST, ACCEPT_AS_REVISION
    if application.is_baseline:
        steps = [lifecycle.SUBMIT, lifecycle.RETURN, lifecycle.CANCEL]
    found = offers(steps, application, member)
    gaps = next((offer.obstacles for offer in found if offer.name == lifecycle.SUBMIT.name), [])
    revision = next((offer for offer in found if offer.name == ACCEPT_AS_REVISION.name), None)
    if revision and any(each.code != "extension_required" for each in revision.obstacles):
        # The reasons stand under the button beside it.
        needs_test = Refusal("retest_required", _("A change that needs a test takes an extension."))
        found[found.index(revision)] = replace(revision, obstacles=[needs_test])
    return {
        "may_accept": revision is not None,
        "revision_obstacles": revision.obstacles if revision else revision_obstacles(application, member),
        "offers": [_with_gaps_counted(offer) if offer.obstacles is gaps and gaps else offer for offer in found],
        "gaps": gaps,
        "grant": next(iter(offers([lifecycle.GRANT], application, member)), None),
    }


def _with_gaps_counted(offer: Offer) -> Offer:
    """They can be dozens, and have a panel of their own."""
    count = len(offer.obstacles)
    detail = ngettext("%(count)d point is open; see below.", "%(count)d points are open; see below.", count)
    return replace(offer, obstacles=[Refusal("incomplete", detail % {"count": count})])


def _tests(application: Application, member: Membership) -> dict[str, Any]:
    """The tests that count now, the others of the file that did not end in a pass, and failures elsewhere."""
    current = {link.test_id: link for link in tests_in_view(application)}
    # Cancelling and applying anew must not hide an engine's failure.
    codes = application.declaration.engine_codes if application.submission else []
    so_far = _tests_so_far(application.case_id, application.manufacturer_id, codes or None, application.created_at)
    readable = readable_tests(member, so_far)
    tests = [current[pk].test for pk in readable if pk in current]
    tests += _with_results([pk for pk in readable if pk not in current])
    tests.sort(key=attrgetter("created_at"))
    load(tests, "version")
    not_passed = Counter(_versions_not_passed([test.pk for test in tests if test.version and test.version.number > 1]))
    for test in tests:
        vars(test)["versions_not_passed"] = not_passed[test.pk]
    return {
        "tests": [_shown(test, current[test.pk], application) for test in tests if test.pk in current],
        "earlier_tests": [test for test in tests if test.pk not in current and not test.is_signed_pass],
    }


@compiled
def _tests_so_far(case_id: UUID, manufacturer: UUID, codes: list[str] | None, until: datetime) -> QuerySet[Any, UUID]:
    """Those of the file, and the failures of these engines in the manufacturer's other files."""
    links = OrderedTest.objects.filter(application__created_at__lte=until).order_by().values_list("test", flat=True)
    in_file = links.filter(application__case_id=case_id)
    if codes is None:
        return in_file.distinct()
    failed = links.filter(test__engine_code__in=codes, test__verdict=Verdict.FAIL)
    return in_file.union(failed.filter(application__manufacturer=manufacturer))


@compiled
def _with_results(ids: list[UUID]) -> QuerySet[TestRun]:
    return TestRun.objects.filter(pk__in=ids).select_related("result", "signature", "report")


@compiled
def _versions_not_passed(ids: list[UUID]) -> QuerySet[TestResult, UUID]:
    """The test of each."""
    results = TestResult.objects.filter(In(F("version__test"), ids), verdict__in=[Verdict.FAIL, Verdict.INVALID])
    return results.order_by().values_list("version__test", flat=True)


def _shown(test: TestRun, link: OrderedTest, application: Application) -> ShownTest:
    if link.application_id == application.pk and not link.is_carried_over:
        return ShownTest(test)
    tested, declared = link.ordered_with.declaration, application.declaration
    same_limits = all(getattr(tested, key) == getattr(declared, key) for key in ("edition", "level", "cycle"))
    if not same_limits or tested.deterioration_on(test.cycle) == declared.deterioration_on(test.cycle):
        return ShownTest(test, is_carried_over=True)
    judgement = judged_with(test, declared)
    return ShownTest(test, True, figures_of(judgement.final, judgement.limits))


def _failures(application: Application, member: Membership) -> dict[str, Any]:
    """Each open failure with the reason last given for it in this file, and the reasons on which the grant rests."""
    # A grant records them, so a file without an approval has none.
    given = explanations_in(application, member) if application.approval_id else []
    earlier = {entry.subject_id: entry.details["reason"] for entry in given}
    return {
        "open_failures": [(each, earlier.get(each.test.pk, "")) for each in open_failures_for(application, member)],
        "explained_failures": [entry for entry in given if entry.details["application"] == application.reference],
    }


def _open_corrective_actions(application: Application, member: Membership) -> list[CorrectiveAction]:
    """They bear on whether the modified type “still complies” (9.1.1)."""
    if not (application.is_extension and application.is_open):
        return []
    actions = CorrectiveAction.objects.visible_to(member).filter(approval=application.approval)
    return list(actions.filter(state__in=OPEN_ACTION_STATES).order_by("created_at"))


def _installation(declaration: Declaration, member: Membership) -> dict[str, Any]:
    if not declaration.is_vehicle:
        return {}
    found: dict[str, Any] = {"findings": vehicle_findings(declaration)}
    if declaration.cites_engine_approval and member.organisation.kind == Kind.AUTHORITY:
        cited = cited_approval(declaration)
        registered = registered_findings(declaration, cited) if cited else []
        found |= {"register_consulted": True, "cited": cited, "findings": registered or found["findings"]}
    return found
