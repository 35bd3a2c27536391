"""Each edition's calibration schedule, as data."""

from collections.abc import Collection, Iterable

from emissions.calibration.criteria import Requirement, Schedule
from emissions.calibration.kinds import KINDS, is_used
from emissions.calibration.schedules import directive, r49, r96

SCHEDULES: dict[str, Schedule] = {
    "R96/00": r96.R96_00,
    "R96/00-S1": r96.R96_00_S1,
    "R96/02": r96.R96_00_S1,
    "88/77/EEC": directive.DIRECTIVE_88_77,
    "R49/04": r49.R49_04,
}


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

    >>> lacking(["speed"], ["R49/04"], ["smoke"])
    ['Torque measurement', 'Opacimeter']
    """
    wanted = {kind for edition in editions for kind in SCHEDULES[edition] if is_used(kind, during)}
    return [kind.title for key, kind in KINDS.items() if kind.essential and key in wanted and key not in present]
