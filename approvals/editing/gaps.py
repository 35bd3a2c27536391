"""What keeps a draft from being submitted, grouped as the draft's pages are."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from approvals.editing.pages import page_name, page_of, page_titles
from approvals.information.declaration import Declaration
from approvals.laws.body import BODY_PARTS
from approvals.models import Application
from ledger.refusals import Refusal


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


def _section(declaration: Declaration, path: str) -> str:
    match path.split("."):
        case ["family", "engines", index, *_rest]:
            return _("Engine %(engine)s") % {"engine": declaration.engines[int(index)].name}
        case ["family", "common", key, *_rest] | ["vehicle", key, *_rest]:
            return str(declaration.law.section_of(key).title)
        case ["deterioration", *_rest]:
            return str(BODY_PARTS["deterioration"].label)
    return ""
