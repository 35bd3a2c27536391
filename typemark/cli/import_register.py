"""`typemark import-register`: an authority's earlier register, into a data folder."""

import os
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from emissions.summary import printable
from typemark.cli.main import CommandError
from typemark.cli.options import add_data_option
from typemark.runtime.startup import open_existing_folder

if TYPE_CHECKING:
    from accounts.models import Membership
    from approvals.register.importing.plan import Plan


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("file", type=Path, metavar="FILE", help="a spreadsheet with one approval a row")
    add_data_option(parser)
    add("--date-order", choices=["day_first", "month_first"], default="", help="for dates such as 01/02/2009")
    add("--sheet", default="", metavar="NAME", help="where several sheets list approvals")
    add("--carry-out", action="store_true", help="import every row; without it, a dry run that keeps nothing")
    add("--confirm-jump", action="store_true", help="accept a large jump in the numbering that the dry run shows")
    parser.epilog = (
        "It acts as the officer whose API token is in TYPEMARK_TOKEN. "
        "Exit status: 0 no fault, 1 faults in the rows or an unconfirmed jump, 2 unreadable or not allowed."
    )


def run(arguments: Namespace) -> int:
    open_existing_folder(arguments.data)
    from django.core.files.uploadedfile import UploadedFile
    from django.utils import timezone

    from approvals.register.importing.acts import carry_out, check_register, upload_register
    from ledger.refusals import ActError

    member, path, options = _token_holder(arguments.carry_out), arguments.file, (arguments.date_order, arguments.sheet)
    try:
        with path.open("rb") as opened, timezone.override(member.organisation.time_zone):
            file = UploadedFile(opened, path.name, size=path.stat().st_size)
            plan = check_register(member, file, *options)
            _report(plan)
            if plan.faults:
                return 1
            if not arguments.carry_out:
                print("Dry run: nothing was kept. Add --carry-out to import; that cannot be undone.")
                return 0
            if plan.jumps and not arguments.confirm_jump:
                print("Nothing was imported. If the jump is right, add --confirm-jump.", file=sys.stderr)
                return 1
            carry_out(upload := upload_register(member, file, *options), member, arguments.confirm_jump)
    except OSError as error:
        raise CommandError(f"{error.filename or path} cannot be used: {error.strerror}.") from None
    except ActError as error:
        raise CommandError("\n".join(map(str, error.refusals))) from None
    print(f"Imported by {member}. SHA-256 of the file: {upload.file.sha256}")
    return 0


def _token_holder(must_write: bool) -> "Membership":
    """A token, and not a name, so that the audit trail names an officer who agreed to it."""
    from accounts.models import Scope
    from accounts.tokens import find_token, note_use

    token = find_token(os.environ.get("TYPEMARK_TOKEN", "").strip())
    if token is None:
        raise CommandError(
            "Put an officer's API token into TYPEMARK_TOKEN. It is missing, unknown, expired or revoked."
        )
    if must_write and token.scope == Scope.READ:
        raise CommandError("This token may only read.")
    note_use(token)
    return token.membership


def _report(plan: "Plan") -> None:
    lines = [f"Approvals of {plan.authority.name}: {plan.count}, read as {plan.sheet.form}."]
    lines += [f"Row {row.number}: {row.approval.number} is read as {row.in_words}." for row in plan.rows]
    lines += [f"Numbering under {each.law.label} continues at {each.next:04d}." for each in plan.sequences]
    lines += [f"{name} has an account, and will see its approvals." for name in plan.linked_holders]
    lines += [f"Column not read: {heading}" for heading in plan.sheet.unread_columns]
    lines += [f"Note: {note}" for note in plan.sheet.notes]
    lines += [f"Worth a look: {remark}" for remark in plan.remarks]
    lines += [f"To confirm: {jump}" for jump in plan.jumps]
    for line in lines:
        print(printable(line))
    for fault in plan.faults:
        print(printable(str(fault)), file=sys.stderr)
