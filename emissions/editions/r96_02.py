"""UN Regulation No. 96, 02 series of amendments (2007), as changes to Supplement 1.

The 01 series between them is not at hand.
"""

from dataclasses import replace

from emissions.editions.levels import Cycle, Level, Limits, PowerBand, cycle_modes, limit_values
from emissions.editions.r96_00 import ANNEX_4, EIGHT_MODE, LIMITS, separate_limits, tolerances
from emissions.editions.r96_00_s1 import R96_00_S1
from emissions.editions.requirements import Durability, Period, ReferenceFuel, fuel_rules
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

_PART_2 = "R96 Annex 5, Part 2"
_PERIODS = "R96 Annex 4, Appendix 5, 2.1"

_FIVE_MODE = Cycle(
    "5-mode",
    _("5-mode cycle, constant speed"),
    ANNEX_4 + "3.6.2",
    cycle_modes(
        ANNEX_4 + "3.6.2",
        ("rated", 100, 0.05),
        ("rated", 75, 0.25),
        ("rated", 50, 0.30),
        ("rated", 25, 0.30),
        ("rated", 10, 0.10),
    ),
    constant_speed=True,
)

_FROM_130 = PowerBand(130, 560, LIMITS, high_included=True)
_FROM_75 = PowerBand(75, 130, LIMITS)
_FROM_37 = PowerBand(37, 75, LIMITS)


def _joint_limits(name: str, band: PowerBand, co: float, hc_nox: float, pt: float) -> Level:
    values = limit_values(LIMITS, {"CO": co, "HC+NOx": hc_nox, "PT": pt})
    return Level(name, (Limits(values),), band, needs_deterioration=True, fuel_parts=(2, 1))


_LOW_SULPHUR_FUEL = ReferenceFuel(
    _PART_2,
    fuel_rules(
        _PART_2,
        cetane=(52, 54),
        density_kg_m3=(833, 837),
        sulphur_pct=(None, 0.03),
        distillation_50_c=(245, None),
        distillation_95_c=(345, 350),
        final_boiling_point_c=(None, 370),
        flash_point_c=(55, None),
        cfpp_c=(None, -5),
        viscosity_mm2_s=(2.5, 3.5),
        polycyclic_aromatics_pct=(3, 6),
        copper_corrosion=(None, 1),
        carbon_residue_pct=(None, 0.2),
        ash_pct=(None, 0.01),
        water_pct=(None, 0.05),
        neutralisation_mg_koh_g=(None, 0.02),
        oxidation_mg_100ml=(None, 2.5),
    ),
)

_ATMOSPHERIC_FACTOR = Bounds(
    0.96, 1.06, ANNEX_4 + "2.2.2", unconfirmed=_("The range 0.96 to 1.06 of the atmospheric factor (R96, 01 series)")
)

R96_02 = replace(
    R96_00_S1,
    name="R96/02",
    title=_("UN Regulation No. 96, 02 series of amendments"),
    series="02",
    supplement="00",
    cycles={"8-mode": EIGHT_MODE, "5-mode": _FIVE_MODE},
    levels=(
        separate_limits("D", PowerBand(18, 37, LIMITS), 5.5, 1.5, 8.0, 0.8),
        separate_limits("E", _FROM_130, 3.5, 1.0, 6.0, 0.2),
        separate_limits("F", _FROM_75, 5.0, 1.0, 6.0, 0.3),
        separate_limits("G", _FROM_37, 5.0, 1.3, 7.0, 0.4),
        _joint_limits("H", _FROM_130, 3.5, 4.0, 0.2),
        _joint_limits("I", _FROM_75, 5.0, 4.0, 0.3),
        _joint_limits("J", _FROM_37, 5.0, 4.7, 0.4),
        _joint_limits("K", PowerBand(19, 37, LIMITS), 5.5, 7.5, 0.6),
    ),
    tolerances=replace(
        tolerances(_ATMOSPHERIC_FACTOR, sequence=ANNEX_4 + "3.6.4", sampling=ANNEX_4 + "3.6.6"),
        steady_sample_filters=R96_00_S1.tolerances.steady_sample_filters,
    ),
    fuels={**R96_00_S1.fuels, 2: _LOW_SULPHUR_FUEL},
    durability=Durability(
        clause="R96 Annex 4, Appendix 5, 1.1.1.3",
        periods=(
            Period(PowerBand(0, 37, _PERIODS, high_included=True), Legal(3000, _PERIODS), constant_speed=True),
            Period(PowerBand(0, 37, _PERIODS, high_included=True), Legal(5000, _PERIODS)),
            Period(PowerBand(37, None, _PERIODS, low_included=False), Legal(8000, _PERIODS)),
        ),
        least_tested_share=Legal(0.25, "R96 Annex 4, Appendix 5, 1.1.1.1"),
    ),
)
