"""The files that ship with the application and may appear in a document."""

from pathlib import Path

from django.contrib.staticfiles import finders


def bundled_file(name: str) -> Path:
    """The static file of that name, e.g. ``reports/print.css``; never a path outside them."""
    parts = name.split("/")
    found = None if {"", ".."} & set(parts) or "\\" in name else finders.find(name)
    if not found or not Path(found).is_file():
        raise FileNotFoundError(f"{name!r} is not a bundled file.")
    return Path(found)


def picture_url(file_id: object) -> str:
    """Only a name, under which the renderer finds a picture that the document was given."""
    return f"file:///pictures/{file_id}"
