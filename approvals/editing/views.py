"""The pages on which an applicant starts and fills in a draft."""

import json
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.accreditations import manufacturers_represented_by
from accounts.models import Membership
from accounts.web import attempt, expect_revision, member_view, posted, reading_view, submit
from approvals import roles
from approvals.applications import drafting
from approvals.applications.lifecycle import EDIT, SUBMIT
from approvals.applications.listings import import_listing, preview_listing, template_file
from approvals.applications.lists import listed
from approvals.applications.study_factors import studies_of, take_factors
from approvals.editing.colleagues import stored_texts, take_over_changes
from approvals.editing.items import ItemsForm, place_refusals
from approvals.editing.listing import OpenedListing, ReadingForm, SourceForm, fingerprint, preview_of
from approvals.editing.pages import position_of, tabs, task_list
from approvals.editing.scope import ScopeForm
from approvals.examination.review import attachments_of
from approvals.examination.views import visible_application
from approvals.information.comparison import Change
from approvals.information.declaration import NOMINATED, Declaration
from approvals.information.family_items import OWN_ITEMS
from approvals.information.family_rules import family_breaches
from approvals.information.items import Scope, Section
from approvals.information.layout import engine_listing
from approvals.information.parent import choose_parent
from approvals.laws import declare
from approvals.models import Application
from approvals.pages import typed_text
from ledger.refusals import BadInput, NotYours, Refused, TooLarge


def _sections_of(declaration: Declaration, *scopes: Scope) -> list[Section]:
    sections = declaration.law.sections
    return [replace(each, items=tuple(item for item in each.items if item.scope in scopes)) for each in sections]


@member_view
def new(request: HttpRequest, member: Membership) -> HttpResponse:
    NotYours.raise_for(roles.any_applicant(member))
    form = ScopeForm(posted(request), declare({}))
    if represented := list(manufacturers_represented_by(member.organisation)):
        choices = [(str(each.pk), each.name) for each in (member.organisation, *represented)]
        form.fields["manufacturer"] = forms.ChoiceField(label=_("On behalf of"), choices=choices)

    def create(manufacturer: str = "", **_values: object) -> Application:
        return drafting.create_application(member, form.changes(), UUID(manufacturer) if manufacturer else None)

    if made := submit(request, form, create, _("The draft is started.")):
        return redirect(tabs(made.result, made.result.draft.declaration)[1][0])
    earlier = listed(Application.objects.of(member), member).order_by("-created_at")[:10]
    return render(request, "approvals/editing/new.html", {"form": form, "earlier": earlier})


class Editing:
    """One request to a page of a draft."""

    def __init__(self, request: HttpRequest, member: Membership, pk: UUID) -> None:
        self.request, self.member = request, member
        self.application = visible_application(member, pk)
        # A post to a draft that was submitted meanwhile is refused by the act, with what was typed still on the page.
        if request.method != "POST" or not self.application.is_applicant(member):
            EDIT.check(self.application, member)
        self.declaration = self.application.draft.declaration
        self.revision = str(self.application.revision)
        self.data = posted(request)
        # What the page's fields held at that revision, and what a colleague has changed in them since.
        self.shown = ""
        self.colleagues_changes: list[Change] | None = None

    def saved(self, form: forms.BaseForm, changes: Callable[[], dict[str, Any]]) -> bool:
        expect_revision(self.request, self.application)

        def edit(**_values: object) -> None:
            drafting.edit_draft(self.application, self.member, changes())

        self.shown, seen = json.dumps(stored_texts(form)), typed_text(self.request, "revision")
        if seen and seen != self.revision:
            self.colleagues_changes = take_over_changes(form, typed_text(self.request, "shown"))
        return bool(submit(self.request, form, edit, _("The draft is saved."), partial(place_refusals, form)))

    def onward(self) -> HttpResponse:
        """Redirect to the next page, or to this one if the applicant chose to stay."""
        if "stay" in self.request.POST:
            return redirect(self.request.path)
        pages = [url for url, _label in tabs(self.application, self.application.draft.declaration)]
        return redirect(
            pages[pages.index(self.request.path) + 1] if self.request.path in pages[:-1] else self.application
        )

    def page(self, template: str, **context: Any) -> HttpResponse:
        context |= {"application": self.application, "declaration": self.declaration, "revision": self.revision}
        context |= {"shown": self.shown, "colleagues_changes": self.colleagues_changes}
        tasks = task_list(SUBMIT.obstacles(self.application), self.application)
        path = self.request.path
        context["task"] = next((each for each in tasks if path.startswith(each.url)), None)
        total = sum(not each.caveat for each in tasks)
        context |= {"tasks": tasks, "total": total, "complete": sum(each.is_complete for each in tasks)}
        return render(self.request, f"approvals/editing/{template}.html", context)


