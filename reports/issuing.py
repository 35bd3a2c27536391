"""From a document's snapshot to the bytes that are issued."""

import json
from typing import Any, cast

from django.conf import settings
from django.template import Context, Engine
from django.utils import translation
from django.utils.translation import gettext as _

from reports.models import Document, Seal
from reports.printed import Watched
from reports.rendering import render_pdf
from reports.seals.keys import credentials_of


def make_pdf(document: Document, seal: Seal) -> bytes:
    from reports.seals.signing import sealed  # pyHanko is slow to import, and only a worker needs it

    credentials = credentials_of(seal)
    html, data = fill_in(document, seal)
    return sealed(render_pdf(html, data), credentials, reason=_("Issued by %s") % document.source.issuer_name)


def fill_in(document: Document, seal: Seal) -> tuple[str, bytes]:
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
    values = Watched(source.data)
    # Not render_to_string, whose copy of the context would read every value.
    context = Context(cast("dict[str, Any]", values), use_l10n=False)
    context.push(document={**heading, "created_at": document.created_at, "seal": seal})
    with translation.override(settings.LANGUAGE_CODE):
        html = Engine.get_default().get_template(source.template).render(context)
    attached = {"format": 1, "document": heading, "data": values.used()}
    return html, json.dumps(attached, ensure_ascii=False, indent=1).encode(errors="backslashreplace")
