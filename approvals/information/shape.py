"""The shape of an application's body: which keys it may have and what each may hold."""

from collections.abc import Iterator, Mapping
from typing import Any
from uuid import UUID

from django.utils.functional import lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from approvals.information.catalogue import COMMON_ITEMS, ENGINE_ITEMS, SECTION_OF, VEHICLE_ITEMS
from approvals.information.declaration import NOMINATED
from approvals.information.items import LINE, PARAGRAPH, Item
from approvals.information.kinds import Choice, Fault, Kind, Number, Part, Parts, Rows, Text, YesNo
from approvals.laws import PROCEDURES, Law
from emissions.editions import get_edition
from ledger.refusals import BadInput, Refusal

MOST_ENGINES = 500
LONGEST_REMARK = 4000


class Identifier(Kind):
    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        try:
            UUID(value if isinstance(value, str) else "")
        except ValueError:
            yield path, gettext("Enter the id of an organisation.")

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "format": "uuid"}

    def show(self, value: Any) -> str:
        return str(value)


def _described(item: Item) -> str:
    """The item as the API's schema explains it. The schema is in English, like the names it describes."""
    numbers = [SECTION_OF[item.key].clause(law, item) for law in Law if item.number(law)]
    unit = getattr(item.kind, "unit", "")
    conditions = " and ".join(f"`{key}` is {' or '.join(map(str, among))}" for key, among in item.when.items())
    sentences = (
        f"{item.label}{', in ' + unit if unit else ''}",
        "; ".join(numbers),
        f"Applies when {conditions}" if conditions else "",
        "Needed to submit" if item.required else "",
    )
    return ". ".join(filter(None, sentences)) + "."


def _parts(items: Mapping[str, Item], *more: Part) -> Parts:
    return Parts((*(Part(key, lazy(_described, str)(item), item.kind) for key, item in items.items()), *more))


_EDITIONS = [get_edition(name) for name in PROCEDURES]
EDITION = Choice({name: name for name in PROCEDURES})
LEVEL = Choice({name: name for edition in _EDITIONS for name in edition.level_names})
CYCLE = Choice({name: name for edition in _EDITIONS for name in edition.cycles})
FACTOR = Number(least=-100, most=100)
DETERIORATION = Parts(
    (
        Part("kind", _("kind"), Choice({"additive": _("additive"), "multiplicative": _("multiplicative")})),
        *(Part(pollutant, pollutant, FACTOR, required=False) for pollutant in ("CO", "HC", "NOx", "HC+NOx", "PT")),
    )
)
NOMINATION = Part(NOMINATED, _("The applicant's choice of parent engine, if Annex 1B 2.1 leaves a tie"), YesNo())
COMMON = _parts(COMMON_ITEMS)
ENGINE = _parts(ENGINE_ITEMS, NOMINATION)
VEHICLE = _parts(VEHICLE_ITEMS)
FAMILY = Parts(
    (
        Part("name", _("Name of the family or engine type"), LINE),
        Part("common", _("The items that the engines share"), COMMON),
        Part("engines", _("Each engine, with the items in which it differs"), Rows(ENGINE, MOST_ENGINES)),
    )
)
BODY = Parts(
    (
        Part("edition", _("Edition"), EDITION),
        Part("level", _("Power band or row"), LEVEL),
        Part("cycle", _("Test cycle"), CYCLE),
        Part("authority", _("Approval authority"), Identifier()),
        Part("technical_service", _("Technical service"), Identifier()),
        Part("deterioration", _("Deterioration factors"), DETERIORATION),
        Part("family", _("Engine family"), FAMILY),
        Part("vehicle", _("Vehicle type, for a vehicle approval under the Directive"), VEHICLE),
        Part("description", _("Description of the modification"), PARAGRAPH),
    )
)
BODY_PARTS = {part.key: part for part in BODY.parts}


def shape_refusals(body: object) -> list[Refusal]:
    return [Refusal("invalid", message, attr=path or None) for path, message in BODY.faults(body, "")]


def checked_remark(text: str, attr: str = "reason") -> str:
    """A reason or comment that a page and a form can hold."""
    if faults := list(Text(LONGEST_REMARK).faults(text, attr)):
        raise BadInput(*(Refusal("invalid", message, attr=path) for path, message in faults))
    return text
