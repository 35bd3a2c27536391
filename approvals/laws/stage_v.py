"""EU Stage V: Regulation (EU) 2016/1628, with the forms of Implementing Regulation (EU) 2017/656."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from approvals.information.declaration import Declaration, Engine
from approvals.information.family_items import FACTORS_OF_A_RECORD
from approvals.information.items import Item, Values
from approvals.information.law import Advice, Clauses, ConformityRule, EndingRule, FamilyRules
from approvals.information.layout import Chapter, item_line
from approvals.information.parent import ParentChoice
from approvals.information.values import figure
from approvals.laws import stage_v_document, stage_v_evidence, stage_v_family
from approvals.laws.stage_v_evidence import DURABILITY, EVIDENCE
from approvals.laws.stage_v_family import ANNEX_IX, APPENDIX_3, PART_B
from approvals.laws.stage_v_items import DESIGN, GENERAL, PART_C, YES
from approvals.laws.stage_v_numbers import REGULATION, StageVNumbering
from emissions.editions import Edition
from emissions.editions.stage_v import III, STAGE_V
from emissions.figures import significant
from emissions.stage_v.speeds import uses_mts
from emissions.studies.conformity_sampling import STAGE_V_PLAN
from ledger.refusals import Refusal

_SECTIONS = (GENERAL, DESIGN, *PART_C, EVIDENCE, DURABILITY)
_FOLDER = "2017/656 Annex I, Part A,"
_PRODUCTION = "2017/654 Annex II, "
_CITED_IN_THE_REPORT = {
    "information_document": "document_reference",
    "deterioration_document": "deterioration_evidence",
    "regeneration_document": "regeneration_evidence",
    "nox_control_document": "ncd_report",
    "particulate_control_document": "pcd_report",
    "ecu_torque_used": "uses_ecu_torque",
}
_MONITORED_IN_SERVICE = ("NRE-v-5", "NRE-v-6")  # Annex IV, note 9


class StageV(StageVNumbering):
    key, regulation, label = REGULATION, REGULATION, _("Regulation (EU) 2016/1628 (Stage V)")
    follows = ("R96",)
    clauses = Clauses(
        engines_only="Art. 2(1)",
        engine_code=f"{PART_B} 4",
        parent_engine=f"{ANNEX_IX} 3.1",
        deterioration=III + "3.2",
        designation="Art. 47",
        test_needed="Art. 24(1)",
        signed_pass="Art. 22(1)",
        limits="Art. 18(2)",
        production_controls="Art. 26(1)",
        evidence="Art. 21 and 22(1)",
        one_application="Art. 20(1)",
        country="2017/656 Annex V, 2.1",
        number="2017/656 Annex V",
        modification="Art. 27",
        retest="Art. 28(2)",
        revision="Art. 28(2)(b)",
        discontinuation="Art. 30(4)",
        intake_depression="2017/656 Annex IV, Addendum 3.8.1.1",
        back_pressure="2017/656 Annex IV, Addendum 3.9.3",
    )
    conformity = ConformityRule(
        first_engine=_PRODUCTION + "6.2.1",
        sample=_PRODUCTION + "6.2.6",
        controls=_PRODUCTION + "4.2",
        inspections=_PRODUCTION + "5.1.1.2",
        further_test=_PRODUCTION + "4.3.6",
        withdrawal="Art. 26(5)",
        sequential=STAGE_V_PLAN,
        inspection_years=2,
        may_postpone_inspections=False,
        item_clauses={
            "production_units": _PRODUCTION + "5.1",
            "procedures": _PRODUCTION + "4.3.1",
            "equipment": _PRODUCTION + "4.3.2",
            "retention_years": _PRODUCTION + "4.3.3",
            "analysis": _PRODUCTION + "4.3.5",
            "reaction": _PRODUCTION + "4.3.6",
            "running_in": _PRODUCTION + "6.2.5.1",
            "records_presented": _PRODUCTION + "5.2",
        },
        running_in_items=("run_in_hours", "run_in_cycle"),
    )
    ending = EndingRule("Art. 30(3)", "Art. 30(5)", "approvals/pdf/notice.html")

    sections = _SECTIONS
    numbers = {key: number for section in _SECTIONS for key, number in section.numbers.items()} | {"deterioration": ""}
    annexes = {"": APPENDIX_3, DURABILITY.key: _FOLDER, EVIDENCE.key: _FOLDER}
    absorbed_power_speeds = ()
    factors_item = Item(
        "deterioration",
        _("Assigned; or one for each limited pollutant, where an additive one may be for HC+NOx"),
        FACTORS_OF_A_RECORD,
        required=True,
        when={"durability": (True,)},
    )
    basis_item = "durability_basis"
    evidence = EVIDENCE
    retest_items = (
        *("further_speeds", "max_net_power_kw", "test_speed_rpm", "mts_method", "hand_start", "engine_management"),
        *("egr", "oxidation_catalyst", "denox", "reagent", "particulate_system", "infrequent_regeneration"),
    )

    certificate_template = "approvals/pdf/eu_certificate.html"
    outcome_words = {
        "granted": _("EU type-approval"),
        "extended": _("extension of EU type-approval"),
        "refused": _("refusal of EU type-approval"),
        "withdrawn": _("withdrawal of EU type-approval"),
    }

    def context(self, declaration: Declaration) -> dict[str, Any]:
        level = STAGE_V.level_named(declaration.level)
        common = declaration.family.get("common") or {}
        return {
            "several_tests": len(declaration.required_tests) > 1,
            "ramped": declaration.cycle.startswith("RMC"),
            "particle_limit": bool(level and "PN" in level.limits[0].values),
            "conditional_limit": bool(level and len(level.limits) > 1),
            "assigned_factors": (declaration.deterioration or {}).get("kind") == "assigned",
            "more_fuels": bool((common.get("additional_fuels") or "").strip()),
        }

    def family_rules(self, edition: Edition) -> FamilyRules:
        return stage_v_family.FAMILY_RULES

    def problems(self, declaration: Declaration) -> Iterator[Refusal]:
        yield from stage_v_family.designation_problems(declaration)
        # A common item that is at fault is so for every engine.
        found = (problem for engine in declaration.engines for problem in stage_v_family.contradictions(engine))
        yield from {problem.attr: problem for problem in reversed(list(found))}.values()
        yield from stage_v_evidence.evidence_problems(declaration)

    def extension_problems(self, approved: Declaration, declaration: Declaration) -> Iterable[Refusal]:
        return stage_v_family.extension_problems(approved, declaration)

    def advice(self, declaration: Declaration, today: date) -> Iterator[Advice]:
        yield from stage_v_family.family_advice(declaration)
        yield from stage_v_evidence.evidence_advice(declaration)

    def evidence_note(self, key: str, declaration: Declaration) -> str:
        return stage_v_evidence.what_to_look_for(key, declaration)

    def taken_over(self, values: Values) -> dict[str, Any]:
        return stage_v_family.from_regulation_96(values)

    def from_study(self, result: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        by_cycle = {cycle: each["deterioration"] for cycle, each in result["cycles"].items()}
        steady = by_cycle.get("NRSC", result["deterioration"])
        transient = by_cycle.get("NRTC") if by_cycle.get("NRTC") != steady else None
        return steady, {self.basis_item: "service_accumulation", "nrtc_deterioration": transient}

    def factors_on(self, declaration: Declaration, cycle: str) -> dict[str, Any] | None:
        return declaration.described.get("nrtc_deterioration") if cycle == "NRTC" else None

    def ordered_engine(self, declaration: Declaration, engine: Engine, cycle: str) -> dict[str, Any]:
        values, power = engine.values, engine.reference_powers_kw[0]
        ordered = {
            "net_power_kw": power,
            "reagent": values.get("reagent", False),
            "electronic_control": values["engine_management"] != "mechanical",
            "infrequent_regeneration": values.get("infrequent_regeneration", "none") != "none",
            "hand_start": values.get("hand_start", False),
            "across_ranges": STAGE_V.level_for(declaration.level, power) is None,
            "mts_method": values.get("mts_method"),
        }
        if values.get("mts_method") == "no_load":
            ordered["no_load_speed_rpm"] = values.get("max_no_load_speed_rpm", {}).get("value")
        if uses_mts(STAGE_V, declaration.level, values.get("mts_method")):
            ordered["mts_rpm"] = values.get("test_speed_rpm")
        return {key: value for key, value in ordered.items() if value is not None}

    def information_document(
        self, declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], *, complete: bool = True
    ) -> Iterable[Chapter]:
        return stage_v_document.chapters(declaration, parent, parties)

    def particulars(
        self, declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], report_numbers: Sequence[str]
    ) -> dict[str, Any]:
        return stage_v_document.certificate(declaration, parent, parties)

    def named_in_report(self, declaration: Declaration) -> dict[str, str]:
        values, lines = declaration.described, {}
        tampering = "ecu_tampering_document" if values["ecu"] else "mechanical_tampering_document"
        for name, key in (_CITED_IN_THE_REPORT | {tampering: "tamper_protection"}).items():
            if declaration.applies(item := self.family_items[key], values):
                lines[name] = item_line(declaration, item, values).value
        return lines

    def further_results(self, level: str, cycle: str) -> dict[str, StrOrPromise]:
        if cycle != "NRTC":
            return {"co2_g_kwh": _("CO₂, g/kWh")}
        hot_run: dict[str, StrOrPromise] = {"co2_g_kwh": _("CO₂ of the hot run, g/kWh")}
        if level in _MONITORED_IN_SERVICE:
            hot_run |= {"work_kwh": _("Work of the hot run, kWh"), "co2_g": _("CO₂ of the hot run, g")}
        return hot_run

    def printed_earlier_results(self, entered: Mapping[str, Any]) -> dict[str, Any]:
        printed = {key: f"{entered[key]:g}" for key in ("co2_g_kwh", "work_kwh", "co2_g") if key in entered}
        return printed | {"is_transient": entered["cycle"] == "NRTC", "ecu_torque_holds": str(_("See the report"))}

    def printed_results(self, record: Mapping[str, Any], result: Mapping[str, Any]) -> dict[str, Any]:
        """Addendum, 3.8, 11.2 and 11.3. The reference values are the hot run's."""
        details = result["details"]
        printed = {"co2_g_kwh": f"{details['co2_g_kwh']:.1f}", "is_transient": "runs" in details}
        if "runs" in details and result["level"] in _MONITORED_IN_SERVICE:
            hot = details["runs"]["hot"]
            printed |= {"work_kwh": significant(hot["work_kwh"]), "co2_g": f"{hot['emitted']['CO2']:.0f}"}
        stated = record.get("report") or {}
        if stated.get("ecu_torque_agrees") is not None:
            printed["ecu_torque_holds"] = YES.show(stated["ecu_torque_agrees"])
        if stated.get("ecu_torque_factor"):
            printed["ecu_torque_factor"] = figure(stated["ecu_torque_factor"])
        return printed
