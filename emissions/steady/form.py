"""Which of the record's fields are worth asking for, given the choices made so far."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from emissions.editions import Cycle, Edition
from emissions.editions.levels import IDLE
from emissions.intake_air import missing_air
from emissions.pollutants import POLLUTANTS
from emissions.record.declared import declared_level, factor_names
from emissions.record.draft import Draft, part_of, rows_of, text_in
from emissions.record.fields import describe
from emissions.record.fuel import Fuel
from emissions.steady.method import Method, control_point_fields, method_of, mode_fields

Need = Literal["required", "optional", "rare"]

_RULED_PARTS = ("installation.", "sampling_system.", "sample_filter.", "weighing.")
_RULED_ENGINE = (
    "engine.max_intake_restriction_kpa",
    "engine.max_back_pressure_kpa",
    "engine.exhaust_volume_l",
    "engine.charge_air_temp_k",
)
# The order in which an engineer reads a test bed.
_COLUMN_ORDER = """
    speed_rpm torque_nm power_kw aux_power_kw intake_temp_k baro_kpa rel_humidity_pct
    sat_pressure_kpa humidity_g_kg dew_point_k charge_air_temp_k fuel_kg_h air_kg_h air_dry_m3_h
    exhaust_kg_h co_ppm hc_ppm nox_ppm co2_pct nh3_ppm particles_per_cm3 total_kg_h total_m3_h dilution_air_kg_h
    dilution_air_m3_h dilution_humidity_g_kg tracer_raw tracer_dilute tracer_air dilute_co2_pct
    dilution_air_co2_pct sample_kg sample_m3 secondary_air_kg secondary_air_m3 filter_mg tare_mg
    gross_mg backup_tare_mg backup_gross_mg duration_s sampling_s fuel_temp_k filter_temp_k
    start_s sampling_end_s sample_flow_deviation_pct
