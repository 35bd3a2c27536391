"""The kinds of instrument, and which of them a test uses."""

import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.procedures import procedure_of
from emissions.record.draft import Draft, part_of

SPAN_GAS = "span_gas"


class InstrumentKind(NamedTuple):
    """A test uses it in the circumstance `when`, and cannot do without it in `needed`. Empty means always.

    One that `serves_as` another kind does that kind's job, with checks of its own.
    """

    title: str
    when: str = ""
    needed: str | None = None
    serves_as: str = ""


KINDS = {
    "co_analyser": InstrumentKind(_("CO analyser"), "gases", needed="gases"),
    "co2_analyser": InstrumentKind(_("CO₂ analyser"), "gases", needed="co2"),
    "hc_analyser": InstrumentKind(_("HC analyser"), "gases", needed="gases"),
    "nox_analyser": InstrumentKind(_("NOx analyser"), "gases", needed="gases"),
    "nduv_analyser": InstrumentKind(_("NOx analyser, ultraviolet (NDUV)"), "gases", serves_as="nox_analyser"),
    "nh3_analyser": InstrumentKind(_("NH₃ analyser"), "ammonia", needed="ammonia"),
    "ftir_analyser": InstrumentKind(_("NH₃ analyser, FTIR"), "ammonia", serves_as="nh3_analyser"),
    "o2_analyser": InstrumentKind(_("O₂ analyser"), "gases"),
    "cutter": InstrumentKind(_("Non-methane cutter"), "cutter", needed="cutter"),
    "sampling_system": InstrumentKind(_("Gas sampling system"), "gases", needed="gases"),
    "gas_divider": InstrumentKind(_("Gas divider"), "gases"),
    "chiller": InstrumentKind(_("Sample dryer, thermal chiller"), "gases"),
    "membrane_dryer": InstrumentKind(_("Sample dryer, osmotic membrane"), "gases"),
    "speed": InstrumentKind(_("Speed measurement"), needed=""),
    "torque": InstrumentKind(_("Torque measurement"), needed=""),
    "fuel_flow": InstrumentKind(_("Fuel flow meter"), "gases", needed="fuel_flow"),
    "air_flow": InstrumentKind(_("Air flow meter"), "gases", needed="air_flow"),
    "exhaust_flow": InstrumentKind(_("Exhaust flow meter"), "gases", needed="exhaust_flow"),
    "temperature": InstrumentKind(_("Air, fuel, coolant or oil thermometer"), needed=""),
    "exhaust_temperature": InstrumentKind(_("Exhaust thermometer")),
    "tunnel_temperature": InstrumentKind(_("Dilution tunnel thermometer"), "gases", needed="full_flow"),
    "barometer": InstrumentKind(_("Barometer"), needed=""),
    "exhaust_pressure": InstrumentKind(_("Exhaust pressure gauge")),
    "intake_depression": InstrumentKind(_("Intake depression gauge")),
    "humidity": InstrumentKind(_("Hygrometer"), needed=""),
    "sample_flow": InstrumentKind(_("Particulate sample or dilution air flow meter"), "gases", needed="filters"),
    "diluted_flow": InstrumentKind(
        _("Diluted exhaust flow meter, partial flow"), "partial_flow", needed="diluted_flow"
    ),
    "partial_flow": InstrumentKind(_("Partial-flow dilution system"), "no_tracer", needed="no_tracer"),
    "pdp": InstrumentKind(_("Full-flow sampler with pump (PDP)"), "full_flow", needed="pdp"),
    "cfv": InstrumentKind(_("Full-flow sampler with venturi (CFV)"), "full_flow", needed="cfv"),
    "balance": InstrumentKind(_("Filter balance"), "gases", needed="filters"),
    "opacimeter": InstrumentKind(_("Opacimeter"), "smoke", needed="smoke"),
    "density_filter": InstrumentKind(_("Neutral density filter"), "smoke"),
    "particle_counter": InstrumentKind(_("Particle counter"), "particles", needed="particles"),
    "particle_diluter": InstrumentKind(_("Particle diluter"), "particles", needed="particles"),
    "volatile_remover": InstrumentKind(_("Volatile particle remover"), "particles", needed="particles"),
    "monitored_remover": InstrumentKind(
        _("Volatile particle remover with temperature alarms"), "particles", serves_as="volatile_remover"
    ),
    "other": InstrumentKind(_("Other instrument")),
    SPAN_GAS: InstrumentKind(_("Span gas"), "gases"),
}

