"""The declarations and demonstrations of a Stage V information folder: Regulation (EU) 2017/656, Annex I, Part A.

The engine's description decides which are needed. Each cites a document by its title, or has it attached.
"""

from collections.abc import Iterator
from dataclasses import replace

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from approvals.information.declaration import Declaration
from approvals.information.family_items import FACTORS_OF_A_RECORD, HOURS, SPECIFIC
from approvals.information.items import LINE, PARAGRAPH, Item, Scope
from approvals.information.law import Advice
from approvals.information.values import Choice, figure
from approvals.laws.stage_v_items import (
    ELECTRONIC,
    FILTERED,
    REAGENT,
    REGENERATING,
    WITH_ECU,
    WITH_NRTC,
    YES,
    When,
    numbered,
    shared,
)
from emissions.editions.stage_v import CONDITIONS, III, IV, STAGE_V
from emissions.figures import at_least, at_most, ten_digits
from emissions.record.declared import factor_problems
from ledger.refusals import Refusal

_CDMIN = IV + "Appendix 1, 7.1.1"
_CDMIN_FACTOR, _CDMIN_MARGIN_G_KWH, _HC_SHARE_G_KWH = 2.25, 1.5, 0.19
_MEASURED: When = {"assigned_factors": (False,)}
_DOSED: When = {**ELECTRONIC, **REAGENT}
_DIAGNOSED: When = {**FILTERED, "particle_limit": (True,)}


def _cited(key: str, label: StrOrPromise, when: When | None = None, required: bool = True) -> Item:
    return Item(key, label, PARAGRAPH, required, when or {}, Scope.FAMILY, drawing=True, file_suffices=True)


BASES = Choice(
    {
        "service_accumulation": _("service accumulation"),
        "aftertreatment_family": _("shared within an engine-after-treatment system family"),
        "carried_across": _("carried across from a similar engine"),
    }
)

# fmt: off
DURABILITY = numbered(
    "durability", _("Basis of the deterioration factors"),
    ("1.7", Item("nrtc_deterioration", _("Deterioration factors for the NRTC, if not the same"), FACTORS_OF_A_RECORD,
                 when={**WITH_NRTC, **_MEASURED}, scope=Scope.FAMILY)),
    ("1.7", Item("durability_basis", _("How the factors were established"), BASES, when=_MEASURED, scope=Scope.FAMILY)),
    ("1.7", Item("durability_hours", _("Service accumulation, in equivalent hours of use"), HOURS, when=_MEASURED,
                 scope=Scope.FAMILY)),
    defines_type=False,
)

EVIDENCE = numbered(
    "evidence", _("Evidence: cite each document by its title, or attach it"),
    ("1.2", _cited("compliance_declaration", _("Declaration of compliance with Regulation (EU) 2016/1628"))),
    ("1.3", _cited("fuel_statement", _("Statement of compliance on the additional fuels"), {"more_fuels": (True,)})),
    ("1.4", _cited("strategy_overview", _("Overview of the emission control strategy"), ELECTRONIC)),
    ("1.4.1", replace(_cited("strategy_details", _("Confidential details of the strategy (type the title only; its "
                                                   "files stay out of the folder)"), ELECTRONIC),
                      kind=LINE, confidential=True)),
    ("1.5", _cited("nox_control_description", _("Description of the NOx control measures and inducement system"),
                   ELECTRONIC)),
    ("1.5.1", _cited("ncd_report", _("Demonstration of the NOx control diagnostics (NCD)"), ELECTRONIC)),
    ("1.5.1", _cited("cdmin_report", _("Demonstration at the lowest accepted reagent concentration (CDmin)"), _DOSED)),
    ("1.5.1", Item("cdmin_nox_g_kwh", _("NOx measured at CDmin"), SPECIFIC, True, _DOSED, Scope.FAMILY)),
    ("1.5", _cited("freeze_protection", _("Reagent freeze protection"), _DOSED)),
    ("1.5", _cited("ammonia_statement", _("Ammonia: how it is controlled"), _DOSED)),
    ("1.5.2", _cited("records_access", _("Connection for, and method to read, the diagnostic records"), ELECTRONIC,
                     required=False)),
    ("1.6", _cited("particulate_control_description", _("Description of the particulate control measures"),
                   _DIAGNOSED)),
    ("1.6.1", _cited("pcd_report", _("Demonstration of the particulate control diagnostics (PCD)"), _DIAGNOSED)),
    ("1.7", shared("deterioration_evidence", _("Declaration and data on the deterioration factors"), True)),
    ("1.8", _cited("regeneration_evidence", _("Declaration and data on the regeneration factors"), REGENERATING)),
    ("1.9", _cited("tamper_protection", _("Declaration and data on the prevention of tampering"))),
    ("1.10", Item("uses_ecu_torque", _("The ECU torque signal is to be used for in-service monitoring"), YES, True,
                  WITH_ECU, Scope.FAMILY)),
    ("1.10", _cited("torque_connector", _("Connector for the ECU torque signal"),
                    {**WITH_ECU, "uses_ecu_torque": (True,)})),
    ("1.11", _cited("quality_system", _("Quality-assurance system for conformity of production"))),
    ("1.12", _cited("maintenance_list", _("List of scheduled emission-related maintenance"))),
    ("", _cited("spread_justification", _("Why a wider spread of swept volume does not affect emissions"),
                required=False)),
    defines_type=False,
)
# fmt: on


