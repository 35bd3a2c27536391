"""What an officer should know before deciding. None of it blocks an act."""

from collections.abc import Iterator
from datetime import date
from math import pi

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration
from approvals.information.law import Advice
from approvals.information.order_data import total_absorbed
from approvals.information.parent import choose_parent
from approvals.information.values import figure
from emissions.figures import at_least, at_most
from emissions.formulas.power import shaft_power
from emissions.problems import listing

CAPACITY_TOLERANCE = 0.02  # ours: rounding of bore and stroke stays well inside it
POWER_TOLERANCE = 0.05  # ours: rounding and the scatter of production stay inside it
# The forms ask for these without "if applicable", although no rule and no test rests on them.
_ASKED_FOR = (
    *("chamber_drawing", "port_area_cm2", "max_exhaust_temp_k", "fuel_temp_k", "lubricant_temp_k"),
    *("governor_make", "governor_type", "cut_off_speed_rpm", "max_no_load_speed_rpm"),
)


def advice_on(declaration: Declaration, today: date) -> list[Advice]:
    kinds = (_unused_factors, _studies, _capacities, _ratings, _left_empty)
    general = (advice for kind in kinds for advice in kind(declaration))
    return [*declaration.law.advice(declaration, today), *general]


def _unused_factors(declaration: Declaration) -> Iterator[Advice]:
    if declaration.body.get("deterioration") and not declaration.needs_deterioration and declaration.engines:
        detail = _("Deterioration factors are stated, but do not apply at this level. They are not used.")
        yield Advice("factors_not_used", detail, declaration.law.clauses.deterioration)


def _studies(declaration: Declaration) -> Iterator[Advice]:
    clause, cycles = declaration.law.clauses.deterioration, declaration.required_tests.values()
    for study in (each["study"] for each in declaration.attachments if "study" in each):
        if study["factors"] != [declaration.deterioration_on(cycle) for cycle in cycles]:
            detail = _("The deterioration factors are no longer those of the attached study “%(title)s”.")
            yield Advice("factors_differ_from_study", detail % study, clause)
        for warning in study["warnings"]:
            yield Advice("study_warning", _("Study “%(title)s”: %(warning)s") % (study | {"warning": warning}), clause)


def _capacities(declaration: Declaration) -> Iterator[Advice]:
    for engine in declaration.engines:
        values = engine.values
        if {"bore_mm", "stroke_mm", "cylinders", "capacity_cm3"} <= values.keys():
            swept = pi / 4 * values["bore_mm"] ** 2 * values["stroke_mm"] * values["cylinders"] / 1000
            if abs(swept / values["capacity_cm3"] - 1) > CAPACITY_TOLERANCE:
                detail = _("Engine %(engine)s: bore and stroke give %(swept).0f cm³, but %(stated)s cm³ is declared.")
                facts = {"engine": engine.name, "swept": swept, "stated": figure(values["capacity_cm3"])}
                yield Advice("capacity_implausible", detail % facts)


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
    for item in filter(None, map(declaration.law.family_items.get, _ASKED_FOR)):
        without = [engine.name for engine in declaration.engines if item.key not in engine.values]
        if without and not (item.drawing and declaration.attached_to(item.key)):
            detail = _("“%(item)s” is left empty, although the form asks for it.")
            if len(without) < len(declaration.engines):
                detail = _("“%(item)s” is left empty for %(engines)s, although the form asks for it.")
            clause = declaration.law.item_clause(item)
            yield Advice("item_left_empty", detail % {"item": item.label, "engines": listing(without)}, clause)
