"""The pages of an import."""

from contextlib import suppress
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Membership
from accounts.web import attempt, expect_revision, member_view, reading_view, submit
from approvals.pages import typed_text
from approvals.register.columns import COLUMNS
from approvals.register.forms import SequenceForm
from approvals.register.importing import acts
from approvals.register.importing.entries import entries_in_doubt
from approvals.register.importing.register_file import MOST_ROWS, blank_register
from approvals.register.importing.rows import REQUIRED
from approvals.register.models import DateOrder, ImportState, RegisterImport
from approvals.register.sequences import continue_sequence, not_a_registrar, require_registrar, sequences_of
from ledger.files import download
from ledger.refusals import BadInput

ROWS_A_PAGE = 100


class UploadForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("Spreadsheet"), help_text=gettext_lazy("XLSX, XLS, ODS or CSV."))
    date_order = forms.ChoiceField(label=gettext_lazy("Dates written with slashes"), choices=DateOrder, required=False)
    sheet = forms.CharField(
        label=gettext_lazy("Sheet"),
        max_length=200,
        required=False,
        help_text=gettext_lazy("Needed only where several sheets list approvals."),
    )


@member_view
def start(request: HttpRequest, member: Membership) -> HttpResponseBase:
    require_registrar(member)
    is_sequence = "next" in request.POST
    sequence = SequenceForm(request.POST if is_sequence else None)
    upload = UploadForm(request.POST, request.FILES) if request.method == "POST" and not is_sequence else UploadForm()
    if uploaded := submit(request, upload, partial(acts.upload_register, member)):
        return redirect(uploaded.result)
    if submit(request, sequence, partial(continue_sequence, member), _("The sequence is set.")):
        return redirect("register-import")
    context = {
        "upload": upload,
        "sequence": sequence,
        "sequences": sequences_of(member.organisation),
        "required": [column.heading for column in COLUMNS if column.key in REQUIRED],
        "optional": [column.heading for column in COLUMNS if column.key not in REQUIRED],
        "in_doubt": entries_in_doubt(member.organisation)[:ROWS_A_PAGE],
        "most_rows": MOST_ROWS,
        "imports": RegisterImport.objects.visible_to(member).select_related("file").order_by("-created_at")[:20],
    }
    return render(request, "register/import.html", context)


@member_view
def detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    upload = get_object_or_404(RegisterImport.objects.visible_to(member), pk=pk)
    if request.method == "POST":
        expect_revision(request, upload)
        if typed_text(request, "act") == acts.SAY_NUMBERS.name:
            names = (name for name in request.POST if name.startswith("row-"))
            readings = {name.removeprefix("row-"): typed_text(request, name)[:100] for name in names}
            attempt(request, lambda: acts.say_numbers(upload, member, readings), _("The file is read again."))
        else:
            confirmed = "jump_confirmed" in request.POST
            attempt(request, lambda: acts.carry_out(upload, member, confirmed), _("The approvals are in the register."))
        return redirect(upload)
    context: dict[str, Any] = {"upload": upload}
    if upload.state == ImportState.DRY_RUN:
        plan = acts.dry_run(upload)
        jumps, is_officer = plan.jumps, not_a_registrar(member) is None
        leaping = {each.attr for each in jumps}
        asked = [row for row in plan.rows if row.is_unread or row.read_as or f"rows.{row.number}.number" in leaping]
        context |= {
            "plan": plan,
            "sheet": plan.sheet,
            "jumps": jumps,
            "step": acts.CARRY_OUT if is_officer else None,
            "asked": sorted(asked, key=lambda row: not row.is_unread)[:ROWS_A_PAGE] if is_officer else [],
            "page": Paginator(plan.rows, ROWS_A_PAGE).get_page(request.GET.get("page")),
        }
    else:
        # The file stays on offer even if a later version would no longer read it.
        with suppress(BadInput):
            context["sheet"] = acts.sheet_of(upload)
    return render(request, "register/import_detail.html", context)


@reading_view
def original(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    return download(get_object_or_404(RegisterImport.objects.visible_to(member), pk=pk).file)


@reading_view
def template(request: HttpRequest, member: Membership) -> HttpResponseBase:
    return blank_register(request.GET.get("type"))
