"""Logos, stamps and photographs. An upload is decoded in a process of its own, and only its pixels are kept."""

from pathlib import PurePosixPath
from typing import NamedTuple

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ledger.files import store_file
from ledger.models import StoredFile
from ledger.refusals import BadInput, Refusal
from reports.packages.drawings import PICTURE, read_apart

LARGEST_MB = 20
ACCEPTED = "image/png,image/jpeg,image/tiff,image/gif,image/bmp,image/webp"
LIMITS = gettext_lazy("PNG, JPEG, TIFF, GIF, BMP or WebP, of at most 20 MB and 70 megapixels.")


class Picture(NamedTuple):
    content: bytes
    name: str
    media_type: str

    def store(self) -> StoredFile:
        return store_file(*self)


def redrawn(upload: UploadedFile, attr: str, *, longest_side: int, file_type: str) -> Picture:
    """The picture upright, on white and without metadata, as a "png" or "jpeg". Raises `BadInput`."""
    if (upload.size or 0) > LARGEST_MB * 10**6:
        raise BadInput(Refusal("too_large", _("A picture has at most %d MB.") % LARGEST_MB, attr=attr))
    if not PICTURE.match(content := upload.read()):
        text = _("This is no PNG, JPEG, TIFF, GIF, BMP or WebP picture. Export an SVG or a PDF as PNG first.")
        raise BadInput(Refusal("not_a_picture", text, attr=attr))
    found, pages, drawn = read_apart(file_type, content, longest_side)
    if "too_large" in found:
        raise BadInput(Refusal("too_large", _("A picture has at most 70 megapixels."), attr=attr))
    if not pages:
        raise BadInput(Refusal("damaged", _("The picture is damaged and cannot be read."), attr=attr))
    return Picture(drawn, f"{PurePosixPath(upload.name or attr).stem}.{file_type}", f"image/{file_type}")
