"""What must hold before an act on an application, the engine approval that a vehicle cites included.

Only an authority is ever shown what the register says of that approval (Directive, Annex I, 3.2.2.2): citing a number
opens nothing to the vehicle's maker.
"""

from collections.abc import Iterator

from django.db.models import Q
from django.utils.translation import gettext as _

from accounts.countries import all_countries
from approvals.applications.baseline_rules import baseline_problems
from approvals.applications.cited_tests import cited_tests, drafted_tests
from approvals.applications.failure_guards import failures_that_call_for_a_test
from approvals.applications.parties import party_problems, undesignated
from approvals.applications.test_plan import current_tests, exceeded_limits, plan_of, selection_of
from approvals.information.completeness import problems
from approvals.information.declaration import BODY_LABELS, Declaration
from approvals.information.family_items import OWN_ITEMS
from approvals.information.installation import InstallationCheck, check_installation, vehicle_installation
from approvals.information.law import normalise_number
from approvals.information.order_data import identity
from approvals.laws.body import shape_refusals
from approvals.models import Application, Approval, ApprovalState, Draft
from emissions.editions import get_edition
from ledger.refusals import Refusal

_CITED = "Annex I 3.2.2.2"


def draft_is_complete(application: Application) -> Iterator[Refusal]:
    declaration = Draft.objects.get(application=application).declaration
    yield from party_problems(application, declaration)
    if application.modifies:
        yield from _extension_problems(application.modifies.declaration, declaration)
        yield from ended_types_stay_ended(application, declaration)
    # An engine's own minimum can lie above the maximum that it has from the family.
    yield from (gaps := shape_refusals(declaration.body_to_submit) or list(problems(declaration)))
    if application.is_baseline and application.approval and not gaps:
        yield from baseline_problems(application.approval, declaration, drafted_tests(application))


def _extension_problems(approved: Declaration, declaration: Declaration) -> Iterator[Refusal]:
    if not (declaration.body.get("description") or "").strip():
        yield Refusal("required", _("Describe the modification."), declaration.law.clauses.modification, "description")
    if declaration.law is not approved.law or declaration.is_vehicle != approved.is_vehicle:
        detail = _("An extension keeps the approval's law and its subject, engine or vehicle. Make a new application.")
        yield Refusal("other_subject", detail, attr="edition")
    else:
        yield from declaration.law.extension_problems(approved, declaration)


def ended_types_stay_ended(application: Application, declaration: Declaration | None = None) -> Iterator[Refusal]:
    """An ended type may stay in the family as it was, since the others may rest on its test. Nothing revives it."""
    approval, declaration = application.approval, declaration or application.declaration
    if not (approval and application.modifies and (rule := declaration.law.ending)):
        return
    ended = [engine for engine in declaration.engines if engine.code in approval.ended_code_list]
    for engine in ended:
        approved = application.modifies.declaration.engine(engine.code)
        if approved is None or any(approved.values.get(key) != engine.values.get(key) for key in OWN_ITEMS):
            detail = _("The approval has ended for engine type “%s”. It cannot be changed or brought back.")
            yield Refusal("type_ended", detail % engine.code, rule.one_type, "family.engines")
    if ended and len(ended) == len(declaration.engines):
        yield Refusal("type_ended", _("The approval has ended for every engine type in this family."), rule.one_type)


def service_is_still_designated(application: Application) -> Iterator[Refusal]:
    assert application.authority and application.technical_service
    yield from undesignated(application.authority, application.technical_service, application.declaration.law)


def no_new_test_is_needed(application: Application) -> Iterator[Refusal]:
    """Refuses to accept an extension without a test unless the earlier tests still hold (R96 9.1.1)."""
    if application.modifies is None:
        yield Refusal(
            "retest_required",
            _("A first application always needs a test."),
            application.declaration.law.clauses.test_needed,
            "retest",
        )
        return
    reasons = list(_what_changed_too_much(application, application.modifies))
    for reason in reasons:
        yield Refusal("retest_required", reason, application.declaration.law.clauses.retest, "retest")
    if not reasons:
        earlier, cited = current_tests(application.modifies), cited_tests(application.modifies)
        for planned in plan_of(application):
            test = earlier[planned.key].test if planned.key in earlier else cited[planned.key]
            yield from exceeded_limits(test, application.declaration)