ANALYSER_KINDS = {"CO": "co_analyser", "CO2": "co2_analyser", "HC": "hc_analyser", "NOx": "nox_analyser"}
# The analysers' checks that count if they are made. A test looks for them among its instruments by these titles.
FURTHER_CHECKS = {
    "low_curve": _("Calibration below 15 % of full scale"),
    "performance": _("Repeatability, noise and drift"),
}


def with_range(title: str, full_scale: float | None) -> str:
    return _("{check}, range {scale}").format(check=title, scale=plain(full_scale)) if full_scale else title


# Each circumstance on which a single check depends, with the heading of those checks.
CONDITIONS = {
    "wet_nox": _("Lacking for a test in which NOx is measured wet"),
    "isokinetic": _("Lacking for a test with isokinetic sampling"),
    "raw_gases": _("Lacking for a test that measures gases in raw exhaust"),
    "dilute_gases": _("Lacking for a test that measures gases in diluted exhaust"),
    "continuous": _("Lacking for a ramped or transient test with logged gases"),
}


def circumstances(record: Draft) -> set[str]:
    """What a record, which may be malformed, says about the equipment that its test used.

    >>> sorted(circumstances({"cycle": "8-mode", "gas": {"dry": ["CO"]}, "particulates": {"dilution": "flow"}}))
    ['diluted_flow', 'filters', 'fuel_flow', 'gases', 'no_tracer', 'partial_flow', 'wet_nox']
    """
    return procedure_of(record).circumstances(record)


def sampling_circumstances(record: Draft, *, tunnel: bool = False) -> set[str]:
    """Those of a test that samples gases and particulates; with `tunnel`, always from a full-flow tunnel."""
    gas, particulates = part_of(record, "gas"), part_of(record, "particulates")
    dry, flow, dilution = gas.get("dry"), gas.get("exhaust_flow"), particulates.get("dilution")
    dilute_gases, sampler = tunnel or gas.get("sampling") == "dilute", part_of(record, "cvs").get("kind")
    found = {
        "gases": True,
        "wet_nox": not (isinstance(dry, list) and "NOx" in dry),
        "full_flow": dilute_gases or dilution == "full_flow",
        "pdp": sampler == "pdp",
        "cfv": sampler == "cfv",
        "co2": dilute_gases
        or "carbon_balance" in (flow, dilution)
        or (dry and gas.get("dry_to_wet") == "co2" and flow != "air_fuel_volume")
        or particulates.get("background"),
        "fuel_flow": not tunnel,
        "air_flow": flow in ("air_fuel", "air_fuel_volume"),
        "exhaust_flow": flow == "direct",
        "filters": particulates,
        "diluted_flow": dilution == "flow",
        "partial_flow": dilution not in (None, "full_flow"),
        # The other partial-flow methods take their ratio from gas analysers in every mode.
        "no_tracer": dilution in ("flow", "isokinetic"),
        "isokinetic": dilution == "isokinetic",
        "cutter": gas.get("cutter"),
        "particles": record.get("particles"),
    }
    return {name for name, holds in found.items() if holds}


def is_used(kind: str, during: Collection[str]) -> bool:
    return KINDS[kind].when in ("", *during)


def kind_named(text: str) -> str | None:
    """The kind that a record's row means, by its key, its title or an analyser's gas.

    >>> [kind_named(text) for text in ("fuel_flow", "CO2 Analyzer", "NOx", "Filter balance", "Gadget")]
    ['fuel_flow', 'co2_analyser', 'nox_analyser', 'balance', None]
    """
    return _BY_NAME.get(_letters(text))


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).casefold())).replace("yzer", "yser")


_BY_NAME = {
    _letters(name): key for key, kind in KINDS.items() for name in (key, key.removesuffix("_analyser"), kind.title)
}
