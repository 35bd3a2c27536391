"""Django's command, told that the sign in "2 % of the maximum" is a unit."""

import re
from pathlib import Path

from django.core.management.commands import makemessages

_PLACEHOLDER = re.compile(r"%[(%sd]")


class Command(makemessages.Command):
    def build_potfiles(self) -> list[str]:
        templates: list[str] = super().build_potfiles()
        for template in map(Path, templates):
            entries = template.read_text(encoding="utf-8").split("\n\n")
            template.write_text("\n\n".join(map(_with_true_format, entries)), encoding="utf-8")
        return templates


def _with_true_format(entry: str) -> str:
    # xgettext reads "% o" as a placeholder, and msgfmt would then refuse any translation of it.
    return entry if _PLACEHOLDER.search(entry) else entry.replace(", python-format", ", no-python-format")
