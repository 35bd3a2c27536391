"""Each shorter way gives what Django's own way gives."""

import datetime
from uuid import uuid4

from django import forms
from django.forms.renderers import DjangoTemplates
from django.template import Context, Engine, engines
from django.utils import translation
from django.utils.safestring import mark_safe

from accounts.web import BootstrapRenderer, date_input

NASTY = "\"<b>&'"


class EveryWidgetForm(forms.Form):
    text = forms.CharField(max_length=5, widget=forms.TextInput({"data-x": NASTY, "hidden": False}))
    empty = forms.CharField(required=False)
    number = forms.IntegerField(min_value=1000)
    day = forms.DateField(widget=date_input())
    tick = forms.BooleanField()
    secret = forms.CharField(widget=forms.PasswordInput)
    unseen = forms.CharField(widget=forms.HiddenInput)
    long = forms.CharField(widget=forms.Textarea)
    several = forms.MultipleChoiceField(choices=[(NASTY, NASTY), (NASTY + "group", [(1, 1234.5), ("", "None")])])


def test_widgets_have_djangos_markup():
    initial = {
        "text": NASTY,
        "number": 0,
        "day": datetime.date(2031, 3, 4),
        "tick": True,
        "long": NASTY,
        "several": [1],
    }
    form = EveryWidgetForm(initial=initial | {"secret": "x", "unseen": NASTY})
    for field in form:
        ours, theirs = (
            field.field.widget.render(field.name, field.value(), {"required": True}, renderer).split()
            for renderer in (BootstrapRenderer(), DjangoTemplates())
        )
        assert ours == theirs


def test_tags_give_what_djangos_give_each_time():
    source = """{% translate "Yes" %} {% translate word %} {% translate "No" as no %}{{ no }} {% static "a b.css" %}
        {% url "home" %} {% url "test-detail" pk %} {% url "test-detail" text %} {% url "lost" as no %}{{ no }}"""
    plain = Engine(builtins=["django.templatetags.i18n", "django.templatetags.static"])
    ours, theirs = engines["django"].engine.from_string(source), plain.from_string(source)
    shown = []
    for language, word in (("en-gb", "Yes"), ("de", "No"), ("en-gb", "No")):
        values = {"word": word, "pk": uuid4(), "text": str(uuid4())}
        with translation.override(language):
            shown.append(ours.render(Context(values)))
            assert shown[-1] == theirs.render(Context(values))
    assert [each.split()[:2] for each in shown] == [["Yes", "Yes"], ["Ja", "Nein"], ["Yes", "No"]]


def test_text_is_escaped_unless_it_is_safe_or_escaping_is_off():
    template = engines["django"].from_string("{{ text }} {{ safe }} {% autoescape off %}{{ text }}{% endautoescape %}")
    assert template.render({"text": NASTY, "safe": mark_safe("<i>")}) == f"&quot;&lt;b&gt;&amp;&#x27; <i> {NASTY}"
