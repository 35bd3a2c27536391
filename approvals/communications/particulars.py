"""What the forms print: R96 Annex 2, and the Directive's Annex VIII with its appendix.

Other technical services read these, and the data go into the PDF, so nothing else of the file belongs here.
"""

from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from approvals.applications.engines import current_tests, selection_of
from approvals.applications.guards import judged_with
from approvals.applications.parties import name_and_address, printed_parties
from approvals.dates import day_at, written
from approvals.information.catalogue import FAMILY_ITEMS
from approvals.information.declaration import Declaration, Engine
from approvals.information.kinds import figure
from approvals.laws import PROCEDURES, Law
from approvals.models import Application, Approval
from emissions.figures import against_limit, at_most, limit_text
from testing.models import TestRun, TestState

Particulars = dict[str, Any]

POLLUTANTS = {"CO": "CO", "HC": "HC", "NOx": "NOx", "HC+NOx": "HC + NOx", "PT": gettext_lazy("Particulates")}
SPEEDS = {"idle": gettext_lazy("Idle"), "intermediate": gettext_lazy("Intermediate"), "rated": gettext_lazy("Rated")}
SAMPLING_POSITIONS = {
    "before_aftertreatment": gettext_lazy("before the after-treatment device"),
    "after_aftertreatment": gettext_lazy("after the after-treatment device"),
}


def of_application(application: Application) -> Particulars:
    declaration, selection = application.declaration, selection_of(application)
    links = current_tests(application)
    signed = [
        (engine, link.test)
        for engine in selection.engines
        if (link := links.get(engine.code)) and link.test.state == TestState.SIGNED
    ]
    services = dict.fromkeys(test.service for _engine, test in signed) or [application.technical_service]
    particulars = {
        **printed_parties(application),
        "edition": str(declaration.procedure.title),
        "band": declaration.level,
        "cycle": declaration.cycle,
        "trade_name": declaration.common.get("trade_name", ""),
        "family_name": declaration.family_name,
        "engine_codes": declaration.engine_codes,
        "is_family": len(declaration.engines) > 1,
        "parent_engine": selection.parent.code,
        "intake_depression": _by_engine(declaration, "max_intake_depression_kpa"),
        "back_pressure": _by_engine(declaration, "max_back_pressure_kpa"),
        "absorbed_power": _grouped(declaration, lambda engine: _absorbed_power(declaration, engine)),
        "restrictions": declaration.common.get("restrictions_of_use", ""),
        "mark_location": declaration.common.get("mark_location", ""),
        "technical_service": "\n".join(map(name_and_address, services)),
        "tests": [_test(test, declaration, engine is selection.parent.engine) for engine, test in signed],
        "modification": declaration.body.get("description") if application.is_extension else "",
        "without_new_test": any(link.is_carried_over for link in links.values()),
        "attachments": len(declaration.drawings),
    }
    if declaration.law is Law.DIRECTIVE:
        particulars |= _of_directive(declaration, [test for _engine, test in signed])
    return particulars


def of_register_entry(approval: Approval) -> Particulars:
    """All that is known of an approval that was imported without its file."""
    procedure = PROCEDURES.get(approval.edition)
    return {
        "is_imported": True,
        "edition": str(procedure.title if procedure else Law(approval.law).label),
        "band": approval.band,
        "manufacturer": f"{approval.holder_name}\n{approval.holder_address}".strip(),
        "family_name": approval.family_name,
        "engine_codes": approval.engine_code_list,
        "is_family": len(approval.engine_code_list) != 1,
        "cycle": approval.cycle,
        "technical_service": name_and_address(approval.technical_service),
    }


