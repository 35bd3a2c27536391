"""What an officer should know before deciding under Regulation No. 96. None of it blocks an act."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration, Engine
from approvals.information.law import Advice
from approvals.information.parent import choose_parent
from approvals.information.values import figure
from emissions import RecordError
from emissions.editions import get_edition
from emissions.figures import at_least
from emissions.formulas.results import joint_additive_factor
from emissions.studies.durability import CLAUSE as DURABILITY_CLAUSE
from emissions.studies.durability import deterioration_factors, durability_period_h


class Transitional(NamedTuple):
    """From a date, a Contracting Party may refuse engines of a band's power that do not meet that band."""

    constant_speed: bool
    bands: tuple[str, ...]
    approvals_from: date | None  # None: from the series' entry into force, which its text does not date
    approvals_clause: str
    market_from: date | None
    market_clause: str


_TRANSITIONAL_PROVISIONS = (
    Transitional(False, ("H", "I", "J", "K"), None, "11.2", None, "11.3"),
    Transitional(True, ("H", "I", "K"), date(2010, 1, 1), "11.4", date(2011, 1, 1), "11.6"),
    Transitional(True, ("J",), date(2011, 1, 1), "11.5", date(2012, 1, 1), "11.7"),
)


def advice(declaration: Declaration, today: date) -> Iterator[Advice]:
    yield from _transitional(declaration, today)
    yield from _durability(declaration)
    parent = choose_parent(declaration).engine
    if parent and parent.values.get("aftertreatment"):
        detail = _(
            "The limits apply before after-treatment, yet the test procedure samples after it. "
            "The form prints where the test sampled; whether that is acceptable is your decision."
        )
        yield Advice("sampling_position", detail, "5.2.2; Annex 4, Appendix 1, 1.4.4")
    if parent and (features := parent.values.get("variable_features")):
        detail = _("Take these variable features into account in the choice of the parent engine: %(features)s")
        yield Advice("variable_features", detail % {"features": features}, "Annex 1B 2.2")


def _transitional(declaration: Declaration, today: date) -> Iterator[Advice]:
    newest = get_edition("R96/02")
    powers = [engine.values["net_power_kw"] for engine in declaration.engines if "net_power_kw" in engine.values]
    for provision in _TRANSITIONAL_PROVISIONS:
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
    parent, durability = choose_parent(declaration).engine, get_edition(declaration.edition).durability
    if not (declaration.needs_deterioration and durability and parent and "net_power_kw" in parent.values):
        return
    period = durability_period_h(
        durability, parent.values["net_power_kw"], constant_speed=declaration.is_constant_speed
    )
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
