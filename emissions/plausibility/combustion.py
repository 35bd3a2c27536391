"""What burning fuel can give: how much work, and how much of each pollutant."""

from collections.abc import Iterator, Mapping, Sequence
from statistics import median_low
from typing import NamedTuple

from emissions.checks.checklist import Fault
from emissions.figures import significant
from emissions.formulas.flow import fuel_carbon_pct
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.pollutants import POLLUTANTS
from emissions.problems import listing, place_name, refusal
from emissions.trace import Sheet

# A kilowatt-hour is the whole heat of 84 g of diesel fuel, or of 72 g of methane.
IMPOSSIBLE_FUEL_G_KWH = 70
# The best engines turn about half of that heat into work.
LEAST_FUEL_G_KWH = 160
USUAL_FUEL_G_KWH = (170, 400)
# Wider for a logged cycle: idling and transients cost fuel, and a gas engine's fuel has less carbon.
_LOGGED_FUEL_G_KWH = (150, 450)
AMBIENT_CO2_PCT = 0.04
# Grams of carbon in a gram of each gas; HC is taken as CH1.85.
CARBON_SHARE = {"CO2": 12.011 / 44.009, "CO": 12.011 / 28.010, "HC": 12.011 / 13.876}

# Grams, or particles, from a kilogram of fuel: the least over a cycle without after-treatment,
# and the most at any operating point.
_USUAL_G_KG = {
    "CO": (0.8, 500),
    "HC": (0.2, 250),
    "NMHC": (0.15, 250),
    "CH4": (0.15, 250),
    "NOx": (2.5, 250),
    "PT": (0.07, 60),
    "PN": (4e12, 1e17),
}
# An engine built for a strict limit may be cleaner than that. This share of its limit is never too little.
_USUAL_SHARE_OF_LIMIT = 1 / 8
# Per kilogram of fuel, a mode's emission lies within these multiples of the middle mode's.
_IN_LINE = (1 / 8, 25)
# Fuel burns least completely at idle, so there these gases are hardly ever under the middle mode's.
_LEAST_AT_IDLE = {"CO": 0.6, "HC": 0.6}
# A control point lies among the loaded modes, so it stays closer to them.
_LEAST_AT_CONTROL_POINT = 1 / 4

_GAS_SLIP = _("Check that the analyser was measuring, and the unit of {fields}.")
_FILTER_SLIP = _("Check the weighing, and the units of {fields}.")


class Burn(NamedTuple):
    """An hour at one operating point. `sheet` is its row of the result."""

    sheet: Sheet
    idle: bool
    fuel_kg: float
    grams: Mapping[str, float]


def check_emission_levels(
    scrutiny: Scrutiny, fuel_g_kwh: float, fields: Mapping[str, Sequence[str]], burns: Sequence[Burn] = ()
) -> None:
    """Each pollutant per kilogram of fuel: over the cycle, and each mode against the others.

    `fields` names, by pollutant, the entries that a warning tells the reader to check.
    """
    faults, near_zero = [], []
    for pollutant, g_kwh in scrutiny.measured.items():
        if pollutant not in fields:
            continue
        slip = (_FILTER_SLIP if pollutant == "PT" else _GAS_SLIP).format(fields=listing(fields[pollutant]))
        g_kg, least = 1000 * g_kwh / fuel_g_kwh, _least_g_kg(scrutiny, pollutant, fuel_g_kwh)
        if g_kg < least and scrutiny.is_treated(pollutant):
            near_zero.append(pollutant)
        elif g_kg < least:
            remark = _(
                "{pollutant} is {value} for a kilogram of fuel; without after-treatment for it, "
                "an engine hardly gives less than {least}."
            ).format(pollutant=pollutant, value=_amount(pollutant, g_kg), least=_amount(pollutant, least))
            faults.append(Fault(None, f"{remark} {slip}", scrutiny.sheet.ids(g_kwh)))
        for burn, remark in _out_of_line(pollutant, burns, least, scrutiny.is_treated(pollutant)):
            faults.append(Fault(burn.sheet.mode, f"{remark} {slip}", burn.sheet.ids(burn.grams[pollutant])))
    if near_zero:
        passed = _("Near zero, as after-treatment can make it: {pollutants}.").format(pollutants=listing(near_zero))
    else:
        passed = _("For the fuel burnt, each pollutant is within what such an engine can emit.")
    scrutiny.report("emission_level", faults, passed)


