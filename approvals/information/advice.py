"""What an officer should know before deciding. None of it blocks an act."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from math import pi

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from approvals.information.catalogue import FAMILY_ITEMS, SECTION_OF
from approvals.information.declaration import Declaration, Engine
from approvals.information.kinds import figure
from approvals.information.order_data import total_absorbed
from approvals.information.parent import choose_parent
from approvals.laws import TRANSITIONAL_EDITION, TRANSITIONAL_PROVISIONS, Law, Transitional
from emissions import RecordError
from emissions.editions import get_edition
from emissions.figures import at_least, at_most
from emissions.formulas.power import shaft_power
from emissions.formulas.results import joint_additive_factor
from emissions.problems import listing
from emissions.studies.durability import CLAUSE as DURABILITY_CLAUSE
from emissions.studies.durability import deterioration_factors, durability_period_h

CAPACITY_TOLERANCE = 0.02  # ours: rounding of bore and stroke stays well inside it
POWER_TOLERANCE = 0.05  # ours: rounding and the scatter of production stay inside it
# The forms ask for these without "if applicable", although no rule and no test rests on them.
_ASKED_FOR = (
    *("chamber_drawing", "port_area_cm2", "max_exhaust_temp_k", "fuel_temp_k", "lubricant_temp_k"),
    *("governor_make", "governor_type", "cut_off_speed_rpm", "max_no_load_speed_rpm"),
)


@dataclass(frozen=True)
class Advice:
    code: str
    detail: str
    clause: str | None = None


def advice_on(declaration: Declaration, today: date) -> list[Advice]:
    kinds = (_durability, _plausibility, _ratings, _left_empty)
    return [*_transitional(declaration, today), *(advice for kind in kinds for advice in kind(declaration))]


def _transitional(declaration: Declaration, today: date) -> Iterator[Advice]:
    if declaration.law is not Law.R96:
        return
    newest = get_edition(TRANSITIONAL_EDITION)
    powers = [engine.values["net_power_kw"] for engine in declaration.engines if "net_power_kw" in engine.values]
    for provision in TRANSITIONAL_PROVISIONS:
        bands = [band for band in provision.bands if any(newest.level_for(band, power) for power in powers)]
        if provision.constant_speed == declaration.is_constant_speed and bands and declaration.level not in bands:
            yield from _may_refuse(provision, ", ".join(bands), today)


def _may_refuse(provision: Transitional, bands: str, today: date) -> Iterator[Advice]:
    def when(start: date | None) -> str:
        if start is None:
            return _("Since the 02 series entered into force")
        wording = _("Since %(date)s") if start <= today else _("From %(date)s")
        return wording % {"date": date_format(start, "j F Y")}

    approval = _("%(when)s, you may refuse to approve engines of this power that do not meet band %(bands)s.")
    market = _(
        "%(when)s, a Contracting Party may keep them off its market. It may allow two more years for engines built "
        "earlier, and may admit replacement engines."
    )
    yield Advice(
        "transitional_approval",
        approval % {"when": when(provision.approvals_from), "bands": bands},
        f"02 series, {provision.approvals_clause}",
    )
    clauses = f"02 series, {provision.market_clause}, 11.8, 11.9"
    yield Advice("transitional_market", market % {"when": when(provision.market_from)}, clauses)


def _durability(declaration: Declaration) -> Iterator[Advice]:
    if declaration.body.get("deterioration") and not declaration.needs_deterioration and declaration.engines:
        detail = _("Deterioration factors are stated, but apply to bands H to K only. They are not used.")
        yield Advice("factors_not_used", detail, "Annex 4, Appendix 5")
    parent, durability = choose_parent(declaration).engine, get_edition(declaration.edition).durability
    if not (declaration.needs_deterioration and durability and parent and "net_power_kw" in parent.values):
        return
    period = durability_period_h(durability, parent.values["net_power_kw"], declaration.cycle)
    hours, share = declaration.common.get("durability_hours"), durability.least_tested_share
    if hours is not None and not at_least(hours, share * period):
        detail = _("The durability test covers %(hours)s h, less than a quarter of the period of %(period)s h.")
        yield Advice("durability_short", detail % {"hours": figure(hours), "period": figure(period)}, share.clause)
    yield from _understated_factors(declaration, parent)


def _understated_factors(declaration: Declaration, parent: Engine) -> Iterator[Advice]:
    study = {
        "edition": declaration.edition,
        "cycle": declaration.cycle,
        "net_power_kw": parent.values["net_power_kw"],
        "aftertreatment": bool(parent.values.get("aftertreatment")),
        "tests": declaration.common.get("durability_results"),
    }
    if not study["tests"]:
        return
    try:
        fitted = deterioration_factors(study)
    except RecordError as error:
        detail = _("No factors follow from the durability results: %(why)s") % {"why": error.problems[0].message}
        yield Advice("durability_results_unusable", detail, DURABILITY_CLAUSE)
        return
    declared = dict(declaration.deterioration or {})
    if "HC" in declared and "NOx" in declared:
        # Additive factors that are declared apart act as their sum.
        declared.setdefault("HC+NOx", joint_additive_factor(declared["HC"], declared["NOx"]))
    for pollutant, factor in fitted.deterioration.items():
        if pollutant != "kind" and pollutant in declared and not at_least(declared[pollutant], round(factor, 3)):
            detail = _("The durability results give a factor of %(fitted).3f for %(name)s, but %(stated)s is declared.")
            facts = {"fitted": factor, "name": pollutant, "stated": figure(declared[pollutant])}
            yield Advice("factor_understated", detail % facts, DURABILITY_CLAUSE)


def _plausibility(declaration: Declaration) -> Iterator[Advice]:
    for engine in declaration.engines:
        values = engine.values
        if {"bore_mm", "stroke_mm", "cylinders", "capacity_cm3"} <= values.keys():
            swept = pi / 4 * values["bore_mm"] ** 2 * values["stroke_mm"] * values["cylinders"] / 1000
            if abs(swept / values["capacity_cm3"] - 1) > CAPACITY_TOLERANCE:
                detail = _("Engine %(engine)s: bore and stroke give %(swept).0f cm³, but %(stated)s cm³ is declared.")
                facts = {"engine": engine.name, "swept": swept, "stated": figure(values["capacity_cm3"])}
                yield Advice("capacity_implausible", detail % facts)
    parent = choose_parent(declaration).engine
    if parent and declaration.law is Law.R96 and parent.values.get("aftertreatment"):
        detail = _(
            "The limits apply before after-treatment, yet the test procedure samples after it. "
            "The form prints where the test sampled; whether that is acceptable is your decision."
        )
        yield Advice("sampling_position", detail, "5.2.2; Annex 4, Appendix 1, 1.4.4")
    if parent and (features := parent.values.get("variable_features")):
        detail = _("Take these variable features into account in the choice of the parent engine: %(features)s")
        yield Advice("variable_features", detail % {"features": features}, "Annex 1B 2.2")


def _ratings(declaration: Declaration) -> Iterator[Advice]:
    """The power decides the band and the torque sets the test, so both must be those of one rating."""
    parent = choose_parent(declaration).engine
    for engine in declaration.engines:
        values = engine.values
        if not {"net_power_kw", "rated_speed_rpm"} <= values.keys():
            continue
        net, rpm = values["net_power_kw"], values["rated_speed_rpm"]
        absorbed = total_absorbed(values.get("equipment", []))["rated"]
        least, most = (1 - POWER_TOLERANCE) * net - absorbed, (1 + POWER_TOLERANCE) * net
        facts = {"engine": engine.name, "rpm": figure(rpm), "net": figure(net)}
        # The family's common torque is the parent's.
        is_its_own = engine == parent or engine.stated.get("max_torque_nm")
        rated, peak = values.get("max_torque_nm", {}).get("rated"), values.get("peak_torque_nm")
        if is_its_own and rated and not (at_least(power := shaft_power(rpm, rated), least) and at_most(power, most)):
            detail = _(
                "Engine %(engine)s: %(torque)s N·m at %(rpm)s min⁻¹ give %(power).1f kW, but a net power of %(net)s kW "
                "is declared. Have one of them corrected before a test is ordered."
            )
            yield Advice("power_implausible", detail % (facts | {"torque": figure(rated), "power": power}))
        elif peak and not at_least(shaft_power(rpm, peak), least):
            detail = _("Engine %(engine)s: a maximum torque of %(torque)s N·m cannot give %(net)s kW at %(rpm)s min⁻¹.")
            yield Advice("power_implausible", detail % (facts | {"torque": figure(peak)}))


def _left_empty(declaration: Declaration) -> Iterator[Advice]:
    for item in (FAMILY_ITEMS[key] for key in _ASKED_FOR):
        without = [engine.name for engine in declaration.engines if item.key not in engine.values]
        if without and not (item.drawing and declaration.attached_to(item.key)):
            detail = _("“%(item)s” is left empty, although the form asks for it.")
            if len(without) < len(declaration.engines):
                detail = _("“%(item)s” is left empty for %(engines)s, although the form asks for it.")
            clause = SECTION_OF[item.key].clause(declaration.law, item)
            yield Advice("item_left_empty", detail % {"item": item.label, "engines": listing(without)}, clause)
