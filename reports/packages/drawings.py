"""What a package can show of an uploaded file.

A stranger's PDF or picture may be made to exhaust or crash its reader, so it is read in a process of its own.
"""

import json
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from django.utils.translation import gettext as _

MOST_PAGES = 300
SECONDS = 30

_READER = Path(__file__).with_name("reading")
PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*|GIF8[79]a|BM.{4}\0{4}|RIFF.{4}WEBP", re.DOTALL)
_PICTURE_SUFFIXES = {".png", ".jpg", ".jpeg", ".tif", ".tiff", ".gif", ".bmp", ".webp"}
# For a PDF that cannot be taken apart.
_SPELT_OUT_ACTION = re.compile(rb"/(JavaScript|Launch)\b")


@dataclass(frozen=True)
class Reading:
    """`found` holds any of: damaged, repaired, encrypted, too_long, too_large, active, signed."""

    found: frozenset[str] = frozenset()
    pages: int = 0
    # Each of its pages holds one form, `/Artwork`.
    pdf: bytes = b""

    @property
    def is_attached(self) -> bool:
        """Whether the file itself goes into the package: where pages cannot stand for it, unless it has scripts."""
        return "active" not in self.found and (not self.pages or bool(self.found & {"signed", "repaired"}))

    @property
    def fault(self) -> str:
        """What is wrong with the file, to follow its name."""
        faults = {
            "encrypted": _("is encrypted and needs a password"),
            "too_long": _("has more than %d pages") % MOST_PAGES,
            "too_large": _("is too large or too intricate to be shown"),
            "damaged": _("is damaged and cannot be read"),
            "repaired": _("is damaged, and parts of it may be missing"),
            "active": _("holds scripts or other active content"),
        }
        return next((words for code, words in faults.items() if code in self.found), "")

    def warning(self, name: str) -> str:
        if not self.fault:
            return ""
        if self.pages:
            outcome = (
                _("The information package will show what can be read, and carry the file as an attachment.")
                if self.is_attached
                else _("The information package will show its pages only.")
            )
        elif self.is_attached:
            outcome = _("The information package will carry it as an attachment, without showing its pages.")
        else:
            outcome = _("As it may hold scripts, the information package will only name it.")
        return _("“%(name)s” %(fault)s. %(outcome)s") % {"name": name, "fault": self.fault, "outcome": outcome}


def read_drawing(content: bytes, name: str, seconds: float = SECONDS) -> Reading:
    """Never raises for what the file holds. One that is neither a PDF nor a picture has no pages and no fault."""
    if PICTURE.match(content):
        kind = "picture"
    elif b"%PDF-" in content[:1024]:
        kind = "pdf"
    else:
        is_misnamed = PurePosixPath(name).suffix.lower() in {".pdf", *_PICTURE_SUFFIXES}
        return Reading(frozenset(["damaged"] if is_misnamed else []))
    found, pages, pdf = read_apart(kind, content, MOST_PAGES, seconds)
    if kind == "pdf" and not pages and _SPELT_OUT_ACTION.search(content):
        found.add("active")
    return Reading(frozenset(found), pages, pdf)


def read_apart(kind: str, content: bytes, most: int, seconds: float = SECONDS) -> tuple[set[str], int, bytes]:
    """What was found, the pages and the new file. `reading/__main__.py` explains `kind` and `most`."""
    command = [sys.executable, "-P", str(_READER), kind, str(most)]
    try:
        child = subprocess.run(
            command, input=content, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, timeout=seconds, check=False
        )
    except subprocess.TimeoutExpired:
        return {"too_large"}, 0, b""
    if child.returncode:
        return {"damaged"}, 0, b""
    line, _end, pdf = child.stdout.partition(b"\n")
    answer = json.loads(line)
    found = set(answer["found"])
    if not answer["pages"] and not found & {"encrypted", "too_long", "too_large"}:
        found.add("damaged")
    return found, answer["pages"], pdf