@member_view
def scope(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    editing = Editing(request, member, pk)
    form = ScopeForm(editing.data, editing.declaration, is_extension=editing.application.is_extension)
    return editing.onward() if editing.saved(form, form.changes) else editing.page("scope", form=form)


@member_view
def common(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    editing = Editing(request, member, pk)
    declaration, path = editing.declaration, "family.common."
    stated, factors = declaration.family.get("common") or {}, {"deterioration": declaration.body.get("deterioration")}
    form = ItemsForm(editing.data, declaration)
    form.add(path, _sections_of(editing.declaration, Scope.FAMILY, Scope.SHARED), stated)
    studies = list(studies_of(member).only("title", "created_at")[:50]) if declaration.needs_deterioration else []
    form.add("", [Section("factors", _("Deterioration factors"), (declaration.law.factors_item,))], factors)

    def changes() -> dict[str, Any]:
        family = {**declaration.family, "common": form.merged(path, stated)}
        return {"family": family, "deterioration": form.merged("", factors).get("deterioration")}

    if editing.saved(form, changes):
        chosen = next((each for each in studies if str(each.pk) == typed_text(request, "study")), None)
        if chosen:
            attempt(request, lambda: take_factors(editing.application, member, chosen.pk), _("The factors are taken."))
            return redirect(request.path + "#deterioration")
        return editing.onward()
    return editing.page("items", form=form, studies=studies)


@member_view
def vehicle(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    editing = Editing(request, member, pk)
    if not editing.declaration.is_vehicle:
        return redirect("application-scope", pk)
    stated = editing.declaration.body["vehicle"]
    form = ItemsForm(editing.data, editing.declaration)
    form.add("vehicle.", editing.declaration.law.vehicle_sections, stated)
    if editing.saved(form, lambda: {"vehicle": form.merged("vehicle.", stated)}):
        return editing.onward()
    return editing.page("items", form=form)


@member_view
def engines(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    editing = Editing(request, member, pk)
    declaration, removal = editing.declaration, forms.Form(editing.data)

    def changes() -> dict[str, Any]:
        stated = enumerate(declaration.family.get("engines") or [])
        kept = [engine for index, engine in stated if str(index) != typed_text(request, "remove")]
        return {"family": {**declaration.family, "engines": kept}}

    if editing.saved(removal, changes):
        return redirect(request.path)
    return _engines_page(editing, SourceForm(), form=removal)


def _engines_page(editing: Editing, source: SourceForm, **context: Any) -> HttpResponse:
    parent = choose_parent(editing.declaration)
    table = engine_listing(editing.declaration, parent)
    context["breaches"] = list(family_breaches(editing.declaration))
    return editing.page("engines", source=source, parent=parent, listing=table, **context)


@member_view
def listing(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    """The preview of a listing, and its import once the applicant has seen what will be saved."""
    editing = Editing(request, member, pk)
    application, source = editing.application, SourceForm(editing.data, request.FILES or None)
    if not source.is_valid():
        return _engines_page(editing, source)
    # A few pasted rows add to the family; a file is the family.
    file = source.source
    opened = OpenedListing(file, editing.declaration.law)
    if "seen" in request.POST:
        form = ReadingForm(request.POST.dict(), opened)
    else:
        form = ReadingForm.as_remembered(member.organisation, opened, keep_others="" if file.name else "on")
    reading = (application, member, file, form.channels)
    context = {"form": form, "source": source.onward(), "file": file}
    if form.refusals:
        return editing.page("listing", faults=form.refusals, **context)
    try:
        merged = preview_listing(*reading, keep_others=form.keeps_others, is_plain=True)
    except (BadInput, Refused, TooLarge) as error:
        return editing.page("listing", faults=error.refusals, **context)
    if "confirm" in request.POST and request.POST.get("seen") != fingerprint(merged):
        messages.warning(request, _("The result is no longer the one that you saw. Check it, and save again."))
    elif "confirm" in request.POST:
        expect_revision(request, application)
        if attempt(
            request, lambda: import_listing(*reading, keep_others=form.keeps_others), _("The engines are saved.")
        ):
            form.remember(member.organisation)
            return redirect("application-engines", pk)
    return editing.page("listing", **context, **preview_of(editing.declaration, merged))


@reading_view
def listing_template(request: HttpRequest, member: Membership, pk: UUID) -> FileResponse:
    return template_file(Editing(request, member, pk).declaration, request.GET.get("type"))


@member_view
def engine(request: HttpRequest, member: Membership, pk: UUID, index: int) -> HttpResponse:
    """The page of one engine. The index after the last adds an engine."""
    editing = Editing(request, member, pk)
    declaration = editing.declaration
    listed_engines = list(declaration.family.get("engines") or [])
    opened = request.POST.get("opened")
    if opened is None and index > len(listed_engines):
        raise Http404
    at = index if opened is None else position_of(declaration, opened, index)
    stated, path = listed_engines[at] if at < len(listed_engines) else {}, f"family.engines.{index}."
    form = ItemsForm(editing.data, declaration)
    own = tuple(declaration.law.family_items[key] for key in OWN_ITEMS)
    form.add(path, [Section("own", _("What every engine states"), own)], stated)
    form.add(path, _sections_of(editing.declaration, Scope.SHARED), stated, inherited=declaration.common)
    form.fields[NOMINATED] = forms.BooleanField(
        label=_("Nominate it as the parent engine, if fuel deliveries tie"),
        required=False,
        initial=stated.get(NOMINATED),
    )

    def changes() -> dict[str, Any]:
        typed = form.merged(path, {**stated, NOMINATED: form.cleaned_data[NOMINATED] or None})
        return {"family": {**declaration.family, "engines": [*listed_engines[:at], typed, *listed_engines[at + 1 :]]}}

    if editing.saved(form, changes):
        return redirect("application-engine", pk, at) if "stay" in request.POST else redirect("application-engines", pk)
    opened = declaration.engines[at].name if at < len(declaration.engines) else ""
    return editing.page("engine", form=form, code=stated.get("code"), opened=opened)


class AttachmentForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("File"), help_text=gettext_lazy("Any format, up to 25 MiB."))

    def __init__(self, data: Any, files: Any, declaration: Declaration) -> None:
        super().__init__(data, files)
        values = {**declaration.described, **declaration.vehicle}
        items = [
            (key, declaration.law.item_title(item))
            for key, item in (declaration.law.family_items | declaration.law.vehicle_items).items()
            if item.drawing and declaration.applies(item, values)
        ]
        choices = [("", _("The application as a whole")), *items]
        self.fields["item"] = forms.ChoiceField(label=_("It belongs to"), choices=choices, required=False)


@member_view
def attachments(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    editing = Editing(request, member, pk)
    application = editing.application
    if removed := typed_text(request, "remove"):
        attempt(request, lambda: drafting.detach(application, member, removed), _("The file is removed."))
        return redirect(request.path)
    form = AttachmentForm(editing.data, request.FILES or None, editing.declaration)

    if submit(
        request, form, lambda file, item: drafting.attach(application, member, file, item), _("The file is attached.")
    ):
        return redirect(request.path)
    return editing.page("attachments", form=form, attachments=attachments_of(application, member))
