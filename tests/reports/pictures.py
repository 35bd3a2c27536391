"""Pictures to upload."""

import io

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image


def picture(size=(90, 30), name="picture.png", mode="RGB", **saving):
    Image.new(mode, size, "navy").save(content := io.BytesIO(), name.rpartition(".")[2], **saving)
    return SimpleUploadedFile(name, content.getvalue())


def opened(response):
    return Image.open(io.BytesIO(response.getvalue()))
