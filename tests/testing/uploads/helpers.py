from django.core.files.uploadedfile import SimpleUploadedFile

from testing import recording
from testing.uploads import acts
from testing.uploads.demo import simulated_export
from tests.emissions.tables.helpers import record_of

BED = "Bed 3"
# From the separate calculation of the simulated record.
FINAL = {"CO": 1.550721, "HC+NOx": 3.585726, "PT": 0.192181}


def waiting_test(cast, *without, **changes):
    """A test that has everything but its modes."""
    record = {key: value for key, value in record_of().items() if key not in without}
    return recording.open_test(cast["engineer"], record | changes)


def export(old="", new=""):
    return simulated_export().replace(old.encode("cp1252"), new.encode("cp1252"))


def as_upload(content, name="export.csv"):
    return SimpleUploadedFile(name, content)


def map_the_bed(cast, test=None):
    test, engineer = test or waiting_test(cast), cast["engineer"]
    channels = acts.preview(test, engineer, export()).survey.as_map()
    return acts.confirm_map(acts.receive(test, engineer, export(), "export.csv", BED), engineer, channels)


def import_file(cast, test, content, name="export.csv", bed=BED):
    done = acts.import_upload(acts.receive(test, cast["engineer"], content, name, bed), cast["engineer"])
    test.refresh_from_db()
    return done
