"""Which modes were run again or corrected, and why, as the versions of a record show it."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from emissions.figures import readable
from testing.models import TestRun
from testing.record_paths import row_key, row_name

# No two runs give the same of these.
TELLING = ("fuel_kg_h", "air_kg_h", "air_dry_m3_h", "exhaust_kg_h", "co_ppm", "hc_ppm", "nox_ppm")


class _Run(NamedTuple):
    version: int
    readings: Mapping[str, Any]
    faults: list[str]


def repeats(test: TestRun) -> list[dict[str, str]]:
    """A `sentence` for each, with the `faults` that made the earlier run invalid and the `reason` that was given."""
    earlier: dict[str, _Run] = {}
    found = []
    for number, record, reason, checks in test.versions.values_list("number", "record", "reason", "result__data"):
        failed = _failed_conditions(checks)
        for name, mode, readings in _points(record):
            before = earlier.get(name)
            if before and (text := _what_happened(before, readings)):
                sentence = text % {"name": name, "old": before.version, "new": number}
                found.append({"sentence": sentence, "faults": " ".join(before.faults), "reason": reason})
            faults = [readable(check["message"]) for check in failed if mode and check.get("mode") == mode]
            # A version without a result does not clear what was found in the same readings.
            if checks or not before or before.readings != readings:
                earlier[name] = _Run(number, readings, faults)
    return found


def _failed_conditions(result: Mapping[str, Any] | None) -> list[Mapping[str, Any]]:
    checks = result["checks"] if result else ()
    return [check for check in checks if check["status"] == "fail" and check.get("kind") != "limit"]


def _points(record: Mapping[str, Any]) -> Iterator[tuple[str, int | None, Mapping[str, Any]]]:
    for table in ("modes", "control_points"):
        for index, row in enumerate(record.get(table) or ()):
            key = row_key(table, index, row)
            yield row_name(table, key), key if table == "modes" else None, row


def _what_happened(before: _Run, readings: Mapping[str, Any]) -> str:
    compared = [
        before.readings[name] != readings[name] for name in TELLING if before.readings.get(name) and name in readings
    ]
    if 2 * sum(compared) > len(compared):
        return _("%(name)s was repeated: version %(new)d of the record replaces the run of version %(old)d.")
    if before.faults and before.readings != readings:
        return _("%(name)s was repeated or corrected: version %(new)d changes some readings of version %(old)d.")
    return ""
