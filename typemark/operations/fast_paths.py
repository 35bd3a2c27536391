"""Shorter ways through Django for what a page does hundreds of times. They change no output.

They replace private names of Django, so look at them again when its version changes.
"""

import html
import threading
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from django.db.models import Model
from django.db.models.fields.related_descriptors import ForwardManyToOneDescriptor
from django.template import base as templates
from django.urls import base as urls
from django.utils import timezone, translation
from django.utils.safestring import SafeString
from django.utils.translation import trans_real

from ledger.queries import row_of


def install() -> None:
    # Django's own also follow asynchronous code, at twenty times the cost. Typemark has none.
    for module, name in ((trans_real, "_active"), (timezone, "_active"), (urls, "_prefixes"), (urls, "_urlconfs")):
        setattr(module, name, threading.local())
    vars(translation)["_trans"].gettext = _remembering(trans_real.gettext)
    vars(templates)["render_value_in_context"] = _text_first(templates.render_value_in_context)
    ForwardManyToOneDescriptor.get_object = _related_row  # type: ignore[method-assign, assignment]


def _related_row(key: Any, row: Model) -> Model:
    """Follows a foreign key by a compiled query. There is one database, and every key leads to a primary key."""
    related: Model = row_of(key.field.related_model, getattr(row, key.field.attname))
    return related


def _remembering(gettext: Callable[[str], str]) -> Callable[[str], str]:
    """Django looks through the catalogue of every app for each message."""
    state = vars(trans_real)
    in_catalogue = lru_cache(maxsize=20_000, typed=True)(lambda catalogue, message: gettext(message))
    return lambda message: in_catalogue(getattr(state["_active"], "value", state["_default"]), message)


def _text_first(render_value: Callable[[Any, Any], str]) -> Callable[[Any, Any], str]:
    """Text is no date or number, so it needs escaping only."""

    def render(value: Any, context: Any) -> str:
        if type(value) is str and context.autoescape:
            return SafeString(html.escape(value))
        return value if type(value) is SafeString else render_value(value, context)

    return render
