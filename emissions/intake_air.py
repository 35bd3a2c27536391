"""The state of the intake air, from whichever form of humidity was recorded."""

from collections.abc import Iterator
from typing import NamedTuple

from emissions.editions import Edition
from emissions.formulas import air
from emissions.record import Engine
from emissions.record.draft import Draft
from emissions.trace import Cells, Sheet

HUMIDITY_FORMS = ("humidity_g_kg", "rel_humidity_pct", "dew_point_k")


class Air(NamedTuple):
    temp_k: float
    baro_kpa: float
    humidity_g_kg: float
    vapour_kpa: float
    atmospheric_factor: float


def missing_air(own: Draft, ambient: Draft) -> Iterator[str]:
    """The intake-air fields that neither a mode nor `ambient` gives."""
    for name in ("intake_temp_k", "baro_kpa"):
        if own.get(name) is None and ambient.get(name) is None:
            yield name
    for name in HUMIDITY_FORMS:
        if own.get(name) is not None or ambient.get(name) is not None:
            return
    yield "rel_humidity_pct"


def humidity_source(own: Cells, ambient: Cells) -> Cells:
    return own if ambient is None or any(getattr(own, name) is not None for name in HUMIDITY_FORMS) else ambient


def intake_air(sheet: Sheet, edition: Edition, engine: Engine, own: Cells, ambient: Cells = None) -> Air:
    """A mode's own readings go before those of `ambient`."""
    temp_k = own.intake_temp_k or ambient.intake_temp_k
    baro_kpa = own.baro_kpa or ambient.baro_kpa
    source = humidity_source(own, ambient)
    key, given = "vapour_pressure_kpa", source.humidity_g_kg
    if given is not None:
        vapour = sheet.calc(key, air.vapour_pressure_of_humidity, given, baro_kpa)
    elif source.rel_humidity_pct is not None:
        saturation = _saturation(sheet, own, ambient, source, temp_k)
        vapour = sheet.calc(key, air.vapour_pressure, source.rel_humidity_pct, saturation)
    else:
        vapour = sheet.calc(key, air.vapour_pressure_at_dew_point, source.dew_point_k)
    dry = sheet.calc("dry_pressure_kpa", air.dry_pressure, baro_kpa, vapour)
    if given is None:
        humidity = sheet.calc("humidity_g_kg", air.humidity, vapour, dry)
    else:
        humidity = sheet.put("humidity_g_kg", given)
    variant = edition.atmospheric_formula(engine.fuel, engine.aspiration)
    factor = sheet.calc("atmospheric_factor", variant, dry, temp_k)
    return Air(temp_k, baro_kpa, humidity, vapour, factor)


def _saturation(sheet: Sheet, own: Cells, ambient: Cells, source: Cells, temp_k: float) -> float:
    stated: float | None = own.sat_pressure_kpa
    # A saturation pressure belongs to the temperature, or the humidity, that it was stated with.
    if stated is None and ambient is not None and (source is ambient or not own.intake_temp_k):
        stated = ambient.sat_pressure_kpa
    return stated or sheet.calc("sat_pressure_kpa", air.saturation_pressure, temp_k)
