"""Files as an applicant might upload them, sound and unsound."""

import io

from PIL import Image, ImageDraw
from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject, create_string_object


def named(**entries):
    return DictionaryObject(
        {NameObject(f"/{key}"): NameObject(each) if type(each) is str else each for key, each in entries.items()}
    )


def drawing(*texts, size=(1191, 842), change=lambda writer: None):
    """A PDF with a framed page, A3 by default, for each text."""
    writer = PdfWriter()
    for text in texts:
        page, content = writer.add_blank_page(*size), DecodedStreamObject()
        frame = f"2 2 {size[0] - 4} {size[1] - 4} re S"
        content.set_data(f"{frame} BT /F 24 Tf 60 {size[1] - 80} Td ({text}) Tj ET".encode())
        page.replace_contents(content)
        font = named(Type="/Font", Subtype="/Type1", BaseFont="/Helvetica")
        page[NameObject("/Resources")] = named(Font=named(F=font))
    change(writer)
    writer.write(output := io.BytesIO())
    return output.getvalue()


def with_scripts(writer):
    """Harmless ones, in each place from which a copy of the page could take them along."""
    script = named(S="/JavaScript", JS=create_string_object("zqxscript()"))
    launch = named(S="/Launch", F=create_string_object("zqxscript.txt"))
    page = writer.pages[0]
    writer.root_object[NameObject("/OpenAction")] = script
    writer.add_attachment("zqxscript.txt", b"zqxscript")
    writer.add_annotation(0, {"/Type": NameObject("/Annot"), "/Subtype": NameObject("/Widget"), "/Rect": [0, 0, 9, 9]})
    page["/Annots"][0].get_object()[NameObject("/A")] = launch
    page[NameObject("/AA")] = named(O=script)
    page["/Resources"][NameObject("/Properties")] = named(One=script, Two=page.indirect_reference)


def picture(kind="PNG", size=(900, 600), mode="RGB", **options):
    image = Image.new(mode, size, "white")
    ImageDraw.Draw(image).ellipse((10, 10, size[0] // 2, size[1] // 2), outline="black", width=5)
    image.save(output := io.BytesIO(), kind, **options)
    return output.getvalue()
