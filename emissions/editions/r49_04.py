"""UN Regulation No. 49, 04 series, from a working text of its Annex 4.

That text is the test procedure only: the limits come from the other publications that they cite.
"""

from emissions.editions.edition import Edition
from emissions.editions.levels import IDLE, Cycle, EngineFacts, Level, Limits, cycle_modes, limit_values
from emissions.editions.r49_transient import ELR_RULES, ETC_RULES
from emissions.editions.r96_00 import R96_00, raw_gas_probe
from emissions.editions.requirements import (
    Constants,
    FilterLoading,
    Formulas,
    Methods,
    Rule,
    Tolerances,
    coefficients,
    loadings,
    rule,
)
from emissions.figures import below
from emissions.formulas import air, gases, power
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

_LIMITS = "R49 5.2.1"
_GOTHENBURG = _LIMITS + ", as in the Gothenburg Protocol (1999), mobile sources, Tables 2 and 3"
_ROAD_CHARGES = _LIMITS + ", as in Directive 1999/62/EC, Annex 0"
_A4 = "R49 Annex 4, "
_APPENDIX_3 = "R49 Annex 4, Appendix 3, "
_APPENDIX_4 = "R49 Annex 4, Appendix 4, "

_SMALL_CYLINDER_CM3 = Legal(750, _LIMITS)
_FAST_RPM = Legal(3000, _LIMITS)


def _is_diesel(engine: EngineFacts) -> bool:
    return engine.fuel == "diesel"


def _is_natural_gas(engine: EngineFacts) -> bool:
    return engine.fuel == "ng"


def _has_total_hc_limit(engine: EngineFacts) -> bool:
    return engine.fuel != "ng"


def _is_small_fast_diesel(engine: EngineFacts) -> bool:
    return (
        _is_diesel(engine)
        and below(engine.cylinder_cm3 or _SMALL_CYLINDER_CM3, _SMALL_CYLINDER_CM3)
        and below(_FAST_RPM, engine.rated_speed_rpm or 0)
    )


def _row(
    name: str,
    esc: tuple[float, float, float, float],
    smoke: float,
    etc: tuple[float, float, float, float, float],
    small_fast_pt: tuple[float, float] | None = None,
    *,
    gas_engines_have_pt: bool = False,
    steady_source: str = _GOTHENBURG,
    etc_source: str | None = _GOTHENBURG,
) -> Level:
    """`esc` is CO, HC, NOx, PT; `etc` is CO, NMHC, CH₄, NOx, PT. A limit without a source is unconfirmed."""
    no_source = "" if etc_source else _("The ETC limits of row {name} ({clause})").format(name=name, clause=_LIMITS)
    total_hc = _("That diesel and LPG engines compare their total HC with the ETC's NMHC limit")

    def steady(**limits: float) -> dict[str, Legal]:
        return limit_values(steady_source, limits)

    def transient(unconfirmed: str = "", **limits: float) -> dict[str, Legal]:
        return limit_values(etc_source or _LIMITS, limits, unconfirmed=unconfirmed or no_source)

    has_pt = None if gas_engines_have_pt else _is_diesel
    limits = [
        Limits(steady(CO=esc[0], HC=esc[1], NOx=esc[2]), "ESC"),
        Limits(steady(PT=esc[3]), "ESC", when=has_pt),
        Limits(steady(smoke=smoke), "ELR"),
        Limits(transient(CO=etc[0]), "ETC"),
        Limits(transient(total_hc, HC=etc[1]), "ETC", when=_has_total_hc_limit),
        Limits(transient(NMHC=etc[1], CH4=etc[2]), "ETC", when=_is_natural_gas),
        Limits(transient(NOx=etc[3]), "ETC"),
        Limits(transient(PT=etc[4]), "ETC", when=has_pt),
    ]
    if small_fast_pt:
        limits.append(Limits(steady(PT=small_fast_pt[0]), "ESC", when=_is_small_fast_diesel))
        limits.append(Limits(transient(PT=small_fast_pt[1]), "ETC", when=_is_small_fast_diesel))
    return Level(name, tuple(limits), tests={cycle: (cycle,) for cycle in ("ESC", "ELR", "ETC")})


