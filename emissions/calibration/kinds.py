"""The kinds of instrument, and which of them a test uses."""

from collections.abc import Collection
from typing import NamedTuple

from emissions.record.draft import Draft, part_of

SPAN_GAS = "span_gas"


class Kind(NamedTuple):
    """A test uses it in the circumstance `when`, or always. An `essential` one is missed if its cell has none."""

    title: str
    when: str = ""
    essential: bool = False


KINDS = {
    "co_analyser": Kind("CO analyser", "gases", essential=True),
    "co2_analyser": Kind("CO₂ analyser", "gases"),
    "hc_analyser": Kind("HC analyser", "gases", essential=True),
    "nox_analyser": Kind("NOx analyser", "gases", essential=True),
    "o2_analyser": Kind("O₂ analyser", "gases"),
    "cutter": Kind("Non-methane cutter", "cutter", essential=True),
    "sampling_system": Kind("Gas sampling system", "gases"),
    "speed": Kind("Speed measurement", essential=True),
    "torque": Kind("Torque measurement", essential=True),
    "fuel_flow": Kind("Fuel flow meter", "gases"),
    "air_flow": Kind("Air flow meter", "gases"),
    "exhaust_flow": Kind("Exhaust flow meter", "gases"),
    "temperature": Kind("Air, fuel, coolant or oil thermometer"),
    "exhaust_temperature": Kind("Exhaust thermometer"),
    "tunnel_temperature": Kind("Dilution tunnel thermometer", "gases"),
    "barometer": Kind("Barometer"),
    "exhaust_pressure": Kind("Exhaust pressure gauge"),
    "intake_depression": Kind("Intake depression gauge"),
    "humidity": Kind("Hygrometer"),
    "sample_flow": Kind("Particulate sample or dilution air flow meter", "gases"),
    "diluted_flow": Kind("Diluted exhaust flow meter, partial flow", "partial_flow"),
    "pdp": Kind("Full-flow sampler with pump (PDP)", "full_flow"),
    "cfv": Kind("Full-flow sampler with venturi (CFV)", "full_flow"),
    "balance": Kind("Filter balance", "gases"),
    "opacimeter": Kind("Opacimeter", "smoke", essential=True),
    "density_filter": Kind("Neutral density filter", "smoke"),
    "particle_counter": Kind("Particle counter", "particles", essential=True),
    "particle_diluter": Kind("Particle diluter", "particles"),
    "volatile_remover": Kind("Volatile particle remover", "particles"),
    "other": Kind("Other instrument"),
    SPAN_GAS: Kind("Span gas", "gases"),
}


def circumstances(record: Draft) -> set[str]:
    """What a record, which may be malformed, says about the equipment that its test used.

    >>> sorted(circumstances({"cycle": "8-mode", "gas": {"dry": ["CO"]}, "particulates": {"dilution": "flow"}}))
    ['gases', 'partial_flow', 'wet_nox']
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
        "cutter": gas.get("cutter"),
        "particles": record.get("particles"),
    }
    return {name for name, holds in found.items() if holds}


def is_used(kind: str, during: Collection[str]) -> bool:
    return KINDS[kind].when in ("", *during)
