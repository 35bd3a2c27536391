"""Single entries of a record that are possible, but far from what a laboratory finds."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from emissions.checks.checklist import Fault
from emissions.figures import plain, significant
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.plausibility import Scrutiny
from emissions.problems import listing
from emissions.record.fields import declaration_at
from emissions.record.messages import named
from emissions.verdict import limits_of, spans_ranges

USUAL_HUMIDITY_G_KG = (1, 25)
# The largest filter at the highest face velocity, 110 mm at 80 cm/s, passes about 30 kg/h.
LARGEST_FILTER_FLOW_KG_H = 100
DECLARED_POWER_TOLERANCE_PCT = 5
# A dynamometer reads this closely, so a smaller excess over the edge of a band says nothing.
BAND_EDGE_TOLERANCE_PCT = 1

_IN_AIR = _("in dilution air")
# By path: the usual range, and where. A record without the field is passed over.
_USUAL = {
    "gas.background.co_ppm": (-2, 15, _IN_AIR),
    "gas.background.hc_ppm": (-2, 20, _IN_AIR),
    "gas.background.nox_ppm": (-2, 5, _IN_AIR),
    "gas.background.ch4_ppm": (1, 10, _IN_AIR),
    "gas.background.co2_pct": (0.02, 0.2, _IN_AIR),
    "gas.dilution_humidity_g_kg": (0.5, 25, _IN_AIR),
    "fuel.sulphur_pct": (0, 0.5, _("in a test fuel")),
    "particles.reduction_factor": (50, None, _("in a particle sampler")),
    "particles.calibration_factor": (0.8, 1.25, _("for a particle counter")),
    "engine.cylinder_cm3": (100, None, _("in an engine")),
    "opacimeter.path_length_m": (0.05, 2, _("in an opacimeter")),
    "opacimeter.physical_response_s": (0.01, None, _("in an opacimeter")),
}
_MOST_BACKGROUND_MG_KG = 0.4
_LEAST_MULTIPLICATIVE_FACTOR = 0.5
# An additive factor under this share of its limit, or secondary air under this share of the sample, counts as none.
_NIL_FACTOR = 0.005
NIL_SECONDARY_AIR = 0.03
# Two cycles of one engine differ less than this, even if one regenerates; so do their weights.
_REPEAT_RATIO = 20


class NilCorrection(NamedTuple):
    """A correction that was entered as next to nothing.

    It is pointed out only if a usual one could fail the test: if the result of one of `limits` (None for all) is
    over `doubtful_from` of its limit.
    """

    field: str
    doubtful_from: float
    limits: Sequence[str] | None = None


def check_entries(scrutiny: Scrutiny, nil: Sequence[NilCorrection] = ()) -> None:
    remarks = [
        *unusual(scrutiny, scrutiny.record, scrutiny.sheet.values),
        *_repeat_cycles(scrutiny),
        *_nil_corrections(scrutiny, nil),
    ]
    scrutiny.report("unusual_values", (Fault(None, remark) for remark in remarks))


def name_of(scrutiny: Scrutiny, path: str) -> str:
    """A field's label with its key. A mode's field is given as `modes.KEY`."""
    field = declaration_at(type(scrutiny.record), path)
    assert field is not None, path
    return named(field, path.removeprefix("modes."))


def _at(part: Any, path: str) -> Any:
    for name in path.split("."):
        if (part := part.__dict__.get(name)) is None:
            break
    return part


def unusual(scrutiny: Scrutiny, part: Any, values: Mapping[str, Any], under: str = "") -> Iterator[str]:
    """`part` is the record, or one run of it at the path `under`, and `values` are that part's details."""
    for path, (low, high, where) in _USUAL.items():
        value = _at(part, path)
        if value is not None and (value < low or (high is not None and value > high)):
            sentence = _("{field} is {value}; {usual} is usual {where}. Check its unit.")
            usual = Bounds(low, high, "").text()
            yield sentence.format(field=name_of(scrutiny, under + path), value=plain(value), usual=usual, where=where)
    if (found := values.get("background_mg_kg", values.get("background_mg_m3", 0))) > _MOST_BACKGROUND_MG_KG:
        yield _(
            "{field} is {value} mg in a kilogram or cubic metre, which dilution air does not hold. "
            "Check the units of its filter_mg and its sample."
        ).format(field=name_of(scrutiny, under + "particulates.background"), value=significant(found, 3))


