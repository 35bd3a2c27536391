"""The validity checks that all Stage V tests share, Regulation (EU) 2017/654 Annex VI."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from emissions.checks.checklist import OWN_CHECK, Checklist, Fault, Finding
from emissions.editions import Edition
from emissions.editions.stage_v import CONDITIONS
from emissions.figures import at_most, below, beyond, plain, significant
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.problems import listing, within_sentence
from emissions.record import Analyser
from emissions.stage_v import formulas
from emissions.stage_v.points import PointSample
from emissions.stage_v.record import StageVRecord
from emissions.steady.gases import GAS_FIELDS
from emissions.steady.run import Point
from emissions.trace import Sheet
from emissions.transient.conditions import judged
from emissions.verdict import limits_of

# An analyser that has just been zeroed and spanned reads its gases closer than this share of full scale.
_SET_WITHIN_PCT = 2
_MOST_DRIFT_PCT = 25
# An unused reference filter may be 10 µg off at each of the two weighings, Annex VI, 8.1.12.1.4.
_LEAST_GAIN_MG = 0.02


def intake_temperatures(record: StageVRecord) -> Bounds:
    is_large = below(CONDITIONS.large_engine_kw, record.engine.net_power_kw)
    return CONDITIONS.large_engine_intake_temp_k if is_large else CONDITIONS.intake_temp_k


def check_each_point(
    checklist: Checklist,
    check_id: str,
    what: str,
    readings: Iterable[tuple[Point, float | None]],
    allowed: Bounds,
    unit: str,
) -> None:
    """One reading of each point. A control point may lack it unremarked, since its cycle was checked."""
    findings = [(point, judged(point.sheet, what, value, allowed, unit)) for point, value in readings]
    faults = [
        Fault(p.sheet.mode, f"{p.name}: {each.text}", each.rests_on) for p, each in findings if each.status == "fail"
    ]
    absent = [within_sentence(p.name) for p, each in findings if each.status == "not_checked" and p.sheet.mode]
    unknown = _("Not given: {datum} of {places}.").format(datum=what, places=listing(absent)) if absent else ""
    passed = _("The {quantity} is within {allowed} throughout.").format(quantity=what, allowed=allowed.text(unit))
    checklist.by_mode(check_id, allowed.clause, faults, passed, unknown)


def dilution_findings(sheet: Sheet, lowest: float | None, primary: float | None) -> list[Finding]:
    """`primary` is the lowest ratio without secondary air, for a full-flow tunnel."""
    if lowest is None:
        return [
            Finding("not_checked", _("the exhaust flow (gas.exhaust_flow)"), CONDITIONS.lowest_dilution_ratio.clause)
        ]
    findings = [judged(sheet, _("lowest dilution ratio"), lowest, CONDITIONS.lowest_dilution_ratio, digits=3)]
    if primary is not None:
        what = _("lowest dilution ratio of the primary tunnel")
        findings.append(judged(sheet, what, primary, CONDITIONS.primary_dilution_ratio, digits=3))
    return findings


def control_dilution_findings(
    points: Sequence[Point], samples: Sequence[PointSample], *, full_flow: bool
) -> Iterator[Finding]:
    least = Bounds(CONDITIONS.lowest_dilution_ratio.low, None, CONDITIONS.lowest_dilution_ratio.clause)
    for point, sample in zip(points, samples, strict=True):
        ratios = [(_("dilution ratio of {place}"), sample.ratio, least)]
        ratios += [
            (_("primary dilution ratio of {place}"), sample.primary_ratio, CONDITIONS.primary_dilution_ratio)
        ] * full_flow
        for what, ratio, allowed in ratios:
            if ratio is not None:
                yield judged(point.sheet, what.format(place=within_sentence(point.name)), ratio, allowed, digits=3)


def range_findings(
    analysers: Sequence[Analyser], highest: Mapping[str, tuple[float, str]], clause: str
) -> Iterator[Finding]:
    """`highest` has each gas's highest reading, and where it stands."""
    scales: dict[str, float] = {analyser.gas: analyser.full_scale for analyser in analysers}
    for gas, (value, place) in highest.items():
        if gas not in scales:
            yield Finding("not_checked", _("the {gas} analyser's full scale").format(gas=gas), clause)
        elif at_most(value, scales[gas]):
            yield Finding("pass", _("{gas} stays within its full scale.").format(gas=gas), clause)
        else:
            text = _("{gas} reads {value} in {place}, above the full scale of {scale}.")
            yield Finding(
                "fail", text.format(gas=gas, value=plain(value), place=place, scale=plain(scales[gas])), clause
            )


def highest_readings(points: Sequence[Point]) -> dict[str, tuple[float, str]]:
    return {
        gas: max((getattr(point.entry, field), within_sentence(point.name)) for point in points)
        for gas, field in GAS_FIELDS.items()
        if points
    }


