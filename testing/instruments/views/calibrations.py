"""Entering a calibration, and its page with the outcome."""

import datetime
from collections.abc import Iterator
from functools import partial
from hashlib import sha256
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from accounts.models import Membership
from accounts.web import attempt, reading_view
from emissions.calibration.checks import BY_RANGE, CHECKS
from emissions.calibration.judging import Outcome
from emissions.calibration.kinds import KINDS, SPAN_GAS
from emissions.calibration.schedules import checks_of, requirement
from emissions.figures import plain, significant
from emissions.record.fields import describe
from ledger.files import download
from reports.charts import Axis, Layer, Limit, Line, Marker, Points, chart_data
from testing.instruments import calibration_entries, doubts, equipment_list
from testing.instruments.forms import LONGEST_TEXT, CalibrationForm
from testing.instruments.models import Calibration, Certificate, Instrument
from testing.instruments.rules import today
from testing.instruments.views.base import Declared, EntryPage, found, laboratory_view, page
from testing.instruments.witnessed import equipment_shown_to
from testing.record_paths import in_words
from testing.views.lookup import visible_test

_USE_GASES = (*(kind for kind in KINDS if kind.endswith("_analyser")), "cutter", "particle_diluter", "gas_divider")
_CARRIED_OVER = ("unit", "degree", "maximum", "full_scale_ppm", "co2_range_pct", "no_range_ppm", "nominal_flow_l_min")
_NOT_ENTERED = ("csrfmiddlewaretoken", "save", "certificate", "file")


def _starting_values(request: HttpRequest, instrument: Instrument, check: str) -> dict[str, Any]:
    """What describes the instrument is taken from last time; nothing that was measured is."""
    last = instrument.calibrations.filter(check_key=check).last()
    values = {name: value for name, value in (last.readings if last else {}).items() if name in _CARRIED_OVER}
    if check in BY_RANGE:
        chosen = (scale for scale in instrument.ranges if plain(scale) == request.GET.get("range"))
        values["full_scale"] = next(chosen, instrument.ranges[0] if len(instrument.ranges) == 1 else None)
    if check == "particle_day":
        values["annual_gradient"] = calibration_entries.annual_gradient(instrument, datetime.date.max)
    return values


@laboratory_view
def new_calibration(request: HttpRequest, member: Membership, pk: UUID, check: str) -> HttpResponseBase:
    instrument = found(Instrument, member, pk)
    if check not in checks_of(instrument.kind):
        raise Http404
    served = equipment_list.Scope(instrument.service_id).of(instrument)
    asked = [each for edition in served if (each := requirement(instrument.kind, check, edition))]
    calculable = not asked or any(each.thresholds for each in asked)
    stated = "stated" in request.GET or not calculable
    has_gases = instrument.kind in _USE_GASES and Instrument.objects.visible_to(member).filter(kind=SPAN_GAS).exists()
    entry = EntryPage(
        request,
        member,
        CalibrationForm,
        None
        if stated
        else Declared(CHECKS[check], _("Readings"), "readings", _starting_values(request, instrument, check)),
        initial={"date": today(member), "editions": served},
        without=(*(() if stated else ("passed", "editions")), *(() if has_gases and not stated else ("gases",))),
    )
    if any(each.for_each == "installation" for each in asked):
        entry.form.fields["valid_until"].help_text = _("Required: the last day on which this engine is tested.")
    elif check == "gas":
        entry.form.fields["valid_until"].help_text = _("Required: the expiry date that the gas's manufacturer states.")
    # Evidence is saved only as it was last shown.
    stamp = repr(
        [(key, texts) for key, texts in sorted(request.POST.lists()) if any(texts) and key not in _NOT_ENTERED]
    )
    stamp = sha256(stamp.encode()).hexdigest()
    saving = request.POST.get("save") == stamp

    def enter(**values: Any) -> Calibration:
        act = calibration_entries.calibrate if saving else calibration_entries.work_out
        return act(
            member,
            instrument,
            calibration_entries.Entry(check, readings=None if stated else entry.typed.record, **values),
        )

    calibration = entry.attempt(enter)
    if calibration and saving:
        return redirect(calibration)
    return page(
        request,
        member,
        "calibrate",
        instrument=instrument,
        title=f"{CHECKS[check].title}: {instrument.name}",
        clauses=list(dict.fromkeys(each.clause for each in asked)),
        points=describe(CHECKS[check]).get("points"),
        stated=stated,
        calculable=calculable,
        calibration=calibration,
        outcome=calibration and outcome_page(calibration),
        stamp=stamp,
        changed=calibration and "save" in request.POST,
        **entry.context(),
    )