def _repeat_cycles(scrutiny: Scrutiny) -> Iterator[str]:
    if _at(scrutiny.record, "regeneration.cycles") is None:
        return
    repeats = _at(scrutiny.record, "regeneration")
    sentence = _("{pollutant} of the further cycle “{name}” (regeneration.cycles) is {value}, and this cycle's {own}.")
    for cycle in repeats.cycles:
        for name, own in scrutiny.measured.items():
            value, limit = getattr(cycle, name.lower(), None), scrutiny.limit_on(name)
            if value is not None and limit and min(own, limit) > _REPEAT_RATIO * max(value, limit / 1000):
                yield sentence.format(pollutant=name, name=cycle.name, value=plain(value), own=significant(own, 3))
    weights = [repeats.weight, *(cycle.weight for cycle in repeats.cycles)]
    if max(weights) > _REPEAT_RATIO * min(weights):
        sentence = _("The weights of the repeat cycles (regeneration) are {weights}: one cycle hardly counts.")
        yield sentence.format(weights=listing(map(plain, weights)))


def _nil_corrections(scrutiny: Scrutiny, further: Sequence[NilCorrection]) -> Iterator[str]:
    nil = list(further)
    if factors := scrutiny.record.deterioration:
        for name, factor in factors.model_dump(by_alias=True, exclude_none=True, exclude={"kind"}).items():
            path, limit = f"deterioration.{name}", scrutiny.limit_on(name)
            if factors.kind == "multiplicative" and factor < _LEAST_MULTIPLICATIVE_FACTOR:
                sentence = _("{field} is {value}, but a multiplicative factor lies near or above 1. It counts as 1.")
                yield sentence.format(field=name_of(scrutiny, path), value=plain(factor))
            elif factors.kind == "additive" and limit and 0 <= factor < _NIL_FACTOR * limit:
                names = [each for each in scrutiny.limits if name in (each, *each.split("+"))]
                nil.append(NilCorrection(path, 0.5, names))
    for path, doubtful_from, limits in nil:
        near = [
            name
            for name, limit in scrutiny.limits.items()
            if (limits is None or name in limits)
            and sum(scrutiny.measured[part] for part in name.split("+")) > doubtful_from * limit
        ]
        if near:
            sentence = _("{field} is zero or next to it, and a usual value could put {pollutants} over the limit.")
            yield sentence.format(field=name_of(scrutiny, path), pollutants=listing(near))


def check_declared_power(scrutiny: Scrutiny, powers_kw: Sequence[float], mode: int | None, *, rated: bool) -> None:
    """The declared power picks the limits, so it is held against the greatest power measured.

    `powers_kw` is that power with and without the auxiliaries, since the declaration may mean either. `rated` says
    that the cycle ran at the speed of the declared power; other cycles can only show that it is too low.
    """
    record, declared = scrutiny.record, scrutiny.sheet.entered(scrutiny.record).engine.net_power_kw
    measured = min(powers_kw, key=lambda power: abs(power - declared))
    off_pct = 100 * (measured / declared - 1) if rated or measured > declared else 0
    crosses_edge = abs(off_pct) > BAND_EDGE_TOLERANCE_PCT and _limits_at(scrutiny, measured) != scrutiny.limits
    if not crosses_edge and abs(off_pct) <= DECLARED_POWER_TOLERANCE_PCT:
        return
    stated = _("The engine gave {measured} kW, but its net power (engine.net_power_kw) is declared as {declared} kW.")
    stated = stated.format(measured=significant(measured), declared=plain(record.engine.net_power_kw))
    if crosses_edge:
        advice = _("The measured power lies in another power band, with other limits. Check the declaration.")
    else:
        advice = _("Check the declaration, on which the limits can depend.")
    scrutiny.report("declared_power", [Fault(mode, f"{stated} {advice}", scrutiny.sheet.ids(measured, declared))])


def _limits_at(scrutiny: Scrutiny, power_kw: float) -> object:
    """The limits that this power would bring at the record's level; None if it lies outside the level."""
    record, engine = scrutiny.record, scrutiny.record.engine
    if scrutiny.edition.level_for(record.level, power_kw, spans_ranges(record)) is None:
        return None
    facts = engine.model_copy(update={"net_power_kw": power_kw})
    return limits_of(record.model_copy(update={"engine": facts}), scrutiny.edition)
