"""A result's pollutants and checks, ready to print."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from emissions.figures import against_limit, at_most, limit_text, margin_pct, readable, significant
from emissions.problems import listing
from testing.presenting.findings import with_steps
from testing.presenting.workings import Trace

ResultData = Mapping[str, Any]
STATUSES = ("fail", "warning", "not_checked", "pass")


def pollutant_rows(data: ResultData) -> list[dict[str, Any]]:
    """One row for each value measured or compared; a value without a limit has no final figure."""
    rows = []
    for name in _in_order(data):
        limit, final, measured = (data[key].get(name) for key in ("limits", "final", "measured"))
        row: dict[str, Any] = {
            "name": name,
            "unit": readable(data["units"].get(name, "")),
            "measured": "" if measured is None else readable(against_limit(measured, limit)),
            "final": "" if final is None else readable(against_limit(final, limit)),
            "limit": "",
        }
        if limit is not None and final is not None:
            margin = abs(margin_pct(final, limit))
            within = at_most(final, limit)
            size = f"{margin:.1f}" if margin >= 0.1 or not margin else significant(margin, 1)
            row |= {
                "limit": readable(limit_text(limit)),
                "unconfirmed": name in data.get("unconfirmed_limits", ()),
                "within": within,
                "margin": (_("%s %% under") if within else _("%s %% over")) % size,
            }
        rows.append(row)
    return rows


def _in_order(data: ResultData) -> list[str]:
    """A sum follows its last term: HC, NOx, HC+NOx."""
    names = list(data["measured"])
    for name in data["final"]:
        if name not in names:
            last = name.rpartition("+")[2]
            names.insert(names.index(last) + 1 if last in names else len(names), name)
    return names


def beside(details: Mapping[str, Any]) -> list[dict[str, str]]:
    """What has no limit, but belongs beside the pollutants."""
    names = {"co2_g_kwh": ("CO₂", "g/kWh"), "nh3_ppm": ("NH₃", "ppm"), "fuel_g_kwh": (_("Fuel"), "g/kWh")}
    return [
        {"key": key, "name": name, "unit": unit, "measured": significant(details[key])}
        for key, (name, unit) in names.items()
        if key in details
    ]


def checks_by_status(data: ResultData) -> dict[str, list[dict[str, Any]]]:
    checks = [check | {"message": readable(check["message"])} for check in data["checks"]]
    return {status: [check for check in checks if check["status"] == status] for status in STATUSES}


def unchecked_requirements(data: ResultData, reasons: Mapping[str, str]) -> list[dict[str, Any]]:
    """One entry for each requirement that had no data, with the signatory's reason if there is one."""
    found: dict[str, dict[str, Any]] = {}
    for check in checks_by_status(data)["not_checked"]:
        entry = found.setdefault(check["id"], {**check, "message": "", "reason": reasons.get(check["id"], "")})
        entry["message"] = f"{entry['message']} {check['message']}".strip()
    return list(found.values())


def verdict_in_words(data: ResultData) -> str:
    failed = checks_by_status(data)["fail"]
    if data["verdict"] == "invalid":
        broken = [check for check in failed if check["kind"] == "validity"]
        if modes := sorted({check["mode"] for check in broken if check["mode"]}):
            text = ngettext("The test is invalid in mode %s.", "The test is invalid in modes %s.", len(modes))
            if all(check["mode"] for check in broken):
                return f"{text % listing(modes)} {_('Its values do not count.')}"
        return _("The test conditions were not met, so its values do not count.")
    if data["verdict"] == "fail":
        over = [row["name"] for row in pollutant_rows(data) if row.get("within") is False]
        exceeded = listing(dict.fromkeys([*over, *(check["title"] for check in failed)]))
        return _("The engine exceeds the limit for %s.") % exceeded
    return _("Every value is within its limit, and no validity check failed.")


def outline(data: ResultData, attestations: Mapping[str, str], trace: Trace | None = None) -> dict[str, Any]:
    """With the `trace`, the numbers of each check lead to their steps."""
    if trace:
        data = {**data, "checks": [with_steps(check, trace) for check in data["checks"]]}
    return {
        "verdict": data["verdict"],
        "sentence": verdict_in_words(data),
        "pollutants": pollutant_rows(data),
        "beside": beside(data["details"]),
        "final": data["final"],
        "limits": data["limits"],
        "checks": checks_by_status(data),
        "unchecked": unchecked_requirements(data, attestations),
        "unconfirmed": data["unconfirmed"],
        "notes": data.get("notes", []),
        "calculator_version": data["calculator_version"],
    }
