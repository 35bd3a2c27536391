"""What makes a Stage V family, and what its description may not say: Regulation (EU) 2017/656, Annexes IX and I."""

import re
from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration, Engine
from approvals.information.items import Values
from approvals.information.law import Advice, FamilyRules
from approvals.information.parent import choose_parent
from approvals.information.values import figure
from emissions.editions.stage_v import STAGE_V
from emissions.figures import ten_digits
from emissions.problems import listing
from ledger.refusals import Refusal

ANNEX_IX, PART_B, APPENDIX_3 = "2017/656 Annex IX,", "2017/656 Annex I, Part B,", "2017/656 Annex I, Appendix 3,"
_LONGEST_FAMILY, _LONGEST_TYPE, _LONGEST_BOTH = 15, 25, 40
_DESIGNATION = re.compile(r"(?=.*[A-Za-z0-9])[A-Za-z0-9()\[\]#-]+")
_DEVICES = ("oxidation_catalyst", "denox", "particulate_system", "filtration", "other_aftertreatment")


def _devices(values: Values) -> set[str]:
    return {key for key in _DEVICES if values.get(key) not in (None, False, "none")}


def _oxidation_catalyst_variant(engine: Values, parent: Values) -> tuple[str, ...]:
    """2.4.14: an engine approved without after-treatment may be joined by its variant with an oxidation catalyst."""
    is_variant = parent.get("aftertreatment") is False and _devices(engine) == {"oxidation_catalyst"}
    return ("aftertreatment", *_DEVICES) if is_variant else ()


FAMILY_RULES = FamilyRules(
    ANNEX_IX,
    common={
        "combustion_cycle": "2.4.1",
        "cylinder_position": "2.4.2.1",
        "bore_spacing_mm": "2.4.2.2",
        "cooling_medium": "2.4.3",
        **dict.fromkeys(("aspiration", "intercooler"), "2.4.5"),
        "chamber_type": "2.4.8",
        **dict.fromkeys(("valve_configuration", "valves_per_cylinder"), "2.4.10"),
        "fuel_supply": "2.4.11",
        **dict.fromkeys(("egr", "water_injection", "air_injection", "other_devices"), "2.4.12"),
        "engine_management": "2.4.13",
        **dict.fromkeys(("aftertreatment", *_DEVICES), "2.4.14"),
        "influential_features": "2.3.2",
    },
    displacement_paragraph="2.4.4",
    displacement_spread=0.15,
    small_cylinders=(750, 0.30),
    wider_spread_item="spread_justification",
    across_ranges_paragraph="2.2.3",
    may_differ_in=_oxidation_catalyst_variant,
)


def designation_problems(declaration: Declaration) -> Iterator[Refusal]:
    family, is_family = declaration.family_name, len(declaration.engines) > 1
    named = [(engine.code, _LONGEST_TYPE, engine.path("code")) for engine in declaration.engines]
    # A single engine type has no family designation, so its application may have any name.
    for text, longest, attr in [(family, _LONGEST_FAMILY, "family.name"), *named] if is_family else named:
        if not _DESIGNATION.fullmatch(text):
            detail = _(
                "“%(text)s” is no designation. Use Roman letters, digits, brackets, hyphens and #, and no space."
            )
            yield Refusal("designation", detail % {"text": text}, f"{PART_B} 4.4", attr)
        elif len(text) > longest:
            detail = _("The designation “%(text)s” may have at most %(count)d characters.")
            yield Refusal("designation", detail % {"text": text, "count": longest}, f"{PART_B} 4.3", attr)
        elif is_family and attr != "family.name" and len(both := f"{family} {text}") > _LONGEST_BOTH:
            detail = _("Family and type together, “%(text)s”, may have at most %(count)d characters.")
            yield Refusal("designation", detail % {"text": both, "count": _LONGEST_BOTH}, f"{PART_B} 4.3", attr)


