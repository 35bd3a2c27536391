"""Entering a calibration, and its page."""

import datetime
from functools import partial
from hashlib import sha256
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from accounts.models import Membership
from accounts.web import attempt
from emissions.calibration.checks import BY_RANGE, CHECKS
from emissions.calibration.kinds import KINDS, SPAN_GAS
from emissions.calibration.schedules import checks_of, requirement
from emissions.figures import plain
from emissions.record.fields import describe
from ledger.files import download
from testing.instruments import calibration_entries, doubts, equipment_list
from testing.instruments.forms import LONGEST_TEXT, CalibrationForm
from testing.instruments.models import Calibration, Certificate, Instrument
from testing.instruments.presenting import outcome_page
from testing.instruments.rules import today
from testing.instruments.views.base import Declared, EntryPage, found, laboratory_view, page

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
