"""EU Stage V for diesel engines of categories NRE and NRG.

Limits and cycles are those of Regulation (EU) 2016/1628, and the tests those of Delegated Regulation (EU) 2017/654.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from emissions.editions.edition import Edition
from emissions.editions.levels import IDLE, Cycle, EngineFacts, Level, Limits, PowerBand, cycle_modes, limit_values
from emissions.editions.requirements import (
    Constants,
    CycleValidation,
    Durability,
    Formulas,
    Methods,
    Period,
    RegressionTolerance,
    Tolerances,
    coefficients,
)
from emissions.editions.stage_v_laboratory import FUEL, LABORATORY, RULES, Laboratory
from emissions.formulas import air, power, results
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

III, IV, V = "2017/654 Annex III, ", "2017/654 Annex IV, ", "2017/654 Annex V, "
VI, VII, XVII = "2017/654 Annex VI, ", "2017/654 Annex VII, ", "2017/654 Annex XVII, "
_PERIODS = "2016/1628 Annex V, Tables V-1 and V-2"
TEST_SPEED = "test"


@dataclass(frozen=True)
class Conditions:
    """The thresholds that Stage V adds to those that every edition has."""

    intake_temp_k: Bounds = Bounds(293, 303, VI + "6.1.1")
    large_engine_intake_temp_k: Bounds = Bounds(293, 308, VI + "6.1.3")
    large_engine_kw: Legal = Legal(560, VI + "6.1.3")
    nox_humidity_g_kg: Bounds = Bounds(0, 25, VII + "2.1.4")
    declared_test_speed_pct: Legal = Legal(3, VI + "5.2.5.1.2")
    declared_torque_speed_pct: Legal = Legal(2.5, VI + "5.2.5.3")
    intermediate_speed_pct: Bounds = Bounds(60, 75, VI + "5.2.5.4")
    plateau_pct: Legal = Legal(98, VI + "5.2.5.1.1 and 5.2.5.3")
    cold_start_k: Bounds = Bounds(293, 303, VI + "7.4.2.1")
    soak_min: Bounds = Bounds(19, 21, VI + "7.4.2.1")
    filter_temp_k: Bounds = Bounds(315, 325, VI + "9.3.3.4.3")
    lowest_dilution_ratio: Bounds = Bounds(5, 7, VI + "9.2.2(h) and 9.2.3.2")
    primary_dilution_ratio: Bounds = Bounds(2, None, VI + "9.2.2(h)")
    sampling_rate_hz: Bounds = Bounds(1, None, VI + "9.4.2")
    partial_flow_rate_hz: Bounds = Bounds(5, None, VI + "8.2.1.2")
    partial_flow_r2: Bounds = Bounds(0.95, None, VI + "8.2.1.2")
    partial_flow_se_pct: Bounds = Bounds(None, 5, VI + "8.2.1.2")
    partial_flow_intercept_pct: Bounds = Bounds(-2, 2, VI + "8.2.1.2")
    dropped_points_pct: Legal = Legal(5, VI + "8.2.1.1.3")
    constant_sample_pct: Bounds = Bounds(None, 2.5, VI + "8.2.1.1.2")
    proportional_sample_se_pct: Bounds = Bounds(None, 3.5, VI + "8.2.1.1.1")
    pump_temp_k: Bounds = Bounds(-6, 6, VII + "2.2.4.1")
    venturi_temp_k: Bounds = Bounds(-11, 11, VII + "2.2.4.2")
    uncorrected_sample_pct: Legal = Legal(0.5, VI + "Appendix 1, 1.2")
    drift_trigger_pct: Legal = Legal(
        1, VI + "8.2.2.2", unconfirmed=_("That the 1 % of drift which calls for validation is of full scale (Stage V)")
    )
    deletion_torque_pct: Legal = Legal(2, VI + "7.8.3.5")
    deletion_speed_pct: Legal = Legal(2, VI + "7.8.3.5")
    ammonia_ppm: Bounds = Bounds(None, 10, IV + "3.4")
    control_factor: Legal = Legal(
        2, V + "1", unconfirmed=_("That no deterioration or regeneration factor applies to a control point (Stage V)")
    )
    control_length_s: Bounds = Bounds(180, None, VI + "7.8.1.2(b)")
    control_sampling_s: Bounds = Bounds(60, None, VI + "7.8.1.2(c)")
    control_least_pct: Legal = Legal(30, V + "2.1.1")
    control_speed_pct: Legal = Legal(3, V + "2.1.1")
    small_engine_kw: Legal = Legal(19, V + "2.1.2")
    small_engine_rpm: Legal = Legal(2400, V + "2.1.2")
    single_speed_torque_pct: Bounds = Bounds(50, 100, V + "2.2")
    cold_weight: Legal = Legal(0.1, VII + "2.4.1.1", _("Weight of the cold run"), "w_cold")
    hot_weight: Legal = Legal(0.9, VII + "2.4.1.1", _("Weight of the hot run"), "w_hot")
    laboratory: Laboratory = LABORATORY


CONDITIONS = Conditions()


class Hold(NamedTuple):
    """One mode of a ramped cycle."""

    speed: str
    load_pct: Legal
    seconds: Legal


class CycleRules(NamedTuple):
    """`validation` is that of a logged cycle, and `with_deletions` the one that holds when points are deleted."""

    validation: CycleValidation | None = None
    with_deletions: CycleValidation | None = None
    holds: tuple[Hold, ...] = ()
    ramp_s: Legal | None = None


def _validation(clause: str, table: Mapping[str, tuple[float, ...]]) -> CycleValidation:
    """By quantity: SEE in per cent, the slope's two ends, r², and the intercept in per cent and as a size."""
    regressions = {
        quantity: RegressionTolerance(
            Bounds(low, high, clause),
            Bounds(r2, None, clause),
            se_share=Legal(se, clause),
            intercept=Legal(size, clause),
            intercept_share=Legal(share, clause),
        )
        for quantity, (se, low, high, r2, share, size) in table.items()
    }
    return CycleValidation(Bounds(-15, 5, VI + "7.8.3.4"), regressions, VI + "7.8.3.5", VI + "7.5.1.2")


