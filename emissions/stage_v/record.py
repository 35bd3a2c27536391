"""The records of Stage V tests."""

from typing import Literal

from emissions.language import gettext as _
from emissions.pollutants import unit_of
from emissions.record import Analyser, Engine, IntakeAir, Part, Record
from emissions.record.common import CurvePoint, GasName, MappingChoices
from emissions.record.fields import (
    OptionalWhole,
    Text,
    Whole,
    amount,
    co2_pct,
    item,
    kelvin,
    net_mg,
    number,
    positive,
    ppm,
    speed,
)
from emissions.record.steady import GasBackground, OperatingPoint, ParticulateBackground
from emissions.transient.record import WORST_READING, Cvs

RUN_NAMES = {"cold": _("Cold run"), "hot": _("Hot run")}
_IN_THE_LOG = _("Leave out when the log has this column.")


class ControlSpeeds(Part):
    A: float | None = speed(_("Speed A"), "n_A")
    B: float | None = speed(_("Speed B"), "n_B")
    C: float | None = speed(_("Speed C"), "n_C")


class StageVEngine(MappingChoices, Engine):
    full_load: list[CurvePoint] | None = item(_("Full-load curve"), max_length=20_000)
    speeds_rpm: ControlSpeeds | None = item(_("Declared speeds of the control area"))  # type: ignore[assignment]
    reagent: bool | None = item(_("After-treatment uses a reagent"))
    hand_start: bool = item(_("Hand-startable, air-cooled, with direct injection"), default=False)
    electronic_control: bool | None = item(
        _("Electronically controlled"), description=_("Only such an engine is tested at control points.")
    )
    infrequent_regeneration: bool | None = item(_("After-treatment regenerates infrequently"))
    across_ranges: bool = item(
        _("Of a family across power ranges"),
        default=False,
        description=_("It takes the limits and cycles of the family's level, which must be at least as strict."),
    )


class ModeGas(Part):
    sampling: Literal["raw", "dilute"] = item(
        _("Gas sampling"), {"raw": _("Raw exhaust"), "dilute": _("Full-flow tunnel")}, required=True
    )
    exhaust_flow: Literal["air_fuel", "direct", "carbon_balance", "air_lambda"] | None = item(
        _("Exhaust flow"),
        {
            "air_fuel": _("Air and fuel mass flow"),
            "direct": _("Measured directly"),
            "carbon_balance": _("Carbon balance"),
            "air_lambda": _("Air flow and excess air ratio"),
        },
        description=_("With dilute gases it serves only to check the dilution ratio."),
    )
    dry: list[GasName] = item(_("Gases measured dry"), {"CO2": "CO₂"}, required=True, max_length=10)
    dry_to_wet: Literal["fuel_air", "co2"] = item(
        _("Dry-to-wet correction"),
        {"fuel_air": _("From fuel and air flow"), "co2": _("From CO and CO₂")},
        default="fuel_air",
    )
    background: GasBackground | None = item(_("Gas background"))


class BagReadings(Part):
    co_ppm: float | None = ppm("CO", "CO_e", description=_IN_THE_LOG)
    co2_pct: float | None = co2_pct("CO₂", "CO2_e", description=_IN_THE_LOG)
    hc_ppm: float | None = ppm("HC", "HC_e", "ppm C1", description=_IN_THE_LOG)
    nox_ppm: float | None = ppm("NOx", "NOx_e", description=_IN_THE_LOG)
    nh3_ppm: float | None = ppm("NH₃", "NH3", description=_IN_THE_LOG)


def _delay(signal: str) -> float | None:
    field: float | None = amount(_("Delay of the {signal} signal").format(signal=signal), "s", "t_d", le=600)
    return field


class SignalDelays(Part):
    """How long after the engine's speed and torque each signal reaches the log."""

    co: float | None = _delay("CO")
    co2: float | None = _delay("CO₂")
    hc: float | None = _delay("HC")
    nox: float | None = _delay("NOx")
    nh3: float | None = _delay("NH₃")
    particles: float | None = _delay(_("particle counter"))
    exhaust: float | None = _delay(_("exhaust flow"))
    air: float | None = _delay(_("air flow"))
    fuel: float | None = _delay(_("fuel flow"))
    tunnel: float | None = _delay(_("tunnel flow"))


class LoggedGas(ModeGas):
    dilution_humidity_g_kg: float | None = amount(
        _("Dilution air humidity"), "g/kg", "H_d", le=100, description=_("That of the intake air when left out.")
    )
    average: BagReadings | None = item(_("Bag or integrated concentrations"))
    delays_s: SignalDelays | None = item(_("Signal delays"))


class Buoyancy(Part):
    filter_density_kg_m3: float = number(_("Density of the filter"), "kg/m³", "ρ_f", ge=100, le=5000, required=True)
    weight_density_kg_m3: float = number(
        _("Density of the calibration weight"), "kg/m³", "ρ_w", ge=1000, le=25_000, required=True
    )
    tare_kpa: float = number(_("Pressure at the tare weighing"), "kPa", "p_tare", ge=45, le=120, required=True)
    gross_kpa: float = number(_("Pressure at the gross weighing"), "kPa", "p_gross", ge=45, le=120, required=True)


