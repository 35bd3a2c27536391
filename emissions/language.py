"""The one language of a process, for text that is written without Django.

Results and documents are frozen with their wording, so the language belongs to the installation, not to a reader.
The catalogue is the one that Django reads for the pages.
"""

import os
from gettext import translation
from pathlib import Path

LANGUAGE = os.environ.get("TYPEMARK_LANGUAGE") or "en-gb"
LOCALE_DIR = Path(os.environ.get("TYPEMARK_LOCALE_DIR") or Path(__file__).with_name("locale"))


def _locale_name(language: str) -> str:
    """
    >>> _locale_name("de"), _locale_name("pt-br")
    ('de', 'pt_BR')
    """
    name, __, region = language.partition("-")
    return f"{name}_{region.upper()}" if region else name


_catalogue = translation("django", LOCALE_DIR, [_locale_name(LANGUAGE)], fallback=True)
gettext = _catalogue.gettext
ngettext = _catalogue.ngettext
