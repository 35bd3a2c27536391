"""The adjustment for after-treatment that regenerates infrequently, Regulation (EU) 2017/654 Annex VI, 6.6.2."""

from collections.abc import Iterator, Mapping

from emissions.checks.checklist import Fault
from emissions.figures import plain, significant
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.pollutants import unit_of
from emissions.stage_v import formulas
from emissions.trace import Cells, Sheet
from emissions.verdict import in_unit_of

_APPLIED = {
    "additive": formulas.with_additive_regeneration,
    "multiplicative": formulas.with_multiplicative_regeneration,
}
# Two tests of one engine differ less than this, with or without regeneration.
_USUAL_RATIO = 15
_MOST_TESTS_BETWEEN = 200


def with_regeneration(sheet: Sheet, given: Cells, measured: Mapping[str, float]) -> dict[str, float]:
    """The results that have a factor, each with it applied. The factors go into the details."""
    if given is None:
        return {}
    factors, adjusted, found = sheet.group("regeneration_factors"), sheet.group("with_regeneration"), {}
    for name, value in measured.items():
        if (factor := _factor(sheet, factors, given, name)) is not None:
            found[name] = adjusted.calc(name, in_unit_of(name, _APPLIED[given.kind]), value, factor, of=name)
    return found


def _factor(sheet: Sheet, factors: Sheet, given: Cells, name: str) -> float | None:
    if given.factors is not None:
        stated = getattr(given.factors, name.lower())
        label, unit = _("Regeneration factor for {}").format(name), unit_of(name) if given.kind == "additive" else ""
        return None if stated is None else factors.put(name, stated, label, unit=unit)
    without, during = getattr(given.without, name.lower()), getattr(given.during, name.lower())
    if without is None or during is None:
        return None
    inputs = without, given.tests_without, during, given.tests_with
    mean = sheet.group("regeneration_means").calc(
        name, in_unit_of(name, formulas.mean_with_regeneration), *inputs, of=name
    )
    step = formulas.multiplicative_regeneration_factor
    if given.kind == "additive":
        step = in_unit_of(name, formulas.additive_regeneration_factor)
    return factors.calc(name, step, mean, during if given.occurred else without, of=name)


def regeneration_doubts(scrutiny: Scrutiny, given: Cells) -> Iterator[Fault]:
    if given is None:
        return
    for name, value in scrutiny.measured.items():
        if limit := scrutiny.limit_on(name):
            yield from (Fault(None, remark) for remark in _doubts(given, name, value, limit))
    if given.factors is None and not 1 <= given.tests_without / given.tests_with <= _MOST_TESTS_BETWEEN:
        remark = _("{without} tests without regeneration (tests_without) for {during} with it (tests_with) is unusual.")
        yield Fault(None, remark.format(without=plain(given.tests_without), during=plain(given.tests_with)))


def _doubts(given: Cells, name: str, measured: float, limit: float) -> Iterator[str]:
    if given.factors is not None:
        factor = getattr(given.factors, name.lower())
        adjusted = _APPLIED[given.kind](measured, factor)
        is_nil = given.kind == "additive" and abs(factor) < limit / 200 and measured > limit / 2
        if is_nil or adjusted < measured / (_USUAL_RATIO if given.occurred else 2):
            remark = _(
                "The regeneration factor for {pollutant} (regeneration.factors) is {value}. Check its kind and unit."
            )
            yield remark.format(pollutant=name, value=plain(factor))
        return
    without, during = (max(getattr(tests, name.lower()), limit / 1000) for tests in (given.without, given.during))
    like_this = during if given.occurred else without
    is_apart = max(like_this, measured) > limit / 20 and not 1 / _USUAL_RATIO < measured / like_this < _USUAL_RATIO
    if is_apart or (max(without, during) > limit / 20 and not 1 / 3 < during / without < 3 * _USUAL_RATIO):
        remark = _(
            "{pollutant} is {measured} in this test, {without} without regeneration and {during} with it. "
            "Check the units of regeneration.without and regeneration.with."
        )
        figures = {"measured": measured, "without": without, "during": during}
        yield remark.format(pollutant=name, **{key: significant(each, 3) for key, each in figures.items()})
