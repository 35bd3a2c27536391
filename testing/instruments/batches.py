"""Entering a fuel batch once, and correcting its analysis."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import RecordError
from emissions.calibration.fuel import TABLES, FuelTable, parse_properties
from ledger.audit import record
from ledger.refusals import Refusal
from testing.instruments.models import Certificate, FuelAnalysis, FuelBatch, key_of
from testing.instruments.rules import keeping, name_faults, refusals_of, refuse


def add_batch(
    member: Membership,
    name: str,
    table: FuelTable,
    properties: Mapping[str, Any],
    description: str = "",
    certificate: Certificate | None = None,
) -> FuelBatch:
    """A batch that misses its table is kept too, with that verdict."""
    with keeping(member):
        refuse(name_faults(FuelBatch, member, name), _analysis_faults(table, properties))
        batch: FuelBatch = FuelBatch.objects.create(
            service=member.organisation, name=name, key=key_of(name), description=description
        )
        _keep(member, "add_fuel_batch", batch, table, properties, certificate)
    return batch


def correct_batch(
    member: Membership,
    batch: FuelBatch,
    table: FuelTable,
    properties: Mapping[str, Any],
    reason: str,
    certificate: Certificate | None = None,
) -> FuelAnalysis:
    """The new analysis replaces the old one whole. Without a new certificate, the old one stays."""
    with keeping(member):
        unexplained = [] if reason.strip() else [Refusal("reason_required", _("Say why it changes."), attr="reason")]
        refuse(unexplained, _analysis_faults(table, properties))
        certificate = certificate or batch.analyses.latest("created_at").certificate
        return _keep(member, "correct_fuel_batch", batch, table, properties, certificate, reason.strip())


def _analysis_faults(table: FuelTable, properties: Mapping[str, Any]) -> list[Refusal]:
    faults = []
    if table not in TABLES:
        faults.append(Refusal("invalid", _("%(edition)s has no fuel of part %(part)d.") % table._asdict(), attr="part"))
    try:
        if not parse_properties(properties):
            faults.append(Refusal("required", _("Give at least one property of the fuel."), attr="properties"))
    except RecordError as error:
        faults += refusals_of(error, "properties")
    return faults


def _keep(
    member: Membership,
    action: str,
    batch: FuelBatch,
    table: FuelTable,
    properties: Mapping[str, Any],
    certificate: Certificate | None,
    reason: str = "",
) -> FuelAnalysis:
    analysis = FuelAnalysis.objects.create(
        batch=batch,
        **table._asdict(),
        properties=parse_properties(properties),
        certificate=certificate,
        reason=reason,
        author_name=member.user.name,
    )
    record(member, action, batch, {"verdict": analysis.verdict, "reason": reason})
    return analysis