_ESC = Cycle(
    "ESC",
    _("European steady-state cycle (ESC)"),
    _A4 + "4.1.4",
    cycle_modes(
        _A4 + "4.1.4",
        (IDLE, 0, 0.15),
        ("A", 100, 0.08),
        ("B", 50, 0.10),
        ("B", 75, 0.10),
        ("A", 50, 0.05),
        ("A", 75, 0.05),
        ("A", 25, 0.05),
        ("B", 100, 0.09),
        ("B", 25, 0.10),
        ("C", 100, 0.08),
        ("C", 25, 0.05),
        ("C", 75, 0.05),
        ("C", 50, 0.05),
    ),
    control_points=3,
)

DILUTION_AIR_K = Bounds(293, 303, _A4 + "Appendix 2, 2")
HEATED_DILUTION_AIR_K = Bounds(None, 325, _A4 + "Appendix 2, 2")

_RULES = {
    "restrictions": (
        rule("installation.intake_restriction_kpa", -0.1, 0.1, _A4 + "2.2.2", less="engine.max_intake_restriction_kpa"),
        rule("installation.back_pressure_kpa", -1, 1, _A4 + "2.2.3", less="engine.max_back_pressure_kpa"),
        rule("installation.exhaust_volume_l", 60, 140, _A4 + "2.2.3", per_cent_of="engine.exhaust_volume_l"),
        rule("installation.lubricant", None, None, _A4 + "2.3"),
    ),
    "charge_air": (
        rule("installation.charge_air_temp_k", -5, 5, _A4 + "2.2.1", less="engine.charge_air_temp_k"),
        rule("installation.cooling_medium_temp_k", 293, None, _A4 + "2.2.1"),
    ),
    "sampling_system": (
        rule("sampling_system.hfid_temp_k", 453, 473, _APPENDIX_3 + "1.3.3", when="heated_fid"),
        rule("sampling_system.nox_converter_temp_k", 328, None, _APPENDIX_3 + "1.3.5", when="wet_nox"),
        *raw_gas_probe(_APPENDIX_3 + "1.1.1"),
        Rule("sampling_system.dilution_air_temp_k", DILUTION_AIR_K, HEATED_DILUTION_AIR_K, when="full_flow"),
        rule("sampling_system.dilution_air_temp_k", None, 325, _A4 + "Appendix 4", when="partial_flow"),
    ),
    "filter_conditioning": (
        rule("weighing.conditioning_before_h", 2, 80, _A4 + "4.2.1.1"),
        rule("weighing.out_of_chamber_h", None, 1, _A4 + "4.2.1.1", when="open_holder"),
        rule("weighing.out_of_chamber_h", None, 8, _A4 + "4.2.1.2", when="sealed_holder"),
        rule("weighing.return_h", None, 1, _A4 + "4.4.2"),
        rule("weighing.conditioning_after_h", 2, 80, _A4 + "4.4.2"),
    ),
    "sample_filter": (
        # The working text has this figure in brackets, as not yet agreed.
        rule("sample_filter.efficiency_pct", 99, None, _APPENDIX_4 + "2.1.4", advisory=True),
        rule("sample_filter.diameter_mm", 47, None, _APPENDIX_4 + "2.1.4"),
        rule("sample_filter.stain_diameter_mm", 37, None, _APPENDIX_4 + "2.1.4"),
        rule("sample_filter.face_velocity_cm_s", 35, None, _APPENDIX_4 + "2.1.6"),
        rule("sample_filter.pressure_drop_rise_kpa", None, 25, _APPENDIX_4 + "2.1.6"),
    ),
    "weighing_chamber": (
        rule("weighing.chamber_temp_k", 292, 298, _APPENDIX_4 + "2.1.8"),
        rule("weighing.chamber_rel_humidity_pct", 37, 53, _APPENDIX_4 + "2.1.8"),
    ),
    "reference_filters": (
        rule("weighing.reference_filters", 2, None, _APPENDIX_4 + "4"),
        rule("weighing.reference_delay_h", None, 4, _APPENDIX_4 + "4"),
    ),
    "balance": (
        rule("weighing.balance_precision_ug", None, 2, _APPENDIX_4 + "2.1.9"),
        rule("weighing.balance_resolution_ug", None, 1, _APPENDIX_4 + "2.1.9"),
    ),
}