def cdmin_limit_g_kwh(declaration: Declaration) -> float | None:
    if (level := STAGE_V.level_named(declaration.level)) is None:
        return None
    limits = level.limits[0].values
    nox = limits["NOx"] if "NOx" in limits else limits["HC+NOx"] - _HC_SHARE_G_KWH
    return ten_digits(min(_CDMIN_FACTOR * nox, nox + _CDMIN_MARGIN_G_KWH))


def what_to_look_for(key: str, declaration: Declaration) -> str:
    """What the law asks of one piece of evidence, for this engine."""
    has_reagent = any(engine.values.get("reagent") for engine in declaration.engines)
    cycle = gettext("the hot NRTC") if len(declaration.required_tests) > 1 else gettext("the steady cycle")
    facts = {
        "cycle": cycle,
        "faults": gettext("lack of reagent and one fault") if has_reagent else gettext("one fault"),
        "limit": figure(cdmin_limit_g_kwh(declaration) or 0),
        "measured": figure(nox) if (nox := declaration.described.get("cdmin_nox_g_kwh")) is not None else "—",
        "ammonia": figure(CONDITIONS.ammonia_ppm.high or 0),
        "period": figure(declaration.durability_period_h or 0),
    }
    kind = (declaration.deterioration or {}).get("kind")
    sentences = {
        "strategy_details": _("Only the applicant, the technical service and this authority can read its files."),
        "ncd_report": _(
            "Warning, low-level inducement if fitted, and severe inducement, for %(faults)s that the authority picks, "
            "on %(cycle)s. It may come from another engine of the NCD family."
        ),
        "cdmin_report": _("On %(cycle)s, NOx may be at most %(limit)s g/kWh. The applicant states %(measured)s."),
        "freeze_protection": _("Frozen reagent is usable within 70 minutes at 266 K, or the operator is warned."),
        "ammonia_statement": _("The tests check that the mean is at most %(ammonia)s ppm."),
        "pcd_report": _(
            "A warning with the substrate removed, and for one fault that the authority picks, on %(cycle)s. "
            "It may come from another engine of the PCD family."
        ),
        "deterioration_evidence": {
            "assigned": _("Assigned factors need robust evidence that the components last %(period)s h."),
            "additive": _("The durability period is %(period)s h. Accepting this consents to additive factors."),
        }.get(kind or "", _("The durability period is %(period)s h.")),
        "regeneration_evidence": _("Each test's record carries the factors. They must be those declared here."),
        "spread_justification": _("Accepting this admits a spread beyond that of Annex IX, 2.4.4."),
    }
    return sentences.get(key, "") % facts


def evidence_problems(declaration: Declaration) -> Iterator[Refusal]:
    assert STAGE_V.durability
    values, level = declaration.described, STAGE_V.level_named(declaration.level)
    limit, period = cdmin_limit_g_kwh(declaration), declaration.durability_period_h
    assert level and limit and period
    if not at_most(values.get("cdmin_nox_g_kwh", 0), limit):
        detail = gettext("NOx at CDmin is %(value)s g/kWh, but may be at most %(limit)s.")
        facts = {"value": figure(values["cdmin_nox_g_kwh"]), "limit": figure(limit)}
        yield Refusal("cdmin_nox", detail % facts, _CDMIN, "family.common.cdmin_nox_g_kwh")
    share = STAGE_V.durability.least_tested_share
    if not at_least(values.get("durability_hours", period), share * period):
        detail = gettext("The service accumulation must cover at least %(least)s h of the period of %(period)s h.")
        facts = {"least": figure(share * period), "period": figure(period)}
        yield Refusal("durability_too_short", detail % facts, share.clause, "family.common.durability_hours")
    if factors := values.get("nrtc_deterioration"):
        for problem in factor_problems(factors, level):
            message = problem.message.replace("deterioration.", "nrtc_deterioration.")
            yield Refusal("deterioration_factors", message, III + "3.2.5.3", f"family.common.nrtc_{problem.path}")


def evidence_advice(declaration: Declaration) -> Iterator[Advice]:
    sets = (declaration.deterioration_on(cycle) or {} for cycle in declaration.required_tests.values())
    if any(factors.get("kind") == "additive" for factors in sets):
        detail = gettext("Additive deterioration factors need the authority's prior consent.")
        yield Advice("additive_factors", detail, III + "3.2.5.3")
    if declaration.deterioration and not declaration.context["assigned_factors"]:
        for item in DURABILITY.items[1:]:
            if item.key not in declaration.described:
                detail = gettext("“%(item)s” is left empty, although the factors are not the assigned ones.")
                yield Advice("item_left_empty", detail % {"item": item.label}, III + "3.2")
