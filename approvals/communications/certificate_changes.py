"""What a modification would change on the certificate, found by printing the law's form both ways."""

import re
from collections.abc import Iterator
from copy import copy
from difflib import SequenceMatcher
from html import unescape
from itertools import zip_longest
from typing import Any

from django.utils.html import strip_tags

from approvals.communications import particulars
from approvals.communications.misprints import CORRECTABLE, corrected
from approvals.models import Application, Approval, Submission
from reports.issuing import draft_html

_END_OF_LINE = re.compile(r"</(?:tr|p|h\d|caption|li)>")
_END_OF_WORD = re.compile(r"</(?:td|th|div)>|<br>")


def certificate_changes(approval: Approval, modified: Application) -> Iterator[tuple[str, str]]:
    """Each line that would differ, old and new, if the approval's own tests stood for the modified data.

    The certificate's attachments do not count (Regulation 2016/1628, Article 28(2)(b)).
    """
    approved = approval.application
    assert approved
    changed = copy(approved)
    files = {name: getattr(approved.submission, name) for name in ("attachments", "confidential_files")}
    changed.submission = Submission(body=modified.declaration.body, **files)
    changed.technical_service, changed.representative = modified.technical_service, modified.named_representative
    old, new = (corrected(approval, particulars.of_application(each)) for each in (approved, changed))
    if in_force := approval.form_in_force:
        # Names and addresses may have changed since, outside any application.
        old |= {key: text for key, text in in_force.document.snapshot.items() if key in CORRECTABLE and key in old}
    before, after = _lines(approval, old), _lines(approval, new)
    for kind, start, end, new_start, new_end in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if kind != "equal":
            yield from zip_longest(before[start:end], after[new_start:new_end], fillvalue="")


def _lines(approval: Approval, printed: dict[str, Any]) -> list[str]:
    numbers = {name: getattr(approval, name) for name in ("number", "full_number", "country_number")}
    snapshot = printed | numbers | {"kind": "granted", "modification": ""}
    html = draft_html(approval.governing_law.certificate_template, snapshot)
    # What a form strikes out is kept, in brackets.
    html = _END_OF_WORD.sub(" ", html).replace("<s>", "[").replace("</s>", "]")
    lines = (" ".join(unescape(strip_tags(line)).split()) for line in _END_OF_LINE.split(html))
    return [line for line in lines if line]
