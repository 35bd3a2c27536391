"""UN Regulation No. 96, Supplement 1 to the original version (1997), as changes to it."""

from dataclasses import replace

from emissions.editions.r96_00 import ANNEX_5, APPENDIX_3, CETANE, OTHER_FUEL_PROPERTIES, R96_00, conditioning
from emissions.editions.requirements import ReferenceFuel, Rule, rule
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

_NOTE_9 = ANNEX_5 + ", Note 9"
_NOTE_10 = ANNEX_5 + ", Note 10"

_FUEL = ReferenceFuel(
    ANNEX_5,
    (
        CETANE,
        Rule("fuel.density_kg_m3", Bounds(835, 845, ANNEX_5), Bounds(835, 855, _NOTE_10), when="approval"),
        rule("fuel.density_kg_m3", 835, 845, _NOTE_10, when="cop"),
        Rule(
            "fuel.sulphur_pct",
            Bounds(0.1, 0.2, ANNEX_5),
            Bounds(0.05, None, ANNEX_5 + ", Notes 8 and 9"),
            when="approval",
        ),
        rule("fuel.sulphur_pct", 0.1, 0.2, _NOTE_9, when="cop"),
        *OTHER_FUEL_PROPERTIES,
    ),
    bans_additives=True,
    adjusted_sulphur_pct=Bounds(0.05, 0.1, _NOTE_9),
    nominal_sulphur_pct=Legal(0.15, _NOTE_9, _("Nominal sulphur content"), "S_nom", "% m/m"),
)

R96_00_S1 = replace(
    R96_00,
    name="R96/00-S1",
    calibration="emissions.calibration.schedules.r96:R96_00_S1",
    title=_("UN Regulation No. 96, original version with Supplement 1"),
    supplement="01",
    methods=replace(R96_00.methods, nox_corrections=("standard",)),
    constants=replace(
        R96_00.constants, fixed_h_to_c=Legal(1.88, APPENDIX_3 + "1.3.2", _("Hydrogen-to-carbon ratio"), "α")
    ),
    tolerances=replace(R96_00.tolerances, steady_sample_filters=("single",)),
    rules={**R96_00.rules, "filter_conditioning": conditioning(least_after_h=1)},
    fuels={1: _FUEL},
)
