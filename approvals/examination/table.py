"""The list of an organisation's applications."""

from functools import partial
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from accounts.desk.acts import owned_by
from accounts.lists.cells import joined, link, note
from accounts.lists.columns import age_column, day_column, owner_column, text_column
from accounts.lists.sorting import by
from accounts.lists.table import Column, WorkingTable, count_of
from accounts.models import Kind, Membership
from accounts.templatetags.parts import badge
from accounts.web import member_view
from approvals import roles
from approvals.applications.lists import in_brief, matching, size_of_list, version_of, with_parties
from approvals.models import OPEN_STATES, Application, ApplicationState
from ledger.fields import alphabetical

_OPEN = "open"


class ApplicationFilterForm(forms.Form):
    q = forms.CharField(label=_("Reference, family, engine or manufacturer"), required=False)
    state = forms.ChoiceField(
        label=_("State"), required=False, choices=[("", _("Any")), (_OPEN, _("Not decided")), *ApplicationState.choices]
    )
    mine = forms.BooleanField(label=_("Assigned to me"), required=False)

    def narrow(self, rows: QuerySet[Application], member: Membership) -> QuerySet[Application]:
        self.is_valid()
        if state := self.cleaned_data.get("state"):
            rows = rows.filter(state__in=OPEN_STATES if state == _OPEN else [state])
        if "mine" in self.data:
            rows = rows.filter(pk__in=owned_by(member))
        return matching(rows, member, self.cleaned_data.get("q", ""))


def _reference(row: Application) -> str:
    kind = (
        _("revision") if row.is_revision else _("baseline") if row.is_baseline else row.is_extension and _("extension")
    )
    return joined(link(row.get_absolute_url(), row.reference), note(kind))


def _columns(member: Membership) -> list[Column]:
    kind, title = member.organisation.kind, f"{version_of(member)}__title"

    def family(row: Any) -> str:
        is_represented = kind == Kind.MANUFACTURER and row.manufacturer_id != member.organisation_id
        return joined(row.title or _("Untitled"), is_represented and note(row.manufacturer))

    def by_title(rows: QuerySet[Any], descending: bool) -> Any:
        # Each has that version. Saying so lets the database start from the index of titles.
        return by(alphabetical(title))(rows.filter(**{f"{title}__isnull": False}), descending)

    parties = {
        Kind.MANUFACTURER: text_column("manufacturer", _("Manufacturer"), "manufacturer__name"),
        Kind.AUTHORITY: text_column("authority", _("Authority"), "authority__name", lambda row: row.authority),
    }
    return [
        Column(
            "reference",
            _("Reference"),
            _reference,
            by("reference"),
            look="short",
            prepare=partial(with_parties, member=member),
        ),
        Column("state", _("State"), lambda row: badge(row.state, row.standing), by("state"), look="standing"),
        Column("family", _("Family or type"), family, by_title),
        *(column for party, column in parties.items() if party != kind),
        owner_column(member, lambda row: row.is_open),
        age_column(),
        day_column("changed", _("Last change"), "updated_at"),
    ]


@member_view
def application_list(request: HttpRequest, member: Membership) -> HttpResponse:
    form = ApplicationFilterForm(request.GET)
    own = form.narrow(Application.objects.of(member), member)
    count = partial(count_of, own) if form.has_changed() else lambda most: size_of_list(member)
    table = WorkingTable(request, in_brief(own, member), _columns(member), "age", count=count)
    context = {"table": table, "form": form, "may_apply": not roles.any_applicant(member)}
    return render(request, "approvals/application_list.html", context)
