"""Read a family listing into an application's body, without a server or database."""

import json
import sys
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path
from typing import Any

import django
from django.conf import settings

from emissions import RecordError
from emissions.language import LANGUAGE, LOCALE_DIR
from emissions.sources import load_table, read_json
from emissions.summary import printable
from typemark.cli.main import CommandError

_SCOPE = {"edition": "R96/02", "level": "I", "cycle": "5-mode"}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("listing", type=Path, metavar="FILE", help="the engines, in rows or in columns")
    parser.add_argument("--application", type=Path, metavar="FILE", help="a JSON body to put the engines into")
    for key, example in _SCOPE.items():
        parser.add_argument(f"--{key}", help=f"such as {example}; by default the application's")
    parser.add_argument("--map", type=Path, metavar="FILE", help="column names, units, decimal mark and sheet, as JSON")
    parser.add_argument("--keep-others", action="store_true", help="keep the application's engines that are not listed")
    parser.epilog = (
        "The body goes to standard output; the parent engine and broken family rules go to standard error. "
        "Exit status: 0 one family, 1 a family rule is broken, 2 unreadable."
    )


def run(arguments: Namespace) -> int:
    # The items' labels are translated by Django, which needs no more than this.
    if not settings.configured:
        settings.configure(LANGUAGE_CODE=LANGUAGE, LOCALE_PATHS=[LOCALE_DIR])
        django.setup()

    from django.utils.translation import gettext as _

    from approvals.laws import declare
    from approvals.listings.merging import merge
    from approvals.listings.reading import read_listing

    scope = {key: value for key in _SCOPE if (value := getattr(arguments, key))}
    declaration = declare(_checked(_json(arguments.application) | scope))
    try:
        listing = load_table(partial(read_listing, declaration=declaration), arguments.listing, arguments.map)
    except RecordError as error:
        raise CommandError(str(error)) from None
    merged = merge(declaration, listing, keep_others=arguments.keep_others)
    print(json.dumps(_checked(merged.declaration.body), indent=2))
    remarks = [
        _("Parent engine: %(code)s. %(reason)s") % {"code": merged.parent.code or "—", "reason": merged.parent.reason}
    ]
    if listing.unread_columns:
        remarks.append(_("Not read: %(headings)s.") % {"headings": ", ".join(listing.unread_columns)})
    print(*remarks, *map(printable, listing.notes), *merged.breaches, sep="\n", file=sys.stderr)
    return 1 if merged.breaches else 0


def _json(path: Path | None) -> dict[str, Any]:
    try:
        return read_json(path) if path else {}
    except RecordError as error:
        raise CommandError(f"{path}: {error}") from None


def _checked(body: Any) -> Any:
    from approvals.laws.body import shape_refusals

    if refusals := shape_refusals(body):
        raise CommandError("\n".join(f"{each.attr}: {each.detail}" for each in refusals))
    return body
