"""Small pieces that every page may use without loading them."""

from functools import cache

from django import template
from django.templatetags.static import static
from django.utils.html import conditional_escape, format_html
from django.utils.safestring import SafeString
from django_stubs_ext import StrOrPromise

register = template.Library()

_TONES = {
    "good": ("pass", "valid", "granted", "signed", "conforms", "ready", "done", "accepted"),
    "bad": ("fail", "failed", "refused", "withdrawn", "does_not_conform", "invalid"),
    "warn": ("warning", "overdue", "suspended", "missing", "commented"),
    "quiet": ("draft", "cancelled", "closed", "void", "voided", "superseded", "discontinued", "not_checked"),
}
_TONE_OF = {state: tone for tone, states in _TONES.items() for state in states}


@register.simple_tag
def badge(state: str, label: StrOrPromise = "") -> SafeString:
    """A state or verdict. The style sheet adds a symbol for each tone, so that colour never stands alone."""
    return SafeString(
        f'<span class="state state-{_TONE_OF.get(state, "busy")}">{conditional_escape(label or state)}</span>'
    )


@register.simple_tag
def icon(name: str) -> SafeString:
    """A symbol of the sprite. Screen readers skip it, so it always stands beside words."""
    return _icon(name)


@cache
def _icon(name: str) -> SafeString:
    sprite = static("vendor/lucide/icons.svg")
    return format_html('<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>', sprite, name)


@register.simple_tag(takes_context=True)
def page_address(context: template.RequestContext, number: int, parameter: str = "") -> str:
    """The same list with the same filters, on another page."""
    query = context.request.GET.copy()
    query[parameter or "page"] = str(number)
    return f"?{query.urlencode()}"
