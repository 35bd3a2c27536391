"""Which field a test bed's heading probably means. A suggestion is only ever shown, for a person to confirm."""

import re
from collections.abc import Mapping
from functools import cache

from emissions.tables.channels import folded
from emissions.tables.columns import Column
from emissions.tables.fields import Field
from emissions.tables.units import find_unit, without_basis

_AIR = "air|luft"
_FUEL = "fuel|kraftst|krst|carburant|combustible"
_DILUTION = r"\bdil|verd[uü]nn"
_SECONDARY = r"\bsec(ondary|\b)|sekund[aä]e?r"
# The first that fits decides, so the particular stands before the general.
_HEADINGS = {
    "mode": r"^(test )?(mode|modus|stufe|step|point|punkt|pr[uü]e?fpunkt|messpunkt|betriebspunkt)( n[or]\.?| number)?$",
    "step": r"^(load )?(step|stufe)$",
    "sampling_s": r"sampl\w* (time|duration)|probenahme(zeit|dauer)|sammelzeit",
    "duration_s": r"duration|mode (length|time)|dauer|durée",
    "time_s": r"^(t|time|zeit|temps|elapsed time|test time|time ?stamp)$",
    "pump_speed_rpm": r"pump|pdp|blower|gebläse",
    "speed_rpm": r"speed|drehzahl|régime|vitesse|^(n|rpm|n ?(mot|eng)\w*)$",
    "torque_nm": r"torque|moment|couple|coppia|^(m|md|trq|tq|m ?(mot|eng|eff)\w*)$",
    "aux_power_kw": r"\baux|hilfs",
    "power_kw": r"power|leistung|puissance|^(p|pe|pwr|p ?eff)$",
    "fuel_temp_k": _FUEL,
    "filter_temp_k": "filter|filtre",
    "coolant_temp_k": r"coolant|k[uü]e?hl(wasser|mittel)|water|^ect$",
    "charge_air_temp_k": "charge|ladeluft|intercool",
    "dew_point_k": "dew|taupunkt|rosée",
    "cvs_temp_k": "cvs",
    "intake_temp_k": rf"intake|inlet|ansaug|admission|^t ?({_AIR}|a)$|^({_AIR}) ?temp",
    "cvs_depression_kpa": "depression|unterdruck",
    "cvs_pressure_kpa": "cvs|cfv|venturi",
    "sat_pressure_kpa": r"\bsat|sättigung",
    "baro_kpa": r"baro|\b(p ?)?(amb|atm)|umgebung|luftdruck",
    "rel_humidity_pct": r"humid|feuchte|^(rh|phi|φ)$",
    "humidity_g_kg": r"humid|feuchte|^ha$",
    "fuel_kg_h": rf"{_FUEL}|^fb ?val$",
    "secondary_air_kg_h": _SECONDARY,
    "secondary_air_kg": _SECONDARY,
    "sample_kg_h": r"(sample|filter|probe)\w* (mass )?(flow|rate)|probenstrom",
    "dilution_air_kg_h": rf"({_DILUTION}).*({_AIR})|^g ?dilw?$",
    "total_kg_h": r"total|tunnel|cvs|diluted|^g ?totw?$",
    "exhaust_kg_h": r"exh|abgas|échappement",
    "air_kg_h": _AIR,
    "air_dry_m3_h": _AIR,
    "sample_kg": r"sample|probe|^m ?sam$",
    "tare_mg": r"\btar[ea]\b",
    "gross_mg": r"gross|brutto",
    "filter_mg": "filter|filtre",
    "dilution_air_co2_pct": rf"co2.*({_AIR})|({_AIR}).*co2",
    "dilute_co2_pct": rf"co2.*({_DILUTION})|({_DILUTION}).*co2",
    "co2_pct": r"\bco2\b",
    "co_ppm": r"\bco[lh]?\b",
    "nox_ppm": r"\bnox\b",
    "nh3_ppm": r"\bnh3\b|ammonia",
    "particles_per_cm3": r"\b(s?pn\d*|cpc|pnc|apc)\b|parti(cle|kel)",
    "ch4_ppm": r"\bch4\b|methan",
    "hc_ppm": r"\bt?hc\b",
    "opacity_pct": r"opaci|trübung",
    "transmittance_pct": "transmi",
    "k_per_m": r"^k( value| wert)?$|absorption",
}
_OPERATOR = re.compile(r"throttle|pedal|operator|^(alpha|demand)$")
_NO_READING = re.compile(r"soll|\bset|target|demand|\bref|consigne|limit|background|\b(min|max|std)\b")


@cache
def _as_heading(label: str) -> str:
    return folded(without_basis(label))


def suggested_field(column: Column, fields: Mapping[str, Field]) -> str | None:
    """Where a name could mean several quantities, the unit decides."""
    name, unit = folded(without_basis(column.name[:200])).strip(" ()"), find_unit(column.unit)
    labelled = (field.name for field in fields.values() if _as_heading(field.label) == name)
    fitting = (field for field, pattern in _HEADINGS.items() if re.search(pattern, name))
    # The operator's demand is the one demand that is a reading.
    demand = ["demand_pct"] if _OPERATOR.search(name) and unit and unit.name == "%" else []
    for candidate in (*labelled, *demand, *(() if _NO_READING.search(name) else fitting)):
        if (field := fields.get(candidate)) is None:
            continue
        target = field.target
        if unit and (target is None or unit.quantity != target.quantity):
            continue
        is_temperature = bool(re.search(r"temp|^t ", name))
        if unit or target is None or is_temperature == (target.quantity == "temperature"):
            return candidate
    return None
