import atexit
import gc
import os
import shutil
import tempfile

gc.set_threshold(700, 10, 500)  # trades memory for time
# Idle threads of numpy's linear algebra would spin in every process that the tests start.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

_folder = tempfile.mkdtemp(prefix="typemark-test-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
os.environ["TYPEMARK_DATA"] = _folder

from typemark.settings import *  # noqa: E402, F403
from typemark.settings import DATABASES, INSTALLED_APPS  # noqa: E402

INSTALLED_APPS.append("tests.ledger.sample")

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Spares each test client a scan of all static files.
WHITENOISE_AUTOREFRESH = True
# Another process would not see a test's data.
PDF_SECONDS = 0
PUBLIC_REQUESTS_PER_MINUTE = TOKEN_REQUESTS_PER_MINUTE = 10**6

DATABASES["default"]["CONN_MAX_AGE"] = 0
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, as in the product: threads cannot wait for each other on an in-memory database.
    DATABASES["default"]["TEST"] = {"NAME": f"{_folder}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] = "PRAGMA journal_mode=WAL; PRAGMA synchronous=OFF"
