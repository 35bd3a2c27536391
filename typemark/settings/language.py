"""The installation's one language."""

import sys

from django.utils.translation import to_locale

from emissions.language import LANGUAGE, LOCALE_DIR
from typemark.settings import figures

LANGUAGE_CODE = LANGUAGE
LOCALE_PATHS = [LOCALE_DIR]

# Django looks for a formats module per language. One serves them all, so it is registered under this language's name.
FORMAT_MODULE_PATH = figures.__name__
sys.modules[f"{FORMAT_MODULE_PATH}.{to_locale(LANGUAGE)}.formats"] = figures
