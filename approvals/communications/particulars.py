"""What every law's certificate prints.

Other technical services read these, and the data go into the PDF, so nothing else of the file belongs here.
"""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from approvals.applications.cited_tests import CitedTest
from approvals.applications.parties import name_and_address, printed_parties
from approvals.applications.test_plan import judged_with, plan_of, result_of, selection_of
from approvals.dates import day_at, written
from approvals.information.declaration import Declaration, Engine
from approvals.information.layout import by_engine, grouped
from approvals.information.values import figure
from approvals.models import Application, Approval, Ending
from emissions.editions import find_edition
from emissions.figures import against_limit, at_most, limit_text
from emissions.pollutants import POLLUTANTS
from testing.models import TestRun, TestState

Particulars = dict[str, Any]

SPEEDS = {"idle": gettext_lazy("Idle"), "intermediate": gettext_lazy("Intermediate"), "rated": gettext_lazy("Rated")}
SAMPLING_POSITIONS = {
    "before_aftertreatment": gettext_lazy("before the after-treatment device"),
    "after_aftertreatment": gettext_lazy("after the after-treatment device"),
}


def of_application(application: Application) -> Particulars:
    declaration, selection = application.declaration, selection_of(application)
    plan = plan_of(application)
    signed = [(planned, planned.signed_test) for planned in plan if planned.signed_test]
    cited = [planned.cited for planned in plan if planned.cited]
    services = [each.entered["technical_service"] for each in cited]
    services += [name_and_address(test.service) for _planned, test in signed]
    done = [(planned, test) for planned in plan if (test := planned.cited or planned.signed_test)]
    parties, reports = printed_parties(application), [test.number for _planned, test in done]
    particulars = {
        **parties,
        "edition": declaration.edition_title,
        "band": declaration.level,
        "cycle": declaration.cycle,
        "trade_name": declaration.trade_name,
        "family_name": declaration.family_name,
        "engine_codes": declaration.engine_codes,
        "is_family": len(declaration.engines) > 1,
        "parent_engine": selection.parent.code,
        "intake_depression": by_engine(declaration, "max_intake_depression_kpa"),
        "back_pressure": by_engine(declaration, "max_back_pressure_kpa"),
        "absorbed_power": grouped(declaration, lambda engine: _absorbed_power(declaration, engine)),
        "restrictions": declaration.common.get("restrictions_of_use", ""),
        "mark_location": declaration.common.get("mark_location", ""),
        "technical_service": "\n".join(dict.fromkeys(services)) or name_and_address(application.technical_service),
        "tests": [
            _test(test, declaration, selection.parent.is_for(planned.engine)) | {"label": planned.required.label}
            for planned, test in done
        ],
        "has_several_cycles": len(declaration.required_tests) > 1,
        "modification": declaration.body.get("description") if application.is_extension else "",
        "without_new_test": bool(cited) or any(planned.link and planned.link.is_carried_over for planned in plan),
        "attachments": len(declaration.drawings),
    }
    return particulars | declaration.law.particulars(declaration, selection.parent, parties, reports)


def of_register_entry(approval: Approval) -> Particulars:
    """All that is known of an approval that was imported, and has had no form here."""
    holder = {"manufacturer": f"{approval.holder_name}\n{approval.holder_address}".strip()}
    if approval.application:
        return of_application(approval.application) | {"modification": ""} | (holder if approval.holder_address else {})
    law, edition = approval.governing_law, find_edition(approval.edition)
    return {
        "is_imported": True,
        "edition": law.title_of(edition) if edition and edition.law == law.key else str(law.label),
        "band": approval.band,
        **holder,
        "family_name": approval.family_name,
        "engine_codes": approval.engine_code_list,
        "is_family": len(approval.engine_code_list) != 1,
        "cycle": approval.cycle,
        "technical_service": name_and_address(approval.technical_service),
    }


def of_superseded_tests(application: Application) -> list[Particulars]:
    """Those signed before a resubmission changed the engine. A refusal may well rest on one of them."""
    links = application.ordered_tests.filter(test__state=TestState.SUPERSEDED, test__signature__isnull=False)
    return [
        _test(link.test, link.ordered_with.declaration, is_parent=False) | {"submission": link.ordered_with.number}
        for link in links
    ]


def of_endings(approval: Approval, of_one_type: Ending | None = None) -> Particulars:
    """What has ended, with each last engine; or only the one type that ends now."""
    endings = [of_one_type] if of_one_type else approval.endings.exclude(ended_on=None)
    notice = (of_one_type or approval).notice_given_on
    return {
        "notice_given_on": written(notice) if notice else "",
        "ended_type": of_one_type.engine_code if of_one_type else "",
        "valid_types": approval.valid_engine_codes,
        "endings": [
            {
                "engine_code": each.engine_code,
                "state": str(each.get_state_display()),
                "ended_on": written(each.ended_on) if each.ended_on else "",
                "last_serial_number": each.last_serial_number,
                "last_produced_on": written(each.last_produced_on) if each.last_produced_on else "",
            }
            for each in endings
        ],
    }


def _absorbed_power(declaration: Declaration, engine: Engine) -> str:
    powers = engine.values.get("max_absorbed_power_kw", {})
    return "; ".join(
        f"{SPEEDS[speed]}: {figure(powers[speed])} kW" for speed in declaration.absorbed_power_speeds if speed in powers
    )


def _cited_test(test: CitedTest, declaration: Declaration, is_parent: bool) -> Particulars:
    return {
        "engine": test.engine_code,
        "cycle": test.cycle,
        "is_parent": is_parent,
        "submitted_on": written(test.tested_on),
        "report_number": test.number,
        "report_date": written(test.report_date),
        "serial_number": test.entered.get("serial_number", ""),
        "full_flow": test.entered.get("full_flow", False),
        "has_factors": bool(declaration.deterioration),
        "levels": _levels(test, declaration),
        **declaration.law.printed_earlier_results(test.entered),
    }


def _test(test: TestRun | CitedTest, declaration: Declaration, is_parent: bool) -> Particulars:
    if isinstance(test, CitedTest):
        return _cited_test(test, declaration, is_parent)
    assert test.result and test.signature
    record = test.result.version.record
    position = (record.get("installation") or {}).get("sampling_position")
    ordered_on = _("%s (date of the test order)") % written(day_at(test.service, test.created_at))
    return {
        "engine": test.engine_code,
        "cycle": test.cycle,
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
        **declaration.law.printed_results(record, test.result.data),
    }


def _levels(test: TestRun | CitedTest, declaration: Declaration) -> list[dict[str, Any]]:
    """Measured and final values (4.3), the latter with the deterioration factors of this application."""
    judgement, measured = judged_with(test, declaration), dict(result_of(test)["measured"])
    if "HC+NOx" in judgement.limits:
        measured["HC+NOx"] = measured["HC"] + measured["NOx"]
    factors = declaration.deterioration_on(test.cycle) or {}
    sign, floor = ("+", 0) if factors.get("kind") == "additive" else ("×", 1)
    levels = []
    for pollutant, facts in POLLUTANTS.items():
        if pollutant in measured:
            limit, final = judgement.limits.get(pollutant), judgement.final.get(pollutant)
            levels.append(
                {
                    "name": facts.label,
                    "unit": facts.unit,
                    "measured": against_limit(measured[pollutant], limit),
                    "factor": f"{sign} {figure(max(factors[pollutant], floor))}" if pollutant in factors else "",
                    "final": "" if final is None else against_limit(final, limit),
                    "limit": "" if limit is None else limit_text(limit),
                    "exceeded": final is not None and limit is not None and not at_most(final, limit),
                }
            )
    return levels
