"""The choice of the parent engine by fuel delivery, as in R96 Annex 1B, 2.1 and 2017/656 Annex IX, 3."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from approvals.information.declaration import NOMINATED, Declaration, Engine
from approvals.information.values import figure


@dataclass(frozen=True)
class ParentChoice:
    engine: Engine | None
    reason: str
    tied: tuple[Engine, ...] = ()

    @property
    def code(self) -> str | None:
        return self.engine.code if self.engine and self.engine.code else None

    def is_for(self, engine: Engine) -> bool:
        return self.engine is not None and self.engine.index == engine.index


def choose_parent(declaration: Declaration) -> ParentChoice:
    candidates = declaration.engines
    if not candidates:
        return ParentChoice(None, "")
    if len(candidates) == 1:
        return ParentChoice(candidates[0], _("It is the only engine."))

    speeds = {"max_torque": _("at maximum torque speed"), "rated": _("at rated speed")}
    if declaration.is_constant_speed:
        del speeds["max_torque"]
    if any(_delivery(engine, speed) is None for engine in candidates for speed in speeds):
        return ParentChoice(None, _("The parent engine is chosen once every engine states its fuel delivery."))

    steps: list[str] = []
    for speed, where in speeds.items():
        highest = max(_delivery(engine, speed) or 0 for engine in candidates)
        candidates = [engine for engine in candidates if _delivery(engine, speed) == highest]
        facts = {"engines": ", ".join(engine.name for engine in candidates), "where": where, "mm3": figure(highest)}
        if len(candidates) == 1:
            wording = (
                _("Of these, %(engines)s has the highest delivery %(where)s: %(mm3)s mm³.")
                if steps
                else _("%(engines)s has the highest fuel delivery per stroke %(where)s: %(mm3)s mm³.")
            )
            return ParentChoice(candidates[0], " ".join([*steps, wording % facts]))
        steps.append(_("%(engines)s share the highest fuel delivery per stroke %(where)s: %(mm3)s mm³.") % facts)

    nominated = [engine for engine in candidates if engine.stated.get(NOMINATED)]
    if len(nominated) == 1:
        steps.append(_("The applicant nominates %(engine)s.") % {"engine": nominated[0].name})
        return ParentChoice(nominated[0], " ".join(steps))
    return ParentChoice(None, " ".join(steps), tuple(candidates))


def _delivery(engine: Engine, speed: str) -> float | None:
    """Of an engine with several constant speeds, the highest."""
    deliveries = [rating.values.get("fuel_per_stroke_mm3", {}).get(speed) for rating in engine.ratings]
    return None if None in deliveries else float(max(deliveries))
