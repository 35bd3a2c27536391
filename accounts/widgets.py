"""The markup of Django's plain widgets, written without its templates, which take five times as long."""

from collections.abc import Callable, Mapping
from typing import Any

from django.utils.formats import localize
from django.utils.html import conditional_escape

Widget = Mapping[str, Any]

_INPUTS = ("text", "number", "email", "url", "password", "hidden", "file", "date", "checkbox")


def _shown(value: object) -> str:
    return conditional_escape(str(localize(value)))


def _attributes(widget: Widget) -> str:
    stated = ((name, value) for name, value in widget["attrs"].items() if value is not False)
    return "".join([f" {_text(name)}" + ("" if value is True else f'="{_text(value)}"') for name, value in stated])


def _text(value: object) -> str:
    return conditional_escape(str(value))


def _input(widget: Widget) -> str:
    value = "" if widget["value"] is None else f' value="{_text(widget["value"])}"'
    return f'<input type="{_text(widget["type"])}" name="{_text(widget["name"])}"{value}{_attributes(widget)}>'


def _select(widget: Widget) -> str:
    lines = [f'<select name="{_text(widget["name"])}"{_attributes(widget)}>']
    for group, options, _index in widget["optgroups"]:
        shown = [
            f'<option value="{_text(each["value"])}"{_attributes(each)}>{_shown(each["label"])}</option>'
            for each in options
        ]
        lines += [f'<optgroup label="{_shown(group)}">', *shown, "</optgroup>"] if group else shown
    return "\n".join([*lines, "</select>"])


def _textarea(widget: Widget) -> str:
    return f'<textarea name="{_text(widget["name"])}"{_attributes(widget)}>\n{_text(widget["value"] or "")}</textarea>'


BY_TEMPLATE: dict[str, Callable[[Widget], str]] = {
    f"django/forms/widgets/{name}.html": write
    for name, write in {**dict.fromkeys(_INPUTS, _input), "select": _select, "textarea": _textarea}.items()
}
