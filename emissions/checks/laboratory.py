"""The laboratory's conditions: atmosphere, engine installation, sampling system, filters and weighing.

Related requirements share a check id, since a signatory must vouch for each id that lacks data.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from math import sqrt

from emissions.checks.checklist import Checklist, Fault, Finding
from emissions.checks.rules import apply_rules, label_within_sentence, missing, value_at
from emissions.editions import Edition
from emissions.editions.requirements import FilterLoading
from emissions.figures import at_least, at_most, below, beyond, plain, significant
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.problems import extent, place_name
from emissions.record import Record
from emissions.trace import Sheet

# R96 Annex 4, Appendix 1, 1.5.2.3 asks a finer balance for filters under this size.
_SMALL_FILTER_UNDER_MM = 70
_STAIN = "sample_filter.stain_diameter_mm"


def check_installation(checklist: Checklist, record: Record, edition: Edition) -> None:
    engine, rules = record.engine, edition.rules
    checklist.combine("restrictions", apply_rules(rules.get("restrictions", ()), record, ()))
    cooled = engine.charge_air_cooled
    if cooled or (cooled is None and engine.aspiration != "natural"):
        checklist.combine("charge_air", apply_rules(rules.get("charge_air", ()), record, ()))
    if engine.aftertreatment and (clause := edition.paragraphs.get("sampling_position")):
        checklist.combine("sampling_position", [_sampling_position(record, clause)])


def _sampling_position(record: Record, clause: str) -> Finding:
    position = value_at(record, "installation.sampling_position")
    if position is None:
        return Finding("not_checked", _("sampling position (before or after the device)"), clause)
    before = position == "before_aftertreatment"
    where = (
        _("The exhaust was sampled before the after-treatment.")
        if before
        else _("The exhaust was sampled after the after-treatment.")
    )
    conflict = _("The limits apply before it and the procedure samples after it: the authority decides.")
    return Finding("warning", f"{where} {conflict}", clause)


def check_sampling_system(
    checklist: Checklist,
    record: Record,
    edition: Edition,
    circumstances: Collection[str],
    further: Sequence[Finding] = (),
) -> None:
    """The caller's circumstances are `raw_gases`, `wet_nox`, `full_flow` and `partial_flow`."""
    if record.engine.fuel != "ng":
        circumstances = (*circumstances, "heated_fid")
    findings = apply_rules(edition.rules.get("sampling_system", ()), record, circumstances)
    checklist.combine("sampling_system", [*findings, *further])


def check_filters(
    checklist: Checklist, record: Record, edition: Edition, masses_mg: Sequence[float], steps: Sequence[str] = ()
) -> None:
    """`masses_mg` is what each filter, or pair of filters, collected, and `steps` their ids in the trace."""
    rules, circumstances = edition.rules, _filter_circumstances(record)

    def group(name: str) -> list[Finding]:
        return apply_rules(rules.get(name, ()), record, circumstances)

    least_mg = _least_loading_mg(record, edition)
    checklist.combine("filter_conditioning", group("filter_conditioning"))
    checklist.combine("sample_filter", group("sample_filter"))
    _check_loading(checklist, edition, least_mg, masses_mg, steps)
    reference = [*group("reference_filters"), *_reference_change(record, edition, least_mg)]
    chamber = _excused(group("weighing_chamber"), reference, record, edition)
    balance = [*group("balance"), *_balance_for_loading(record, edition, least_mg)]
    checklist.combine("filter_weighing", chamber + reference + balance)


def _filter_circumstances(record: Record) -> tuple[str, str]:
    diameter = value_at(record, "sample_filter.diameter_mm")
    small = diameter is not None and below(diameter, _SMALL_FILTER_UNDER_MM)
    sealed = value_at(record, "weighing.sealed_holder")
    return "small_filter" if small else "large_filter", "sealed_holder" if sealed else "open_holder"


def _least_loading_mg(record: Record, edition: Edition) -> float | None:
    """From the text's table, else in proportion to the stain's area."""
    stain, table = value_at(record, _STAIN), _loading(edition).by_stain_mm
    if stain is None:
        return None
    smallest = min(table)
    # A stain under the smallest fails its own rule, and earns no smaller loading.
    loading: float = table.get(stain) or table[smallest] * max(stain / smallest, 1) ** 2
    return loading


def _check_loading(
    checklist: Checklist, edition: Edition, least_mg: float | None, masses_mg: Sequence[float], steps: Sequence[str]
) -> None:
    """Without the stain's size only a loading too small for any filter can be told."""
    smallest = min(_loading(edition).by_stain_mm.values())
    wanted, total = (least_mg or smallest) * sqrt(len(masses_mg)), sum(masses_mg)
    if len(masses_mg) > 1 and min(masses_mg) < 0:
        message = _(
            "A filter lost {loss} mg, which lowers the result. Check its mass, or its tare and gross weighings."
        )
        message = message.format(loss=significant(-min(masses_mg), 2))
        checklist.add("filter_loading", "warning", message, smallest.clause, rests_on=steps)
    elif not at_least(total, wanted):
        message = _("The filter loading is {total} mg; at least {wanted} mg is recommended.").format(
            total=beyond(total, wanted), wanted=significant(wanted, 3)
        )
        checklist.add("filter_loading", "warning", message, smallest.clause, rests_on=steps)
    elif least_mg is not None:
        message = _("The filter loading is {total} mg, as much as is recommended.").format(total=significant(total, 3))
        checklist.add("filter_loading", "pass", message, smallest.clause, rests_on=steps)


