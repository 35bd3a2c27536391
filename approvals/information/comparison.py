"""What changed between two versions of a declaration."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from django.utils.translation import gettext as _

from approvals.information.catalogue import COMMON_ITEMS, ENGINE_ITEMS, ITEMS, VEHICLE_ITEMS
from approvals.information.declaration import Declaration, Engine
from approvals.information.items import Item, Values
from approvals.information.kinds import is_blank
from approvals.information.parent import choose_parent
from approvals.information.shape import BODY_PARTS, DETERIORATION
from approvals.laws import Law


@dataclass(frozen=True)
class Change:
    item: str
    label: str
    old: str
    new: str
    engine: str = ""


def changes_between(old: Declaration, new: Declaration, names: Mapping[str, str]) -> list[Change]:
    """`names` gives the organisations' names by id. A change to a common item is listed once, not for each engine."""
    before, after = _heading(old, names), _heading(new, names)
    found = [Change(key, after[key][0], before[key][1], after[key][1]) for key in after if before[key] != after[key]]
    found += _item_changes(new.law, VEHICLE_ITEMS.values(), old.vehicle, new.vehicle)
    common = list(_item_changes(new.law, COMMON_ITEMS.values(), old.common, new.common))
    found += common
    told = {(change.item, change.old, change.new) for change in common}
    for engine in new.engines:
        if earlier := old.engine(engine.code):
            own = _item_changes(new.law, ENGINE_ITEMS.values(), earlier.values, engine.values, engine.name)
            found += [change for change in own if (change.item, change.old, change.new) not in told]
        else:
            found.append(Change("engine", _("Engine added"), "", _summary(new, engine), engine.name))
    for engine in old.engines:
        if not new.engine(engine.code):
            found.append(Change("engine", _("Engine removed"), _summary(old, engine), "", engine.name))
    return [*found, *_attachment_changes(old, new)]


def _heading(declaration: Declaration, names: Mapping[str, str]) -> dict[str, tuple[str, str]]:
    stated = {key: str(declaration.body.get(key) or "") for key in BODY_PARTS}
    shown = {key: stated[key] for key in ("edition", "level", "cycle", "description")}
    shown |= {key: names.get(stated[key], stated[key]) for key in ("authority", "technical_service")}
    shown["deterioration"] = DETERIORATION.show(declaration.deterioration or {})
    return {
        **{key: (str(BODY_PARTS[key].label), text) for key, text in shown.items()},
        "name": (_("Name of the family or engine type"), declaration.family_name),
        "parent_engine": (_("Parent engine by the rule"), choose_parent(declaration).code or ""),
    }


def _item_changes(law: Law, items: Iterable[Item], old: Values, new: Values, engine: str = "") -> Iterator[Change]:
    for item in items:
        if item.show(old) != item.show(new):
            yield Change(item.key, item.title(law), item.show(old), item.show(new), engine)


def _summary(declaration: Declaration, engine: Engine) -> str:
    own = (item for key, item in ENGINE_ITEMS.items() if key != "code" and not is_blank(engine.stated.get(key)))
    return "\n".join(f"{item.title(declaration.law)}: {text}" for item in own if (text := item.show(engine.values)))


def _attachment_changes(old: Declaration, new: Declaration) -> Iterator[Change]:
    before, after = ({(each["item"], each["sha256"]): each["name"] for each in v.attachments} for v in (old, new))
    for key in sorted(before.keys() ^ after.keys()):
        label = _("Attachment: %(item)s") % {"item": ITEMS[key[0]].title(new.law) if key[0] else _("general")}
        yield Change("attachments", label, before.get(key, ""), after.get(key, ""))
