"""Binding a record to the declared data that its test was ordered with."""

import sys
from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from django.utils.translation import gettext as _

from emissions.figures import at_most
from emissions.formulas.power import shaft_power
from ledger.refusals import Refusal
from testing.models import TestRun
from testing.record_paths import RecordData, declaration_of, in_words, label_of, values_by_place

# An order that leaves one of these out says that there is none.
_FIXED_WHOLE = ("edition", "level", "cycle", "purpose", "deterioration")
# The application's figure only stands in until the laboratory has read its own dynamometer.
_READ_ON_THE_BED = "engine.max_torque_nm"
# Typemark's own bound, wider than any scatter of production: beyond it, another rating is on the bed.
_TORQUE_TOLERANCE = 0.10


def ordered_data(test: TestRun) -> dict[str, Any]:
    """The part of the record that comes from the order; nothing for a test outside any application."""
    if not test.declared:
        return {}
    engine = {"aftertreatment": False, **test.declared.get("engine", {})}
    return deepcopy({**test.declared, "purpose": str(test.purpose), "engine": engine})


def fixed_values(test: TestRun) -> dict[str, Any]:
    places = values_by_place(ordered_data(test))
    return {place: value for place, value in places.items() if not place.startswith(_READ_ON_THE_BED)}


def is_fixed(test: TestRun, place: str) -> bool:
    return bool(test.declared) and (place.partition(".")[0] in _FIXED_WHOLE or place in fixed_values(test))


def contradictions(test: TestRun, record: RecordData) -> Iterator[Refusal]:
    if not test.declared:
        return
    fixed = fixed_values(test)
    for place, value in values_by_place(record).items():
        if value != fixed.get(place) and (place in fixed or place.partition(".")[0] in _FIXED_WHOLE):
            field = declaration_of(test.declared, place)
            words = {
                "field": label_of(test.declared, place),
                "given": in_words(value, field)[:80],
                "ordered": in_words(fixed.get(place), field) or _("none"),
            }
            text = _("%(field)s is %(given)s in the record, but the test was ordered with %(ordered)s.")
            yield Refusal("contradicts_order", text % words, attr=place)
    yield from _torques_of_another_rating(test.declared.get("engine", {}), values_by_place(record))


def _torques_of_another_rating(engine: RecordData, given: RecordData) -> Iterator[Refusal]:
    """A reading must fit the declared torque, or that torque scaled to the declared net power.

    A family may state its torques once, for the parent, and then only the power tells another engine's.
    """
    declared = engine.get("max_torque_nm") or {}
    scales = [1.0]
    if declared.get("rated") and engine.get("rated_speed_rpm") and engine.get("net_power_kw"):
        scales.append(engine["net_power_kw"] / shaft_power(engine["rated_speed_rpm"], declared["rated"]))
    for speed, torque in declared.items():
        place = f"{_READ_ON_THE_BED}.{speed}"
        reading = given.get(place)
        if not (torque and isinstance(reading, int | float) and 0 < reading < sys.float_info.max):
            continue  # the record's own checks name what is no torque at all
        if not any(at_most(abs(reading / (torque * scale) - 1), _TORQUE_TOLERANCE) for scale in scales):
            text = _(
                "A maximum torque of %(given)g N·m is more than %(percent)g %% from the %(ordered)g N·m that the test "
                "was ordered with. Check the engine's rating, or have the application corrected."
            )
            words = {"given": reading, "ordered": torque, "percent": 100 * _TORQUE_TOLERANCE}
            yield Refusal("contradicts_order", text % words, attr=place)


def with_order(test: TestRun, record: RecordData) -> dict[str, Any]:
    """The record with the order's data filled in. Where the two differ, the order stands."""
    ordered = ordered_data(test)
    if not ordered:
        return deepcopy(dict(record))
    whole = {key: deepcopy(value) for key, value in record.items() if key not in _FIXED_WHOLE}
    engine = whole.get("engine") or {}
    if isinstance(engine, dict):
        torque = engine.get("max_torque_nm")
        declared_torque = ordered["engine"].get("max_torque_nm") or {}
        engine |= {key: value for key, value in ordered["engine"].items() if value is not None}
        if torque is not None:
            engine["max_torque_nm"] = declared_torque | torque if isinstance(torque, dict) else torque
    if "regeneration" in ordered and isinstance(given := whole.get("regeneration") or {}, dict):
        whole["regeneration"] = given | ordered["regeneration"]
    return {key: value for key, value in ordered.items() if value is not None} | whole | {"engine": engine}
