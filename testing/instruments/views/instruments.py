"""Instruments and span gases: their lists, their page, and what can happen to them."""

from functools import partial
from typing import Any
from uuid import UUID

from django.db.models import Prefetch
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Membership
from accounts.web import form_page, posted
from emissions.calibration.checks import CHECKS
from emissions.calibration.checks.sampling import COMPONENTS, GasCertificate
from emissions.calibration.kinds import SPAN_GAS
from emissions.calibration.schedules import checks_of
from emissions.figures import plain
from testing.instruments import calibration_entries, equipment, equipment_list
from testing.instruments.forms import (
    EVERY_CELL,
    GasForm,
    InstrumentChangeForm,
    InstrumentForm,
    MoveForm,
    RepairForm,
    RetractionForm,
)
from testing.instruments.models import Calibration, Instrument, Repair
from testing.instruments.rules import check_may_keep, today
from testing.instruments.views.base import Declared, EntryPage, found, laboratory_view, page
from testing.instruments.views.tables import equipment_table


@laboratory_view
def instrument_list(request: HttpRequest, member: Membership) -> HttpResponseBase:
    instruments = Instrument.objects.visible_to(member).exclude(kind=SPAN_GAS).select_related("cell")
    table = equipment_table(request, member, instruments, (_("Kind"), lambda each: each.kind_title), _("Next due"))
    return page(request, member, "instruments", table=table)


def _content(gas: Instrument) -> str:
    counted = (each for each in reversed(gas.calibrations.all()) if each.readings and not each.is_retracted)
    stated = next((each.readings for each in counted), None)
    return f"{plain(stated['concentration'])} {stated['unit']} {COMPONENTS[stated['component']]}" if stated else ""


@laboratory_view
def gas_list(request: HttpRequest, member: Membership) -> HttpResponseBase:
    made = Prefetch("calibrations", Calibration.objects.select_related("retraction").defer("outcomes"))
    gases = Instrument.objects.visible_to(member).filter(kind=SPAN_GAS).select_related("cell").prefetch_related(made)
    table = equipment_table(request, member, gases, (_("Content"), _content), _("Expires on"))
    return page(request, member, "instruments", table=table, gases=True)


@laboratory_view
def new_instrument(request: HttpRequest, member: Membership) -> HttpResponseBase:
    check_may_keep(member)
    form = InstrumentForm(
        member, posted(request), initial={"date": today(member), "place": request.GET.get("cell", "")}
    )
    return form_page(
        request,
        form,
        partial(equipment.add_instrument, member),
        _("Added. Now enter its calibrations."),
        title=_("New instrument"),
        button=_("Add the instrument"),
        back=reverse("instrument-list"),
        onward=redirect,
    )


@laboratory_view
def new_gas(request: HttpRequest, member: Membership) -> HttpResponseBase:
    declared = Declared(GasCertificate, _("As certified"), "readings", {})
    entry = EntryPage(request, member, GasForm, declared, initial={"place": ""})

    def add(date: Any, valid_until: Any, certificate: Any, **cylinder: Any) -> Instrument:
        certified = calibration_entries.Entry(
            "gas", date, entry.typed.record, valid_until=valid_until, certificate=certificate
        )
        return calibration_entries.add_span_gas(member, certified=certified, **cylinder)

    if gas := entry.attempt(add):
        return redirect(gas)
    return entry.page(_("New span gas"), _("Add the gas"), reverse("span-gas-list"))


@laboratory_view
def instrument_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    instrument = found(Instrument.objects.select_related("cell"), member, pk)
    editions = equipment_list.Scope(instrument.service_id).of(instrument)
    needs = equipment_list.logbook(instrument).needs(editions, today(member))
    shown = {need.standing.requirement.check for need in needs}
    events = [
        *instrument.calibrations.select_related("retraction", "certificate__file").defer("readings", "outcomes"),
        *instrument.moves.select_related("cell"),
        *instrument.repairs.select_related("retraction"),
        *instrument.rangechoices.all(),
    ]
    return page(
        request,
        member,
        "instrument",
        instrument=instrument,
        ranges="; ".join(map(plain, instrument.ranges)),
        content=_content(instrument) if instrument.is_gas else "",
        needs=needs,
        further=[(key, CHECKS[key].title) for key in checks_of(instrument.kind) if key not in shown],
        events=[
            (event._meta.model_name, event)
            for event in sorted(events, key=lambda event: (event.date, event.created_at), reverse=True)
        ],
    )


@laboratory_view
def edit_instrument(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    instrument = found(Instrument, member, pk)
    check_may_keep(member)
    without = () if equipment.has_ranges(instrument.kind) else ("ranges", "date")
    initial = vars(instrument) | {"date": today(member)}
    form = InstrumentChangeForm(member, posted(request), initial=initial, without=without)
    return form_page(
        request,
        form,
        partial(equipment.change_instrument, member, instrument),
        _("Saved."),
        title=instrument.name,
        button=_("Save"),
        back=instrument.get_absolute_url(),
    )


@laboratory_view
def move_instrument(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    instrument = found(Instrument, member, pk)
    check_may_keep(member)
    place = EVERY_CELL if instrument.shared else instrument.cell_id or ""
    form = MoveForm(member, posted(request), initial={"date": today(member), "place": place})
    return form_page(
        request,
        form,
        partial(equipment.move, member, instrument),
        _("The move is noted."),
        title=_("Move %s") % instrument.name,
        button=_("Note the move"),
        back=instrument.get_absolute_url(),
    )


@laboratory_view
def repair_instrument(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    instrument = found(Instrument, member, pk)
    check_may_keep(member)
    form = RepairForm(member, posted(request), initial={"date": today(member)})
    title, button = _("Repair or change of %s") % instrument.name, _("Note the repair")
    return form_page(
        request,
        form,
        partial(equipment.note_repair, member, instrument),
        _("The repair is noted."),
        title=title,
        button=button,
        back=instrument.get_absolute_url(),
    )


@laboratory_view
def retract_repair(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    repair = found(Repair, member, pk)
    check_may_keep(member)
    form, back = RetractionForm(member, posted(request)), repair.instrument.get_absolute_url()
    title = _("Retract the repair of %(name)s on %(date)s") % {"name": repair.instrument.name, "date": repair.date}
    return form_page(
        request,
        form,
        partial(calibration_entries.retract, member, repair),
        _("The repair no longer counts."),
        title=title,
        button=_("Retract it for good"),
        back=back,
    )
