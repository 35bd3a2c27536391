"""What a baseline must meet: it describes the approval that the register holds, with results that pass."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from approvals.applications.cited_tests import Entered, cited_in, placed
from approvals.applications.test_plan import exceeded_limits
from approvals.information.declaration import Declaration
from approvals.information.law import normalise_number
from approvals.models import Application, Approval
from emissions.editions import find_edition, get_edition
from ledger.refusals import Refusal

_SHOWN_BY_A_NUMBER = ("series", "level", "fuel", "amending_regulation")


def is_no_baseline(application: Application) -> Refusal | None:
    if application.is_baseline:
        return Refusal("baseline", _("A baseline records an approval that exists. It is confirmed or returned."))
    return None


def baseline_problems(approval: Approval, declaration: Declaration, tests: Sequence[Entered]) -> Iterator[Refusal]:
    """For a declaration that is complete."""
    if declaration.law is not approval.governing_law:
        yield Refusal("other_law", _("The approval is under %s.") % approval.governing_law.label, attr="edition")
        return
    yield from _other_than_registered(approval, declaration)
    yield from _result_problems(declaration, tests)


def _other_than_registered(approval: Approval, declaration: Declaration) -> Iterator[Refusal]:
    """Anything else would be approved without a test or a form. If the entry is wrong, an officer corrects it."""
    detail = _("The register says “%(registered)s”. State that, or ask the authority to correct its entry.")
    edition = get_edition(declaration.edition)
    registered_edition, cycles = find_edition(approval.edition), {name.casefold() for name in edition.cycles}
    for attr, registered, declared in (
        ("edition", registered_edition.name if registered_edition else "", edition.name),
        ("level", approval.band, declaration.level),
        ("cycle", approval.cycle if approval.cycle.casefold() in cycles else "", declaration.cycle),
    ):
        if registered and registered.casefold() != declared.casefold():
            yield Refusal("not_as_registered", detail % {"registered": registered}, attr=attr)
    codes = set(map(normalise_number, approval.engine_code_list))
    if codes and codes != set(map(normalise_number, declaration.engine_codes)):
        registered = ", ".join(approval.engine_code_list)
        yield Refusal("not_as_registered", detail % {"registered": registered}, attr="family.engines")

    law = declaration.law
    number = law.read_number(approval.short_number)._replace(country=approval.country_number, extension=0, fuel="")
    continued = law.write_number(number, edition, declaration.level)[1] if number.sequence else ""
    readings = [law.read_number(text) for text in (approval.short_number, approval.full_number, approval.number)]
    for part in _SHOWN_BY_A_NUMBER:
        stated = next(filter(None, (getattr(each, part) for each in readings)), "")
        if stated and getattr(law.read_number(continued), part) not in ("", stated):
            detail = _("Under this edition and level the number would be %(continued)s, which is not %(number)s.")
            yield Refusal("other_number", detail % {"continued": continued, "number": approval}, attr="edition")
            return


def _result_problems(declaration: Declaration, tests: Sequence[Entered]) -> Iterator[Refusal]:
    if not tests and declaration.engines:
        yield Refusal("no_results", _("Enter the approved results of the engine that was tested."), attr="results")
    for entered in tests:
        if placed(entered, declaration) is None:
            detail = _("Results are entered for %(engine)s on the %(cycle)s, a test that this baseline does not have.")
            yield Refusal("unknown_test", detail % entered, attr="results")
    cited = cited_in(tests, declaration)
    for engine in {each.engine_code: each.engine for each in cited.values()}.values():
        for requirement, required in declaration.tests_of(engine).items():
            test = cited.get((engine.code, requirement))
            if test and test.is_whole:
                yield from exceeded_limits(test, declaration)
            else:
                detail = _("Enter the approved results of %(engine)s on the %(test)s.")
                yield Refusal("no_results", detail % {"engine": engine.code, "test": required.label}, attr="results")
