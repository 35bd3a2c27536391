"""The page on which an engineer enters a test."""

import uuid
from collections.abc import Iterable
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods

from accounts.models import Membership
from accounts.web import attempt, button_view, member_view
from ledger.api.parsing import parse_json
from ledger.refusals import BadInput, Refusal, Refused, Stale, TooLarge
from testing import recording
from testing.addons import handler_for
from testing.declared import with_order
from testing.entry import assists
from testing.entry.form import RecordForm
from testing.entry.reading import Typed, located, read_record
from testing.lifecycle import ENTER, engineer
from testing.models import TestRun
from testing.reading_notes import notes_in
from testing.record_paths import differences, label_of, without_leftovers
from testing.recording import Editor, working_copy
from testing.views.lookup import visible_test


@require_http_methods(["GET", "POST"])
@member_view
def entry(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    test = visible_test(member, pk)
    # An engineer's post goes on in any state, so that a refusal comes with what was typed.
    if request.method == "GET" or engineer(test, member):
        ENTER.check(test, member)
    latest = working_copy(test)
    if request.method == "GET":
        return _page(request, test, Typed(latest.record), Editor(uuid.uuid4().hex, latest.stamp))

    wish = request.POST.get("do")
    editor = Editor(request.POST.get("editor", "").replace("\0", "")[:40], request.POST.get("stamp", ""))
    typed = read_record(request.POST, latest.record, finished=wish == "evaluate")
    typed.record = with_order(test, typed.record)
    try:
        if wish == "evaluate":
            return _evaluate(request, member, test, typed, editor)
        if wish in assists.ASSISTS:
            part = assists.ASSISTS[wish](test, member, typed.record, request.POST.get(f"{wish}-from", ""), editor)
            return redirect(f"{request.path}#{part}")
        recording.save_draft(test, member, typed.record, editor=editor)
    except Stale as error:
        newer = working_copy(test)
        # From here on the page has seen the newer data, and saving again replaces them on purpose.
        seen = Editor(editor.id, newer.stamp)
        return _page(request, test, typed, seen, error.refusals, 412, clashes=differences(newer.record, typed.record))
    except Refused as error:
        return _page(request, test, typed, editor, error.refusals, 409)
    if wish == "autosave":
        return _page(request, test, typed, editor)
    messages.success(request, _("The draft is saved. You can leave it and carry on later."))
    return redirect("test-entry", pk)


def _evaluate(request: HttpRequest, member: Membership, test: TestRun, typed: Typed, editor: Editor) -> HttpResponse:
    try:
        reason = request.POST.get("reason", "").replace("\0", "")
        recording.save_record(test, member, without_leftovers(typed.record), reason=reason, editor=editor)
    except BadInput as error:
        recording.save_draft(test, member, typed.record, editor=editor)
        return _page(request, test, typed, editor, error.refusals, 400)
    return redirect(test)


def _page(
    request: HttpRequest,
    test: TestRun,
    typed: Typed,
    editor: Editor,
    refusals: Iterable[Refusal] = (),
    status: int = 200,
    **more: Any,
) -> HttpResponse:
    latest = working_copy(test)
    problems = located(typed, ((refusal.attr or "", str(refusal)) for refusal in refusals))
    context = {
        "test": test,
        "form": RecordForm(test, typed, problems, latest.origins),
        "editor": editor,
        "problems": problems,
        "cycle_url": handler_for(typed.record.get("cycle")).entry_url(test),
        "assists": assists.offered(test, typed.record),
        "status": status,
        "has_draft": latest.is_draft,
        "needs_reason": recording.replaces_a_witnessed_run(test),
        "has_imports": bool(latest.origins),
        "notes": notes_in(latest.record),
        "reason_error": any(problem["place"] == "reason" for problem in problems),
    }
    return render(request, "testing/entry.html", context | more, status=status)


@button_view
def load_record(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    """Put a record file into the form."""
    test = visible_test(member, pk)
    ENTER.check(test, member)

    def load() -> None:
        file = request.FILES.get("record")
        if file is None:
            raise BadInput(Refusal("required", _("Choose a file.")))
        if (file.size or 0) > settings.DATA_UPLOAD_MAX_MEMORY_SIZE:
            raise TooLarge(Refusal("too_large", _("This file is too large for a test record.")))
        if kept := recording.load_draft(test, member, parse_json(file.read())):
            text = ngettext(
                "%(count)d value read from an uploaded file differs from the record's, and is kept: %(first)s.",
                "%(count)d values read from uploaded files differ from the record's, and are kept: "
                "%(first)s, and others.",
                len(kept),
            )
            messages.warning(
                request, text % {"count": len(kept), "first": label_of(working_copy(test).record, kept[0])}
            )

    attempt(request, load, _("The record is loaded as a draft. Look it over, then evaluate it."))
    return redirect("test-entry", pk)
