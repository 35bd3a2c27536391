"""Binding a package's parts behind its index.

The template sets the index, and then for each part a narrow page with the line that is to head its pages. Those pages
and their numbers are added here: WeasyPrint would take minutes over a thousand of them.
"""

import io
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from pathlib import PurePosixPath
from typing import Any

import pikepdf
from django.utils.translation import gettext as _
from pikepdf import Array, Dictionary, Matrix, Name, Pdf, Rectangle

from ledger.files import read_file, unused_name
from ledger.models import StoredFile
from reports.models import Document
from reports.packages.drawings import SECONDS, Reading, read_drawing

# For all the uploaded files of one package. A file beyond these is attached, or else only named.
MOST_PAGES = 1500
MOST_BYTES = 150 * 2**20
MOST_SECONDS = 300
_LONGEST_SIDE_PT = 14_000  # viewers stop at 14,400
# Where the page number stands in the head line.
_NUMBER_SIZE_PT, _NUMBER_END_PT, _NUMBER_BASE_PT = 8, 544, 9.6


@dataclass
class BoundPart:
    stated: Mapping[str, Any]
    file: StoredFile
    pdf: bytes = b""
    pages: int = 0
    note: str = ""
    attached_as: str = ""
    headings: list[tuple[str, int]] = field(default_factory=list)

    @property
    def is_upload(self) -> bool:
        return "file" in self.stated

    def for_the_index(self, pages_before: int) -> dict[str, Any]:
        return {
            **self.stated,
            "format": PurePosixPath(self.file.name).suffix[1:9].upper(),
            "sha256": self.file.sha256,
            "is_upload": self.is_upload,
            "first_page": pages_before + 1 if self.pages else None,
            "last_page": pages_before + self.pages if self.pages else None,
            "note": self.note,
            "attached_as": self.attached_as,
        }


def gather(stated: Sequence[Mapping[str, Any]]) -> list[BoundPart]:
    """Read every part, and settle whether it is shown, attached, both, or only named."""
    parts, names = [], {"data.json"}
    pages_left, bytes_left, deadline = MOST_PAGES, MOST_BYTES, time.monotonic() + MOST_SECONDS
    for each in stated:
        if "document" in each:
            part, is_attached = _issued_part(each), True
        else:
            part = BoundPart(each, StoredFile.objects.get(pk=each["file"]))
            seconds = min(SECONDS, deadline - time.monotonic())
            has_room = seconds > 0 and part.file.size <= bytes_left
            reading = read_drawing(read_file(part.file), part.file.name, seconds) if has_room else Reading()
            is_attached = has_room and reading.is_attached
            size = len(reading.pdf) + is_attached * part.file.size
            if reading.pages <= pages_left and size <= bytes_left:
                part.pdf, part.pages = reading.pdf, reading.pages
            else:
                is_attached, has_room = "active" not in reading.found, False
            pages_left -= part.pages
            bytes_left -= len(part.pdf) + is_attached * part.file.size
            part.note = _note(reading, has_room, is_kept=bool(part.pages or is_attached))
        if is_attached:
            part.attached_as = unused_name(part.file.name, names)
        parts.append(part)
    return parts


def _issued_part(stated: Mapping[str, Any]) -> BoundPart:
    file = Document.objects.select_related("issued__file").get(pk=stated["document"]).issued.file
    content = read_file(file)
    with pikepdf.open(io.BytesIO(content)) as pdf:
        return BoundPart(stated, file, content, len(pdf.pages), headings=list(_headings(pdf)))


def _headings(pdf: Pdf) -> Iterator[tuple[str, int]]:
    """The bookmarks under the document's title, each with its page."""
    for title in pdf.open_outline().root:
        for each in title.children:
            if isinstance(each.destination, Array):
                yield each.title, pikepdf.Page(each.destination[0]).index


def _note(reading: Reading, has_room: bool, is_kept: bool) -> str:
    sentences = [
        _("The file %s.") % reading.fault if reading.fault else "",
        _("Only its pages are taken over.") if is_kept and "active" in reading.found else "",
        "" if has_room else _("The package has no room for its pages."),
        "" if is_kept else _("The authority keeps it apart."),
    ]
    return " ".join(filter(None, sentences))