def contradictions(engine: Engine) -> Iterator[Refusal]:
    """Each of these would hide a test or a piece of evidence that the engine needs."""
    values, speeds = engine.values, [rating.values["rated_speed_rpm"] for rating in engine.ratings]
    is_mechanical, regenerating = values["engine_management"] == "mechanical", values.get("infrequent_regeneration")
    regenerated = {"denox": {"denox"}, "particulate": {"particulate_system"}, "both": {"denox", "particulate_system"}}
    faults = {
        "engine_management": (
            values["engine_management"] != "electronic" and values["fuel_supply"] == "common_rail",
            _("a common rail is controlled electronically"),
        ),
        "ecu": (not is_mechanical and not values["ecu"], _("electronic control needs an ECU")),
        "reagent": (values.get("denox") == "scr" and not values["reagent"], _("selective reduction uses a reagent")),
        "denox": (is_mechanical and values.get("reagent"), _("dosing a reagent is electronic control of NOx")),
        "aftertreatment": (values["aftertreatment"] and not _devices(values), _("it names no after-treatment device")),
        "infrequent_regeneration": (
            not regenerated.get(regenerating or "", set()) <= _devices(values),
            _("it has no such system to regenerate"),
        ),
        "crankcase_gases_counted": (
            values.get("crankcase_gases_counted") is False,
            _("crankcase gases that are not recycled must be counted in its tests"),
        ),
        "max_net_power_kw": (
            values.get("max_net_power_kw", values["net_power_kw"]) < values["net_power_kw"],
            _("its maximum net power is below the rated one"),
        ),
        "further_speeds": (len(set(speeds)) < len(speeds), _("a speed is listed twice")),
        "hand_start": (
            values.get("hand_start") and (values["cooling_medium"], values["chamber_type"]) != ("air", "open"),
            _("the higher particulate limit is for an air-cooled engine with direct injection"),
        ),
        "mts_method": (
            values.get("mts_method") == "no_load" and "max_no_load_speed_rpm" not in values,
            _("this method needs the maximum no load speed"),
        ),
    }
    for key, (is_at_fault, why) in faults.items():
        if is_at_fault:
            item = engine.law.family_items[key]
            detail = _("Engine %(engine)s, “%(item)s”: %(why)s.") % {
                "engine": engine.name,
                "item": item.label,
                "why": why,
            }
            attr = engine.path(key) if key in engine.stated else f"family.common.{key}"
            yield Refusal("contradiction", detail, engine.law.item_clause(item), attr)


def extension_problems(approved: Declaration, declaration: Declaration) -> Iterator[Refusal]:
    old, new = (STAGE_V.level_named(each.level) for each in (approved, declaration))
    if old and new and old.category != new.category:
        detail = _("An extension keeps the category and the speed operation, %(category)s. Make a new application.")
        yield Refusal("other_subject", detail % {"category": old.category}, f"{ANNEX_IX} 2.2", "level")
    if (parent := choose_parent(approved).engine) and parent.values["aftertreatment"]:
        for engine in declaration.engines:
            if engine.values.get("aftertreatment") is False:
                detail = _("Engine %(engine)s has no after-treatment, but the family was approved with it.")
                attr = engine.path("aftertreatment")
                yield Refusal("parameter_not_common", detail % {"engine": engine.name}, f"{ANNEX_IX} 2.4.14", attr)


def family_advice(declaration: Declaration) -> Iterator[Advice]:
    if (parent := choose_parent(declaration).engine) is None or not declaration.is_constant_speed:
        return
    tested = {rating.values.get("rated_speed_rpm") for rating in parent.ratings}
    for engine in declaration.engines:
        if others := {rating.values.get("rated_speed_rpm") for rating in engine.ratings} - tested - {None}:
            detail = _("Engine %(engine)s also runs at %(speeds)s min⁻¹, where the parent engine is not tested.")
            speeds = listing(figure(speed or 0) for speed in sorted(others, key=lambda speed: speed or 0))
            yield Advice("speed_not_tested", detail % {"engine": engine.name, "speeds": speeds}, f"{ANNEX_IX} 3.2.2")


def from_regulation_96(values: Values) -> dict[str, Any]:
    """Stage V's items, as far as they follow from those that Regulation No. 96 words otherwise."""
    supplies = {"in_line_pump": "in_line_or_distributor", "distributor_pump": "in_line_or_distributor"}
    supplies |= {"pump_line_injector": "pump_line_injector", "unit_injector": "unit_injector"}
    layouts = {"inline": "in_line", "v": "v", "single": "single", "opposed": "opposed", "radial": "radial"}
    found: dict[str, Any] = {
        "chamber_type": {"open": "open", "swirl": "divided", "pre_chamber": "divided"}.get(
            values.get("combustion_chamber", "")
        ),
        "fuel_supply": supplies.get(values.get("fuel_system", "")),
        "cylinder_position": layouts.get("".join(filter(str.isalpha, (values.get("cylinder_layout") or "").lower()))),
        "cold_start_system": True if values.get("cold_start_type") else None,
        "port_area_mm2": {port: ten_digits(100 * cm2) for port, cm2 in _numbers(values.get("port_area_cm2")).items()},
    }
    if devices := values.get("aftertreatment_devices"):
        found["oxidation_catalyst"] = "oxidation_catalyst" in devices
    for name in ("max_coolant", "max_reference", "max_charge_air", "max_exhaust", "fuel", "lubricant"):
        kelvin = values.get(f"{name}_temp_k")
        if isinstance(kelvin, dict):
            found[f"{name}_temp_c"] = {end: _celsius(each) for end, each in _numbers(kelvin).items()}
        elif kelvin:
            found[f"{name}_temp_c"] = _celsius(kelvin)
    return {key: value for key, value in found.items() if value not in (None, {})}


def _numbers(parts: Values | None) -> dict[str, float]:
    return {key: value for key, value in (parts or {}).items() if value is not None}


def _celsius(kelvin: float) -> float:
    return ten_digits(kelvin - 273.15)
