"""`{{ form }}` and `{{ field.as_field_group }}` in the product's look."""

from typing import Any

from django.forms import BoundField, CheckboxInput, RadioSelect, Select, Widget
from django.forms.renderers import TemplatesSetting
from django.forms.widgets import CheckboxSelectMultiple


class BootstrapField(BoundField):
    def build_widget_attrs(self, attrs: dict[str, Any], widget: Widget | None = None) -> dict[str, Any]:
        widget = widget or self.field.widget
        if isinstance(widget, CheckboxInput):
            look = "form-check-input"
        elif isinstance(widget, RadioSelect | CheckboxSelectMultiple):
            look = ""
        else:
            look = "form-select" if isinstance(widget, Select) else "form-control"
        # The sign-in library repeats each label inside its field, where it looks like a value.
        if type(self.form).__module__.startswith("allauth."):
            widget.attrs.pop("placeholder", None)
        classes = [widget.attrs.get("class"), look, "is-invalid" if self.errors else ""]
        return {**super().build_widget_attrs(attrs, widget), "class": " ".join(filter(None, classes))}


class BootstrapRenderer(TemplatesSetting):
    form_template_name = "parts/form.html"
    field_template_name = "parts/field.html"
    bound_field_class = BootstrapField
