"""Issuing a document: its life cycle, and making the sealed PDF from its snapshot."""

import json
from collections.abc import Mapping
from typing import Any, cast

from django.conf import settings
from django.template import Context, Engine
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.models import Membership, Organisation
from ledger.digests import plain
from ledger.files import read_file
from ledger.models import StoredFile
from ledger.refusals import Refusal
from ledger.transitions import Transition
from reports.letterheads import letterhead_of
from reports.models import Document, Letterhead, Seal
from reports.models import DocumentState as State
from reports.packages import PACKAGE
from reports.printed_values import Watched
from reports.rendering import Enclosures, render_pdf
from reports.rendering.apart import FOR_REQUESTS
from reports.seals.keys import credentials_of

Step = Transition[Document, Membership]


def its_issuer(document: Document, member: Membership) -> Refusal | None:
    if member.organisation_id != document.issuer_id:
        return Refusal("not_the_issuer", _("Only the organisation that issues the document can do this."))
    return None


# From `failed` too, because an operator may run the failed job again.
ISSUE = Step(
    "issue_document", label=gettext_lazy("Issue"), source=[State.PENDING, State.FAILED], target=State.READY, by=None
)
FAIL = Step("fail_document", label=gettext_lazy("Give up"), source=State.PENDING, target=State.FAILED, by=None)
RETRY = Step(
    "retry_document", label=gettext_lazy("Try again"), source=State.FAILED, target=State.PENDING, by=its_issuer
)
CHANGE_STANDING = Step("change_standing", label=gettext_lazy("Change the standing"), source=State.values, by=None)


def make_pdf(document: Document, seal: Seal) -> bytes:
    from reports.seals.signing import sealed  # pyHanko is slow to import, and only a worker needs it

    credentials = credentials_of(seal)
    enclosures = _enclosures(document.snapshot, document.source.letterhead)
    if document.kind == PACKAGE:
        pdf = _bound(document, seal, enclosures)
    else:
        pdf = render_pdf(*fill_in(document, seal), enclosures)
    return sealed(pdf, credentials, reason=_("Issued by %s") % document.source.issuer_name)


def _enclosures(data: Mapping[str, Any], letterhead: Letterhead | None) -> Enclosures:
    """The letterhead's pictures, and a snapshot's `photographs` and `workbook`."""
    files = [letterhead.logo, letterhead.stamp] if letterhead else []
    files += StoredFile.objects.filter(pk__in=[each["file"] for each in data.get("photographs", ())])
    pictures = {str(file.pk): read_file(file) for file in files if file}
    if "workbook" not in data:
        return Enclosures(pictures)
    from reports.spreadsheets import as_xlsx  # openpyxl is slow to import

    return Enclosures(pictures, as_xlsx(data["workbook"]))


def _bound(package: Document, seal: Seal, enclosures: Enclosures) -> bytes:
    from reports.packages.binding import bind, gather  # pikepdf is slow to import too

    def render(**index: Any) -> bytes:
        return render_pdf(*fill_in(package, seal, **index), enclosures, archival=False)

    return bind(gather(package.snapshot["parts"]), render)


def fill_in(document: Document, seal: Seal, **further: Any) -> tuple[str, bytes]:
    """The document's HTML, and as JSON the values that went into it."""
    source = document.source
    heading = {
        "title": document.title,
        "kind": document.kind,
        "reference": document.reference,
        "issuer_name": source.issuer_name,
        "verify_url": document.verify_url,
        "specimen": source.specimen,
    }
    values = Watched(source.data | further)
    unattached = {"created_at": document.created_at, "seal": seal, "letterhead": source.letterhead}
    html = _html(source.template, values, heading | unattached | {"has_workbook": "workbook" in values})
    attached = {"format": 1, "document": heading, "data": values.used()}
    return html, json.dumps(attached, ensure_ascii=False, indent=1).encode(errors="backslashreplace")


def draft_html(
    template: str, data: dict[str, Any], title: str = "", issuer_name: str = "", letterhead: Letterhead | None = None
) -> str:
    """What a document would print. It is marked as a draft, and has no check address."""
    heading = {"title": title, "issuer_name": issuer_name, "specimen": settings.SPECIMEN, "is_draft": True}
    return _html(template, plain(data), heading | {"created_at": timezone.now(), "letterhead": letterhead})


def draft_pdf(template: str, data: dict[str, Any], title: str, issuer: Organisation) -> bytes:
    """On the issuer's present letterhead. It is unsealed and not kept."""
    letterhead = letterhead_of(issuer)
    html = draft_html(template, data, title, issuer.name, letterhead)
    return FOR_REQUESTS.run(render_pdf, html, None, _enclosures(data, letterhead), archival=False)


def _html(template: str, values: Mapping[str, Any], heading: Mapping[str, Any]) -> str:
    # Not render_to_string, whose copy of the context would read every value.
    context = Context(cast("dict[str, Any]", values), use_l10n=False)
    context.push(document=heading)
    with translation.override(settings.LANGUAGE_CODE):
        return Engine.get_default().get_template(template).render(context)
