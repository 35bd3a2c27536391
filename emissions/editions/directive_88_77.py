"""Council Directive 88/77/EEC, as amended by Directive 91/542/EEC."""

from emissions.editions.edition import Edition
from emissions.editions.levels import IDLE, Cycle, EngineFacts, Level, Limits, cycle_modes, limit_values
from emissions.editions.r96_00 import R96_00
from emissions.editions.requirements import (
    Constants,
    FilterLoading,
    Formulas,
    Methods,
    ReferenceFuel,
    Tolerances,
    coefficients,
    fuel_rules,
    loadings,
    rule,
)
from emissions.figures import at_most, ten_digits
from emissions.formulas import air, gases, power
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

_APPROVAL = "88/77/EEC Annex I, 6.2.1"
_CONFORMITY = "88/77/EEC Annex I, 8.3.1.1"
_III = "88/77/EEC Annex III, "
_IV = "88/77/EEC Annex IV"
_V = "88/77/EEC Annex V, "

_SMALL_UP_TO_KW = Legal(85, _APPROVAL)
_SMALL_ENGINE_FACTOR = Legal(1.7, _APPROVAL)


def _is_small(engine: EngineFacts) -> bool:
    return at_most(engine.net_power_kw, _SMALL_UP_TO_KW)


def _row(purpose: str, co: float, hc: float, nox: float, pt: float) -> Limits:
    clause = _CONFORMITY if purpose == "cop" else _APPROVAL
    values = limit_values(clause, {"CO": co, "HC": hc, "NOx": nox, "PT": pt})
    return Limits(values, purpose=purpose)


def _with_small_engines(row: Limits) -> tuple[Limits, Limits]:
    limit = row.values["PT"]
    raised = limit_values(limit.clause, {"PT": ten_digits(limit * _SMALL_ENGINE_FACTOR)})
    return row, Limits(raised, purpose=row.purpose, when=_is_small)


_THIRTEEN_MODE = Cycle(
    "13-mode",
    _("13-mode cycle"),
    _III + "4.1",
    cycle_modes(
        _III + "4.1 and 4.8.2",
        (IDLE, 0, 0.25 / 3),
        ("intermediate", 10, 0.08),
        ("intermediate", 25, 0.08),
        ("intermediate", 50, 0.08),
        ("intermediate", 75, 0.08),
        ("intermediate", 100, 0.25),
        (IDLE, 0, 0.25 / 3),
        ("rated", 100, 0.10),
        ("rated", 75, 0.02),
        ("rated", 50, 0.02),
        ("rated", 25, 0.02),
        ("rated", 10, 0.02),
        (IDLE, 0, 0.25 / 3),
    ),
)

_RULES = {
    "restrictions": (
        rule(
            "installation.intake_restriction_kpa", -0.3, 0.3, _III + "3.1.5", less="engine.max_intake_restriction_kpa"
        ),
        rule("installation.back_pressure_kpa", -0.65, 0.65, _III + "3.1.4", less="engine.max_back_pressure_kpa"),
    ),
    "sampling_system": (
        rule("sampling_system.probe_to_exit_m", 0.5, None, _III + "3.1.4"),
        rule("sampling_system.hfid_temp_k", 453, 473, _III + "3.2"),
        rule("sampling_system.analyser_warm_up_h", 2, None, _III + "4.3.4"),
        rule("sampling_system.probe_temp_k", 343, None, _V + "1"),
        rule("sampling_system.dilution_air_temp_k", 293, 303, _V + "DAF"),
    ),
    "filter_conditioning": (
        rule("weighing.conditioning_before_h", 2, None, _III + "4.6"),
        rule("weighing.out_of_chamber_h", None, 1, _III + "4.6"),
        rule("weighing.conditioning_after_h", 2, 36, _III + "4.7.1"),
    ),
    "sample_filter": (
        rule("sample_filter.diameter_mm", 47, None, _V + "2.1.2"),
        rule("sample_filter.stain_diameter_mm", 37, None, _V + "2.1.2"),
        rule("sample_filter.backup_distance_mm", None, 100, _V + "2.1.3"),
    ),
    # The laboratory chooses its set points: these are the furthest that any choice allows.
    "weighing_chamber": (
        rule("weighing.chamber_temp_k", 287, 309, _V + "2.2.1"),
        rule("weighing.chamber_rel_humidity_pct", 25, 65, _V + "2.2.1"),
    ),
    "reference_filters": (
        rule("weighing.reference_filters", 2, None, _V + "2.2.2"),
        rule("weighing.reference_delay_h", None, 4, _V + "2.2.2"),
    ),
}

_FUEL = ReferenceFuel(
    _IV,
    fuel_rules(
        _IV,
        cetane=(49, 53),
        density_kg_m3=(835, 845),
        sulphur_pct=(None, 0.3),
        distillation_50_c=(245, None),
        distillation_90_c=(320, 340),
        final_boiling_point_c=(None, 370),
        flash_point_c=(55, None),
        cfpp_c=(None, -5),
        viscosity_mm2_s=(2.5, 3.5),
        copper_corrosion=(None, 1),
        carbon_residue_pct=(None, 0.2),
        ash_pct=(None, 0.01),
        water_pct=(None, 0.05),
        neutralisation_mg_koh_g=(None, 0.2),
        oxidation_mg_100ml=(None, 2.5),
    ),
    bans_additives=True,
    # The text asks for no figure to be recorded, but the particulates depend on this one.
    recorded=("fuel.sulphur_pct",),
)

_MASS = _III + "4.8.1.4"
# CO₂ has no limit and no coefficient here; it is reported with R96's.
_R96 = R96_00.constants

