"""Cited tests as pages and the API show them, and the panels of a baseline."""

from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.applications.cited_tests import CitedTest, cited_in, cited_tests, drafted_tests
from approvals.applications.failures import open_failures_for
from approvals.applications.test_plan import judged_with, plan_of
from approvals.baselines.acts import CONFIRM, tested_parent
from approvals.baselines.papers import officer_or_holder
from approvals.dates import written
from approvals.information.completeness import problems
from approvals.information.declaration import Declaration
from approvals.information.parent import choose_parent
from approvals.models import OPEN_STATES, Application, ApplicationState, Approval, ApprovalState, EarlierFile
from emissions.figures import against_limit, at_most, limit_text, readable
from emissions.pollutants import POLLUTANTS, in_order
from ledger.queries import compiled, load
from ledger.transitions import offers


@dataclass(frozen=True)
class ShownCitedTest:
    test: CitedTest
    # Empty while the draft is too incomplete to have limits.
    final: dict[str, float]
    limits: dict[str, float]

    @property
    def rows(self) -> list[dict[str, Any]]:
        measured = self.test.entered["measured"]
        return [
            {
                "pollutant": POLLUTANTS[name],
                "measured": readable(f"{measured[name]:g}") if name in measured else "",
                "text": readable(against_limit(self.final[name], self.limits[name])) if name in self.limits else "",
                "limit": readable(limit_text(self.limits[name])) if name in self.limits else "",
                "is_over": name in self.limits and not at_most(self.final[name], self.limits[name]),
            }
            for name in in_order({*measured, *self.limits})
        ]

    @property
    def further(self) -> list[tuple[object, float]]:
        declaration, entered = self.test.declaration, self.test.entered
        labels = declaration.law.further_results(declaration.level, self.test.cycle)
        return [(label, entered[key]) for key, label in labels.items() if key in entered]


def shown_tests(application: Application, member: Membership) -> list[ShownCitedTest]:
    """The applicant of a baseline reads its draft. A modification that awaits acceptance shows the approval's."""
    if application.is_baseline and application.state == ApplicationState.DRAFT and application.is_applicant(member):
        declaration = application.draft.declaration
        is_complete = not any(problems(declaration))
        tests = cited_in(drafted_tests(application), declaration).values()
        return [_shown(each, declaration if is_complete and each.is_whole else None) for each in tests]
    if application.is_baseline:
        return [_shown(each, each.declaration) for each in cited_tests(application).values()]
    resting = application.modifies if application.state == ApplicationState.SUBMITTED else application
    if resting is None or resting.rests_on_id is None:
        return []
    return [_shown(each.cited, resting.declaration) for each in plan_of(resting) if each.cited]


def _shown(test: CitedTest, declaration: Declaration | None) -> ShownCitedTest:
    if declaration is None:
        return ShownCitedTest(test, {}, {})
    judgement = judged_with(test, declaration)
    return ShownCitedTest(test, judgement.final, judgement.limits)


def points_to_compare(application: Application, member: Membership) -> list[str]:
    """What the register cannot vouch for, so that the officer looks it up in the earlier papers."""
    approval, declaration, points = application.approval, application.declaration, []
    assert approval
    if not approval.engine_codes:
        points.append(_("The register lists no engines. The baseline has: %s.") % ", ".join(declaration.engine_codes))
    if not approval.band and declaration.level:
        points.append(_("The register has no band or sub-category. The baseline has %s.") % declaration.level)
    for label, registered, declared in (
        (_("family or type"), approval.family_name, declaration.title),
        (_("holder"), approval.holder_name, application.manufacturer.name),
    ):
        if registered.casefold() != declared.casefold():
            facts = {"label": label, "registered": registered, "declared": declared}
            points.append(_("The %(label)s is “%(registered)s” in the register, and “%(declared)s” here.") % facts)
    for failure in open_failures_for(application, member):
        facts = {"engine": ", ".join(each.engine.code for each in failure.engines), "test": failure.test.number}
        points.append(_("Engine %(engine)s may be the one that failed test %(test)s here.") % facts)
    last_step = approval.extended_on if approval.extension else approval.granted_on
    for test in cited_tests(application).values():
        if last_step and test.report_date > last_step:
            facts = {"number": test.number, "day": written(last_step)}
            points.append(_("Report %(number)s is later than the certificate of %(day)s.") % facts)
    return points


def earlier_files_of(approval: Approval | None, member: Membership) -> list[EarlierFile]:
    files = _earlier_files(approval, member)
    load(files, "file")
    load(files, "organisation")
    return files


@compiled
def _earlier_files(approval: Approval | None, member: Membership) -> QuerySet[EarlierFile]:
    return EarlierFile.objects.visible_to(member).filter(approval=approval)


def baseline_review(application: Application, member: Membership) -> dict[str, Any]:
    """What an application's page adds for a baseline, or for a modification that rests on one."""
    tests = shown_tests(application, member)
    context: dict[str, Any] = {"cited_tests": tests}
    if application.is_baseline:
        context["may_call"] = False
    if tests or application.is_baseline:
        context["earlier_files"] = earlier_files_of(application.approval, member)
    if application.is_baseline and (confirm := next(iter(offers([CONFIRM], application, member)), None)):
        context |= {"confirm": confirm, "points": points_to_compare(application, member)}
        context |= {"tested_parent": tested_parent(application), "by_rule": choose_parent(application.declaration).code}
    return context


def panel(approval: Approval, member: Membership) -> dict[str, Any] | None:
    """On an approval's page: its earlier papers, and the way to carry it on."""
    files = earlier_files_of(approval, member)
    is_open = approval.application_id is None and approval.state == ApprovalState.VALID
    may_carry_on = is_open and not officer_or_holder(approval, member)
    return {"earlier_files": files, "may_carry_on": may_carry_on} if files or may_carry_on else None


def open_baseline(approval: Approval, member: Membership) -> Application | None:
    return Application.objects.visible_to(member).filter(approval=approval, state__in=OPEN_STATES).first()