_MASS = _A4 + "4.5.4"
_DILUTION = _A4 + "7.7.3.2"
# CO₂ has no limit and no coefficient here; it is reported with R96's.
_R96 = R96_00.constants

R49_04 = Edition(
    name="R49/04",
    title=_("UN Regulation No. 49, 04 series of amendments (test procedure)"),
    law="R49",
    series="04",
    supplement="00",
    cycles={
        "ESC": _ESC,
        "ELR": Cycle(
            "ELR",
            _("European load response test (ELR)"),
            _A4 + "5",
            procedure="emissions.transient.elr.procedure:ELR",
            rules=ELR_RULES,
            has_setpoints=False,
        ),
        "ETC": Cycle(
            "ETC",
            _("European transient cycle (ETC)"),
            _A4 + "7",
            procedure="emissions.transient.etc.procedure:ETC",
            rules=ETC_RULES,
        ),
    },
    levels=(
        _row("A", (2.1, 0.66, 5.0, 0.10), 0.8, (5.45, 0.78, 1.6, 5.0, 0.16), (0.13, 0.21)),
        _row("B1", (1.5, 0.46, 3.5, 0.02), 0.5, (4.0, 0.55, 1.1, 3.5, 0.03)),
        _row("B2", (1.5, 0.46, 2.0, 0.02), 0.5, (4.0, 0.55, 1.1, 2.0, 0.03)),
        _row(
            "C",
            (1.5, 0.25, 2.0, 0.02),
            0.15,
            (3.0, 0.40, 0.65, 2.0, 0.02),
            gas_engines_have_pt=True,
            steady_source=_ROAD_CHARGES,
            etc_source=None,
        ),
    ),
    methods=Methods(
        exhaust_flows=("air_fuel", "direct"),
        samplings=("raw", "dilute"),
        dry_to_wet={"fuel_air": "fuel_factor"},
        filters=("single",),
        engine_fuels=("diesel", "lpg", "ng"),
        backup_filter=False,
        repeat_cycles=True,
    ),
    formulas=Formulas(
        atmospheric={
            "natural": air.atmospheric_factor_unboosted,
            "mechanical": air.atmospheric_factor_unboosted,
            "turbo": air.atmospheric_factor_turbocharged,
            "lpg": air.atmospheric_factor_gas_engine,
            "ng": air.atmospheric_factor_gas_engine,
        },
        counted_power=power.power_less_auxiliaries,
        setting=power.setting_less_auxiliaries,
        nox_a=gases.nox_humidity_coefficient,
        nox_b=gases.nox_temperature_coefficient,
        nox_factor=gases.nox_factor,
        stoichiometric_from_fuel=True,
    ),
    constants=Constants(
        by_mass=coefficients(_MASS, "u", NOx=0.001587, CO=0.000966, HC=0.000479) | {"CO2": _R96.by_mass["CO2"]},
        by_volume={},
        carbon_balance=Legal(206.5, _A4 + "4.7.1.3", _("Carbon balance constant")),
        stoichiometric={
            fuel: Legal(factor, _DILUTION, _("Stoichiometric factor"), "F_s")
            for fuel, factor in {"diesel": 13.4, "lpg": 11.6, "ng": 9.5}.items()
        },
        default_h_to_c=_R96.default_h_to_c,
    ),
    tolerances=Tolerances(
        atmospheric_factor=Bounds(0.96, 1.06, _A4 + "2.1.2"),
        speed_rpm=Legal(50, _A4 + "4.3.1"),
        torque_pct=Legal(2, _A4 + "4.3.1"),
        mode_length_s=Legal(120, _A4 + "4.1.4"),
        idle_length_s=Legal(240, _A4 + "4.1.4"),
        averaging_s=Legal(30, _A4 + "4.5.1"),
        sampling_s_per_weight=Legal(400, _A4 + "4.3.3"),
        sampling_end_s=Legal(5, _A4 + "4.3.3"),
        effective_weight=Legal(0.003, _A4 + "4.7.5"),
        idle_effective_weight=Legal(0.005, _A4 + "4.7.5"),
        dilution_ratio=Legal(4, _A4 + "4.2.6"),
        filter_temp_k=Legal(325, _A4 + "4.2.6"),
        double_diluted_temp_k=Bounds(315, 325, _APPENDIX_4 + "2.2.3"),
        low_range_pct=Legal(15, _APPENDIX_3 + "1.2.1"),
        background_co2_ppm=Legal(100, _A4 + "4.2.6"),
        background_nox_ppm=Legal(5, _A4 + "4.2.6"),
        fuel_temp_k=Bounds(306, 316, _A4 + "2.4"),
        fuel_temp_as_declared=True,
        drift_pct=Legal(2, _A4 + "4.4.1"),
        span_gas_pct=Bounds(80, None, _APPENDIX_3 + "3.4"),
        verification_pct=Legal(4, _APPENDIX_3 + "3.4"),
        declared_speed_pct=Legal(3, _A4 + "4.1.1"),
        nox_control_pct=Legal(
            10, _A4 + "4.6.3", unconfirmed=_("The 10 % by which a NOx control point may exceed its interpolated value")
        ),
    ),
    loading=FilterLoading(
        loadings(_APPENDIX_4 + "2.1.7", {37: 0.11, 60: 0.25, 80: 0.41, 100: 0.62}),
        reference_change_pct=Legal(5, _APPENDIX_4 + "4"),
        chamber_disturbance_min=Legal(30, _APPENDIX_4 + "2.1.8"),
    ),
    rules=_RULES,
    fuels={},
    calibration="emissions.calibration.schedules.r49:R49_04",
    paragraphs={
        "fuel_consumption": "R96 Annex 5, Note 9",
        "atmospheric_factor": _A4 + "2.1.1",
        "test_speeds": _A4 + "4.1.1",
        "dynamometer_setting": _A4 + "4.1.3",
        "reference_fuel": _A4 + "2.4",
        "calibration": _A4 + "Appendices 1 to 6",
        "analyser_range": _A4 + "Appendix 3, 1",
        "analyser_performance": _APPENDIX_3 + "1.2.3 to 1.2.6",
        "repeat_cycles": _A4 + "2.2.5 and 4.7.6",
        "control_area": _A4 + "4.1.5",
        "log_rate": _A4 + "5.3.1",
        "exhaust_flow": _A4 + "Appendix 1, 3",
        "humidity": _A4 + "4.5.2",
        "dry_to_wet": _A4 + "4.5.2",
        "nox_humidity": _A4 + "4.5.3",
        "dilution_factor": _DILUTION,
        "gas_background": _DILUTION,
        "gas_mass": _MASS,
        "specific_emission": _A4 + "4.5.5",
        "filter_mass": _A4 + "4.4.2",
        "secondary_air": _A4 + "4.7.3",
        "dilution_ratio": _A4 + "4.2.6",
        "partial_flow": _A4 + "4.7.1",
        "isokinetic": _A4 + "4.7.1.1",
        "tracer": _A4 + "4.7.1.2",
        "carbon_balance_dilution": _A4 + "4.7.1.3",
        "flow_measurement": _A4 + "4.7.1.4",
        "particulate_mass": _A4 + "4.7.3",
        "specific_particulates": _A4 + "4.7.4",
        "effective_weighting": _A4 + "4.7.5",
    },
)
