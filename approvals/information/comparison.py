"""What changed between two versions of a declaration."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from approvals.information.declaration import BODY_LABELS, Declaration, Engine
from approvals.information.family_items import FACTORS_OF_A_RECORD
from approvals.information.items import Item, Scope, Values
from approvals.information.law import Law
from approvals.information.parent import choose_parent
from approvals.information.values import is_blank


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
    # A draft can change its law, and then loses the items of the old one.
    family, vehicle = new.law.family_items | old.law.family_items, new.law.vehicle_items | old.law.vehicle_items
    found += item_changes(new.law, vehicle.values(), old.vehicle, new.vehicle)
    common = list(_common_changes(_without(Scope.OWN, family), old, new))
    found += common
    told = {(change.item, change.old, change.new) for change in common}
    for engine in new.engines:
        if earlier := old.engine(engine.code):
            own = item_changes(new.law, _without(Scope.FAMILY, family), earlier.values, engine.values, engine.name)
            found += [change for change in own if (change.item, change.old, change.new) not in told]
        else:
            found.append(Change("engine", _("Engine added"), "", _summary(new, engine), engine.name))
    for engine in old.engines:
        if not new.engine(engine.code):
            found.append(Change("engine", _("Engine removed"), _summary(old, engine), "", engine.name))
    return [*found, *_attachment_changes(old, new, family | vehicle)]


def _common_changes(items: Iterable[Item], old: Declaration, new: Declaration) -> Iterator[Change]:
    """Only those that reach an engine, and with the engines that they do not reach."""
    for item in items:
        for change in item_changes(new.law, [item], old.common, new.common):
            own = new.overriding(item)
            if not own:
                yield change
            elif len(own) < len(new.engines):
                label = _("%(item)s, except for %(engines)s") % {"item": change.label, "engines": ", ".join(own)}
                yield replace(change, label=label)


def _without(scope: Scope, items: Mapping[str, Item]) -> list[Item]:
    return [item for item in items.values() if item.scope is not scope]


def _heading(declaration: Declaration, names: Mapping[str, str]) -> dict[str, tuple[str, str]]:
    stated = {key: str(declaration.body.get(key) or "") for key in BODY_LABELS}
    shown = {key: stated[key] for key in ("edition", "level", "cycle", "description")}
    shown |= {key: names.get(stated[key], stated[key]) for key in ("authority", "technical_service")}
    shown["deterioration"] = FACTORS_OF_A_RECORD.show(declaration.deterioration or {})
    return {
        **{key: (str(BODY_LABELS[key]), text) for key, text in shown.items()},
        "name": (_("Name of the family or engine type"), declaration.family_name),
        "parent_engine": (_("Parent engine by the rule"), choose_parent(declaration).code or ""),
    }


def item_changes(law: Law, items: Iterable[Item], old: Values, new: Values, engine: str = "") -> Iterator[Change]:
    for item in items:
        if item.show(old) != item.show(new):
            yield Change(item.key, law.item_title(item), item.show(old), item.show(new), engine)


def _summary(declaration: Declaration, engine: Engine) -> str:
    items = _without(Scope.FAMILY, declaration.law.family_items)
    own = (item for item in items if item.key != "code" and not is_blank(engine.stated.get(item.key)))
    return "\n".join(
        f"{declaration.law.item_title(item)}: {text}" for item in own if (text := item.show(engine.values))
    )


def _attachment_changes(old: Declaration, new: Declaration, items: Mapping[str, Item]) -> Iterator[Change]:
    before, after = ({(each["item"], each["sha256"]): each["name"] for each in v.attachments} for v in (old, new))
    for key in sorted(before.keys() ^ after.keys()):
        label = _("Attachment: %(item)s") % {
            "item": new.law.item_title(items[key[0]]) if key[0] in items else _("general")
        }
        yield Change("attachments", label, before.get(key, ""), after.get(key, ""))
