"""Reading a PDF back, with a library that had no part in writing it."""

import io
import json
from functools import lru_cache

from pypdf import PdfReader

MM_PER_POINT = 25.4 / 72


def read(pdf):
    return PdfReader(io.BytesIO(pdf))


@lru_cache(maxsize=2)
def page_texts(pdf):
    return [" ".join(page.extract_text().split()) for page in read(pdf).pages]


def letters(pdf):
    """All text without white space, so that a line break inside a value does not matter."""
    return "".join("".join(page_texts(pdf)).split())


def attached_data(pdf):
    (content,) = read(pdf).attachments["data.json"]
    return json.loads(content)