def fuel_of_carbon_kg(grams: Mapping[str, float], h_to_c: float) -> float:
    """The fuel that holds the carbon of these gases."""
    return sum(grams.get(gas, 0) * share for gas, share in CARBON_SHARE.items()) / (10 * fuel_carbon_pct(h_to_c))


def _amount(pollutant: str, value: float) -> str:
    return significant(value, 2) + (" g" if POLLUTANTS[pollutant].unit.startswith("g") else "")


def check_cycle_fuel(scrutiny: Scrutiny, fuel_g_kwh: float, fields: Sequence[str], steps: Sequence[str]) -> None:
    """For a logged cycle, whose fuel is that of the carbon emitted. Refuses more work than that fuel's heat."""
    (low, high), faults = _LOGGED_FUEL_G_KWH, []
    stated = _("The carbon emitted stands for {value} g of fuel a kilowatt-hour.").format(
        value=significant(fuel_g_kwh, 3)
    )
    if not low <= fuel_g_kwh <= high:
        advice = _("An engine needs {low} to {high} g. Check the units of {fields}; totals are for the whole cycle.")
        remark = f"{stated} {advice.format(low=low, high=high, fields=listing(fields))}"
        if fuel_g_kwh < IMPOSSIBLE_FUEL_G_KWH:
            raise refusal(fields[0], remark)
        faults.append(Fault(None, remark, steps))
    scrutiny.report("fuel_consumption", faults, stated, steps)


def least_usual(scrutiny: Scrutiny, pollutant: str, least: float) -> float:
    """`least`, in the limit's unit, or less where the pollutant's limit is strict."""
    limit = scrutiny.limit_on(pollutant)
    return least if limit is None else min(least, _USUAL_SHARE_OF_LIMIT * limit)


def _least_g_kg(scrutiny: Scrutiny, pollutant: str, fuel_g_kwh: float) -> float:
    fuel_kg_kwh = fuel_g_kwh / 1000
    return least_usual(scrutiny, pollutant, _USUAL_G_KG[pollutant][0] * fuel_kg_kwh) / fuel_kg_kwh


def _out_of_line(pollutant: str, burns: Sequence[Burn], least: float, treated: bool) -> Iterator[tuple[Burn, str]]:
    levels = [(burn, burn.grams[pollutant] / burn.fuel_kg) for burn in burns if pollutant in burn.grams]
    loaded = [level for burn, level in levels if not burn.idle]
    # Without after-treatment a mode near zero is at fault, however many there are. With it, most may be.
    sound = loaded if treated else [level for level in loaded if level >= least]
    middle, most = median_low(sound) if sound else 0, _USUAL_G_KG[pollutant][1]
    for burn, level in levels:
        lowest = _LEAST_AT_IDLE.get(pollutant, _IN_LINE[0]) if burn.idle else _IN_LINE[0]
        lowest = _LEAST_AT_CONTROL_POINT if burn.sheet.mode is None else lowest
        too_high = not (treated or burn.idle) and level > _IN_LINE[1] * middle
        if middle >= least and (level < lowest * middle or too_high):
            remark = _("{place} gives {value} of {pollutant} for a kilogram of fuel; other modes give {usual}.")
        elif level > most:
            remark = _("{place} gives {value} of {pollutant} for a kilogram of fuel, more than an engine does.")
        else:
            continue
        place, value = place_name(burn.sheet.mode, burn.sheet.point), _amount(pollutant, level)
        yield burn, remark.format(place=place, value=value, pollutant=pollutant, usual=_amount(pollutant, middle))
