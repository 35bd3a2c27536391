"""Applications and their tests in lists. Only a manufacturer's own show or match anything of their drafts."""

from collections.abc import Iterator
from operator import attrgetter
from typing import Any
from uuid import UUID

from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from approvals.applications.test_plan import current_tests, readable_tests
from approvals.information.advice import advice_on
from approvals.information.declaration import Declaration
from approvals.information.law import Advice
from approvals.information.order_data import declared_data
from approvals.models import Application, ApplicationState, Approval, ApprovalState, Draft, OrderedTest, Submission
from ledger.queries import load
from ledger.totals import total_of
from testing.models import TestRun
from testing.warnings import warnings_about


def applications_total(authority: UUID) -> str:
    """The name under which the applications to an authority are counted."""
    return f"applications:{authority}"


def size_of_list(member: Membership) -> int:
    if member.organisation.kind == Kind.AUTHORITY:
        return total_of(applications_total(member.organisation_id))
    return Application.objects.of(member).count()


def version_of(member: Membership) -> str:
    return "draft" if member.organisation.kind == Kind.MANUFACTURER else "submission"


def listed(rows: QuerySet[Application], member: Membership) -> QuerySet[Any]:
    """With a `title`, and without the bodies. Unlike a join, a subquery runs only for the rows of a page."""
    if member.organisation.kind == Kind.MANUFACTURER:
        version: QuerySet[Any] = Draft.objects.filter(application=OuterRef("pk"))
    else:
        version = Submission.objects.filter(pk=OuterRef("submission")).order_by()
    return rows.annotate(title=Subquery(version.values("title")))


def in_brief(rows: QuerySet[Application], member: Membership) -> QuerySet[Any]:
    """`listed`, with no more than a line of a list shows. `with_parties` adds the organisations."""
    kinds, times = ("is_extension", "is_revision", "is_baseline"), ("created_at", "updated_at")
    parties = ("manufacturer", "authority")
    return listed(rows, member).only("reference", "state", "state_reason", "submission", *parties, *kinds, *times)


def with_parties(rows: list[Any], member: Membership) -> list[Any]:
    load(rows, "manufacturer", "authority", known=[member.organisation])
    return rows


def matching(rows: QuerySet[Application], member: Membership, words: str) -> QuerySet[Application]:
    return rows.filter(holding(member, words, words.casefold())) if words else rows


def holding(member: Membership, words: str, folded: str) -> Q:
    """The applications that hold the words. `folded` is those words case-folded."""
    in_version = Q(**{f"{version_of(member)}__search_text__contains": folded})
    if version_of(member) == "submission":
        in_version |= Q(submission__unlisted_trade_name__text__contains=folded)
    return in_version | Q(reference__icontains=words) | Q(manufacturer__name__icontains=words)


def warned_tests(application: Application, member: Membership) -> list[tuple[TestRun, list[dict[str, Any]]]]:
    """Each test that counts and has warnings, with those."""
    links = {link.test_id: link for link in tests_in_view(application)}
    tests = sorted((links[pk].test for pk in readable_tests(member, list(links))), key=attrgetter("created_at"))
    load(tests, "version")
    warned = ((test, [*_order_warnings(links[test.pk]), *warnings_about(test, member)]) for test in tests)
    return [(test, found) for test, found in warned if found]


def advice_for(application: Application, declaration: Declaration) -> list[Advice]:
    """The declaration's own, and whether the register holds the family already. Its entries are public."""
    found, law = advice_on(declaration, timezone.localdate()), declaration.law
    if law.clauses.one_application and application.is_open and not application.is_extension:
        held = Approval.objects.filter(holder=application.manufacturer_id, law=law.key, state=ApprovalState.VALID)
        if same := held.filter(family_name__iexact=declaration.family_name).first():
            detail = _("Approval %(number)s is for a family of this designation. A family is applied for once.")
            found.append(Advice("family_approved_already", detail % {"number": same}, law.clauses.one_application))
    return found


def _order_warnings(link: OrderedTest) -> Iterator[dict[str, Any]]:
    """An order is frozen, and those of earlier releases lack the absorbed power that lowers the net power."""
    declaration, test = link.ordered_with.declaration, link.test
    engine = declaration.engine(test.engine_code)
    absorbed = declared_data(declaration, engine)["engine"].get("aux_power_kw", {}) if engine else {}
    is_left_out = any(absorbed.values()) and "aux_power_kw" not in test.declared["engine"]
    if is_left_out and declaration.law.deducts_permissible_power:
        message = _(
            "The test was ordered without the declared absorbed power (aux_power_kw). "
            "Unless its modes state that power, its results are too low."
        )
        yield {"id": "order", "title": _("Order"), "status": "warning", "message": message, "clause": "", "mode": None}


def tests_in_view(application: Application) -> list[OrderedTest]:
    """The tests that count; for an extension that is not accepted yet, those of the approval."""
    links = current_tests(application)
    if not links and application.modifies and application.state == ApplicationState.SUBMITTED:
        links = current_tests(application.modifies)  # their margins bear on the choice between 9.1.1 and 9.1.2
    return list(links.values())
