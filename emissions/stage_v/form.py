"""Which fields of a Stage V record the entry form asks for, given the choices made so far."""

from collections.abc import Mapping

from emissions.editions import Cycle, Edition
from emissions.editions.levels import IDLE
from emissions.problems import RecordError
from emissions.record.draft import Draft, mode_number, number_in, part_of, rows_of, text_in
from emissions.record.fields import describe
from emissions.record.laboratory import DilutionAir
from emissions.stage_v.completeness import engine_of_draft, limited_pollutants, point_fields
from emissions.stage_v.record import RUN_NAMES
from emissions.stage_v.speeds import uses_mts
from emissions.steady.form import Form, Need, air_and_torque, in_reading_order
from emissions.steady.targets import Target, speed_tolerance_rpm
from emissions.trace import Sheet
from emissions.transient.record import CVS_FIELDS
from emissions.transient.samples import DELAYED


def narrow_discrete(form: Form, draft: Draft, edition: Edition, cycle: Cycle | None) -> None:
    _narrow_test(form, draft, edition, cycle)
    _narrow_method(form, "", draft, draft, edition)
    if part_of(draft, "particulates").get("filters") == "multiple":
        form.applies |= {f"particulates.{name}": False for name in ("filter_mg", "tare_mg", "gross_mg")}


def narrow_ramped(form: Form, draft: Draft, edition: Edition, cycle: Cycle | None) -> None:
    _narrow_test(form, draft, edition, cycle)
    _narrow_run(form, "", draft, draft, edition)


def narrow_nrtc(form: Form, draft: Draft, edition: Edition, cycle: Cycle | None) -> None:
    _narrow_test(form, draft, edition, cycle)
    form.applies |= {"ambient": False, "analysers": False}
    form.hidden.add("voided_runs")
    for name in RUN_NAMES:
        _narrow_run(form, f"runs.{name}.", part_of(part_of(draft, "runs"), name), draft, edition)


def _narrow_test(form: Form, draft: Draft, edition: Edition, cycle: Cycle | None) -> None:
    engine, varies = part_of(draft, "engine"), cycle is None or not cycle.constant_speed
    method, level = engine.get("mts_method"), text_in(draft, "level")
    has_mts, limited = varies and uses_mts(edition, level, method), limited_pollutants(draft, edition)
    by_tests = part_of(draft, "regeneration").get("factors") is None
    applies = {
        **dict.fromkeys(("full_load", "idle_speed_rpm", "idle_tolerance_rpm", "mts_method"), varies),
        **dict.fromkeys(("max_torque_speed_rpm", "speeds_rpm"), varies and bool(cycle and cycle.control_points > 1)),
        "mts_rpm": has_mts,
        "mts_reduction_pct": has_mts and method != "no_load",
        "no_load_speed_rpm": not varies or method == "no_load",
        "max_torque_nm": False,
        "hand_start": any(limits.when for limits in getattr(edition.level_named(level), "limits", ())),
        **dict.fromkeys(("reagent", "infrequent_regeneration"), engine.get("aftertreatment") is True),
        "electronic_control": bool(cycle and cycle.control_points),
    }
    form.applies |= {f"engine.{name}": each for name, each in applies.items()}
    form.applies |= {f"dilution_air.{name}": name == "filtered" for name in describe(DilutionAir)}
    form.applies |= {"dilution_air": True, "weighing.balance_precision_ug": False}
    form.applies["regeneration"] = engine.get("aftertreatment") is True
    form.applies |= {f"regeneration.{key}": by_tests for key in ("without", "with", "tests_without", "tests_with")}
    form.applies |= {f"regeneration.{key}.PN": "PN" in limited for key in ("factors", "without", "with")}
    form.required |= {"engine.full_load", "engine.idle_speed_rpm", *([] if has_mts else ["engine.rated_speed_rpm"])}
    form.applies |= {f"report.{name}": each for name, each in particulars_that_apply(draft).items()}


def particulars_that_apply(draft: Draft) -> dict[str, bool]:
    """The fields of `report` that depend on another answer. The documents are those of a primary test."""
    report, has_ecu = part_of(draft, "report"), part_of(draft, "engine").get("electronic_control") is not False
    uses_torque = has_ecu and report.get("ecu_torque_used") is not False
    documents = {
        "deterioration_document": part_of(draft, "deterioration").get("kind") != "assigned",
        "regeneration_document": bool(part_of(draft, "regeneration")),
        **dict.fromkeys(
            ("nox_control_document", "particulate_control_document", "mechanical_tampering_document"), True
        ),
        **dict.fromkeys(("ecu_tampering_document", "ecu_torque_used"), has_ecu),
        "ecu_torque_agrees": uses_torque,
        "ecu_torque_factor": uses_torque and report.get("ecu_torque_agrees") is not True,
    }
    is_primary = report.get("type") not in ("additional", "supplementary")
    return {name: is_primary and each for name, each in documents.items()} | {
        "lubricant_pct": report.get("lubricant_mixed") is True
    }


