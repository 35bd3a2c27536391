"""The installation check: R96 paragraph 6 and Directive Annex I, section 7."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration
from approvals.information.items import POWER_BY_SPEED, Values
from approvals.information.law import Law
from approvals.information.order_data import total_absorbed
from approvals.information.values import figure
from emissions.figures import at_most
from ledger.refusals import Refusal


@dataclass(frozen=True)
class Installation:
    intake_depression_kpa: float | None
    back_pressure_kpa: float | None
    absorbed_power_kw: Mapping[str, float]


@dataclass(frozen=True)
class InstallationCheck:
    attr: str
    label: str
    unit: str
    value: float
    limit: float
    clause: str
    is_minimum: bool = False

    @property
    def complies(self) -> bool:
        return at_most(self.limit, self.value) if self.is_minimum else at_most(self.value, self.limit)

    @property
    def message(self) -> str:
        wording = (
            _("%(label)s is %(value)s %(unit)s; the engine needs at least %(limit)s %(unit)s.")
            if self.is_minimum
            else _("%(label)s is %(value)s %(unit)s; the engine allows %(limit)s %(unit)s.")
        )
        return wording % {
            "label": self.label,
            "value": figure(self.value),
            "limit": figure(self.limit),
            "unit": self.unit,
        }


def check_installation(law: Law, installation: Installation, engine: Values) -> list[InstallationCheck]:
    """One finding for each value that both the installation and the engine's items state."""
    intake, exhaust, power = law.clauses.intake_depression, law.clauses.back_pressure, law.clauses.absorbed_power
    depression = ("intake_depression_kpa", _("Intake depression"), "kPa", installation.intake_depression_kpa)
    back_pressure = ("back_pressure_kpa", _("Exhaust back pressure"), "kPa", installation.back_pressure_kpa)
    comparisons = [
        (*depression, engine.get("max_intake_depression_kpa"), intake, False),
        (*depression, engine.get("min_intake_depression_kpa"), "Annex VIII, Appendix 1.3.1", True),
        (*back_pressure, engine.get("max_back_pressure_kpa"), exhaust, False),
    ]
    for speed in POWER_BY_SPEED.parts:
        label = _("Absorbed power at %(speed)s speed") % {"speed": speed.label}
        limit = engine.get("max_absorbed_power_kw", {}).get(speed.key)
        value = installation.absorbed_power_kw.get(speed.key)
        comparisons.append(("absorbed_power_kw", label, "kW", value, limit, power, False))
    return [
        InstallationCheck(attr, label, unit, value, limit, clause, is_minimum)
        for attr, label, unit, value, limit, clause, is_minimum in comparisons
        if value is not None and limit is not None
    ]


def vehicle_installation(declaration: Declaration) -> Installation:
    vehicle = declaration.vehicle
    absorbed = total_absorbed(vehicle.get("vehicle_equipment", []))
    return Installation(vehicle.get("intake_depression_kpa"), vehicle.get("back_pressure_kpa"), absorbed)


def vehicle_findings(declaration: Declaration) -> list[InstallationCheck]:
    """The vehicle against its engine as the applicant describes it."""
    if declaration.cites_engine_approval:
        engine: Values = {key.removeprefix("engine_"): value for key, value in declaration.vehicle.items()}
    else:
        engine = declaration.engines[0].values if declaration.engines else {}
    return check_installation(declaration.law, vehicle_installation(declaration), engine)


def vehicle_breaches(declaration: Declaration) -> Iterator[Refusal]:
    for finding in vehicle_findings(declaration):
        if not finding.complies:
            key = "vehicle_equipment" if finding.attr == "absorbed_power_kw" else finding.attr
            yield Refusal("installation", finding.message, finding.clause, f"vehicle.{key}")
