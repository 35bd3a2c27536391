"""The columns that a transient test's log may have."""

from typing import NamedTuple

from emissions.language import gettext as _


class Channel(NamedTuple):
    """`low` and `high` bound what is physically possible; a sensor near its zero may read a little below it."""

    label: str
    unit: str
    low: float
    high: float


DECLARED = {
    "time_s": Channel(_("Time"), "s", -1e6, 1e10),
    "speed_rpm": Channel(_("Speed"), "min⁻¹", -100, 20_000),
    "torque_nm": Channel(_("Torque"), "N·m", -100_000, 100_000),
    "nox_ppm": Channel("NOx", "ppm", -100, 1e6),
    "hc_ppm": Channel("HC", "ppm C1", -100, 1e6),
    "co_ppm": Channel("CO", "ppm", -100, 1e6),
    "co2_pct": Channel("CO₂", "%", -0.1, 25),
    "ch4_ppm": Channel("CH₄", "ppm", -100, 1e6),
    "cutter_hc_ppm": Channel(_("HC through the cutter"), "ppm C1", -100, 1e6),
    "total_kg_h": Channel(_("Diluted exhaust flow"), "kg/h", 0.01, 1e7),
    "dilution_air_kg_h": Channel(_("Dilution air flow"), "kg/h", 0, 1e7),
    "air_kg_h": Channel(_("Intake air flow, wet"), "kg/h", 0, 1e7),
    "fuel_kg_h": Channel(_("Fuel flow"), "kg/h", -10, 10_000),
    "exhaust_kg_h": Channel(_("Exhaust flow, wet"), "kg/h", 0, 1e7),
    "nh3_ppm": Channel("NH₃", "ppm", -100, 1e6),
    "demand_pct": Channel(_("Operator demand"), "%", -5, 105),
    "coolant_temp_k": Channel(_("Coolant temperature"), "K", 200, 450),
    "pump_speed_rpm": Channel(_("Pump speed"), "min⁻¹", 1, 100_000),
    "cvs_depression_kpa": Channel(_("Depression at the pump inlet"), "kPa", -5, 40),
    "cvs_pressure_kpa": Channel(_("Pressure at the venturi inlet"), "kPa", 20, 150),
    "cvs_temp_k": Channel(_("Temperature at the pump or venturi inlet"), "K", 200, 900),
    "sample_kg_h": Channel(_("Flow through the particulate filter"), "kg/h", -1, 10_000),
    "secondary_air_kg_h": Channel(_("Secondary dilution air flow"), "kg/h", -1, 10_000),
    "filter_temp_k": Channel(_("Filter temperature"), "K", 200, 900),
    "particles_per_cm3": Channel(_("Particle concentration"), "cm⁻³", 0, 1e9),
    "step": Channel(_("Load step"), "", 0, 12),
    "opacity_pct": Channel(_("Opacity"), "%", -5, 100),
    "transmittance_pct": Channel(_("Transmittance"), "%", 0, 105),
    "k_per_m": Channel(_("Light absorption coefficient"), "m⁻¹", -1, 100),
}

# What a table reader needs: label and unit by field.
CHANNELS = {field: (channel.label, channel.unit) for field, channel in DECLARED.items()}