_TABLE_6_1 = _validation(
    VI + "7.8.2.4",
    {
        "speed": (1, 0.99, 1.01, 0.99, 1, 0),
        "torque": (2, 0.98, 1.02, 0.95, 2, 20),
        "power": (2, 0.98, 1.02, 0.95, 2, 4),
    },
)
_TABLE_6_2 = _validation(
    VI + "7.8.3.5",
    {
        "speed": (5, 0.95, 1.03, 0.97, 10, 0),
        "torque": (10, 0.83, 1.03, 0.85, 2, 20),
        "power": (10, 0.89, 1.03, 0.91, 2, 4),
    },
)
_T, _I = TEST_SPEED, "intermediate"


def _discrete(name: str, *modes: tuple[str, float, float], points: int, constant_speed: bool = False) -> Cycle:
    clause, title = XVII + "Appendix 1", _("{cycle} cycle in discrete modes").format(cycle=name)
    procedure = "emissions.stage_v.discrete:DISCRETE"
    return Cycle(name, title, clause, cycle_modes(clause, *modes), points, constant_speed, procedure, CycleRules())


def _ramped(discrete: Cycle, *holds: tuple[str, float, float]) -> Cycle:
    clause, title = XVII + "Appendix 2", _("Ramped {cycle} cycle").format(cycle=discrete.name)
    rows = tuple(Hold(speed, Legal(load, clause), Legal(seconds, clause)) for speed, load, seconds in holds)
    rules = CycleRules(_TABLE_6_1, _TABLE_6_2, rows, Legal(20, clause))
    procedure, points = "emissions.stage_v.logged:RAMPED", discrete.control_points
    return Cycle(f"RMC-{discrete.name}", title, clause, (), points, discrete.constant_speed, procedure, rules)