def bind(parts: Sequence[BoundPart], render: Callable[..., bytes]) -> bytes:
    """`render(parts=…, page_count=…)` gives the index, and a narrow page for each part that has pages."""
    shown = [(number, part) for number, part in enumerate(parts, 1) if part.pages]
    # The page numbers depend on the index's length, and do not change it.
    package = _index(parts, render, 1)
    if (position := len(package.pages) - len(shown)) != 1:
        package = _index(parts, render, position)
    count = position + sum(part.pages for part in parts)
    with package.open_outline() as outline:
        for number, part in shown:
            _add_pages(package, part, position, count)
            bookmark = pikepdf.OutlineItem(f"{number}. {part.stated['title']}", position)
            bookmark.children.extend(pikepdf.OutlineItem(text, position + at) for text, at in part.headings)
            bookmark.is_closed = True
            outline.root.append(bookmark)
            position += part.pages
    # The index's links point at the narrow pages, which are now whole ones.
    links = pikepdf.NameTree(package.Root.Names.Dests)
    for name, target in list(links.items()):
        links[name] = Array([target[0], Name.Fit])
    for part in parts:
        if part.attached_as:
            _attach(package, part)
    package.Root.PageMode = Name.UseOutlines
    package.save(output := io.BytesIO(), stream_decode_level=pikepdf.StreamDecodeLevel.none)
    return output.getvalue()


def _index(parts: Sequence[BoundPart], render: Callable[..., bytes], own_pages: int) -> Pdf:
    *before, count = accumulate((part.pages for part in parts), initial=own_pages)
    rows = [part.for_the_index(pages) for part, pages in zip(parts, before, strict=True)]
    return pikepdf.open(io.BytesIO(render(parts=rows, page_count=count)))


def _add_pages(package: Pdf, part: BoundPart, position: int, count: int) -> None:
    """The part's narrow page stands at `position`, and becomes its first."""
    source, page = pikepdf.open(io.BytesIO(part.pdf)), package.pages[position]
    line = package.make_stream(
        page.Contents.read_bytes(), Subtype=Name.Form, BBox=list(page.mediabox), Resources=page.Resources
    )
    for offset, original in enumerate(source.pages):
        if offset:
            package.pages.insert(position + offset, pikepdf.Page(Dictionary(Type=Name.Page, MediaBox=line.BBox)))
        form = package.copy_foreign(
            original.Resources.XObject.Artwork if part.is_upload else original.as_form_xobject()
        )
        number = f"{position + offset + 1} / {count}"
        _fill(package, package.pages[position + offset], form, line, number, part.is_upload)
    _take_layers(package, source)


def _fill(package: Pdf, page: pikepdf.Page, form: Any, line: Any, number: str, is_upload: bool) -> None:
    """An issued document has room for the line in its margin. A drawing goes under it, and keeps its scale."""
    head = Rectangle(line.BBox)
    drawn = Matrix(form.get("/Matrix", Matrix())).transform(Rectangle(form.BBox))
    scale = min(1, _LONGEST_SIDE_PT / max(drawn.width, drawn.height))
    width, height = max(drawn.width * scale, head.width), drawn.height * scale + is_upload * head.height
    place = Matrix().translated((width - drawn.width * scale) / 2, 0).scaled(scale, scale)
    # Helvetica's digits are 0.556 em wide; the slash and spaces half that.
    number_x = _NUMBER_END_PT - _NUMBER_SIZE_PT * 0.556 * (len(number) - 1.5)
    commands = (
        f"q {place.translated(-drawn.llx, -drawn.lly).encode().decode()} cm /Artwork Do Q "
        f"1 0 0 1 {(width - head.width) / 2:.3f} {height - head.height:.3f} cm /Line Do "
        f"BT /Digits {_NUMBER_SIZE_PT} Tf {number_x:.3f} {_NUMBER_BASE_PT} Td ({number}) Tj ET"
    )
    for box in ("/TrimBox", "/BleedBox"):
        if box in page:
            del page[box]
    page.MediaBox = [0, 0, round(width, 3), round(height, 3)]
    page.Contents = package.make_stream(commands.encode())
    page.Resources = Dictionary(
        XObject=Dictionary(Artwork=form, Line=line),
        Font=Dictionary(Digits=Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica)),
    )


def _take_layers(package: Pdf, source: Pdf) -> None:
    if "/OCProperties" in source.Root and len(source.Root.OCProperties.OCGs):
        if "/OCProperties" not in package.Root:
            package.Root.OCProperties = Dictionary(OCGs=[], D=Dictionary(OFF=[]))
        layers = package.copy_foreign(source.Root.OCProperties)
        package.Root.OCProperties.OCGs.extend(layers.OCGs)
        package.Root.OCProperties.D.OFF.extend(layers.D.OFF)


def _attach(package: Pdf, part: BoundPart) -> None:
    package.attachments[part.attached_as] = pikepdf.AttachedFileSpec(
        package,
        read_file(part.file),
        description=part.stated["title"],
        filename=part.attached_as,
        mime_type="application/octet-stream" if part.is_upload else "application/pdf",
        creation_date="",
        mod_date="",
    )
