"""Saving a page after a colleague has: their changes are shown, and stay unless the same field was typed in."""

import json
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _

from approvals.editing.items import ItemsForm
from approvals.information.comparison import Change

Texts = dict[str, list[str]]


def stored_texts(form: forms.BaseForm) -> Texts:
    """What a browser would post for the draft as it is stored."""
    return {field.name: texts for field in form if (texts := _texts(field.initial))}


def take_over_changes(form: forms.BaseForm, shown_as_json: str) -> list[Change]:
    """Put into the posted form what was stored since its page was shown, and list that."""
    try:
        shown: Texts = {name: _texts(texts) for name, texts in json.loads(shown_as_json).items()}
    except (ValueError, AttributeError, RecursionError):
        return []
    assert isinstance(form.data, QueryDict)
    stored, changes = stored_texts(form), []
    form.data = data = form.data.copy()
    for name, field in form.fields.items():
        old, new = shown.get(name, []), stored.get(name, [])
        if old == new:
            continue
        label = form.titles.get(name, field.label) if isinstance(form, ItemsForm) else field.label
        if _texts(data.getlist(name)) in (old, new):
            data.setlist(name, new)
        else:
            label = _("%(item)s (your entry would replace it)") % {"item": label}
        changes.append(Change(name, str(label), _in_words(field, old), _in_words(field, new)))
    return changes


def _texts(value: Any) -> list[str]:
    values = value if isinstance(value, list) else [value]
    texts = ("on" if each is True else str(each) for each in values if each is not None and each is not False)
    return sorted(filter(None, (text.replace("\r\n", "\n").strip() for text in texts)))


def _in_words(field: forms.Field, texts: list[str]) -> str:
    labels = dict(getattr(field, "choices", ()))
    return ", ".join(str(labels.get(text, text)) for text in texts)
