"""The engine approval that a vehicle application cites (Directive, Annex I, 3.2.2.2).

Only an authority is ever shown what the register says of it: citing a number opens nothing to the vehicle's maker.
"""

from collections.abc import Iterator

from django.db.models import Q
from django.utils.translation import gettext as _

from accounts.countries import all_countries
from approvals.information.declaration import Declaration
from approvals.information.installation import InstallationCheck, check_installation, vehicle_installation
from approvals.information.law import normalise_number
from approvals.models import Approval, ApprovalState
from emissions.editions import get_edition
from ledger.refusals import Refusal

CLAUSE = "Annex I 3.2.2.2"


def cited_approval(declaration: Declaration) -> Approval | None:
    """Found by its full number, with any extension or none, or by the marking on the engine."""
    if not declaration.cites_engine_approval:
        return None
    number = normalise_number(declaration.vehicle.get("engine_approval_number", ""))
    matches = Q(search_full_number=number)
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


def cited_approval_problems(declaration: Declaration) -> Iterator[Refusal]:
    """An approval from outside this register is left to the officer, who has its certificate."""
    if (approval := cited_approval(declaration)) is None:
        return
    facts = {"number": approval.full_number, "row": approval.band, "state": approval.get_state_display()}
    if approval.state != ApprovalState.VALID:
        yield Refusal("cited_approval_ended", _("Engine approval %(number)s has ended: %(state)s.") % facts, CLAUSE)
    # A stricter row covers an earlier one. An imported row of unknown name is left to the officer.
    rows = get_edition(declaration.edition).level_names
    if approval.band in rows[: rows.index(declaration.level)]:
        yield Refusal("cited_approval_row", _("Engine approval %(number)s is for row %(row)s only.") % facts, CLAUSE)
    if approval.engine_codes and not set(declaration.engine_codes) <= set(approval.engine_code_list):
        yield Refusal("cited_approval_engine", _("Engine approval %(number)s is for another engine.") % facts, CLAUSE)
    for finding in registered_findings(declaration, approval):
        if not finding.complies:
            yield Refusal("installation", finding.message, finding.clause)
