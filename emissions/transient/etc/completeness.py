"""What an ETC record needs, given its methods. What its log must hold shows once that is read."""

from collections.abc import Iterator
from math import isclose

from emissions.editions import Cycle, Edition, EngineFacts
from emissions.editions.r49_transient import ANNEX_4
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.declared import declared_level
from emissions.record.draft import Draft, number_in, part_of, rows_of, text_in
from emissions.record.fields import declaration_at
from emissions.record.laboratory import lost_weight
from emissions.record.messages import named
from emissions.steady.form import Form
from emissions.transient.etc.record import MOTORING_WAYS, EtcRecord, Particulates
from emissions.transient.record import CVS_FIELDS, ambient_problems, is_given, missing, narrow_logged

MOTORING_FIELDS = {"share": (), "map": ("curve",), "line": ("idle_nm", "reference_nm")}
# The accuracy of a sample flow meter, Appendix 4, 3.2.
_SAME_AIR = 0.02
_FULL_FLOW_ONLY = (
    *("cvs", "particles", "gas.average", "gas.background", "gas.dilution_humidity_g_kg", "gas.delays_s.particles"),
    *(f"particulates.{name}" for name in ("background", "secondary_air_kg", "flow_deviation_pct", "set_flow_kg_h")),
    *(f"run.{name}" for name in ("integration_rate_hz", "bag_analysis_min", "tunnel_temp_k")),
)
_PARTIAL_FLOW_ONLY = tuple(f"gas.delays_s.{name}" for name in ("exhaust", "air", "fuel", "tunnel"))


def etc_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    fuel, kind = text_in(part_of(draft, "engine"), "fuel", "diesel"), text_in(part_of(draft, "cvs"), "kind")
    yield from ambient_problems(draft)
    if is_given(draft, "partial_flow"):
        yield from _partial_flow_problems(draft, fuel)
        kind = ""
    else:
        yield from missing(EtcRecord, draft, ["cvs", *(["gas.background"] if is_given(draft, "gas") else [])])
        text = _("This delay ({path}) belongs to a partial-flow system.")
        yield from (Problem(path, text.format(path=path)) for path in _PARTIAL_FLOW_ONLY if is_given(draft, path))
    yield from missing(EtcRecord, draft, (f"cvs.{name}" for name in CVS_FIELDS.get(kind, ())))
    if is_given(draft, "log"):
        yield from missing(
            EtcRecord, draft, ("engine.full_load", "engine.idle_speed_rpm"), _("{field} is missing: a log needs it.")
        )
    elif kind == "compensated":
        yield from missing(EtcRecord, draft, ["log"], _("{field} is missing: flow compensation needs the logged flow."))
    elif is_given(draft, "partial_flow"):
        yield from missing(EtcRecord, draft, ["log"], _("{field} is missing: partial flow needs the logged flows."))
    elif not is_given(draft, "work_kwh"):
        yield from missing(
            EtcRecord, draft, ["log"], _("{field} is missing: give the log, or the actual cycle work (work_kwh).")
        )
    yield from motoring_problems(draft)
    yield from _gas_problems(draft, fuel)
    yield from _particulate_problems(draft, edition, fuel)
    yield from _particle_problems(draft)
    yield from _repeat_problems(draft, edition, fuel)


def _partial_flow_problems(draft: Draft, fuel: str) -> Iterator[Problem]:
    if fuel != "diesel":
        text = _(
            "Partial flow (partial_flow) is evaluated for diesel engines only. A gas engine needs full flow (cvs)."
        )
        yield Problem("partial_flow", text)
    text = _("This value ({path}) belongs to a full-flow tunnel. Remove it, or the partial-flow system (partial_flow).")
    yield from (Problem(path, text.format(path=path)) for path in _FULL_FLOW_ONLY if is_given(draft, path))


def motoring_problems(draft: Draft) -> Iterator[Problem]:
    method = text_in(part_of(draft, "motoring"), "method", "share")
    if method not in MOTORING_FIELDS:
        return
    yield from missing(EtcRecord, draft, (f"motoring.{name}" for name in MOTORING_FIELDS[method]))
    for other, names in MOTORING_FIELDS.items():
        for path in (f"motoring.{name}" for name in names):
            if other != method and is_given(draft, path):
                text = _("This value ({path}) belongs to the motoring method “{other}”, but “{chosen}” is chosen.")
                yield Problem(path, text.format(path=path, other=MOTORING_WAYS[other], chosen=MOTORING_WAYS[method]))


def _gas_problems(draft: Draft, fuel: str) -> Iterator[Problem]:
    cutter = part_of(part_of(draft, "gas"), "cutter")
    if fuel == "ng" and is_given(draft, "gas.background"):
        yield from missing(EtcRecord, draft, ["gas.background.ch4_ppm"], _("{field} is missing: natural gas needs it."))
    if cutter and fuel != "ng":
        yield Problem(
            "gas.cutter", _("A cutter (gas.cutter) is for natural gas only; other fuels are judged on total HC.")
        )
    methane, ethane = number_in(cutter, "methane_efficiency"), number_in(cutter, "ethane_efficiency")
    if methane is not None and ethane is not None and ethane <= methane:
        path = "gas.cutter.ethane_efficiency"
        yield Problem(
            path, _("The cutter's ethane efficiency ({path}) must be above its methane efficiency.").format(path=path)
        )
    if is_given(draft, "gas") and not (is_given(draft, "log") or is_given(draft, "partial_flow")):
        names = ["co_ppm", "co2_pct", "hc_ppm", "nox_ppm", *(["ch4_ppm"] if fuel == "ng" else [])]
        paths = [f"gas.average.{name}" for name in names] + (["gas.cutter.hc_ppm"] if cutter else [])
        yield from missing(EtcRecord, draft, paths)


