"""The laboratory's conditions. All optional: a check without its data says `not_checked`."""

from collections.abc import Iterator
from typing import Literal

from emissions.figures import at_least, plain
from emissions.language import gettext as _
from emissions.record.draft import Draft, number_in
from emissions.record.fields import OptionalWhole, Part, Text, amount, item, kelvin, number, positive, ppm

_WORST = _("The reading furthest from the set point.")


class Installation(Part):
    intake_restriction_kpa: float | None = amount(_("Intake restriction"), "kPa", le=100)
    back_pressure_kpa: float | None = amount(_("Exhaust back pressure"), "kPa", le=200)
    exhaust_volume_l: float | None = positive(_("Exhaust system volume"), "l")
    charge_air_temp_k: float | None = kelvin(_("Charge air temperature at maximum power"), le=600)
    cooling_medium_temp_k: float | None = kelvin(_("Charge air cooling medium temperature"))
    charge_air_drop_kpa: float | None = amount(_("Pressure drop across the charge air cooler"), "kPa", le=200)
    max_charge_air_drop_kpa: float | None = positive(_("Declared upper limit of that drop"), "kPa", le=200)
    lubricant: Text | None = item(_("Lubricating oil"))
    sampling_position: Literal["before_aftertreatment", "after_aftertreatment"] | None = item(
        _("Sampling position"),
        {
            "before_aftertreatment": _("Before the after-treatment"),
            "after_aftertreatment": _("After the after-treatment"),
        },
    )


class SamplingSystem(Part):
    analyser_warm_up_h: float | None = amount(_("Analyser warm-up time"), "h")
    hfid_temp_k: float | None = kelvin(_("HC analyser gas temperature"), le=700, description=_WORST)
    nox_converter_temp_k: float | None = kelvin(_("Heated NOx converter temperature"), le=1200)
    probe_temp_k: float | None = kelvin(_("Lowest exhaust temperature at the gas probe"), le=1500)
    probe_to_exit_m: float | None = amount(_("Distance from gas probe to exhaust exit"), "m", le=100)
    pipe_diameter_m: float | None = positive(_("Exhaust pipe diameter"), "m", le=2)
    dilution_air_temp_k: float | None = kelvin(_("Dilution air temperature"), description=_WORST)
    residence_s: float | None = positive(_("Residence time from dilution to the filter"), "s", le=600)
    secondary_residence_s: float | None = positive(_("Residence time in the secondary dilution"), "s", le=600)
    tunnel_pressure_kpa: float | None = number(
        _("Tunnel pressure at the exhaust inlet, less atmospheric"), "kPa", ge=-50, le=50, description=_WORST
    )
    reynolds_number: float | None = positive(_("Reynolds number in the tunnel"), le=1e8)
    ammonia_line_temp_k: float | None = kelvin(_("Ammonia sample path temperature"), le=700, description=_WORST)


class DilutionAir(Part):
    filtered: bool | None = item(_("Dilution air is filtered"))
    co2_before_ppm: float | None = ppm(_("Dilution air CO₂ before the test"))
    co2_after_ppm: float | None = ppm(_("Dilution air CO₂ after the test"))
    nox_before_ppm: float | None = ppm(_("Dilution air NOx before the test"))
    nox_after_ppm: float | None = ppm(_("Dilution air NOx after the test"))


class SampleFilter(Part):
    diameter_mm: float | None = positive(_("Filter diameter"), "mm", le=500)
    stain_diameter_mm: float | None = positive(_("Stain diameter"), "mm", le=500)
    efficiency_pct: float | None = amount(_("Collection efficiency at 0.3 µm"), "%", le=100)
    face_velocity_cm_s: float | None = positive(_("Filter face velocity"), "cm/s", le=1000)
    pressure_drop_rise_kpa: float | None = number(_("Rise in pressure drop"), "kPa", ge=-5, le=120)
    backup_distance_mm: float | None = positive(_("Distance to the back-up filter"), "mm")


class Weighing(Part):
    conditioning_before_h: float | None = amount(_("Conditioning before the tare weighing"), "h")
    out_of_chamber_h: float | None = amount(_("Time from weighing chamber to use"), "h")
    sealed_holder: bool | None = item(_("Filter kept in a sealed holder"))
    return_h: float | None = amount(_("Time from test to weighing chamber"), "h")
    conditioning_after_h: float | None = amount(_("Conditioning before the gross weighing"), "h")
    chamber_temp_k: float | None = kelvin(_("Chamber temperature"), description=_WORST)
    chamber_dew_point_k: float | None = kelvin(_("Chamber dew point"), description=_WORST)
    chamber_rel_humidity_pct: float | None = amount(_("Chamber relative humidity"), "%", le=100, description=_WORST)
    disturbance_min: float | None = amount(_("Time outside the chamber's conditions"), "min")
    balance_precision_ug: float | None = positive(_("Balance precision"), "µg")
    balance_resolution_ug: float | None = positive(_("Balance resolution"), "µg")
    balance_span_h: float | None = amount(_("Time from the balance's zero and span to the weighing"), "h")
    reference_filters: OptionalWhole = amount(_("Number of reference filters"), le=100)
    reference_pairs: bool | None = item(_("Reference filters weighed as pairs"))
    reference_delay_h: float | None = amount(_("Time between reference and sample weighing"), "h")
    reference_change_mg: float | None = number(_("Change in the reference filters' mean weight"), "mg", ge=-100, le=100)


# Over three standard deviations of two weighings on the coarsest balance allowed (R96 Annex 4, Appendix 1, 1.5.2.3).
WEIGHING_NOISE_MG = 0.1


def lost_weight(weights: Draft) -> Iterator[tuple[str, str]]:
    """Each field by which a filter lost more than noise, and a sentence with a place for that `{field}`.

    >>> [key for key, sentence in lost_weight({"tare_mg": 90.3, "gross_mg": 90.0, "filter_mg": -0.1})]
    ['gross_mg']
    """
    gains = {"filter_mg": number_in(weights, "filter_mg")}
    for tare, gross in (("tare_mg", "gross_mg"), ("backup_tare_mg", "backup_gross_mg")):
        before, after = number_in(weights, tare), number_in(weights, gross)
        gains[gross] = None if before is None or after is None else round(after - before, 9)
    sentence = _(
        "{field} means that the filter lost {loss} mg, and weighing explains {noise} mg at most. "
        "Are tare and gross swapped?"
    )
    for key, gain in gains.items():
        if gain is not None and not at_least(gain, -WEIGHING_NOISE_MG):
            yield key, sentence.format(field="{field}", loss=plain(-gain), noise=plain(WEIGHING_NOISE_MG))