@laboratory_view
def calibration_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    calibration = found(Calibration.objects.select_related("instrument", "retraction", "certificate__file"), member, pk)
    outcome = outcome_page(calibration, request.GET.get("edition"))
    return page(
        request,
        member,
        "calibration",
        calibration=calibration,
        outcome=outcome,
        period=doubts.periods_in_doubt(calibration, equipment_list.logbook(calibration.instrument)).get(
            outcome["edition"]
        ),
        usages=doubts.tests_in_doubt(calibration),
    )


@require_POST
@laboratory_view
def retract_calibration(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    calibration = found(Calibration, member, pk)
    reason = request.POST.get("reason", "").replace("\0", "")[:LONGEST_TEXT]
    attempt(
        request,
        partial(calibration_entries.retract, member, calibration, reason),
        _("The calibration no longer counts."),
    )
    return redirect(calibration)


@laboratory_view
def certificate_file(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    return download(found(Certificate, member, pk).file)


@reading_view
def used_calibration(request: HttpRequest, member: Membership, pk: UUID, calibration_id: UUID) -> HttpResponseBase:
    """As a test's witness reads it: without the laboratory's other tests, and with no way into its list."""
    test = visible_test(member, pk)
    calibration = equipment_shown_to(member, test).calibration(calibration_id)
    outcome = outcome_page(calibration, request.GET.get("edition"))
    context = {"of_test": test, "calibration": calibration, "outcome": outcome}
    return render(request, "instruments/calibration.html", context)


@reading_view
def used_certificate(request: HttpRequest, member: Membership, pk: UUID, certificate_id: UUID) -> HttpResponseBase:
    return download(equipment_shown_to(member, visible_test(member, pk)).certificate(certificate_id).file)


def _number(value: float | None) -> str:
    return "" if value is None else significant(round(value, 12), 5)


def _charts(outcome: Outcome) -> Iterator[dict[str, Any]]:
    for plot in outcome["plots"]:
        layers: list[Layer] = [Limit(f"{limit:+g}", limit) for limit in plot["limits"]]
        if plot["line"]:
            layers.append(Line(_("Fitted"), plot["line"]))
        if plot["points"]:
            layers.append(Points(_("Measured") if plot["line"] else "", plot["points"]))
        layers += [Marker(significant(y, 3), x, y, alert=True) for x, y in plot["rejected"]]
        reach = 1.25 * max(map(abs, plot["limits"]), default=0)
        label, unit = plot["y"]
        y = Axis(label, unit, minimum=-reach or None, maximum=reach or None)
        yield chart_data(plot["title"], Axis(*plot["x"]), y, layers, outcome["sentence"], height=300)


def _readings(calibration: Calibration, columns: dict[str, list[float | None]]) -> dict[str, Any]:
    fields, given = describe(CHECKS[calibration.check_key]), calibration.readings
    facts = [
        (field.label, f"{in_words(value, field)} {field.unit}")
        for name, field in fields.items()
        if not field.part and (value := given.get(name, field.default)) is not None
    ]
    part = fields["points"].part if "points" in fields else None
    entered = list(describe(part).values()) if part else []
    return {
        "facts": facts,
        "headings": [*(f"{f.label} ({f.unit})" if f.unit else f.label for f in entered), *columns],
        "rows": [
            [*(in_words(point.get(f.name)) for f in entered), *(_number(values[index]) for values in columns.values())]
            for index, point in enumerate(given.get("points", []))
        ],
    }


def outcome_page(calibration: Calibration, edition: str | None = None) -> dict[str, Any]:
    """For one edition: the one asked for, else the first that gave the calibration its verdict."""
    if edition not in calibration.verdicts:
        edition = next(name for name in calibration.editions if calibration.verdicts[name] == calibration.verdict)
    page: dict[str, Any] = {"edition": edition, "verdict": calibration.verdicts[edition]}
    if outcome := calibration.outcomes.get(edition):
        page |= {
            "sentence": outcome["sentence"],
            "findings": outcome["findings"],
            "figures": [
                figure | {"value": plain(float(_number(figure["value"])))} for figure in outcome["figures"].values()
            ],
            "charts": list(_charts(outcome)),
            "readings": _readings(calibration, outcome["columns"]),
        }
    return page