def check_drift(
    checklist: Checklist,
    sheet: Sheet,
    record: StageVRecord,
    edition: Edition,
    runs: Sequence[Sequence[Analyser]],
    corrected: Mapping[str, float],
    uncorrected: Callable[[], Mapping[str, float]],
) -> None:
    """`runs` has each run's analyser checks. Both results are by pollutant, with CO₂."""
    allowed, trigger = edition.tolerances.drift_pct, CONDITIONS.drift_trigger_pct
    analysers = [analyser for run in runs for analyser in run]
    absent = listing(gas for gas in GAS_FIELDS if any(gas not in {each.gas for each in run} for run in runs))
    unknown = _("Not given: the zero and span checks for {gases}.").format(gases=absent) if absent else ""
    faults: list[Fault] = []
    passed = _("After the test every analyser read its zero and span within {share} % of full scale.")
    passed = passed.format(share=plain(trigger))
    sheet.rests_on(trigger.unconfirmed if analysers else "")
    if any(not at_most(_off_pct(each, each.zero_after, each.span_after), trigger) for each in analysers):
        before, sentence = (
            uncorrected(),
            _("The drift correction changes {pollutant} by {change} %; {allowed} % is allowed."),
        )
        for name, limit in (limits_of(record, edition) | {"CO2": 0.0}).items():
            pair = [sum(values[part] for part in name.split("+")) for values in (corrected, before)]
            change = sheet.for_check(
                f"drift_change_{name}", allowed.clause, formulas.drift_change, *pair, limit, of=name
            )
            if not at_most(change, allowed):
                text = sentence.format(pollutant=name, change=beyond(change, allowed), allowed=plain(allowed))
                faults.append(Fault(None, text, sheet.ids(change)))
        passed = _("The drift correction changes no result by more than {allowed} %.").format(allowed=plain(allowed))
    checklist.by_mode("analyser_drift", allowed.clause, faults, passed, unknown)
    sentence = _(
        "Before the test the {gas} analyser read its zero or span gas {off} % of full scale off, and every reading is "
        "corrected by that. Check zero_before, span_before and span_gas."
    )
    offs = [(each.gas, _off_pct(each, each.zero_before, each.span_before)) for each in analysers]
    remarks = [
        sentence.format(gas=gas, off=beyond(off, _SET_WITHIN_PCT, 2)) for gas, off in offs if off > _SET_WITHIN_PCT
    ]
    sentence = _("After the test the {gas} analyser read further off than one drifts. Check zero_after and span_after.")
    drifts = [(each.gas, _off_pct(each, each.zero_after, each.span_after)) for each in analysers]
    remarks += [sentence.format(gas=gas) for gas, off in drifts if off > _MOST_DRIFT_PCT]
    if remarks:
        checklist.add("span_gas", "warning", " ".join(dict.fromkeys(remarks)), OWN_CHECK, kind="plausibility")


def _off_pct(analyser: Analyser, zero: float, span: float) -> float:
    return min(100 * max(abs(zero), abs(span - analyser.span_gas)) / analyser.full_scale, 1e9)


def check_ammonia(checklist: Checklist, sheet: Sheet, record: StageVRecord, mean_ppm: float | None) -> None:
    if record.engine.reagent:
        found = judged(sheet, _("mean ammonia (nh3_ppm)"), mean_ppm, CONDITIONS.ammonia_ppm, "ppm", 3)
        message = _("Not given: {data}.").format(data=found.text) if mean_ppm is None else found.text
        checklist.add("ammonia", found.status, message, found.clause, kind="limit", rests_on=found.rests_on)


def check_nox_humidity(checklist: Checklist, humidities_g_kg: Iterable[float]) -> None:
    allowed, highest = CONDITIONS.nox_humidity_g_kg, max(humidities_g_kg)
    if allowed.broken_by(highest) is not None:
        text = _("The humidity reaches {value} g/kg, but the NOx correction holds for {allowed}.")
        checklist.add(
            "nox_humidity",
            "warning",
            text.format(value=beyond(highest, 25), allowed=allowed.text("g/kg")),
            allowed.clause,
        )


def empty_filters(*sheets: Sheet) -> Iterator[Fault]:
    """Even behind a particulate filter a sample gains more than the weighing can be off."""
    sentence = _("A filter gained {mass} mg. Check its mass, or its tare and gross weighings.")
    for sheet in sheets:
        if (mass := sheet.values.get("filter_mg")) is not None and mass < _LEAST_GAIN_MG:
            yield Fault(sheet.mode, sentence.format(mass=significant(mass, 2)), sheet.ids("filter_mg"))
