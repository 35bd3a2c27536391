"""What the records of all cycles share."""

from typing import Annotated, Literal

from pydantic import Field

from emissions.language import gettext as _
from emissions.record.fields import Date, Part, Text, amount, item, kelvin, number, positive, speed
from emissions.record.fuel import Fuel
from emissions.record.laboratory import DilutionAir, Installation, SampleFilter, SamplingSystem, Weighing

GasName = Literal["CO", "CO2", "HC", "NOx"]
CurvePoint = Annotated[list[float], Field(min_length=2, max_length=2)]


def _max_torque(label: str) -> float | None:
    field: float | None = positive(label, "N·m", "M_max", le=100_000)
    return field


class MaximumTorque(Part):
    """By test speed, as read on the dynamometer."""

    rated: float | None = _max_torque(_("Maximum torque at rated speed"))
    intermediate: float | None = _max_torque(_("Maximum torque at intermediate speed"))
    A: float | None = _max_torque(_("Maximum torque at speed A"))
    B: float | None = _max_torque(_("Maximum torque at speed B"))
    C: float | None = _max_torque(_("Maximum torque at speed C"))


def auxiliaries(label: str) -> float | None:
    field: float | None = number(label, "kW", "P_aux", ge=-1000, le=1000)
    return field


class DeclaredAuxiliaries(Part):
    """By test speed, with the sign of a mode's `aux_power_kw`."""

    idle: float | None = auxiliaries(_("Power of auxiliaries at idle speed"))
    intermediate: float | None = auxiliaries(_("Power of auxiliaries at intermediate speed"))
    rated: float | None = auxiliaries(_("Power of auxiliaries at rated speed"))


class TestSpeeds(Part):
    A: float = speed(_("Speed A"), "n_A", required=True)
    B: float = speed(_("Speed B"), "n_B", required=True)
    C: float = speed(_("Speed C"), "n_C", required=True)


class Engine(Part):
    net_power_kw: float = positive(_("Net power"), "kW", "P_net", le=20_000, required=True)
    aspiration: Literal["natural", "mechanical", "turbo"] = item(
        _("Aspiration"),
        {"natural": _("Naturally aspirated"), "mechanical": _("Mechanically supercharged"), "turbo": _("Turbocharged")},
        required=True,
    )
    aftertreatment: bool = item(_("Exhaust after-treatment"), default=False)
    fuel: Literal["diesel", "lpg", "ng"] = item(
        _("Engine fuel"), {"diesel": _("Diesel"), "lpg": _("LPG"), "ng": _("Natural gas")}, default="diesel"
    )
    rated_speed_rpm: float | None = speed(_("Rated speed"), "n_rated")
    max_torque_speed_rpm: float | None = speed(_("Speed of maximum torque"), "n_Mmax")
    idle_speed_rpm: float | None = speed(_("Idle speed"), "n_idle")
    idle_tolerance_rpm: float | None = amount(_("Idle speed tolerance"), "min⁻¹", le=1000)
    speeds_rpm: TestSpeeds | None = item(_("Test speeds"))
    max_torque_nm: MaximumTorque | None = item(_("Maximum torque on the dynamometer"))
    aux_power_kw: DeclaredAuxiliaries | None = item(
        _("Declared power of auxiliaries"), description=_("Counts in every mode at that speed.")
    )
    cylinder_cm3: float | None = positive(_("Displacement of one cylinder"), "cm³", le=100_000)
    fuel_temp_range_k: list[Annotated[float, Field(ge=100, le=450)]] | None = number(
        _("Declared fuel temperature range"), "K", min_length=2, max_length=2
    )
    max_intake_restriction_kpa: float | None = positive(_("Declared upper limit of intake restriction"), "kPa", le=100)
    max_back_pressure_kpa: float | None = positive(_("Declared upper limit of back pressure"), "kPa", le=200)
    exhaust_volume_l: float | None = positive(_("Declared exhaust system volume"), "l")
    charge_air_cooled: bool | None = item(_("Charge air cooling"))
    charge_air_temp_k: float | None = kelvin(_("Declared charge air temperature"), "T_SCRef", le=600)


class MappingChoices(Part):
    """What Stage V test speeds and torques rest on, beside the full-load curve."""

    mts_method: Literal["speeds", "vector", "no_load"] | None = item(
        _("Maximum test speed"),
        {
            "speeds": _("From the low and high speeds"),
            "vector": _("From the longest vector"),
            "no_load": _("From the no-load speed"),
        },
    )
    mts_rpm: float | None = speed(_("Declared maximum test speed"), "MTS_decl")
    mts_reduction_pct: float | None = amount(_("Reduction of the maximum test speed"), "%", le=3)
    no_load_speed_rpm: float | None = speed(_("No-load speed"), "n_0")
    aux_torque_nm: list[CurvePoint] | None = item(
        _("Torque of the auxiliaries"),
        description=_("The torque is positive for what is fitted in excess, and negative for what is missing."),
        max_length=1000,
    )