def _narrow_method(form: Form, under: str, part: Draft, draft: Draft, edition: Edition) -> None:
    is_dilute = part_of(part, "gas").get("sampling") == "dilute"
    form.applies |= {f"{under}gas.background": is_dilute, f"{under}gas.dry_to_wet": not is_dilute}
    form.applies[f"{under}particulates.background.sample_m3"] = False
    form.required |= {f"{under}particulates.background.sample_kg", *([] if is_dilute else [f"{under}gas.exhaust_flow"])}
    if "PN" in limited_pollutants(draft, edition):
        form.required.add(f"{under}particles")


def _narrow_run(form: Form, under: str, run: Draft, draft: Draft, edition: Edition) -> None:
    _narrow_method(form, under, run, draft, edition)
    is_dilute, kind = part_of(run, "gas").get("sampling") == "dilute", text_in(part_of(run, "cvs"), "kind")
    is_full_flow = part_of(run, "particulates").get("dilution") == "full_flow"
    applies = {
        **dict.fromkeys(("gas.average", "gas.dilution_humidity_g_kg", "particulates.background"), is_dilute),
        **{f"gas.delays_s.{flow}": not is_dilute for flow in DELAYED if flow in ("exhaust", "air", "fuel")},
        **dict.fromkeys(("cvs", "particulates.secondary_air_kg"), is_full_flow),
        **{
            f"cvs.{name}": name in CVS_FIELDS.get(kind, ("v0_m3_rev", "kv"))
            for each in CVS_FIELDS.values()
            for name in each
        },
        "cvs.temp_deviation_k": kind != "compensated",
    }
    # A file is uploaded, never typed.
    form.hidden |= {under + name for name in ("log", "log_map", "further_logs")}
    form.applies |= {under + path: each for path, each in applies.items()}
    needed = ["cvs", *(f"cvs.{name}" for name in CVS_FIELDS.get(kind, ()))]
    # A run may leave its intake air to that of the whole test.
    if not (under and part_of(draft, "ambient")):
        needed += ["ambient", "ambient.intake_temp_k", "ambient.baro_kpa"]
    form.required |= {under + path for path in needed}


def point_columns(draft: Draft, edition: Edition | None, table: str) -> Mapping[str, Need]:
    particulates, is_mode = part_of(draft, "particulates"), table == "modes"
    needs: dict[str, Need] = dict.fromkeys(("power_kw", "aux_power_kw", "start_s", "secondary_air_kg"), "rare")
    needs |= air_and_torque(draft, table)
    needs |= dict.fromkeys(("duration_s", "sampling_s", "filter_temp_k"), "optional")
    if particulates.get("dilution") == "full_flow":
        needs |= {"secondary_air_kg": "optional", "dilution_humidity_g_kg": "rare"}
    # A blank template knows neither the engine nor its level.
    engine, limited = part_of(draft, "engine"), limited_pollutants(draft, edition) if edition else []
    if is_mode:
        needs["nh3_ppm"] = "optional" if engine.get("reagent") or not engine else "rare"
    needs["particles_per_cm3"] = "required" if "PN" in limited else "rare" if limited else "optional"
    if not is_mode or particulates.get("filters") == "multiple":
        needs |= dict.fromkeys(("tare_mg", "gross_mg") if particulates.get("buoyancy") else ("filter_mg",), "required")
    return in_reading_order(needs | dict.fromkeys(point_fields(draft), "required"))


def targets(draft: Draft, edition: Edition, cycle: Cycle) -> list[Target]:
    """One for each mode, from a record that may be unfinished."""
    rows, sheet, found = {mode_number(row): row for __, row in rows_of(draft, "modes")}, Sheet({}, tracing=False), []
    idle_tolerance = number_in(part_of(draft, "engine"), "idle_tolerance_rpm")
    try:
        engine = engine_of_draft(draft)
        for plan in cycle.modes:
            aux_kw = number_in(rows.get(plan.number, {}), "aux_power_kw")
            speed, torque, base = engine.setting(sheet, plan.speed, plan.load_pct, aux_kw)
            tolerances = (
                speed_tolerance_rpm(edition, plan, engine.test_rpm, idle_tolerance),
                base and edition.tolerances.torque_pct * base / 100,
            )
            found.append((speed, None if plan.speed == IDLE else torque, *tolerances))
    except RecordError:
        found = []
    return [
        Target(
            plan.number, plan.speed, float(plan.load_pct), float(plan.weight), *(found[index] if found else (None,) * 4)
        )
        for index, plan in enumerate(cycle.modes)
    ]