class FilterWeights(Part):
    filter_mg: float | None = net_mg(_("Particulate mass, corrected for buoyancy"), "m_f")
    tare_mg: float | None = positive(_("Filter tare"), "mg", "m_tare")
    gross_mg: float | None = positive(_("Filter gross"), "mg", "m_gross")


class ModeParticulates(FilterWeights):
    dilution: Literal["full_flow", "flow"] = item(
        _("Dilution system"), {"full_flow": _("Full flow"), "flow": _("Partial flow")}, required=True
    )
    filters: Literal["single", "multiple"] = item(
        _("Filter method"), {"single": _("Single filter"), "multiple": _("One for each mode")}, required=True
    )
    bypass: bool = item(_("Sampling system has a bypass"), default=True)
    buoyancy: Buoyancy | None = item(_("Buoyancy correction"), description=_("Needed with tare and gross."))
    background: list[ParticulateBackground] | None = item(_("Particulate background"), max_length=50)


class LoggedParticulates(FilterWeights):
    dilution: Literal["full_flow", "flow", "sample_ratio"] = item(
        _("Dilution system"),
        {
            "full_flow": _("Full flow"),
            "flow": _("Partial flow, by dilution ratio"),
            "sample_ratio": _("Partial flow, by sample ratio"),
        },
        required=True,
    )
    sample_kg: float = positive(_("Mass through the filter"), "kg", "m_set", required=True)
    secondary_air_kg: float | None = amount(_("Secondary dilution air"), "kg", "m_ssd")
    filter_temp_k: float | None = kelvin(_("Filter temperature"), le=900, description=WORST_READING)
    buoyancy: Buoyancy | None = item(_("Buoyancy correction"), description=_("Needed with tare and gross."))
    background: list[ParticulateBackground] | None = item(_("Particulate background"), max_length=50)


class Counter(Part):
    reduction_factor: float = number(_("Particle reduction factor"), "", "f_r", ge=1, le=1e6, required=True)
    calibration_factor: float = number(_("Calibration factor of the counter"), "", "k", gt=0, le=10, default=1.0)


class LoggedCounter(Counter):
    mean_per_cm3: float | None = amount(
        _("Mean particle concentration"), "cm⁻³", "c_s", le=1e9, description=_IN_THE_LOG
    )


class ControlPoint(FilterWeights, OperatingPoint):
    dilution_air_kg_h: float | None = amount(_("Dilution air flow"), "kg/h", "q_mdw")
    dilute_co2_pct: float | None = positive(_("CO₂ in diluted exhaust, wet"), "%", "CO2_D", le=25)
    sample_kg: float | None = positive(_("Sample through the filter"), "kg", "m_set")
    secondary_air_kg: float | None = amount(_("Secondary dilution air"), "kg", "m_ssd")
    sampling_s: float | None = positive(_("Sampling time"), "s", "t_SAM")
    filter_temp_k: float | None = kelvin(_("Filter temperature"), "T_f", le=1000)
    particles_per_cm3: float | None = amount(_("Particle concentration"), "cm⁻³", "c_s", le=1e9)
    nh3_ppm: float | None = ppm("NH₃", "NH3")


class StageVMode(ControlPoint):
    mode: Whole = number(_("Mode"), ge=1, le=99, required=True)


def _of(pollutant: str, most: float = 1000, *, per_kwh: bool = False) -> float | None:
    unit = unit_of(pollutant) if per_kwh else ""
    field: float | None = number(pollutant, unit, pollutant, alias=pollutant, ge=-most, le=most)
    return field


class ByPollutant(Part):
    co: float | None = _of("CO")
    hc: float | None = _of("HC")
    nox: float | None = _of("NOx")
    pt: float | None = _of("PT")
    pn: float | None = _of("PN", 1e17)


class MeanResults(Part):
    co: float | None = _of("CO", per_kwh=True)
    hc: float | None = _of("HC", per_kwh=True)
    nox: float | None = _of("NOx", per_kwh=True)
    pt: float | None = _of("PT", per_kwh=True)
    pn: float | None = _of("PN", 1e17, per_kwh=True)


class RegenerationFactors(Part):
    """The factors, or the tests that they follow from."""

    kind: Literal["additive", "multiplicative"] = item(
        _("Kind of regeneration factors"),
        {"additive": _("Additive, in the limit's unit"), "multiplicative": _("Multiplicative")},
        required=True,
    )
    factors: ByPollutant | None = item(
        _("Regeneration factors"), description=_("Downward ones are negative, or under 1.")
    )
    without: MeanResults | None = item(_("Mean results without regeneration"))
    during: MeanResults | None = item(_("Mean results with regeneration"), alias="with")
    tests_without: float | None = positive(_("Tests between two regenerations"), "", "n")
    tests_with: float | None = positive(_("Tests with regeneration"), "", "n_r")
    occurred: bool = item(_("Regeneration occurred in this test"), default=False)


