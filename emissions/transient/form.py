"""Which fields of a transient test's record are worth asking for, given the choices made so far."""

from emissions.record.draft import Draft, part_of, text_in
from emissions.steady.form import Form
from emissions.transient.etc.completeness import CVS_FIELDS, MOTORING_FIELDS
from emissions.transient.record import is_given


def narrow(form: Form, draft: Draft) -> None:
    logged = is_given(draft, "log")
    # A file is uploaded, never typed. A name that the record holds is offered all the same.
    form.applies |= {"log": False, "log_map": False, "engine.max_torque_speed_rpm": False}
    form.applies["engine.idle_tolerance_rpm"] = False
    form.required |= {"ambient.intake_temp_k", "ambient.baro_kpa"}
    (_narrow_etc if draft.get("cycle") == "ETC" else _narrow_elr)(form, draft, logged)


def _narrow_etc(form: Form, draft: Draft, logged: bool) -> None:
    fuel, kind = text_in(part_of(draft, "engine"), "fuel", "diesel"), text_in(part_of(draft, "cvs"), "kind")
    needed = {f"cvs.{name}" for name in CVS_FIELDS.get(kind, ())}
    motored = MOTORING_FIELDS.get(text_in(part_of(draft, "motoring"), "method", "share"), ())
    form.applies |= {f"cvs.{name}": f"cvs.{name}" in needed for names in CVS_FIELDS.values() for name in names}
    form.applies |= {f"motoring.{name}": name in motored for names in MOTORING_FIELDS.values() for name in names}
    if kind == "compensated":
        form.applies |= {"cvs.v0_m3_rev": True, "cvs.kv": True, "cvs.temp_k": True}
    steady_only = ("probe_temp_k", "probe_to_exit_m", "pipe_diameter_m", "dilution_air_temp_k")
    form.applies |= {f"sampling_system.{name}": False for name in steady_only}
    methane = ("gas.cutter", "gas.average.ch4_ppm", "gas.background.ch4_ppm", "gas.delays_s.ch4")
    form.applies |= dict.fromkeys((*methane, "gas.delays_s.cutter_hc"), fuel == "ng")
    form.applies |= {
        "work_kwh": not logged,
        "engine.speeds_rpm": False,
        "engine.max_torque_nm": False,
        "run.run_in_co_g_kwh": fuel != "diesel",
        "particles.background_per_cm3": draft.get("purpose") == "cop",
    }
    form.required |= needed | {f"motoring.{name}" for name in motored} | {"gas.background.ch4_ppm", "gas.average"}
    if fuel == "diesel":
        form.required.add("particulates")
    if logged:
        form.required |= {"engine.full_load", "engine.idle_speed_rpm"}


def _narrow_elr(form: Form, draft: Draft, logged: bool) -> None:
    form.applies |= dict.fromkeys(("peaks_per_m", "opacimeter.sampling_rate_hz"), not logged)
    unused = ("sampling_system", "sample_filter", "weighing", "analysers", "engine.idle_speed_rpm")
    form.applies |= dict.fromkeys((*unused, "engine.max_torque_nm.rated", "engine.max_torque_nm.intermediate"), False)
    form.required |= {"opacimeter", "engine.speeds_rpm"}
    if logged:
        form.required |= {"opacimeter.physical_response_s", "opacimeter.electrical_response_s"}
