"""A made-up language: English with accented vowels, so that no message is the same and unmarked words stand out."""

import re
import shutil
import subprocess
import sys

from tests.support.installation import ROOT

# Django has formats for it, with a decimal comma.
LANGUAGE = "de"
ACCENTED = str.maketrans("aeiouAEIOU", "áéíóúÁÉÍÓÚ")
SOURCES = ("typemark", "approvals", "testing", "reports", "accounts", "ledger", "emissions", "templates")
_TRANSLATION = re.compile(r'^(msgstr(?:\[\d\])? )((?:".*"\n)+)', re.MULTILINE)
_KEPT = re.compile(r"(\{[^}]*\}|%\(\w+\)[-+\d.]*\w|<[^>]*>|&\w+;|\\.)")


def accented(text):
    return "".join(part if n % 2 else part.translate(ACCENTED) for n, part in enumerate(_KEPT.split(text)))


def make_catalogue(folder, env):
    """Collects and compiles the messages as docs/contributing.md says. Returns the environment that speaks them."""
    # makemessages writes beside the files that it reads, so it gets a copy.
    copy, locale = folder / "source", folder / "locale"
    for name in SOURCES:
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__", "cases", "locale"))
    env = env | {"TYPEMARK_LOCALE_DIR": str(locale)}

    def manage(*words):
        command = [sys.executable, ROOT / "manage.py", *words]
        subprocess.run(command, cwd=copy, env=env | {"TYPEMARK_DATA": str(folder / "scratch")}, check=True)

    manage("makemessages", "--locale", LANGUAGE, "--no-wrap")
    messages = locale / LANGUAGE / "LC_MESSAGES" / "django.po"
    english = subprocess.run(["msgen", "--no-wrap", messages], capture_output=True, text=True, check=True).stdout
    header, _, entries = english.partition("\n\n")
    messages.write_text(f"{header}\n\n" + _TRANSLATION.sub(lambda found: found[1] + accented(found[2]), entries))
    manage("compilemessages", "--locale", LANGUAGE, "--use-fuzzy")
    return env | {"TYPEMARK_LANGUAGE": LANGUAGE}
