"""The channel maps that a laboratory keeps for its test beds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation, Role
from emissions.tables.columns import name_and_unit
from emissions.tables.fields import LOG_FIELDS, Field, mode_fields
from emissions.tables.survey import Survey, survey
from emissions.tables.templates import GUIDE
from ledger.audit import act, record
from ledger.models import StoredFile
from ledger.refusals import NotYours, Refusal
from testing.addons import addons
from testing.models import TestRun
from testing.uploads.models import BedMap, Import, TableKind

Channels = dict[str, Any]
_MOST_CHANGES_SHOWN = 20


def fields_of(kind: str) -> Sequence[Field]:
    return LOG_FIELDS if kind == TableKind.LOG else mode_fields()


def bed_names(test: TestRun) -> list[str]:
    """The laboratory's cells, and its beds that have a map."""
    return sorted({name for addon in addons() for name in addon.suggestions(test).get("cell", ())})


def maps_of(service: Organisation, bed: str, kind: str) -> list[BedMap]:
    ours = BedMap.objects.in_use().filter(service=service, kind=kind)
    return [each for each in ours if each.bed.casefold() == bed.casefold()]


@dataclass(frozen=True)
class Fit:
    """A file against the bed's saved map that is most like it, if any is."""

    survey: Survey
    saved: BedMap | None = None

    @property
    def channels(self) -> Channels | None:
        """The map to read it with; None if a person must look first."""
        if self.saved and set(self.saved.titles) == set(self.survey.titles):
            return dict(self.saved.channels)
        is_named = all(column.is_known or column.title == GUIDE for column in self.survey.columns)
        return {} if is_named and not self.saved else None

    def obstacles(self) -> list[Refusal]:
        if self.channels is not None:
            return []
        if self.saved is None:
            return [Refusal("map_needed", _("This test bed has no channel map for such a file. Confirm one."))]
        changes = list(_changes(self.saved.titles, self.survey.titles))[:_MOST_CHANGES_SHOWN]
        return [Refusal("layout_changed", change) for change in changes]


def _changes(before: list[str], after: list[str]) -> Iterator[str]:
    new = [title for title in after if title not in before]
    for title in (title for title in before if title not in after):
        same_name = next((each for each in new if name_and_unit(each)[0] == name_and_unit(title)[0]), None)
        if same_name:
            new.remove(same_name)
            yield _("The column “%(old)s” is now “%(new)s”.") % {"old": title, "new": same_name}
        else:
            yield _("The column “%s” is gone.") % title
    yield from (_("The column “%s” is new.") % title for title in new)


def _likeness(before: Sequence[str], after: Sequence[str]) -> tuple[float, bool]:
    old, new = ({name_and_unit(title)[0] for title in titles} for titles in (before, after))
    return len(old & new) / max(len(old | new), 1), set(before) == set(after)


def _is_same_export(before: Sequence[str], after: Sequence[str]) -> bool:
    """A bed may have several exports, such as one from its gas bench and one from its sampler."""
    return _likeness(before, after)[0] > 0.5


def fit(content: bytes, service: Organisation, bed: str, kind: str) -> Fit:
    """Raises `RecordError` for a file that is no table."""
    fits = []
    for saved in maps_of(service, bed, kind):
        fits.append(found := Fit(survey(content, fields_of(kind), saved.channels), saved))
        if found.channels is not None:
            return found
    plain = Fit(survey(content, fields_of(kind)))
    if GUIDE in plain.survey.titles:
        return plain
    alike = [each for each in fits if each.saved and _is_same_export(each.saved.titles, each.survey.titles)]
    if alike:
        return max(alike, key=lambda each: _likeness(each.saved.titles if each.saved else [], each.survey.titles))
    return plain


def save_map(member: Membership, bed: str, kind: str, channels: Channels, titles: list[str]) -> BedMap:
    """It takes the place of the bed's earlier map for the same export.

    Rows to leave out are those of one file, and are not saved: in the next, that row may hold a mode.
    """
    channels = {key: value for key, value in channels.items() if key != "$skip"}
    with act(member.organisation_id):
        for earlier in maps_of(member.organisation, bed, kind):
            if (earlier.channels, earlier.titles) == (channels, titles):
                return earlier
            if _is_same_export(earlier.titles, titles):
                retire_map(earlier, member)
        saved = BedMap.objects.create(
            service=member.organisation,
            bed=bed,
            kind=kind,
            channels=channels,
            titles=titles,
            author_name=member.user.name,
        )
        record(member, "save_channel_map", saved, {"bed": bed, "channels": channels})
    return saved


def retire_map(saved: BedMap, member: Membership) -> None:
    """The bed's next file of that kind is previewed again."""
    if not member.has_role(Role.ENGINEER):
        raise NotYours(Refusal("not_an_engineer", _("Only a test engineer can retire a channel map.")))
    with act(saved.service_id):
        if BedMap.objects.in_use().filter(pk=saved.pk).update(retired_at=timezone.now()):
            record(member, "retire_channel_map", saved, {"bed": saved.bed})


def confirmed_channels(file: StoredFile) -> Channels | None:
    """The map with which a stored file was imported."""
    latest = Import.objects.filter(upload__file=file).last()
    return dict(latest.channels) if latest else None
