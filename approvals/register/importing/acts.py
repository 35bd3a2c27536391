"""An import is uploaded for a dry run, then carried out whole or not at all."""

from collections.abc import Mapping
from datetime import timedelta

from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from approvals.laws import LAWS
from approvals.register.importing.plan import Plan, check_numbers, make_plan, numbers_held
from approvals.register.importing.register_file import RegisterFile, read_sheet
from approvals.register.indexing import create_indexed, give_terms
from approvals.register.models import ImportedRow, ImportState, RegisterImport
from approvals.register.sequences import counter_name, not_a_registrar, require_registrar
from ledger.audit import act, record
from ledger.files import read_file, store_file
from ledger.models import locked_counter
from ledger.refusals import BadInput, Refusal, Refused, TooLarge
from ledger.transitions import Transition

LARGEST_FILE_MIB = 10

CARRY_OUT = Transition[RegisterImport, Membership](
    "carry_out",
    label=_("Import"),
    source=ImportState.DRY_RUN,
    target=ImportState.DONE,
    by=lambda _upload, member: not_a_registrar(member),
    confirm=_("The approvals enter the register, its public part too. They cannot be deleted."),
)
SAY_NUMBERS = Transition[RegisterImport, Membership](
    "say_numbers", label=_("Read the numbers so"), source=ImportState.DRY_RUN, by=CARRY_OUT.by
)


def _content_of(member: Membership, file: UploadedFile) -> bytes:
    require_registrar(member)
    if (file.size or 0) > LARGEST_FILE_MIB * 2**20:
        raise TooLarge(Refusal("too_large", _("A register may have %d MiB at most.") % LARGEST_FILE_MIB, attr="file"))
    return b"".join(file.chunks())


def check_register(member: Membership, file: UploadedFile, date_order: str = "", sheet: str = "") -> Plan:
    """A dry run that keeps nothing."""
    return make_plan(read_sheet(_content_of(member, file), file.name or "", sheet), member.organisation, date_order, {})


def upload_register(member: Membership, file: UploadedFile, date_order: str = "", sheet: str = "") -> RegisterImport:
    """Keep a file that can be read. Nothing enters the register yet."""
    content, name = _content_of(member, file), file.name or "register"
    read_sheet(content, name, sheet)
    upload = RegisterImport(authority=member.organisation, date_order=date_order, sheet=sheet)
    with act(upload.case_id):
        upload.file = store_file(content, name)
        upload.save()
        record(member, "upload", upload)
    return upload


def sheet_of(upload: RegisterImport) -> RegisterFile:
    return read_sheet(read_file(upload.file), upload.file.name, upload.sheet)


def dry_run(upload: RegisterImport) -> Plan:
    """Against the register as it stands now."""
    return make_plan(sheet_of(upload), upload.authority, upload.date_order, upload.readings)


def say_numbers(upload: RegisterImport, member: Membership, readings: Mapping[str, str]) -> None:
    """Say by row what numbers are. An empty text takes back what was said."""
    SAY_NUMBERS.check(upload, member)
    rows, detail = set(map(str, sheet_of(upload).rows)), _("The file has no approval in row %s.")
    BadInput.raise_for(
        Refusal("invalid", detail % row[:20], attr=f"readings.{row[:20]}") for row in readings if row not in rows
    )
    with SAY_NUMBERS.perform(upload, member):
        upload.readings = {row: text for row, text in {**upload.readings, **readings}.items() if text}


def carry_out(upload: RegisterImport, member: Membership, jump_confirmed: bool = False) -> None:
    CARRY_OUT.check(upload, member)
    held = numbers_held(upload.authority)
    plan, said = dry_run(upload), upload.readings
    Refused.raise_for(plan.faults)
    give_terms(row.approval for row in plan.rows)
    with CARRY_OUT.perform(upload, member, sha256=upload.file.sha256) as entry:
        # A grant holds the same lock, so none can take a number between this check and the insert.
        counters = {law: locked_counter(counter_name(upload.authority, law)) for law in LAWS}
        if numbers_held(upload.authority) != held:
            check_numbers(plan.rows, upload.authority)
        jumps, sequences = plan.jumps, plan.sequences
        Refused.raise_for(plan.faults, () if jump_confirmed else jumps)
        if upload.readings != said:
            raise Refused(Refusal("readings_changed", _("A colleague has just changed how a number is read.")))
        if jumps:
            entry.details["jumps_confirmed"] = [str(each.detail) for each in jumps]
        now = timezone.now()
        for row in plan.rows:
            # Pages of the register are cut by this time, so no two rows share it.
            row.approval.created_at = now + timedelta(microseconds=row.number)
        create_indexed([row.approval for row in plan.rows])
        origins = (
            ImportedRow(approval=row.approval, source=upload, row=row.number, read_as=row.read_as) for row in plan.rows
        )
        ImportedRow.objects.bulk_create(origins, batch_size=2000)
        for law, following in sequences:
            counters[law.key].last = following - 1
            counters[law.key].save()
        upload.imported = plan.count
        entry.details["sequences_continue_at"] = {law.key: following for law, following in sequences}
