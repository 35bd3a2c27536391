"""The pages of an import."""

from contextlib import suppress
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Membership
from accounts.web import attempt, member_view, reading_view, submit
from approvals.register.columns import COLUMNS
from approvals.register.forms import SequenceForm
from approvals.register.importing import acts
from approvals.register.importing.register_file import MOST_ROWS, blank_register
from approvals.register.importing.rows import REQUIRED
from approvals.register.models import DateOrder, ImportState, RegisterImport
from approvals.register.sequences import continue_sequence, require_registrar, sequences_of
from ledger.files import download
from ledger.refusals import BadInput
from ledger.transitions import offers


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
        "most_rows": MOST_ROWS,
        "imports": RegisterImport.objects.visible_to(member).select_related("file").order_by("-created_at")[:20],
    }
    return render(request, "register/import.html", context)


@member_view
def detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    upload = get_object_or_404(RegisterImport.objects.visible_to(member), pk=pk)
    if request.method == "POST":
        attempt(request, lambda: acts.carry_out(upload, member), _("The approvals are in the register."))
        return redirect(upload)
    context: dict[str, Any] = {"upload": upload}
    if upload.state == ImportState.DRY_RUN:
        plan = acts.dry_run(upload)
        context |= {"plan": plan, "offers": [] if plan.faults else offers([acts.CARRY_OUT], upload, member)}
        context["sheet"] = plan.sheet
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
