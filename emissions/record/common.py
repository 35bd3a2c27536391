"""What the records of all cycles share."""

from typing import Annotated, Literal

from pydantic import Field

from emissions.record.fields import Date, Part, Text, amount, item, kelvin, number, positive, speed
from emissions.record.fuel import Fuel
from emissions.record.laboratory import DilutionAir, Installation, SampleFilter, SamplingSystem, Weighing

GasName = Literal["CO", "CO2", "HC", "NOx"]


def _max_torque(at: str, **options: str) -> float | None:
    field: float | None = positive(f"Maximum torque at {at}", "N·m", "M_max", le=100_000, **options)
    return field


class MaximumTorque(Part):
    """By test speed, as read on the dynamometer."""

    rated: float | None = _max_torque("rated speed")
    intermediate: float | None = _max_torque("intermediate speed")
    A: float | None = _max_torque("speed A")
    B: float | None = _max_torque("speed B")
    C: float | None = _max_torque("speed C")


class TestSpeeds(Part):
    A: float = speed("Speed A", "n_A", required=True)
    B: float = speed("Speed B", "n_B", required=True)
    C: float = speed("Speed C", "n_C", required=True)


class Engine(Part):
    net_power_kw: float = positive("Net power", "kW", "P_net", le=20_000, required=True)
    aspiration: Literal["natural", "mechanical", "turbo"] = item(
        "Aspiration",
        {"natural": "Naturally aspirated", "mechanical": "Mechanically supercharged", "turbo": "Turbocharged"},
        required=True,
    )
    aftertreatment: bool = item("Exhaust after-treatment", default=False)
    fuel: Literal["diesel", "lpg", "ng"] = item(
        "Engine fuel", {"diesel": "Diesel", "lpg": "LPG", "ng": "Natural gas"}, default="diesel"
    )
    rated_speed_rpm: float | None = speed("Rated speed", "n_rated")
    max_torque_speed_rpm: float | None = speed("Speed of maximum torque", "n_Mmax")
    idle_speed_rpm: float | None = speed("Idle speed", "n_idle")
    idle_tolerance_rpm: float | None = amount("Idle speed tolerance", "min⁻¹", le=1000)
    speeds_rpm: TestSpeeds | None = item("Test speeds")
    max_torque_nm: MaximumTorque | None = item("Maximum torque on the dynamometer")
    cylinder_cm3: float | None = positive("Displacement of one cylinder", "cm³", le=100_000)
    fuel_temp_range_k: list[Annotated[float, Field(ge=100, le=450)]] | None = number(
        "Declared fuel temperature range", "K", min_length=2, max_length=2
    )
    max_intake_restriction_kpa: float | None = positive("Declared upper limit of intake restriction", "kPa", le=100)
    max_back_pressure_kpa: float | None = positive("Declared upper limit of back pressure", "kPa", le=200)
    exhaust_volume_l: float | None = positive("Declared exhaust system volume", "l")
    charge_air_cooled: bool | None = item("Charge air cooling")
    charge_air_temp_k: float | None = kelvin("Declared charge air temperature", "T_SCRef", le=600)


def _factor(pollutant: str) -> float | None:
    field: float | None = number(
        f"Deterioration factor for {pollutant}", symbol=f"DF_{pollutant}", alias=pollutant, ge=-100, le=100
    )
    return field


class Deterioration(Part):
    kind: Literal["additive", "multiplicative"] = item(
        "Kind of deterioration factors",
        {
            "additive": "Additive, in g/kWh (no after-treatment)",
            "multiplicative": "Multiplicative (with after-treatment)",
        },
        required=True,
    )
    co: float | None = _factor("CO")
    hc: float | None = _factor("HC")
    nox: float | None = _factor("NOx")
    hc_nox: float | None = _factor("HC+NOx")
    pt: float | None = _factor("PT")


def _reading(label: str, symbol: str) -> float:
    field: float = number(label, symbol=symbol, ge=-1e6, le=1e7, required=True)
    return field


class Analyser(Part):
    """One analyser's check before and after the test, all in the analyser's own unit."""

    gas: Literal["CO", "CO2", "HC", "NOx", "CH4", "NMHC", "O2"] = item("Gas", required=True)
    full_scale: float = positive("Full scale", "", "FS", required=True)
    span_gas: float = positive("Span gas", "", "c_span", required=True)
    zero_before: float = _reading("Zero before", "z_before")
    zero_after: float = _reading("Zero after", "z_after")
    span_before: float = _reading("Span before", "s_before")
    span_after: float = _reading("Span after", "s_after")


class Instrument(Part):
    name: Text = item("Instrument", required=True)
    kind: Text = item("Kind of instrument", required=True)
    calibrated_on: Date | None = item("Calibrated on")
    valid_until: Date | None = item("Calibration valid until")
    passed: bool | None = item("Calibration passed")
    check: Text | None = item("Check", description="When an instrument has a row for each of its checks.")
    clause: Text | None = item("Paragraph")
    no_expiry: bool | None = item("Holds until a repair")
    fault: Text | None = item("Why it is out of calibration")


class IntakeAir(Part):
    intake_temp_k: float | None = kelvin("Intake air temperature", "T_a", le=373)
    baro_kpa: float | None = number("Barometric pressure", "kPa", "p_B", ge=45, le=120)
    rel_humidity_pct: float | None = amount("Relative humidity", "%", "R_a", le=100)
    sat_pressure_kpa: float | None = positive(
        "Saturation vapour pressure", "kPa", "p_a", le=102, description="Calculated from the temperature when left out."
    )
    humidity_g_kg: float | None = amount("Absolute humidity", "g/kg", "H_a", le=100)
    dew_point_k: float | None = kelvin("Dew point", "T_dew", le=330)


class Record(Part):
    """The base of each procedure's record."""

    format: Literal[1] = item("Record format", required=True)
    edition: str = item("Edition", required=True)
    level: str | None = item("Power band or row")
    cycle: str = item("Cycle", required=True)
    purpose: Literal["approval", "cop"] = item(
        "Purpose", {"approval": "Type approval", "cop": "Conformity of production"}, default="approval"
    )
    date: Date | None = item("Date of the test")
    cell: Text | None = item("Test cell")
    remarks: str | None = item("Remarks", max_length=5000)
    engine: Engine = item("Engine", required=True)
    deterioration: Deterioration | None = item("Deterioration factors")
    fuel: Fuel | None = item("Fuel")
    ambient: IntakeAir | None = item("Intake air for the whole test", description="A mode's own values go first.")
    analysers: list[Analyser] | None = item("Analyser checks", max_length=50)
    installation: Installation | None = item("Engine installation")
    sampling_system: SamplingSystem | None = item("Sampling system")
    dilution_air: DilutionAir | None = item("Dilution air")
    sample_filter: SampleFilter | None = item("Sample filter")
    weighing: Weighing | None = item("Filter conditioning and weighing")
    instruments: list[Instrument] | None = item("Instruments", max_length=500)