def _particulate_problems(draft: Draft, edition: Edition, fuel: str) -> Iterator[Problem]:
    part, level = part_of(draft, "particulates"), declared_level(draft, edition)
    if not is_given(draft, "particulates"):
        if level and "PT" in edition.limits(level.name, draft["cycle"], EngineFacts(1, fuel)):
            yield from missing(EtcRecord, draft, ["particulates"], _("{field} is missing: this engine has a PT limit."))
        return
    weighed = ("particulates.tare_mg", "particulates.gross_mg")
    if not any(is_given(draft, path) for path in weighed):
        yield from missing(EtcRecord, draft, ["particulates.filter_mg"])
    elif part.get("filter_mg") is not None:
        path = "particulates.filter_mg"
        yield Problem(
            path, _("Give the particulate mass ({path}) or the filter's tare and gross, not both.").format(path=path)
        )
    else:
        yield from missing(EtcRecord, draft, weighed)
    filters = {"particulates": part} | {f"particulates.background.{i}": row for i, row in rows_of(part, "background")}
    for place, weights in filters.items():
        for key, sentence in lost_weight(weights):
            field = declaration_at(Particulates, key if place == "particulates" else f"background.{key}")
            assert field
            yield Problem(f"{place}.{key}", sentence.format(field=named(field, f"{place}.{key}")))
    yield from _secondary_air_problems(draft, "particulates")


def _particle_problems(draft: Draft) -> Iterator[Problem]:
    if not is_given(draft, "particles"):
        return
    if not is_given(draft, "log"):
        yield from missing(EtcRecord, draft, ["particles.mean_per_cm3"])
    if is_given(draft, path := "particles.background_per_cm3") and draft.get("purpose") != "cop":
        text = _(
            "A background correction of the particle number ({path}) is allowed for conformity of production only "
            "({clause})."
        )
        yield Problem(path, text.format(path=path, clause=ANNEX_4 + "7.3.5.3"))
    yield from _secondary_air_problems(draft, "particles")
    airs = [number_in(part_of(draft, key), "secondary_air_kg") or 0 for key in ("particulates", "particles")]
    if is_given(draft, "particles.counter_kg") and all(airs) and not isclose(*airs, rel_tol=_SAME_AIR):
        text = _("Filter and counter share one flow, so their secondary air ({first}, {second}) cannot differ.")
        path = "particles.secondary_air_kg"
        yield Problem(path, text.format(first="particulates.secondary_air_kg", second=path))


def _secondary_air_problems(draft: Draft, key: str) -> Iterator[Problem]:
    total, air = (number_in(part_of(draft, key), name) for name in ("sample_kg", "secondary_air_kg"))
    if total is not None and air is not None and air >= total > 0:
        path = f"{key}.secondary_air_kg"
        text = _("The secondary dilution air ({path}) must be less than the sample ({sample}).")
        yield Problem(path, text.format(path=path, sample=f"{key}.sample_kg"))


def _repeat_problems(draft: Draft, edition: Edition, fuel: str) -> Iterator[Problem]:
    further = {"PT": "particulates", "PN": "particles"}
    pollutants = [
        *edition.cycles[draft["cycle"]].rules.mass_coefficients.get(fuel, ()),
        *(name for name, key in further.items() if is_given(draft, key)),
    ]
    for index, cycle in rows_of(part_of(draft, "regeneration"), "cycles"):
        for name in pollutants:
            if cycle.get(name) is None:
                path = f"regeneration.cycles.{index}.{name}"
                text = _("{pollutant} of further cycle {number} ({path}) is missing.")
                yield Problem(path, text.format(pollutant=name, number=index + 1, path=path))


def narrow_etc(form: Form, draft: Draft, _edition: Edition, _cycle: Cycle | None) -> None:
    """Offer only the fields that the choices so far call for."""
    logged = narrow_logged(form, draft)
    fuel, kind = text_in(part_of(draft, "engine"), "fuel", "diesel"), text_in(part_of(draft, "cvs"), "kind")
    needed = {f"cvs.{name}" for name in CVS_FIELDS.get(kind, ())}
    motored = MOTORING_FIELDS.get(text_in(part_of(draft, "motoring"), "method", "share"), ())
    form.applies |= {f"cvs.{name}": f"cvs.{name}" in needed for names in CVS_FIELDS.values() for name in names}
    form.applies |= {f"motoring.{name}": name in motored for names in MOTORING_FIELDS.values() for name in names}
    if kind == "compensated":
        form.applies |= {"cvs.v0_m3_rev": True, "cvs.kv": True, "cvs.temp_k": True}
    is_partial = bool(part_of(draft, "partial_flow"))
    probe = ("probe_temp_k", "probe_to_exit_m", "pipe_diameter_m")
    form.applies |= {f"sampling_system.{name}": is_partial for name in probe}
    form.applies["sampling_system.dilution_air_temp_k"] = False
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
    form.applies |= dict.fromkeys(_FULL_FLOW_ONLY, not is_partial) | dict.fromkeys(_PARTIAL_FLOW_ONLY, is_partial)
    form.applies["partial_flow"] = fuel == "diesel" and not kind
    form.required |= set() if is_partial else {"cvs", "gas.background"}
    if fuel == "diesel":
        form.required.add("particulates")
    if logged or is_partial:
        form.required |= {"engine.full_load", "engine.idle_speed_rpm"}
