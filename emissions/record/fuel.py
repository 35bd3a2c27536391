"""The analysis of the test fuel: every property that a reference fuel's table limits."""

from typing import Literal

from emissions.language import gettext as _
from emissions.record.fields import Part, Text, amount, item, number


def _celsius(label: str) -> float | None:
    field: float | None = number(label, "°C", ge=-80, le=500)
    return field


def _mass_pct(label: str, symbol: str = "") -> float | None:
    field: float | None = amount(label, "% m/m", symbol, le=100)
    return field


class Fuel(Part):
    batch: Text | None = item(_("Fuel batch"))
    part: Literal[1, 2] | None = item(
        _("Part of Annex 5"),
        {1: _("Part 1"), 2: _("Part 2 (bands H to K)")},
        description=_("Part 2 is the default for bands H to K, and is allowed for those alone."),
    )
    sulphur_pct: float | None = _mass_pct(_("Sulphur content"), "S")
    cetane: float | None = number(_("Cetane number"), gt=0, le=110)
    density_kg_m3: float | None = number(_("Density at 15 °C"), "kg/m³", ge=400, le=1100)
    h_to_c: float | None = number(_("Hydrogen-to-carbon ratio"), "", "α", ge=1, le=4.2)
    distillation_50_c: float | None = _celsius(_("Distillation, 50 % point"))
    distillation_90_c: float | None = _celsius(_("Distillation, 90 % point"))
    distillation_95_c: float | None = _celsius(_("Distillation, 95 % point"))
    final_boiling_point_c: float | None = _celsius(_("Final boiling point"))
    flash_point_c: float | None = _celsius(_("Flash point"))
    cfpp_c: float | None = _celsius(_("Cold filter plugging point"))
    viscosity_mm2_s: float | None = number(_("Viscosity at 40 °C"), "mm²/s", gt=0, le=100)
    polycyclic_aromatics_pct: float | None = _mass_pct(_("Polycyclic aromatic hydrocarbons"))
    copper_corrosion: float | None = amount(_("Copper corrosion class"), le=4)
    carbon_residue_pct: float | None = _mass_pct(_("Carbon residue (Conradson)"))
    ash_pct: float | None = _mass_pct(_("Ash content"))
    water_pct: float | None = _mass_pct(_("Water content"))
    neutralisation_mg_koh_g: float | None = amount(_("Neutralisation number"), "mg KOH/g")
    oxidation_mg_100ml: float | None = amount(_("Oxidation stability"), "mg/100 ml")
    oxidation_110_h: float | None = amount(_("Oxidation stability at 110 °C"), "h")
    contamination_mg_kg: float | None = amount(_("Total contamination"), "mg/kg")
    lubricity_um: float | None = amount(_("Lubricity (HFRR wear scar)"), "µm")
    fame_pct: float | None = amount(_("FAME content"), "% v/v", le=100)
    banned_additives: bool | None = item(_("Metallic or cetane-improving additives"))
