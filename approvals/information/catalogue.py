"""Every item in the order of the forms. The API schema, the browser form, the comparison and the PDF read this."""

from approvals.information.engine_items import BREATHING, COOLING, DESCRIPTION, FUEL_FEED, VALVES
from approvals.information.family_items import (
    CITED_ENGINE,
    CONDUCT,
    DURABILITY,
    FAMILY,
    GENERAL,
    RATING,
    VEHICLE,
    VEHICLE_PARTS,
)
from approvals.information.items import Scope

ENGINE_DESCRIPTION = (DESCRIPTION, COOLING, BREATHING, FUEL_FEED, VALVES)
FAMILY_SECTIONS = (GENERAL, *ENGINE_DESCRIPTION, FAMILY, RATING, CONDUCT, DURABILITY)
VEHICLE_SECTIONS = (VEHICLE, CITED_ENGINE, VEHICLE_PARTS)

FAMILY_ITEMS = {item.key: item for section in FAMILY_SECTIONS for item in section.items}
VEHICLE_ITEMS = {item.key: item for section in VEHICLE_SECTIONS for item in section.items}
ITEMS = FAMILY_ITEMS | VEHICLE_ITEMS
SECTION_OF = {item.key: section for section in (*FAMILY_SECTIONS, *VEHICLE_SECTIONS) for item in section.items}

COMMON_ITEMS = {key: item for key, item in FAMILY_ITEMS.items() if item.scope is not Scope.OWN}
ENGINE_ITEMS = {key: item for key, item in FAMILY_ITEMS.items() if item.scope is not Scope.FAMILY}
OWN_ITEMS = {
    key: FAMILY_ITEMS[key] for key in ("code", "net_power_kw", "cylinders", "capacity_cm3", "fuel_per_stroke_mm3")
}
