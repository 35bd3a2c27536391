"""Each edition's calibration schedule, as data."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from emissions.calibration.criteria import Requirement, Schedule
from emissions.calibration.kinds import KINDS
from emissions.editions import EDITIONS
from emissions.language import gettext as _
from emissions.procedures import imported


class _Schedules(Mapping[str, Schedule]):
    """By edition, the schedule that it names."""

    def __getitem__(self, edition: str) -> Schedule:
        schedule: Schedule = imported(EDITIONS[edition].calibration)
        return schedule

    def __iter__(self) -> Iterator[str]:
        return iter(EDITIONS)

    def __len__(self) -> int:
        return len(EDITIONS)


SCHEDULES = _Schedules()


def requirements(kind: str, edition: str) -> tuple[Requirement, ...]:
    return SCHEDULES[edition].get(kind, ())


def requirement(kind: str, check: str, edition: str) -> Requirement | None:
    return next((each for each in requirements(kind, edition) if each.check == check), None)


def checks_of(kind: str, editions: Iterable[str] = SCHEDULES) -> list[str]:
    """
    >>> checks_of("nox_analyser", ["88/77/EEC"])
    ['converter', 'curve']
    """
    return list(dict.fromkeys(each.check for edition in editions for each in requirements(kind, edition)))


def lacking(present: Collection[str], editions: Iterable[str], during: Collection[str]) -> list[str]:
    """The titles of the kinds that such tests cannot do without, and that are not `present`.

    >>> lacking(["speed", "temperature", "barometer", "humidity"], ["R49/04"], ["smoke"])
    ['Torque measurement', 'Opacimeter']
    """
    holds, editions = ("", *during), list(editions)
    served = {KINDS[kind].serves_as for kind in present if all(kind in SCHEDULES[name] for name in editions)}
    checked = {
        kind
        for edition in editions
        for kind, asked in SCHEDULES[edition].items()
        if any(each.required and each.when in holds for each in asked)
    }
    titles = [
        kind.title for key, kind in KINDS.items() if kind.needed in holds and key in checked - {*present, *served}
    ]
    if "full_flow" in during and not {"pdp", "cfv"} & {*during, *present}:
        titles.append(_("Full-flow sampler (PDP or CFV)"))
    return titles
