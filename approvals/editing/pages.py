"""The pages of a draft: which there are, and on which one an item is filled in."""

from urllib.parse import quote

from django.urls import reverse
from django.utils.translation import gettext as _

from approvals.information.catalogue import COMMON_ITEMS, ENGINE_ITEMS, VEHICLE_ITEMS
from approvals.information.declaration import Declaration
from approvals.models import Application


def tabs(application: Application, declaration: Declaration) -> list[tuple[str, str]]:
    """Address and label, in the order in which one fills them in."""
    names = {"scope": _("Scope")}
    if declaration.is_vehicle:
        names["vehicle"] = _("Vehicle")
    if not declaration.cites_engine_approval:
        names |= {"common": _("Common items"), "engines": _("Engines")}
    names["attachments"] = _("Attachments")
    return [(reverse(f"application-{name}", args=[application.pk]), label) for name, label in names.items()]


def page_of(application: Application, path: str) -> str:
    """Where the value at that path of the body is typed."""
    match path.split("."):
        case ["family", "engines", index, *_rest]:
            return f"{reverse('application-engine', args=[application.pk, index])}#{quote(path)}"
        case ["family", "engines"]:
            name = "engines"
        case ["family", "common", *_rest] | ["deterioration", *_rest]:
            name = "common"
        case ["vehicle", _item, *_rest]:
            name = "vehicle"
        case ["attachments"]:
            name = "attachments"
        case _other:
            name = "scope"
    return f"{reverse(f'application-{name}', args=[application.pk])}#{quote(path)}"


def path_of(declaration: Declaration, key: str, engine_code: str) -> str:
    """Where the body states an item, for one engine or for all."""
    if key in ENGINE_ITEMS and engine_code and (engine := declaration.engine(engine_code)):
        return engine.path(key)
    if key in COMMON_ITEMS:
        return f"family.common.{key}"
    if key in ENGINE_ITEMS:
        return "family.engines"
    return f"vehicle.{key}" if key in VEHICLE_ITEMS else key