def _factor(pollutant: str, most: float = 100) -> float | None:
    field: float | None = number(
        _("Deterioration factor for {pollutant}").format(pollutant=pollutant),
        symbol=f"DF_{pollutant}",
        alias=pollutant,
        ge=-most,
        le=most,
    )
    return field


class Deterioration(Part):
    kind: Literal["additive", "multiplicative", "assigned"] = item(
        _("Kind of deterioration factors"),
        {
            "additive": _("Additive, in the limit's unit"),
            "multiplicative": _("Multiplicative"),
            "assigned": _("Assigned by the law"),
        },
        required=True,
    )
    co: float | None = _factor("CO")
    hc: float | None = _factor("HC")
    nox: float | None = _factor("NOx")
    hc_nox: float | None = _factor("HC+NOx")
    pt: float | None = _factor("PT")
    pn: float | None = _factor("PN", 1e15)


def _reading(label: str, symbol: str) -> float:
    field: float = number(label, symbol=symbol, ge=-1e6, le=1e7, required=True)
    return field


class Analyser(Part):
    """One analyser's check before and after the test, all in the analyser's own unit."""

    gas: Literal["CO", "CO2", "HC", "NOx", "CH4", "NMHC", "O2"] = item(_("Gas"), required=True)
    full_scale: float = positive(_("Full scale"), "", "FS", required=True)
    span_gas: float = positive(_("Span gas"), "", "c_span", required=True)
    zero_before: float = _reading(_("Zero before"), "z_before")
    zero_after: float = _reading(_("Zero after"), "z_after")
    span_before: float = _reading(_("Span before"), "s_before")
    span_after: float = _reading(_("Span after"), "s_after")


class Instrument(Part):
    name: Text = item(_("Instrument"), required=True)
    kind: Text = item(_("Kind of instrument"), required=True)
    calibrated_on: Date | None = item(_("Calibrated on"))
    valid_until: Date | None = item(_("Calibration valid until"))
    passed: bool | None = item(_("Calibration passed"))
    check: Text | None = item(_("Check"), description=_("When an instrument has a row for each of its checks."))
    clause: Text | None = item(_("Paragraph"))
    no_expiry: bool | None = item(_("Holds until a repair"))
    fault: Text | None = item(_("Why it is out of calibration"))


class IntakeAir(Part):
    intake_temp_k: float | None = kelvin(_("Intake air temperature"), "T_a", le=373)
    baro_kpa: float | None = number(_("Barometric pressure"), "kPa", "p_B", ge=45, le=120)
    rel_humidity_pct: float | None = amount(_("Relative humidity"), "%", "R_a", le=100)
    sat_pressure_kpa: float | None = positive(
        _("Saturation vapour pressure"),
        "kPa",
        "p_a",
        le=102,
        description=_("Calculated from the temperature when left out."),
    )
    humidity_g_kg: float | None = amount(_("Absolute humidity"), "g/kg", "H_a", le=100)
    dew_point_k: float | None = kelvin(_("Dew point"), "T_dew", le=330)


class Record(Part):
    """The base of each procedure's record."""

    format: Literal[1] = item(_("Record format"), required=True)
    edition: str = item(_("Edition"), required=True)
    level: str | None = item(_("Power band or row"))
    cycle: str = item(_("Cycle"), required=True)
    purpose: Literal["approval", "cop"] = item(
        _("Purpose"), {"approval": _("Type approval"), "cop": _("Conformity of production")}, default="approval"
    )
    date: Date | None = item(_("Date of the test"))
    cell: Text | None = item(_("Test cell"))
    remarks: str | None = item(_("Remarks"), max_length=5000)
    reading_notes: list[str] | None = item(
        _("Notes on reading the files"), description=_("What the table reader left out or assumed. It is not typed.")
    )
    engine: Engine = item(_("Engine"), required=True)
    deterioration: Deterioration | None = item(_("Deterioration factors"))
    fuel: Fuel | None = item(_("Fuel"))
    ambient: IntakeAir | None = item(_("Intake air for the whole test"), description=_("A mode's own values go first."))
    analysers: list[Analyser] | None = item(_("Analyser checks"), max_length=50)
    installation: Installation | None = item(_("Engine installation"))
    sampling_system: SamplingSystem | None = item(_("Sampling system"))
    dilution_air: DilutionAir | None = item(_("Dilution air"))
    sample_filter: SampleFilter | None = item(_("Sample filter"))
    weighing: Weighing | None = item(_("Filter conditioning and weighing"))
    instruments: list[Instrument] | None = item(_("Instruments"), max_length=500)