def _share_of_loading(
    record: Record, path: str, to_mg: float, least_mg: float | None, allowed: Legal
) -> Iterator[Finding]:
    value, label = value_at(record, path), label_within_sentence(path)
    if value is None:
        yield missing(path, allowed.clause)
    if least_mg is None:
        yield missing(_STAIN, allowed.clause)
    elif value is not None:
        share = 100 * abs(value) * to_mg / least_mg
        yield Finding(
            "pass" if at_most(share, allowed) else "fail",
            _("The {label} is {share} % of the recommended loading; {allowed} % is allowed.").format(
                label=label, share=beyond(share, allowed, 2), allowed=plain(allowed)
            ),
            allowed.clause,
        )


def _reference_change(record: Record, edition: Edition, least_mg: float | None) -> list[Finding]:
    loading, path = _loading(edition), "weighing.reference_change_mg"
    in_pairs = value_at(record, "weighing.reference_pairs") and loading.reference_pair_change_pct
    allowed = in_pairs or loading.reference_change_pct
    findings = list(_share_of_loading(record, path, 1, least_mg, allowed))
    unremarked = loading.reference_unremarked_pct
    if unremarked and findings[0].status == "pass":
        stricter = next(_share_of_loading(record, path, 1, least_mg, unremarked))
        if stricter.status == "fail":
            if value_at(record, path) < 0:
                sentence = _(
                    "The reference filters changed by more than {share} % of the recommended loading: "
                    "the loss is added to the sample's mass. The manufacturer may repeat the test instead."
                )
            else:
                sentence = _(
                    "The reference filters changed by more than {share} % of the recommended loading: "
                    "the manufacturer accepts the weights, or repeats the test."
                )
            text = sentence.format(share=plain(unremarked))
            return [Finding("warning", text, unremarked.clause)]
    return findings


def reference_loss_counts(record: Record, edition: Edition) -> bool:
    """Whether the reference filters lost enough for the loss to be added, and too little to void the test."""
    findings = _reference_change(record, edition, _least_loading_mg(record, edition))
    return findings[0].status == "warning" and value_at(record, "weighing.reference_change_mg") < 0


def _balance_for_loading(record: Record, edition: Edition, least_mg: float | None) -> Iterator[Finding]:
    for path, allowed in (
        ("weighing.balance_precision_ug", _loading(edition).balance_precision_pct),
        ("weighing.balance_resolution_ug", _loading(edition).balance_resolution_pct),
    ):
        if allowed:
            yield from _share_of_loading(record, path, 0.001, least_mg, allowed)


def _excused(chamber: list[Finding], reference: list[Finding], record: Record, edition: Edition) -> list[Finding]:
    """A short disturbance is allowed; after a longer one, steady reference filters save the test."""
    allowed = _loading(edition).chamber_disturbance_min
    lasted = value_at(record, "weighing.disturbance_min")
    if allowed is None:
        return chamber
    if lasted is not None and not at_most(lasted, allowed):
        text = _("The chamber was disturbed for {lasted} min; {allowed} is allowed.").format(
            lasted=plain(lasted), allowed=plain(allowed)
        )
        chamber = [*chamber, Finding("fail", text, allowed.clause)]
    if lasted and at_most(lasted, allowed):
        excuse = _("That lasted no more than {allowed} min, which is permitted.").format(allowed=plain(allowed))
    elif all(finding.status == "pass" for finding in reference):
        excuse = _("The reference filters held, so the manufacturer may accept the weights.")
    else:
        return chamber
    return [Finding("warning", f"{f.text} {excuse}", f.clause) if f.status == "fail" else f for f in chamber]


_OF_THE_TEST = _("The atmospheric factor is {factor}; {allowed} is allowed.")


def check_atmosphere(checklist: Checklist, edition: Edition, sheets: Iterable[Sheet]) -> None:
    """For each sheet on which `intake_air` has run: the modes' rows, or the cycle's own."""
    allowed = edition.tolerances.atmospheric_factor
    faults, factors, bounds = [], {}, allowed.text()
    for sheet in sheets:
        sheet.rests_on(allowed.unconfirmed)
        factors[factor := sheet.values["atmospheric_factor"]] = sheet
        if (end := allowed.broken_by(factor)) is not None:
            place = place_name(sheet.mode, sheet.point)
            sentence = _("{place} atmospheric factor is {factor}; {allowed} is allowed.") if place else _OF_THE_TEST
            message = sentence.format(place=place, factor=beyond(factor, end, 4), allowed=bounds)
            faults.append(Fault(sheet.mode, message, sheet.ids("atmospheric_factor")))
    ends = min(factors), max(factors)
    passed = _OF_THE_TEST.format(factor=extent(*(f"{end:.3f}" for end in ends)), allowed=bounds)
    steps = [step for end in ends for step in factors[end].ids("atmospheric_factor")]
    clause = allowed.clause + (" †" if allowed.unconfirmed else "")
    checklist.by_mode("atmospheric_factor", clause, faults, passed, passed_on=steps)


def _loading(edition: Edition) -> FilterLoading:
    assert edition.loading is not None
    return edition.loading
