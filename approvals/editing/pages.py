"""The pages of a draft: which there are, on which one an item is filled in, and what each still lacks."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from urllib.parse import quote

from django.urls import reverse
from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration
from approvals.laws.body import BODY_PARTS, COMMON_ITEMS, ENGINE_ITEMS, VEHICLE_ITEMS
from approvals.models import Application
from ledger.refusals import Refusal


def page_titles() -> dict[str, str]:
    """By name, in the order in which one fills them in."""
    return {
        "scope": _("Scope"),
        "vehicle": _("Vehicle"),
        "common": _("Common items"),
        "engines": _("Engines"),
        "attachments": _("Attachments"),
        "earlier-results": _("Approved results"),
    }


def _pages(application: Application, declaration: Declaration) -> dict[str, str]:
    """The titles of the pages that this draft has."""
    absent = [] if declaration.is_vehicle else ["vehicle"]
    absent += ["common", "engines"] if declaration.cites_engine_approval else []
    absent += [] if application.is_baseline and not declaration.cites_engine_approval else ["earlier-results"]
    return {name: title for name, title in page_titles().items() if name not in absent}


def tabs(application: Application, declaration: Declaration) -> list[tuple[str, str]]:
    """Address and label of each of its pages."""
    titles = _pages(application, declaration)
    return [(reverse(f"application-{name}", args=[application.pk]), title) for name, title in titles.items()]


def page_name(path: str) -> str:
    match path.split("."):
        case ["family", "engines", *_rest]:
            return "engines"
        case ["family", "common", *_rest] | ["deterioration", *_rest]:
            return "common"
        case ["vehicle", _item, *_rest]:
            return "vehicle"
        case ["attachments"]:
            return "attachments"
        case ["results"]:
            return "earlier-results"
    return "scope"


def page_of(application: Application, path: str) -> str:
    """Where the value at that path of the body is typed."""
    match path.split("."):
        case ["family", "engines", index, *rest]:
            field = ".".join(["family", "engines", index, *rest[:1]])
            return f"{reverse('application-engine', args=[application.pk, index])}#{quote(field)}"
        case ["deterioration", *_rest]:
            path = "deterioration"
        case ["level"] | ["cycle"] | ["vehicle"]:
            path = "edition"  # one choice makes them all
    name = page_name(path)
    return f"{reverse(f'application-{name}', args=[application.pk])}#{'id_' if name == 'scope' else ''}{quote(path)}"


def path_of(declaration: Declaration, key: str, engine_code: str) -> str:
    """Where the body states an item, for one engine or for all."""
    if key in ENGINE_ITEMS and engine_code and (engine := declaration.engine(engine_code)):
        return engine.path(key)
    if key in COMMON_ITEMS:
        return f"family.common.{key}"
    if key in ENGINE_ITEMS:
        return "family.engines"
    return f"vehicle.{key}" if key in VEHICLE_ITEMS else key


def position_of(declaration: Declaration, name: str, index: int) -> int:
    """Where the engine stands that a page was opened for at `index`: a colleague may have changed the list since.

    A new engine, and one that is gone, come after the last.
    """
    places = [engine.index for engine in declaration.engines if engine.name == name]
    return index if index in places else next(iter(places), len(declaration.family.get("engines") or []))


@dataclass
class GapGroup:
    page: str
    section: str
    # Each with the address of its field.
    gaps: list[tuple[Refusal, str]] = field(default_factory=list)

    @property
    def url(self) -> str:
        return self.gaps[0][1]


def grouped(gaps: Iterable[Refusal], application: Application) -> list[GapGroup]:
    declaration = application.draft.declaration
    titles = page_titles()
    groups: dict[tuple[str, str], GapGroup] = {}
    for gap in sorted(gaps, key=lambda gap: list(titles).index(page_name(gap.attr or ""))):
        path = gap.attr or ""
        place = titles[page_name(path)], _section(declaration, path)
        groups.setdefault(place, GapGroup(*place)).gaps.append((gap, page_of(application, path)))
    return list(groups.values())


@dataclass(frozen=True)
class Task:
    """A page of the draft, with its sections that still lack something."""

    title: str
    url: str
    groups: list[GapGroup]
    # Said in place of "Complete", where no gap is known but that word would be wrong.
    caveat: str = ""

    @property
    def is_complete(self) -> bool:
        return not (self.groups or self.caveat)

    @property
    def lacking(self) -> int:
        return sum(len(group.gaps) for group in self.groups)

    def lacking_in(self, section: object) -> int:
        return sum(len(group.gaps) for group in self.groups if group.section == str(section))


def task_list(gaps: Iterable[Refusal], application: Application) -> list[Task]:
    """Each page with its share of the `gaps`. One that has a gap is listed even if the draft has no such page."""
    draft, groups = application.draft, grouped(gaps, application)
    pages, tasks = _pages(application, draft.declaration), []
    caveats = {
        "attachments": "" if draft.attachments or draft.confidential_files else _("None yet"),
        "earlier-results": _("Checked last") if groups else "",
    }
    for name, title in page_titles().items():
        own = [group for group in groups if group.page == title]
        if own or name in pages:
            url = reverse(f"application-{name}", args=[application.pk])
            tasks.append(Task(title, url, own, "" if own else caveats.get(name, "")))
    return tasks


def _section(declaration: Declaration, path: str) -> str:
    match path.split("."):
        case ["family", "engines", index, *_rest]:
            return _("Engine %(engine)s") % {"engine": declaration.engines[int(index)].name}
        case ["family", "common", key, *_rest] | ["vehicle", key, *_rest]:
            return str(declaration.law.section_of(key).title)
        case ["deterioration", *_rest]:
            return str(BODY_PARTS["deterioration"].label)
    return ""
