"""Copying what the pages of a PDF show, and nothing that a viewer would run, fetch or open."""

import io
from collections.abc import Iterator
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf, Stream

_MOST_OBJECTS = 300_000
_MOST_PIXELS = 150_000_000
# Drawing commands, counted as often as a viewer would carry them out.
_MOST_COMMAND_BYTES = 100_000_000
_MOST_UNPACKED_BYTES = 600_000_000

_ACTIVE_KEYS = {"/JS", "/XFA", "/RichMediaContent", "/3DD"}
_ACTIVE_ACTIONS = {
    *("/JavaScript", "/Launch", "/SubmitForm", "/ImportData", "/GoToR", "/GoToE", "/Rendition", "/Movie", "/Sound"),
    "/RichMediaExecute",
}
_LINKS = {"/URI", "/GoTo", "/Named"}
_NOT_ARTWORK = {"/Catalog", "/Pages", "/Page", "/Annot", "/Action", "/Filespec", "/EmbeddedFile", "/Metadata"}
# These make a viewer take a stream's content from elsewhere, or hold another program's data.
_STREAM_EXTRAS = ("/F", "/FFilter", "/FDecodeParms", "/Ref", "/OPI", "/Alternates", "/PS", "/AF", "/AA", "/PieceInfo")


def copy_pages(content: bytes, copy: Pdf, most_pages: int, found: set[str]) -> None:
    """Each page of `copy` gets one form, `/Artwork`. Raises `MemoryError` for a file that is too much for a viewer."""
    source = pikepdf.open(io.BytesIO(content))
    for each in _within(source.trailer):
        if _is_active(each):
            found.add("active")
        if not isinstance(each, Array) and "/ByteRange" in each:
            found.add("signed")
    if len(source.pages) > most_pages:
        found.add("too_long")
        return
    # Stamps, filled-in fields and the pictures of signatures are part of what a page shows.
    source.flatten_annotations("screen")
    forms = Array([_artwork(page) for page in source.pages])
    _strip(forms)
    counted: dict[tuple[int, int], int] = {}
    if sum(_command_bytes(form, form, counted) for form in forms) > _MOST_COMMAND_BYTES:
        raise MemoryError
    for form in forms:
        copy.add_blank_page().Resources = Dictionary(XObject=Dictionary(Artwork=copy.copy_foreign(form)))
    _keep_layers(source, copy)
    if source.get_warnings():
        found.add("repaired")


def _artwork(page: pikepdf.Page) -> Any:
    # The form is cut to the trim box, which a viewer ignores.
    page.TrimBox = page.cropbox
    form: Any = page.as_form_xobject(handle_transformations=True)
    box = pikepdf.Matrix(form.get("/Matrix", pikepdf.Matrix())).transform(pikepdf.Rectangle(form.BBox))
    if not (box.width >= 1 and box.height >= 1):
        raise ValueError("A page has no size.")
    return form


def _within(root: Any) -> Iterator[Any]:
    """Every dictionary, stream and array that can be reached. Changes to one are heeded in going on from it."""
    waiting, seen = [root], set()
    for _count in range(_MOST_OBJECTS):
        if not waiting:
            return
        yield (each := waiting.pop())
        for _key, value in _entries(each):
            if isinstance(value, Array | Dictionary | Stream) and not (value.is_indirect and value.objgen in seen):
                seen.add(value.objgen)
                waiting.append(value)
    raise MemoryError


def _entries(container: Any) -> list[tuple[Any, Any]]:
    return list(enumerate(container) if isinstance(container, Array) else container.items())


def _name(container: Any, key: str) -> str:
    value = container.get(key)
    return str(value) if isinstance(value, Name) else ""


def _is_active(value: Any) -> bool:
    if not isinstance(value, Dictionary | Stream):
        return False
    return _name(value, "/S") in _ACTIVE_ACTIONS or any(key in value for key in _ACTIVE_KEYS)


def _is_no_artwork(value: Any) -> bool:
    if not isinstance(value, Dictionary | Stream):
        return False
    is_program = "/PS" in (_name(value, "/Subtype"), _name(value, "/Subtype2"))
    is_link = _name(value, "/S") in _LINKS or "/EF" in value
    return is_program or is_link or _is_active(value) or _name(value, "/Type") in _NOT_ARTWORK


def _strip(root: Any) -> None:
    """A page's resources can point at anything in the file."""
    unpacked = 0
    for each in _within(root):
        for key, value in _entries(each):
            # Some viewers have run text that stood in a font's matrix.
            is_text_matrix = key == "/FontMatrix" and any(isinstance(number, pikepdf.String) for number in value)
            if is_text_matrix or _is_no_artwork(value) or (isinstance(each, Stream) and key in _STREAM_EXTRAS):
                if isinstance(each, Array):
                    each[key] = None
                else:
                    del each[key]
        if isinstance(each, Stream):
            unpacked += _unpacked_bytes(each)
            if unpacked > _MOST_UNPACKED_BYTES or each.get("/Width", 0) * each.get("/Height", 0) > _MOST_PIXELS:
                raise MemoryError


def _unpacked_bytes(stream: Any) -> int:
    try:
        return len(stream.get_stream_buffer())
    except pikepdf.PdfError:
        if _name(stream, "/Subtype") != "/Image":
            raise
        # A photograph or a fax, which qpdf does not unpack. Its pixels are counted instead.
        return len(stream.read_raw_bytes())


def _command_bytes(form: Any, page: Any, counted: dict[tuple[int, int], int]) -> int:
    """A form that draws itself ends in a `RecursionError`."""
    if form.objgen not in counted:
        inner = form.get("/Resources", page.get("/Resources", {})).get("/XObject", {})
        total = len(form.get_stream_buffer())
        for command in pikepdf.parse_content_stream(form, "Do"):
            drawn = inner.get(str(command.operands[0]))
            if isinstance(drawn, Stream) and _name(drawn, "/Subtype") == "/Form":
                total += _command_bytes(drawn, page, counted)
        counted[form.objgen] = total
    return counted[form.objgen]


def _keep_layers(source: Pdf, copy: Pdf) -> None:
    """Without this, a drawing's hidden layers would show."""
    layers: Any = source.Root.get("/OCProperties", {})
    default = layers.get("/D", {})
    every = [each for each in layers.get("/OCGs", []) if isinstance(each, Dictionary)]
    on, off = ({each.objgen for each in default.get(key, []) if each is not None} for key in ("/ON", "/OFF"))
    starts_off = default.get("/BaseState") == Name.OFF
    hidden = [each for each in every if each.objgen in off or (starts_off and each.objgen not in on)]
    kept = source.make_indirect(Dictionary(OCGs=every, D=Dictionary(OFF=hidden)))
    _strip(kept)
    copy.Root.OCProperties = copy.copy_foreign(kept)