# fmt: off
_C1 = _discrete(
    "C1", (_T, 100, 0.15), (_T, 75, 0.15), (_T, 50, 0.15), (_T, 10, 0.1),
    (_I, 100, 0.1), (_I, 75, 0.1), (_I, 50, 0.1), (IDLE, 0, 0.15), points=3,
)
_D2 = _discrete(
    "D2", (_T, 100, 0.05), (_T, 75, 0.25), (_T, 50, 0.3), (_T, 25, 0.3), (_T, 10, 0.1), points=1, constant_speed=True
)
_G2 = _discrete(
    "G2", (_T, 100, 0.09), (_T, 75, 0.2), (_T, 50, 0.29), (_T, 25, 0.3), (_T, 10, 0.07), (IDLE, 0, 0.05), points=1
)
_CYCLES = (
    _C1, _D2, _G2,
    _ramped(
        _C1, (IDLE, 0, 126), (_I, 100, 159), (_I, 50, 160), (_I, 75, 162),
        (_T, 100, 246), (_T, 10, 164), (_T, 75, 248), (_T, 50, 247), (IDLE, 0, 128),
    ),
    _ramped(_D2, (_T, 100, 53), (_T, 10, 101), (_T, 75, 277), (_T, 25, 339), (_T, 50, 350)),
    _ramped(
        _G2, (IDLE, 0, 41), (_T, 100, 135), (_T, 10, 112), (_T, 75, 337), (_T, 25, 518), (_T, 50, 494), (IDLE, 0, 43)
    ),
    Cycle(
        "NRTC", _("Non-road transient cycle (NRTC)"), XVII + "Appendix 3",
        procedure="emissions.stage_v.logged:NRTC", rules=CycleRules(_TABLE_6_2, _TABLE_6_2),
    ),
)
# fmt: on


def _is_hand_started(engine: EngineFacts) -> bool:
    return engine.hand_start


def _levels(category: str, row: int, low_kw: float, high_kw: float | None, **values: float) -> tuple[Level, Level]:
    """The variable-speed and the constant-speed sub-category of one power range."""
    table = "2016/1628 Annex II, Table II-" + ("1" if category == "NRE" else "2")
    band = PowerBand(low_kw, high_kw, "2016/1628 Annex I", high_included=high_kw == 560, low_included=low_kw != 560)
    limits = [Limits(limit_values(table, {name.replace("_", "+"): value for name, value in values.items()}))]
    if (category, row) == ("NRE", 1):
        limits.append(Limits(limit_values(table, {"PT": 0.6}), when=_is_hand_started))
    small = category == "NRE" and row <= 2
    variable = {"steady": ("C1", "RMC-C1", *(("G2", "RMC-G2") if small else ()))}
    variable |= {"transient": ("NRTC",)} if "PN" in values else {}

    def level(operation: str, tests: Mapping[str, tuple[str, ...]]) -> Level:
        group = f"{category}-{operation}"
        return Level(f"{group}-{row}", tuple(limits), band, needs_deterioration=True, tests=tests, category=group)

    return level("v", variable), level("c", {"steady": ("D2", "RMC-D2")})


_MASS = VII + "Tables 7.1 and 7.2"
_ASSIGNED = III + "3.2.6.1"
_DISCRETE = VI + "7.8.1"