DIRECTIVE_88_77 = Edition(
    name="88/77/EEC",
    calibration="emissions.calibration.schedules.directive:DIRECTIVE_88_77",
    title=_("Directive 88/77/EEC, as amended by Directive 91/542/EEC"),
    law="88/77/EEC",
    series="00",
    supplement="00",
    cycles={"13-mode": _THIRTEEN_MODE},
    levels=(
        Level(
            "A",
            _with_small_engines(_row("approval", 4.5, 1.1, 8.0, 0.36))
            + _with_small_engines(_row("cop", 4.9, 1.23, 9.0, 0.4)),
        ),
        Level("B", (_row("approval", 4.0, 1.1, 7.0, 0.15), _row("cop", 4.0, 1.1, 7.0, 0.15))),
    ),
    methods=Methods(
        exhaust_flows=("air_fuel", "direct", "air_fuel_volume"),
        samplings=("raw",),
        dry_to_wet={"fuel_air": "fuel_air_ratio"},
        dry_gases=("CO", "CO2", "NOx"),
        # Annex VI has a factor for the raw exhaust only.
        dry_tracers=("raw",),
        filters=("single",),
        volume_dilutions=("full_flow", "isokinetic", "tracer"),
    ),
    formulas=Formulas(
        atmospheric={"diesel": air.atmospheric_factor_directive},
        intermediate_speed=power.intermediate_speed_or_60_pct,
        counted_power=power.power_less_auxiliaries,
        setting=power.setting_less_auxiliaries,
        nox_a=gases.nox_humidity_coefficient_directive,
        nox_b=gases.nox_temperature_coefficient_directive,
        nox_factor=gases.nox_factor_directive,
    ),
    constants=Constants(
        by_mass=coefficients(_MASS, "u", NOx=0.001587, CO=0.000966, HC=0.000478) | {"CO2": _R96.by_mass["CO2"]},
        by_volume=coefficients(_MASS, "w", NOx=0.00205, CO=0.00125, HC=0.000618) | {"CO2": _R96.by_volume["CO2"]},
        carbon_balance=Legal(206, _III + "4.8.5.3", _("Carbon balance constant")),
        stoichiometric=_R96.stoichiometric,
        default_h_to_c=_R96.default_h_to_c,
        dry_volume_per_fuel=Legal(0.75, _III + "4.2", _("Dry volume lost to the fuel"), "", "m³/kg"),
        wet_volume_per_fuel=Legal(0.77, _III + "4.2", _("Wet volume added by the fuel"), "", "m³/kg"),
    ),
    tolerances=Tolerances(
        atmospheric_factor=Bounds(0.96, 1.06, _III + "4.5.2"),
        speed_rpm=Legal(50, _III + "4.6"),
        torque_pct=Legal(2, _III + "4.6"),
        mode_length_s=Legal(360, _III + "4.6.6"),
        idle_length_s=Legal(360, _III + "4.6.6"),
        averaging_s=Legal(60, _III + "4.7.2"),
        sampling_s=Legal(20, _III + "4.6.6"),
        effective_weight=Legal(0.003, _III + "4.8.3.3"),
        idle_effective_weight=Legal(0.003, _III + "4.8.3.3"),
        dilution_flow_pct=Legal(7, _III + "4.6.6"),
        fuel_temp_k=Bounds(306, 316, _III + "4.6"),
        filter_temp_k=Legal(325, _III + "4.6.1 and 4.6.5"),
        drift_pct=Legal(2.5, _III + "4.6.8 and 3.2"),
        drift_is_of_full_scale=True,
        span_gas_pct=Bounds(75, 95, _III + "4.3.4.2"),
        equivalence_pct=Legal(5, "88/77/EEC Annex I, 6.2"),
    ),
    loading=FilterLoading(
        loadings(_V + "2.1.4", {37: 0.5, 60: 1.3}),
        reference_change_pct=Legal(6, _V + "2.2.2"),
        reference_unremarked_pct=Legal(3, _V + "2.2.2"),
        balance_precision_pct=Legal(2, _V + "2.2.3"),
        balance_resolution_pct=Legal(1, _V + "2.2.3"),
    ),
    rules=_RULES,
    fuels={1: _FUEL},
    paragraphs={
        "fuel_consumption": "R96 Annex 5, Note 9",
        "atmospheric_factor": _III + "4.5.1",
        "intermediate_speed": "88/77/EEC Annex I, 2.8",
        "dynamometer_setting": _III + "4.6.4",
        "reference_fuel": _III + "4.4",
        "calibration": _III + "4.3.1",
        "analyser_range": _III + "3.2",
        "exhaust_flow": _III + "4.2",
        "humidity": "88/77/EEC Annex VII",
        "dry_to_wet": "88/77/EEC Annex VI",
        "nox_humidity": "88/77/EEC Annex VII",
        # Annex V allows a particulate background and gives no formula, so R96's is taken.
        "dilution_factor": _V + "DAF; " + R96_00.paragraphs["particulate_mass"],
        "gas_mass": _MASS,
        "specific_emission": _III + "4.8.2",
        "filter_mass": _III + "4.7.1",
        "reference_loss": _V + "2.2.2",
        "secondary_air": _III + "4.8.4.3",
        "dilution_ratio": _III + "4.6.5",
        "partial_flow": _III + "4.8.5",
        "isokinetic": _III + "4.8.5.1",
        "tracer": _III + "4.8.5.2",
        "carbon_balance_dilution": _III + "4.8.5.3",
        "flow_measurement": _III + "4.8.5.4",
        "particulate_mass": _III + "4.8.3.1 and 4.8.3.2",
        "specific_particulates": _III + "4.8.3",
        "effective_weighting": _III + "4.8.3.3",
    },
)
