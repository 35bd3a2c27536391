"""Fictional applications that match the simulated test records."""

import json
from typing import Any

from approvals.demo.steps import Body
from approvals.information.example import example_body, stage_v_body
from testing.demo import simulated_record

HARVESTERS = "EH44 harvester engines"
# The simulated record that each single engine type is declared from, and that its tests measure.
GENERATOR_RECORD = "band-k-constant-speed"
ORCHARD_RECORD = "co2-dry-to-wet-supplement-1"
TRACTOR_RECORD = "original-just-under-130-kw"
TRUCK_RECORD = "directive-row-b"

_NATURAL = {"intercooler", "charger_make", "charger_type", "charger_description", "max_charge_air_temp_k"}
_DURABILITY = {"deterioration_basis", "durability_hours", "deterioration_evidence"}


def renamed(name: str, prefix: str, **common: Any) -> Body:
    """The example under other names."""
    body = example_body()
    body["family"]["name"] = name
    body["family"]["common"] |= common
    for engine in body["family"]["engines"]:
        engine["code"] = engine["code"].replace("EX44", prefix)
    return body


def stage_v_telehandlers() -> Body:
    body: Body = json.loads(json.dumps(stage_v_body()).replace("EXV44", "ETV44"))
    body["family"]["common"]["commercial_description"] = "Cleanline 44 for telehandlers"
    return body


def for_record(record_name: str, name: str, code: str, cylinders: int, delivery_mm3: float, **common: Any) -> Body:
    """One engine type, declared as a simulated record has it."""
    record, body = simulated_record(record_name), example_body()
    declared = record["engine"]
    dropped = (_NATURAL if declared["aspiration"] == "natural" else set()) | (
        set() if record.get("deterioration") else _DURABILITY
    )
    items = body["family"]["common"] | {key: value for key, value in declared.items() if key != "net_power_kw"} | common
    engine = {
        "code": code,
        "net_power_kw": declared["net_power_kw"],
        "cylinders": cylinders,
        "capacity_cm3": round(cylinders * 4399 / 4),
        "fuel_per_stroke_mm3": {"max_torque": round(1.2 * delivery_mm3), "rated": delivery_mm3},
    }
    family = {"name": name, "common": {key: items[key] for key in items if key not in dropped}, "engines": [engine]}
    return {key: record.get(key) for key in ("edition", "level", "cycle", "deterioration")} | {"family": family}


def generator_engine() -> Body:
    speeds = {
        "cut_off_speed_rpm": {"value": 1520, "tolerance": 10},
        "max_no_load_speed_rpm": {"value": 1580, "tolerance": 20},
    }
    return for_record(GENERATOR_RECORD, "EG22 generator engine", "EG22-27", 2, 79, advance_curve="Fixed", **speeds)


def orchard_engine() -> Body:
    return for_record(ORCHARD_RECORD, "EO44 orchard engine", "EO44-96", 4, 96)


def tractor_engine() -> Body:
    return for_record(TRACTOR_RECORD, "FD66 tractor engine", "FD66-130", 6, 88)


def truck_engine() -> Body:
    return for_record(TRUCK_RECORD, "EX88 truck engine", "EX88-210", 8, 105, commercial_description="Roadliner 210")


def vehicle_citing(engine_approval_number: str) -> Body:
    vehicle = {
        "make": "Fictional Trucks",
        "type": "Haulier 18",
        "type_coding": "FT18-B",
        "category": "N3",
        "engine_maker": "Example Engine Works\n1 Specimen Road\n1000 Exampleton",
        "engine_approved": True,
        "engine_approval_number": engine_approval_number,
        "engine_make": "Example Power",
        "engine_type": "EX88 truck engine; Roadliner 210",
        "engine_code": "EX88-210",
        "engine_max_intake_depression_kpa": 5,
        "engine_max_back_pressure_kpa": 10,
        "engine_max_absorbed_power_kw": {"idle": 0.5, "intermediate": 2.5, "rated": 4},
        "intake_depression_kpa": 4.2,
        "back_pressure_kpa": 8.5,
        "vehicle_equipment": [
            {"name": "Fan", "idle": 0.2, "intermediate": 1.4, "rated": 2.6},
            {"name": "Air compressor", "idle": 0.1, "intermediate": 0.6, "rated": 0.9},
        ],
    }
    return {"edition": "88/77/EEC", "level": "B", "cycle": "13-mode", "vehicle": vehicle}
