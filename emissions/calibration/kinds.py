"""The kinds of instrument, and which of them a test uses."""

from collections.abc import Collection
from typing import NamedTuple

from emissions.language import gettext as _
from emissions.record.draft import Draft, part_of

SPAN_GAS = "span_gas"


class Kind(NamedTuple):
    """A test uses it in the circumstance `when`, or always. An `essential` one is missed if its cell has none."""

    title: str
    when: str = ""
    essential: bool = False


KINDS = {
    "co_analyser": Kind(_("CO analyser"), "gases", essential=True),
    "co2_analyser": Kind(_("CO₂ analyser"), "gases"),
    "hc_analyser": Kind(_("HC analyser"), "gases", essential=True),
    "nox_analyser": Kind(_("NOx analyser"), "gases", essential=True),
    "o2_analyser": Kind(_("O₂ analyser"), "gases"),
    "cutter": Kind(_("Non-methane cutter"), "cutter", essential=True),
    "sampling_system": Kind(_("Gas sampling system"), "gases"),
    "speed": Kind(_("Speed measurement"), essential=True),
    "torque": Kind(_("Torque measurement"), essential=True),
    "fuel_flow": Kind(_("Fuel flow meter"), "gases"),
    "air_flow": Kind(_("Air flow meter"), "gases"),
    "exhaust_flow": Kind(_("Exhaust flow meter"), "gases"),
    "temperature": Kind(_("Air, fuel, coolant or oil thermometer")),
    "exhaust_temperature": Kind(_("Exhaust thermometer")),
    "tunnel_temperature": Kind(_("Dilution tunnel thermometer"), "gases"),
    "barometer": Kind(_("Barometer")),
    "exhaust_pressure": Kind(_("Exhaust pressure gauge")),
    "intake_depression": Kind(_("Intake depression gauge")),
    "humidity": Kind(_("Hygrometer")),
    "sample_flow": Kind(_("Particulate sample or dilution air flow meter"), "gases"),
    "diluted_flow": Kind(_("Diluted exhaust flow meter, partial flow"), "partial_flow"),
    "partial_flow": Kind(_("Partial-flow dilution system"), "no_tracer"),
    "pdp": Kind(_("Full-flow sampler with pump (PDP)"), "full_flow"),
    "cfv": Kind(_("Full-flow sampler with venturi (CFV)"), "full_flow"),
    "balance": Kind(_("Filter balance"), "gases"),
    "opacimeter": Kind(_("Opacimeter"), "smoke", essential=True),
    "density_filter": Kind(_("Neutral density filter"), "smoke"),
    "particle_counter": Kind(_("Particle counter"), "particles", essential=True),
    "particle_diluter": Kind(_("Particle diluter"), "particles"),
    "volatile_remover": Kind(_("Volatile particle remover"), "particles"),
    "other": Kind(_("Other instrument")),
    SPAN_GAS: Kind(_("Span gas"), "gases"),
}


# Each circumstance on which a single check depends, with the heading of those checks.
CONDITIONS = {
    "wet_nox": _("Lacking for a test in which NOx is measured wet"),
    "isokinetic": _("Lacking for a test with isokinetic sampling"),
}


def circumstances(record: Draft) -> set[str]:
    """What a record, which may be malformed, says about the equipment that its test used.

    >>> sorted(circumstances({"cycle": "8-mode", "gas": {"dry": ["CO"]}, "particulates": {"dilution": "flow"}}))
    ['gases', 'no_tracer', 'partial_flow', 'wet_nox']
    """
    if record.get("cycle") == "ELR":
        return {"smoke"}
    gas, dilution = part_of(record, "gas"), part_of(record, "particulates").get("dilution")
    dry = gas.get("dry")
    found = {
        "gases": True,
        "wet_nox": not (isinstance(dry, list) and "NOx" in dry),
        "full_flow": record.get("cycle") == "ETC" or dilution == "full_flow" or gas.get("sampling") == "dilute",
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
