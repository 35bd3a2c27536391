"""The fictional register that an authority kept before it had Typemark."""

from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.demo import Cast, Story, Teller, at_once
from approvals.register.importing.acts import carry_out, upload_register

_HEADINGS = "Number,Holder,Family,Band,Granted on\n"
_IMPORTED = "020001,Former Motor Works,FM40 combine engines,F,2009-03-05\n"
_FOUND_LATER = "E1-T-17,Former Motor Works,FM30 tractor engines,,1999-06-14\n"


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(385, _old_register(cast))


def _old_register(cast: Cast) -> Story:
    officer = cast["other_authority"]
    upload = upload_register(officer, SimpleUploadedFile("old-register.csv", (_HEADINGS + _IMPORTED).encode()))
    yield 1
    carry_out(upload, officer)
    yield 380
    upload_register(officer, SimpleUploadedFile("from-the-archive.csv", (_HEADINGS + _FOUND_LATER).encode()))
