"""The form that says what is applied for, and to whom."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation
from approvals.applications.parties import ADDRESSEES
from approvals.information.declaration import Declaration
from approvals.laws import LAWS
from approvals.laws.body import BODY_PARTS
from approvals.laws.moving import under_edition

VEHICLE = "vehicle"


def _targets() -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """Each lawful combination of edition, cycle, level and subject as one choice, so that no other can be made."""
    for law in LAWS.values():
        subjects = {"": gettext("engine")} | ({VEHICLE: gettext("vehicle")} if law.vehicle_sections else {})
        for edition in reversed(law.editions):
            levels, choices = {level.name or "": level for level in edition.levels}, []
            for (subject, what), (name, level), cycle in product(subjects.items(), levels.items(), edition.cycles):
                if cycle in edition.cycles_to_choose(level.name):
                    band = f"{name} ({level.band})" if name and level.band else name
                    label = ", ".join(filter(None, [edition.name, band, cycle, what if len(subjects) > 1 else ""]))
                    choices.append(("|".join([edition.name, name, cycle, subject]), label))
            yield law.title_of(edition), choices


class ScopeForm(forms.Form):
    def __init__(self, data: Any, declaration: Declaration, *, is_extension: bool = False) -> None:
        super().__init__(data)
        self.declaration, body = declaration, declaration.body
        self.fields["family.name"] = forms.CharField(
            label=_("Name of the family or engine type"), required=False, initial=declaration.family_name
        )
        subject = VEHICLE if declaration.is_vehicle else ""
        self.fields["edition"] = forms.ChoiceField(
            label=_("Edition, band and cycle"),
            help_text=_("Constant-speed engines take the 5-mode or D2 cycle. Under Stage V, the level adds the NRTC."),
            choices=[("", "—"), *_targets()],
            initial="|".join([declaration.edition, declaration.level, declaration.cycle, subject]),
        )
        for key, kind in ADDRESSEES.items():
            directory = Organisation.objects.filter(kind=kind).order_by("name")
            choices = [("", "—"), *((str(each.pk), each.name) for each in directory)]
            label = BODY_PARTS[key].label
            self.fields[key] = forms.ChoiceField(label=label, choices=choices, required=False, initial=body.get(key))
        if is_extension:
            self.fields["description"] = forms.CharField(
                label=BODY_PARTS["description"].label,
                help_text=_("The extension's form prints it."),
                initial=body.get("description"),
                widget=forms.Textarea({"rows": 3}),
            )

    def changes(self) -> dict[str, Any]:
        typed = self.cleaned_data
        edition, level, cycle, subject = typed["edition"].split("|")
        family = under_edition(self.declaration.body, edition).get("family") or {}
        return {
            "edition": edition,
            "level": level or None,
            "cycle": cycle,
            "family": {**family, "name": typed["family.name"]},
            "vehicle": (self.declaration.body.get("vehicle") or {}) if subject == VEHICLE else None,
            **{key: typed[key] or None for key in (*ADDRESSEES, "description") if key in typed},
        }
