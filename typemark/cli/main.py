"""The `typemark` command. Only the chosen command's module is imported, so `evaluate` never pays for Django."""

import argparse
import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import NamedTuple

from typemark import __version__
from typemark.stack import with_stack_room

# Name: where in `typemark.cli` its `add_arguments` and `run` are, and its summary.
COMMANDS = {
    "serve": ("servers:SERVE", "run the web server and a worker"),
    "demo": ("servers:DEMO", "serve fictional organisations and cases on this computer only"),
    "worker": ("servers:WORKER", "run one more worker (needs Redis)"),
    "web": ("servers:WEB", "run the web server alone, in several processes (needs Redis)"),
    "scheduler": ("servers:SCHEDULER", "run the scheduler alone (needs Redis)"),
    "migrate": ("maintenance:MIGRATE", "bring the database up to this version"),
    "check": ("maintenance:CHECK", "check the settings, the database, the queue and the file storage"),
    "backup": ("maintenance:BACKUP", "write one consistent archive, also while Typemark runs"),
    "restore": ("maintenance:RESTORE", "restore an archive into an empty folder and database"),
    "audit": ("maintenance:AUDIT", "check the audit chain, the evidence and every stored file"),
    "invite-administrator": ("maintenance:INVITE_ADMINISTRATOR", "print a one-time link that creates an administrator"),
    "rotate-keys": ("maintenance:ROTATE_KEYS", "encrypt all stored secrets under the newest key"),
    "import-register": ("import_register", "bring in an authority's earlier register, as one of its officers"),
    "evaluate": ("evaluate", "evaluate test records without a server"),
    "family": ("family", "read a family listing into an application's body"),
    "setpoints": ("setpoints", "work out test speeds and dynamometer settings"),
    "deterioration": ("studies:DETERIORATION", "work out deterioration factors from a table of durability tests"),
    "equivalence": ("studies:EQUIVALENCE", "compare a measuring system with the reference system"),
    "validate": ("validate", "rerun the reference cases and write a validation report"),
}
_STAND_INS = {"†": "+", "≤": "<=", "≥": ">=", "±": "+/-", "×": "x", "·": ".", "°": "deg", "μ": "u", "→": "->"}
_STAND_INS |= dict.fromkeys("−–—", "-") | dict.fromkeys("“”", '"') | dict.fromkeys("‘’", "'")


class Command(NamedTuple):
    add_arguments: Callable[[argparse.ArgumentParser], None]
    run: Callable[[argparse.Namespace], int]


class CommandError(Exception):
    """A command cannot go on, for a reason that its user can mend."""


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    """ASCII for what the output's encoding lacks, such as min-1 for min⁻¹."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letters = unicodedata.normalize("NFKD", error.object[error.start : error.end])
    plain = "".join(_STAND_INS.get(letter, letter) for letter in letters if not unicodedata.combining(letter))
    return plain.encode("ascii", "replace").decode(), error.end


def main(argv: Sequence[str] | None = None) -> int:
    codecs.register_error("stand-in", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="stand-in")
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="typemark", description="Engine-emission type approval.")
    parser.add_argument("--version", action="version", version=f"typemark {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, (target, summary) in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        if words[:1] == [name]:
            module_name, _, attribute = target.partition(":")
            module = import_module(f"typemark.cli.{module_name}")
            chosen = getattr(module, attribute) if attribute else module
            chosen.add_arguments(command)
    arguments = parser.parse_args(words)
    try:
        status = int(with_stack_room(chosen.run, arguments))
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Exit 1 would say that a test failed.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except CommandError as error:
        print(f"typemark {words[0]}: {error}", file=sys.stderr)
        return 2
    return status
