"""Describes the running code's interface, so that a release's description can be compared with today's."""

import argparse
import hashlib
import inspect
import re
import sys
from pathlib import Path
from unittest.mock import patch

from django.db.migrations.loader import MigrationLoader
from django.urls import get_resolver

from typemark.cli.main import main


def routes(patterns=None, prefix="/"):
    """Every URL pattern, without the names of its parameters."""
    for each in get_resolver().url_patterns if patterns is None else patterns:
        pattern = prefix + re.sub(r"<[\w:]+>", "*", str(each.pattern))
        yield from routes(each.url_patterns, pattern) if hasattr(each, "url_patterns") else [pattern]


def command_line():
    """Each command, flag, choice and positional argument, as a line of text."""
    for command in _commands_of(_parser_for()):
        yield command
        yield from _arguments(command, _commands_of(_parser_for(command))[command])


def _parser_for(*words):
    with patch.object(argparse.ArgumentParser, "parse_args", autospec=True, side_effect=InterruptedError) as parse:
        try:
            main(words)
        except InterruptedError:
            return parse.call_args.args[0]


def _commands_of(parser):
    return next(action.choices for action in parser._actions if isinstance(action, argparse._SubParsersAction))


def _arguments(command, parser):
    positions = iter(range(1, 99))
    for action in (each for each in parser._actions if each.dest != "help"):
        for name in action.option_strings or [f"argument {next(positions)}"]:
            yield f"{command} {name}" + (" VALUE" if action.option_strings and action.nargs != 0 else "")
            yield from (f"{command} {name} {choice}" for choice in action.choices or ())
            if not action.required:
                yield f"{command} {name} is optional"


def parameters(function):
    """As a signature spells them, without types or default values: `["record", "*", "trace="]`."""
    spelt = []
    for each in inspect.signature(function).parameters.values():
        if each.kind == each.KEYWORD_ONLY and "*" not in spelt:
            spelt.append("*")
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            spelt.append(each.name + ("" if each.default is each.empty else "="))
    return spelt


def members(cls):
    declared = (name for base in cls.__mro__ for name in getattr(base, "__annotations__", ()))
    own = (name for base in cls.__mro__ if base.__module__.startswith("emissions") for name in vars(base))
    return sorted({name for name in (*declared, *own) if not name.startswith(("_", "model_"))})


def migration_hashes():
    return {
        f"{app}.{name}": hashlib.sha256(Path(sys.modules[migration.__module__].__file__).read_bytes()).hexdigest()
        for (app, name), migration in MigrationLoader(None).disk_migrations.items()
        if not migration.__module__.startswith(("django.", "allauth.", "tests."))
    }


def printed_figures(text):
    return sorted(set(re.findall(r"\d+\.\d+", text)))