""".split()  # noqa: SIM905


class _HasChoices(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def choices(self) -> tuple[tuple[Any, str], ...]: ...


@dataclass
class Form:
    """By dotted path: whether a field applies, is required, and which choices are offered."""

    applies: dict[str, Any] = field(default_factory=dict)
    required: set[str] = field(default_factory=set)
    offered: dict[str, Collection[Any]] = field(default_factory=dict)
    # Set elsewhere, and not offered even when they hold a value.
    hidden: set[str] = field(default_factory=set)
    ruled: Collection[str] | None = None

    def offers(self, path: str) -> bool:
        if path in self.applies:
            return bool(self.applies[path])
        if self.ruled is not None and (path.startswith(_RULED_PARTS) or path in _RULED_ENGINE):
            return path in self.ruled
        return True

    def choices(self, path: str, declared: _HasChoices, values: list[Draft]) -> tuple[tuple[Any, str], ...]:
        offered = self.offered.get(path)
        if offered is None:
            return declared.choices
        chosen = [value.get(declared.name) for value in values]
        return tuple(pair for pair in declared.choices if pair[0] in offered or pair[0] in chosen)


def common_form(draft: Draft, edition: Edition | None) -> Form:
    """Narrowed down in the parts that all records share."""
    form = Form()
    if edition:
        _narrow_declared(form, draft, edition)
        _narrow_laboratory(form, draft, edition)
    return form


def narrow_steady(form: Form, draft: Draft, edition: Edition, cycle: Cycle | None) -> None:
    _narrow_method(form, method_of(draft), edition)
    if cycle:
        _narrow_speeds(form, edition, cycle)


def _narrow_declared(form: Form, draft: Draft, edition: Edition) -> None:
    level, fuels = declared_level(draft, edition), edition.methods.engine_fuels
    treated = part_of(draft, "engine").get("aftertreatment") is True
    assigns = edition.durability is not None and bool(edition.durability.assigned)
    default_kind = "assigned" if assigns else "multiplicative" if treated else "additive"
    factors = factor_names(text_in(part_of(draft, "deterioration"), "kind") or default_kind, level)
    properties = {rule.field for fuel in edition.fuels.values() for rule in fuel.rules}
    properties |= {"fuel.batch", "fuel.h_to_c", "fuel.sulphur_pct", "fuel.density_kg_m3"}
    form.applies |= {f"fuel.{name}": f"fuel.{name}" in properties for name in describe(Fuel)}
    form.applies |= {
        "level": edition.level_names,
        "deterioration": level and level.needs_deterioration,
        "fuel.part": level and len(level.fuel_parts) > 1,
        "fuel.banned_additives": any(fuel.bans_additives for fuel in edition.fuels.values()),
        "engine.fuel": len(fuels) > 1,
        "engine.cylinder_cm3": len(fuels) > 1,
        "engine.fuel_temp_range_k": edition.tolerances.fuel_temp_as_declared,
        "installation.sampling_position": treated and "sampling_position" in edition.paragraphs,
    }
    form.applies |= {f"deterioration.{name}": name in factors for name in POLLUTANTS}
    form.offered["deterioration.kind"] = ("additive", "multiplicative", *(["assigned"] if assigns else []))
    form.required |= {"level", "deterioration", *(f"deterioration.{name}" for name in factors)}


def _narrow_laboratory(form: Form, draft: Draft, edition: Edition) -> None:
    rules = [rule for group in edition.rules.values() for rule in group]
    form.ruled = {path for rule in rules for path in (rule.field, rule.less, rule.per_cent_of)}
    loading = edition.loading
    form.applies |= {
        "installation.lubricant": True,
        "engine.aux_power_kw": False,
        "engine.charge_air_cooled": "charge_air" in edition.rules,
        "weighing.sealed_holder": any(rule.when == "sealed_holder" for rule in rules),
        "weighing.disturbance_min": loading and loading.chamber_disturbance_min,
        "weighing.reference_pairs": loading and loading.reference_pair_change_pct,
        "weighing.reference_change_mg": True,
        "weighing.balance_precision_ug": True,
        "weighing.balance_resolution_ug": True,
        "dilution_air": False,
    }


def _narrow_method(form: Form, method: Method, edition: Edition) -> None:
    offers, tolerances, single = edition.methods, edition.tolerances, method.filters != "multiple"
    form.offered |= {
        "gas.sampling": offers.samplings,
        "gas.exhaust_flow": offers.exhaust_flows,
        "gas.dry": offers.dry_gases,
        "particulates.filters": offers.filters,
        "particulates.tracer_dry": offers.dry_tracers,
    }
    by_gas = method.dilution in ("tracer", "carbon_balance") and tolerances.background_co2_ppm
    tracer, weighed = by_gas and method.dilution == "tracer", single and method.tare_and_gross
    form.applies |= {
        "gas.dry_to_wet": len(offers.dry_to_wet) > 1 and not method.dilute_gases,
        "gas.nox_correction": len(offers.nox_corrections) > 1,
        "gas.background": method.dilute_gases,
        "particulates.basis": method.dilution in offers.volume_dilutions,
        "particulates.bypass": tolerances.long_sampling_s,
        "particulates.area_ratio": method.dilution == "isokinetic",
        "particulates.tracer_gas": method.dilution == "tracer",
        "particulates.tracer_dry": method.dilution == "tracer",
        "particulates.filter_mg": single and not method.tare_and_gross,
        "particulates.background.sample_kg": not method.by_volume,
        "particulates.background.sample_m3": method.by_volume,
        "dilution_air": True,
        "dilution_air.filtered": method.background and tolerances.unfiltered_backgrounds,
        "regeneration": offers.repeat_cycles,
    }
    for when in ("before", "after"):
        form.applies[f"dilution_air.co2_{when}_ppm"] = by_gas
        form.applies[f"dilution_air.nox_{when}_ppm"] = tracer
    for weight in ("tare_mg", "gross_mg"):
        form.applies[f"particulates.{weight}"] = weighed
        form.applies[f"particulates.backup_{weight}"] = weighed and offers.backup_filter
    form.required |= {"particulates", "particulates.area_ratio"}
    form.required.add(f"particulates.background.{method.on_basis('sample_kg')}")
    if single:
        names = ("tare_mg", "gross_mg") if weighed else ("filter_mg",)
        form.required |= {f"particulates.{name}" for name in names}
    if method.intercooler:
        form.applies["engine.charge_air_temp_k"] = True
        form.required.add("engine.charge_air_temp_k")


def _narrow_speeds(form: Form, edition: Edition, cycle: Cycle) -> None:
    idles = any(mode.speed == IDLE for mode in cycle.modes)
    for name in ("rated", "intermediate", *"ABC"):
        form.applies[f"engine.max_torque_nm.{name}"] = name in cycle.speeds
    form.applies |= {
        "engine.max_torque_speed_rpm": "intermediate" in cycle.speeds,
        "engine.idle_speed_rpm": idles,
        "engine.idle_tolerance_rpm": idles and edition.tolerances.idle_speed_as_declared,
        "engine.speeds_rpm": "A" in cycle.speeds,
        "control_point_seed": cycle.control_points,
    }
    if cycle.control_points:
        form.required.add("engine.speeds_rpm")


def point_columns(draft: Draft, edition: Edition | None, table: str) -> dict[str, Need]:
    """The columns of `modes` or of `control_points`."""
    method, is_mode = method_of(draft), table == "modes"
    needs: dict[str, Need] = dict.fromkeys(("power_kw", "aux_power_kw", "start_s"), "rare")
    needs |= air_and_torque(draft, table)
    if method.dilute_gases or method.dry_tracers:
        needs["dilution_humidity_g_kg"] = "rare"
    if is_mode:
        needs |= dict.fromkeys(("co2_pct", "duration_s", "fuel_temp_k"), "optional")
        needs |= _particulate_columns(method, edition)
    required = mode_fields(method) if is_mode else control_point_fields(method)
    needs |= dict.fromkeys(required, "required")
    return in_reading_order(needs)


def in_reading_order(needs: Mapping[str, Need]) -> dict[str, Need]:
    return {name: needs[name] for name in _COLUMN_ORDER if name in needs}


def air_and_torque(draft: Draft, table: str) -> Mapping[str, Need]:
    """Of alternatives, the one in use is required; the usual one, when none is yet."""
    filled = {name: v for _, row in rows_of(draft, table) for name, v in row.items() if v is not None}
    air = ("intake_temp_k", "baro_kpa", "rel_humidity_pct", "humidity_g_kg", "dew_point_k")
    needs: dict[str, Need] = dict.fromkeys((*air, "sat_pressure_kpa", "torque_nm"), "rare")
    for name in missing_air({}, part_of(draft, "ambient")):
        if name == "rel_humidity_pct":
            name = next((form for form in air[2:] if form in filled), name)
        needs[name] = "required"
    if needs["rel_humidity_pct"] == "required":
        needs["sat_pressure_kpa"] = "optional"
    by_power = "power_kw" in filled and "torque_nm" not in filled
    needs["power_kw" if by_power else "torque_nm"] = "required"
    return needs


def _particulate_columns(method: Method, edition: Edition | None) -> Mapping[str, Need]:
    needs: dict[str, Need] = dict.fromkeys(("sampling_s", "filter_temp_k"), "optional")
    full_flow = method.dilution == "full_flow"
    needs[method.on_basis("secondary_air_kg")] = "optional" if full_flow else "rare"
    if method.filters == "multiple" and method.tare_and_gross:
        needs |= dict.fromkeys(("tare_mg", "gross_mg"), "required")
        needs |= dict.fromkeys(("backup_tare_mg", "backup_gross_mg"), "optional")
    elif method.filters == "multiple":
        needs["filter_mg"] = "required"
    if edition and edition.tolerances.sampling_end_s:
        needs["sampling_end_s"] = "rare"
    if edition and method.filters in edition.tolerances.steady_sample_filters and not full_flow:
        needs["sample_flow_deviation_pct"] = "rare"
    return needs