def _what_changed_too_much(application: Application, approved: Application) -> Iterator[str]:
    old, new = approved.declaration, application.declaration
    for key in ("edition", "level", "cycle"):
        if getattr(old, key) != getattr(new, key):
            yield _("“%(item)s” has changed, so a new test is needed.") % {"item": BODY_LABELS[key]}
    selection, earlier, cited = selection_of(application), current_tests(approved), cited_tests(approved)
    if selection.parent.engine and selection.parent.code != selection_of(approved).parent.code:
        yield _("%(engine)s is a new parent engine, which always needs a test.") % {"engine": selection.parent.code}
        return
    for planned in plan_of(application):
        engine, link = planned.engine, earlier.get(planned.key)
        tested = link.ordered_with.declaration.engine(engine.code) if link else None
        if link is None and planned.key in cited:
            tested = cited[planned.key].engine
        if tested is None or identity(tested) != identity(engine):
            yield _("Engine %(engine)s has not been tested with the data now declared.") % {"engine": planned.name}
        elif link and link.test.retraction_id:
            yield _("The report on engine %(engine)s has been retracted.") % {"engine": planned.name}
    for test in failures_that_call_for_a_test(application):
        # Every party reads this, and not all of them may read another application's test.
        if test.case_id == application.case_id:
            facts = {"engine": test.engine_code, "test": test}
            yield _("Engine %(engine)s failed test %(test)s with what is declared now.") % facts
        else:
            yield _("A test engine must pass a test again before the approval can be modified.")


def cited_approval(declaration: Declaration) -> Approval | None:
    """Found by its full number, with any extension or none, or by the marking on the engine."""
    if not declaration.cites_engine_approval:
        return None
    number = normalise_number(cited := declaration.vehicle.get("engine_approval_number", ""))
    matches = Q(search_full_number=number)
    if (read := declaration.law.read_number(cited)).country:
        matches |= Q(country_number=read.country, short_number=read.short)
    for country in all_countries():
        if country.letters and number.startswith(country.letters):
            matches |= Q(country_number=country.number, search_number=number.removeprefix(country.letters))
    engines = Approval.objects.filter(law=declaration.law.key, is_vehicle=False)
    if found := engines.filter(matches).first():
        return found
    similar = engines.filter(search_full_number__startswith=number[:-2]) if len(number) > 10 else []
    return next((each for each in similar if each.search_full_number[:-2] in (number, number[:-2])), None)


def registered_findings(declaration: Declaration, approval: Approval) -> list[InstallationCheck]:
    """The installation against the engine as it was approved, not as the vehicle's maker copied it."""
    engines = approval.application.declaration.engines if approval.application else []
    return check_installation(declaration.law, vehicle_installation(declaration), engines[0].values if engines else {})


def cited_engine_approval_stands(application: Application) -> Iterator[Refusal]:
    """An approval from outside this register is left to the officer, who has its certificate."""
    declaration = application.declaration
    if (approval := cited_approval(declaration)) is None:
        return
    facts = {"number": approval.full_number, "row": approval.band, "state": approval.get_state_display()}
    if approval.state != ApprovalState.VALID:
        yield Refusal("cited_approval_ended", _("Engine approval %(number)s has ended: %(state)s.") % facts, _CITED)
    # A stricter row covers an earlier one. An imported row of unknown name is left to the officer.
    rows = get_edition(declaration.edition).level_names
    if approval.band in rows[: rows.index(declaration.level)]:
        yield Refusal("cited_approval_row", _("Engine approval %(number)s is for row %(row)s only.") % facts, _CITED)
    if approval.engine_codes and not set(declaration.engine_codes) <= set(approval.engine_code_list):
        yield Refusal("cited_approval_engine", _("Engine approval %(number)s is for another engine.") % facts, _CITED)
    for finding in registered_findings(declaration, approval):
        if not finding.complies:
            yield Refusal("installation", finding.message, finding.clause)