def _of_directive(declaration: Declaration, tests: list[TestRun]) -> Particulars:
    particulars = {
        "commercial_description": declaration.common.get("commercial_description", ""),
        "min_intake_depression": _by_engine(declaration, "min_intake_depression_kpa"),
        "file_list": [
            _("Information document (Annex II)"),
            *([_("Its attachments: %d") % len(declaration.drawings)] if declaration.drawings else []),
            *(_("Test report %s") % test.number for test in tests),
        ],
    }
    if not declaration.is_vehicle:
        return particulars
    vehicle = declaration.vehicle
    keys = ("make", "type", "type_coding", "category", "engine_maker", "engine_maker_representative")
    particulars["vehicle"] = {key: vehicle.get(key, "") for key in (*keys, "engine_approval_number")}
    if declaration.cites_engine_approval:
        particulars |= {"trade_name": vehicle["engine_make"], "family_name": vehicle["engine_type"]}
    return particulars


def _by_engine(declaration: Declaration, key: str) -> list[dict[str, str]]:
    return _grouped(declaration, lambda engine: FAMILY_ITEMS[key].show(engine.values))


def _grouped(declaration: Declaration, text_of: Callable[[Engine], str]) -> list[dict[str, str]]:
    """Each value once, with the engines it holds for unless it holds for all."""
    groups: dict[str, list[str]] = {}
    for engine in declaration.engines:
        groups.setdefault(text_of(engine), []).append(engine.code)
    return [
        {"value": text, "engines": ", ".join(codes) if len(groups) > 1 else ""}
        for text, codes in groups.items()
        if text
    ]


def printed_speeds(declaration: Declaration) -> list[str]:
    """The speeds at which a form states the permissible absorbed power."""
    if declaration.is_constant_speed:
        return ["rated"]
    return ["idle", "intermediate", "rated"] if declaration.law is Law.DIRECTIVE else ["intermediate", "rated"]


def _absorbed_power(declaration: Declaration, engine: Engine) -> str:
    powers = engine.values["max_absorbed_power_kw"]
    return "; ".join(f"{SPEEDS[speed]}: {figure(powers[speed])} kW" for speed in printed_speeds(declaration))


def _test(test: TestRun, declaration: Declaration, is_parent: bool) -> Particulars:
    assert test.result and test.signature
    record = test.result.version.record
    position = (record.get("installation") or {}).get("sampling_position")
    ordered_on = _("%s (date of the test order)") % written(day_at(test.service, test.created_at))
    return {
        "engine": test.engine_code,
        "is_parent": is_parent,
        "submitted_on": written(test.tested_on) if test.tested_on else ordered_on,
        "report_number": test.number,
        "report_date": written(day_at(test.service, test.signature.created_at)),
        "full_flow": (record.get("particulates") or {}).get("dilution") == "full_flow",
        "sampling_position": str(SAMPLING_POSITIONS.get(position or "", _("not recorded")))
        if record["engine"].get("aftertreatment")
        else "",
        "sulphur_adjusted": "sulphur_adjusted_pt_g_kwh" in test.result.data["details"],
        "has_factors": bool(declaration.deterioration),
        "levels": _levels(test, declaration),
    }


def _levels(test: TestRun, declaration: Declaration) -> list[dict[str, Any]]:
    """Measured and final values (4.3), the latter with the deterioration factors of this application."""
    assert test.result
    judgement, measured = judged_with(test, declaration), dict(test.result.data["measured"])
    if "HC+NOx" in judgement.limits:
        measured["HC+NOx"] = measured["HC"] + measured["NOx"]
    factors = declaration.deterioration or {}
    sign, floor = ("+", 0) if factors.get("kind") == "additive" else ("×", 1)
    levels = []
    for pollutant, name in POLLUTANTS.items():
        if pollutant in measured:
            limit, final = judgement.limits.get(pollutant), judgement.final.get(pollutant)
            levels.append(
                {
                    "name": str(name),
                    "measured": against_limit(measured[pollutant], limit),
                    "factor": f"{sign} {figure(max(factors[pollutant], floor))}" if pollutant in factors else "",
                    "final": "" if final is None else against_limit(final, limit),
                    "limit": "" if limit is None else limit_text(limit),
                    "exceeded": final is not None and limit is not None and not at_most(final, limit),
                }
            )
    return levels
