"""Test cells, and the page of what falls due."""

import datetime
from functools import partial
from uuid import UUID

from django.db.models import Count
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Membership
from accounts.web import form_page, posted
from emissions.calibration.kinds import CONDITIONS
from emissions.calibration.schedules import lacking
from testing.instruments import equipment, equipment_list
from testing.instruments.forms import CellForm
from testing.instruments.models import Cell, Usage
from testing.instruments.record_equipment import date_of
from testing.instruments.rules import check_may_keep, today
from testing.instruments.views.base import found, laboratory_view, page
from testing.instruments.views.tables import cell_table

HORIZONS = (14, 30, 90, 365)
TESTS_SHOWN = 20


@laboratory_view
def cell_list(request: HttpRequest, member: Membership) -> HttpResponseBase:
    out = list(equipment_list.falling_due(member.organisation_id, today(member) - datetime.timedelta(days=1)))
    cells = list(Cell.objects.visible_to(member).annotate(size=Count("instruments")))
    counts = {cell.pk: sum(each.shared or each.cell_id == cell.pk for each in out) for cell in cells}
    return page(request, member, "cells", table=cell_table(request, cells, counts))


@laboratory_view
def new_cell(request: HttpRequest, member: Membership) -> HttpResponseBase:
    check_may_keep(member)
    form = CellForm(member, posted(request))
    return form_page(
        request,
        form,
        partial(equipment.add_cell, member),
        _("The cell is set up. Now add its instruments."),
        title=_("New test cell"),
        button=_("Add the cell"),
        back=reverse("cell-list"),
        onward=redirect,
    )


@laboratory_view
def edit_cell(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    cell = found(Cell, member, pk)
    check_may_keep(member)
    form = CellForm(member, posted(request), initial=vars(cell), without=("name",))
    return form_page(
        request,
        form,
        partial(equipment.change_cell, member, cell),
        _("Saved."),
        title=cell.name,
        button=_("Save"),
        back=cell.get_absolute_url(),
    )


@laboratory_view
def cell_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    cell, day = found(Cell, member, pk), date_of(request.GET.dict()) or today(member)
    tests = Usage.objects.filter(service=cell.service_id, cell_key=cell.key).select_related("test")
    books = equipment_list.in_cell(cell, day)
    return page(
        request,
        member,
        "cell",
        cell=cell,
        day=day,
        rows=[(book.instrument, book.needs(cell.editions, day)) for book in books],
        lacking=lacking({book.instrument.kind for book in books}, cell.editions, ["gases"]),
        stays=equipment_list.stays(cell),
        usages=tests.order_by("-created_at")[:TESTS_SHOWN],
    )


@laboratory_view
def due(request: HttpRequest, member: Membership) -> HttpResponseBase:
    days = next((each for each in HORIZONS if str(each) == request.GET.get("days")), 30)
    checks = equipment_list.due_checks(member.organisation_id, today(member), today(member) + datetime.timedelta(days))
    groups = [
        (_("Out of calibration now"), [each for each in checks if each.standing.fault and not each.only_for]),
        (_("Runs out within %d days") % days, [each for each in checks if not each.standing.fault]),
    ]
    for name, heading in CONDITIONS.items():
        if lacked := [each for each in checks if each.only_for == name]:
            groups.append((heading, lacked))
    return page(request, member, "due", groups=groups, days=days, horizons=HORIZONS)