STAGE_V = Edition(
    name="2016/1628",
    title=_("Regulation (EU) 2016/1628, Stage V"),
    law="2016/1628",
    series="",
    supplement="",
    cycles={cycle.name: cycle for cycle in _CYCLES},
    levels=(
        *_levels("NRE", 1, 0, 8, CO=8.0, HC_NOx=7.5, PT=0.4),
        *_levels("NRE", 2, 8, 19, CO=6.6, HC_NOx=7.5, PT=0.4),
        *_levels("NRE", 3, 19, 37, CO=5.0, HC_NOx=4.7, PT=0.015, PN=1e12),
        *_levels("NRE", 4, 37, 56, CO=5.0, HC_NOx=4.7, PT=0.015, PN=1e12),
        *_levels("NRE", 5, 56, 130, CO=5.0, HC=0.19, NOx=0.4, PT=0.015, PN=1e12),
        *_levels("NRE", 6, 130, 560, CO=3.5, HC=0.19, NOx=0.4, PT=0.015, PN=1e12),
        *_levels("NRE", 7, 560, None, CO=3.5, HC=0.19, NOx=3.5, PT=0.045),
        *_levels("NRG", 1, 560, None, CO=3.5, HC=0.19, NOx=0.67, PT=0.035),
    ),
    methods=Methods(
        exhaust_flows=("air_fuel", "direct", "carbon_balance", "air_lambda"),
        samplings=("raw", "dilute"),
        dry_to_wet={"fuel_air": "fuel_air", "co2": "co2"},
        filters=("single", "multiple"),
        backup_filter=False,
        dry_tracers=(),
    ),
    formulas=Formulas(
        atmospheric={
            "natural": air.atmospheric_factor_unboosted,
            "mechanical": air.atmospheric_factor_unboosted,
            "turbo": air.atmospheric_factor_turbocharged,
        },
        counted_power=power.power_plus_auxiliaries,
        setting=power.setting_plus_auxiliaries,
        rounded={"PN": results.three_significant_figures},
    ),
    constants=Constants(
        by_mass=coefficients(_MASS, "u", NOx=0.001586, CO=0.000966, HC=0.000482, CO2=15.17),
        by_volume={},
        stoichiometric={"diesel": Legal(13.4, VII + "2.2.2.2", _("Stoichiometric factor"), "F_S")},
        default_h_to_c=Legal(1.8, VII + "Table 7.3", _("Hydrogen-to-carbon ratio"), "α"),
    ),
    tolerances=Tolerances(
        atmospheric_factor=Bounds(0.93, 1.07, VI + "6.1.1"),
        speed_rpm=Legal(3, _DISCRETE + ".3"),
        speed_pct_of_rated=Legal(1, _DISCRETE + ".3"),
        idle_speed_as_declared=True,
        torque_pct=Legal(2, _DISCRETE + ".3"),
        mode_length_s=Legal(600, _DISCRETE + ".2"),
        idle_length_s=Legal(600, _DISCRETE + ".2"),
        averaging_s=Legal(60, _DISCRETE + ".2"),
        sampling_s=Legal(20, _DISCRETE + ".2"),
        long_sampling_s=Legal(60, _DISCRETE + ".2"),
        effective_weight=Legal(0.005, VII + "2.4.2.2"),
        idle_effective_weight=Legal(0.005, VII + "2.4.2.2"),
        drift_pct=Legal(4, VI + "8.2.2.2"),
        auxiliaries_pct=Legal(3, VI + "6.3.3"),
    ),
    rules=RULES,
    fuels={1: FUEL},
    calibration="emissions.calibration.schedules.stage_v:STAGE_V",
    durability=Durability(
        clause=III + "3.2.5",
        periods=(
            Period(PowerBand(0, 19, _PERIODS), Legal(3000, _PERIODS)),
            Period(PowerBand(19, 37, _PERIODS), Legal(3000, _PERIODS), constant_speed=True),
            Period(PowerBand(19, 37, _PERIODS), Legal(5000, _PERIODS)),
            Period(PowerBand(37, None, _PERIODS), Legal(8000, _PERIODS)),
        ),
        least_tested_share=Legal(0.25, III + "3.2.2.1.7"),
        least_points=Legal(3, III + "3.2.2.1.2.1"),
        most_acceleration=Legal(1.3, III + "3.2.2.1.8"),
        limit_decimals=Legal(2, III + "3.2.5.1"),
        limits_clause=III + "3.2.2.1.3",
        assigned={
            name: Legal(factor, _ASSIGNED, _("Assigned factor for {pollutant}").format(pollutant=name), f"DF_{name}")
            for name, factor in {"CO": 1.3, "HC": 1.3, "NOx": 1.15, "PT": 1.05, "PN": 1.0}.items()
        },
    ),
    conditions=CONDITIONS,
    paragraphs={
        "atmospheric_factor": VI + "6.1",
        "test_speeds": V + "2.1.1",
        "dynamometer_setting": VI + "7.7.1.3",
        "reference_fuel": "2017/654 Annex IX, 1.1",
        "calibration": VI + "8.1",
        "analyser_range": VI + "8.2.2.1",
        "control_area": V + "2",
        "log_rate": VI + "9.4.2",
        "humidity": VII + "2.1.3 and 3.3.2",
        "exhaust_flow": VII + "2.1.6.1",
        "carbon_balance_flow": VII + "2.1.6.4",
        "dry_to_wet": VII + "2.1.3 and 2.2.2",
        "nox_humidity": VII + "2.1.4",
        "dilution_factor": VII + "2.2.2.2",
        "gas_background": VII + "2.2.2.4",
        "gas_mass": VII + "2.1.1 and 2.2.1",
        "specific_emission": VII + "2.4.1",
        "filter_mass": VI + "8.1.13.2",
        "secondary_air": VII + "2.3.1.2",
        "dilution_ratio": VI + "9.2.2(h) and 9.2.3.2",
        "partial_flow": VII + "2.3.2.1",
        "flow_measurement": VII + "2.3.2.1",
        "particulate_mass": VII + "2.3.2.2",
        "specific_particulates": VII + "2.4.2",
        "effective_weighting": VII + "2.4.2.2",
        "fuel_consumption": VII + "2.4.1",
        "deterioration": III + "3.2.7",
        "hc_plus_nox": "2016/1628 Annex II",
    },
)
