"""Setting a picture on A4, or drawing it anew. Only its pixels are taken over."""

import io
import warnings
import zlib

from pikepdf import Dictionary, Name, Pdf, Stream
from PIL import Image, ImageOps, ImageSequence

_FORMATS = ("PNG", "JPEG", "TIFF", "GIF", "BMP", "WEBP")
_MOST_PIXELS = 70_000_000
# A3 at 300 dots an inch.
_LONGEST_SIDE = 5000
_A4_PT = (595.28, 841.89)
_MARGIN_PT = 28
# The package sets a line of 12 mm above each page.
_HEAD_PT = 34.02


def copy_pages(content: bytes, copy: Pdf, most_pages: int, found: set[str]) -> None:
    """Each page of `copy` gets one form, `/Artwork`. Only a TIFF gives more than one page."""
    picture = _opened(content)
    has_pages = picture.format == "TIFF"
    if has_pages and getattr(picture, "n_frames", 1) > most_pages:
        found.add("too_long")
        return
    for frame in ImageSequence.Iterator(picture) if has_pages else [picture]:
        form = _on_a4(copy, _on_white(frame), is_photograph=picture.format in ("JPEG", "MPO", "WEBP"))
        copy.add_blank_page().Resources = Dictionary(XObject=Dictionary(Artwork=form))


def redraw(content: bytes, longest_side: int) -> Image.Image:
    picture = _on_white(_opened(content), longest_side)
    # Saving would carry over a comment or a colour profile.
    picture.info.clear()
    return picture


def _opened(content: bytes) -> Image.Image:
    warnings.simplefilter("ignore")
    Image.MAX_IMAGE_PIXELS = None
    return Image.open(io.BytesIO(content), formats=_FORMATS)


def _on_white(frame: Image.Image, longest_side: int = _LONGEST_SIDE) -> Image.Image:
    if frame.width * frame.height > _MOST_PIXELS:
        raise MemoryError
    picture = ImageOps.exif_transpose(frame)
    if picture.mode.startswith("I"):
        # Converting sixteen bits would cut them off at 255.
        picture = picture.convert("I").point(lambda value: value / 257)
    if picture.has_transparency_data:
        layer, picture = picture.convert("RGBA"), Image.new("RGB", picture.size, "white")
        picture.paste(layer, mask=layer)
    picture = picture.convert("L" if picture.mode in ("1", "L", "I", "F") else "RGB")
    picture.thumbnail((longest_side, longest_side))
    return picture


def _on_a4(copy: Pdf, picture: Image.Image, is_photograph: bool) -> Stream:
    if is_photograph:
        picture.save(packed := io.BytesIO(), "JPEG", quality=90)
    image = Stream(
        copy,
        packed.getvalue() if is_photograph else zlib.compress(picture.tobytes()),
        Subtype=Name.Image,
        Filter=Name.DCTDecode if is_photograph else Name.FlateDecode,
        Width=picture.width,
        Height=picture.height,
        BitsPerComponent=8,
        ColorSpace=Name.DeviceGray if picture.mode == "L" else Name.DeviceRGB,
    )
    page_width, page_height = sorted(_A4_PT, reverse=picture.width > picture.height)
    page_height -= _HEAD_PT
    scale = min((page_width - 2 * _MARGIN_PT) / picture.width, (page_height - 2 * _MARGIN_PT) / picture.height, 1)
    width, height = picture.width * scale, picture.height * scale
    left, bottom = (page_width - width) / 2, (page_height - height) / 2
    return Stream(
        copy,
        f"{width:.3f} 0 0 {height:.3f} {left:.3f} {bottom:.3f} cm /Picture Do".encode(),
        Type=Name.XObject,
        Subtype=Name.Form,
        BBox=[0, 0, page_width, page_height],
        Resources=Dictionary(XObject=Dictionary(Picture=image)),
    )