REPORT_TYPES = {
    "primary": _("Primary test"),
    "additional": _("Additional test"),
    "supplementary": _("Supplementary test"),
}


class ReportParticulars(Part):
    """What only the report states, Regulation (EU) 2017/656 Annex VI, Appendix 1. No result depends on it."""

    type: Literal["primary", "additional", "supplementary"] | None = item(
        _("Test report type"),
        REPORT_TYPES,
        description=_("A second speed makes an additional test, and another fuel a supplementary one."),
    )
    deterioration_document: Text | None = item(_("Document on the deterioration factors"))
    regeneration_document: Text | None = item(_("Document on the regeneration factors"))
    nox_control_document: Text | None = item(_("Document on the NOx control diagnostics"))
    particulate_control_document: Text | None = item(_("Document on the particulate control diagnostics"))
    ecu_tampering_document: Text | None = item(_("Anti-tampering declaration for the ECU"))
    mechanical_tampering_document: Text | None = item(_("Anti-tampering declaration for mechanical devices"))
    ecu_torque_used: bool | None = item(_("In-service monitoring is to use the ECU torque"))
    ecu_torque_agrees: bool | None = item(_("Dynamometer torque is at least 0.93 × ECU torque"))
    ecu_torque_factor: float | None = positive(_("ECU torque correction factor"), le=2)
    fuel_make: Text | None = item(_("Make of the fuel"))
    lubricant_make: Text | None = item(_("Make of the lubricant"))
    lubricant_viscosity: Text | None = item(_("SAE viscosity of the lubricant"))
    lubricant_mixed: bool | None = item(_("Lubricant and fuel are mixed"))
    lubricant_pct: float | None = positive(_("Oil in the mixture"), "%", le=100)
    altitude_m: float | None = number(_("Altitude of the test facility"), "m", ge=-500, le=6000)


class StageVRecord(Record):
    engine: StageVEngine = item(_("Engine"), required=True)
    regeneration: RegenerationFactors | None = item(_("Infrequent regeneration"))
    report: ReportParticulars | None = item(_("Particulars for the report"))


class WithControlPoints(StageVRecord):
    control_points: list[ControlPoint] | None = item(_("Control points"), max_length=10)
    control_point_seed: OptionalWhole = number(_("Seed of the control points' draw"), ge=0, lt=2**53)


class DiscreteRecord(WithControlPoints):
    gas: ModeGas = item(_("Gaseous emissions"), required=True)
    particulates: ModeParticulates = item(_("Particulates"), required=True)
    particles: Counter | None = item(_("Particle number"))
    modes: list[StageVMode] = item(_("Modes"), required=True, max_length=100)


class FurtherLog(Part):
    """A file with more columns of the same run, at a rate and on a clock of its own."""

    log: Text = item(_("Further log file"), required=True)
    log_map: Text | None = item(_("Channel map file"))
    offset_s: float = number(
        _("Time offset"),
        "s",
        ge=-1e10,
        le=1e10,
        required=True,
        description=_("Added to the file's time to give the run's."),
    )


class LoggedRun(Part):
    """One run of a ramped or transient cycle."""

    log: Text | None = item(_("Log file"), description=_("The name of the table that the test bed recorded."))
    log_map: Text | None = item(_("Channel map file"), description=_("Tells the log's columns and their units."))
    further_logs: list[FurtherLog] | None = item(_("Further log files"), max_length=5)
    shift_s: float = number(_("Data shift"), "s", "t_shift", ge=-3600, le=3600, default=0.0)
    point_deletions: bool = item(_("Delete the permitted points from the regressions"), default=False)
    ambient: IntakeAir | None = item(_("Intake air"))
    analysers: list[Analyser] | None = item(_("Analyser checks"), max_length=50)
    gas: LoggedGas = item(_("Gaseous emissions"), required=True)
    cvs: Cvs | None = item(_("Full-flow dilution"))
    particulates: LoggedParticulates = item(_("Particulates"), required=True)
    particles: LoggedCounter | None = item(_("Particle number"))


class RampedRecord(LoggedRun, WithControlPoints):
    pass


class Runs(Part):
    cold: LoggedRun = item(RUN_NAMES["cold"], required=True)
    hot: LoggedRun = item(RUN_NAMES["hot"], required=True)


class VoidedRun(Part):
    """A hot run in which the engine stalled, and which was repeated alone (Annex VI, 7.5.1.2(b))."""

    reason: Text = item(_("Reason for the repeat"), required=True)
    log: Text | None = item(_("Log of the voided run"))


class NrtcRecord(StageVRecord):
    cold_start_temp_k: float | None = kelvin(
        _("Engine temperature at the cold start"),
        description=_("Of lubricant, coolant and after-treatment, the one furthest from 298 K."),
    )
    soak_min: float | None = amount(_("Soak between the two runs"), "min")
    runs: Runs = item(_("Data of the cold and hot runs"), required=True)
    voided_runs: list[VoidedRun] | None = item(_("Voided hot runs"), max_length=50)
