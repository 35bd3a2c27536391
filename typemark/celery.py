"""The Celery application. Its one task runs a job row: see `ledger.jobs`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "typemark.settings")

app = Celery("typemark")
app.config_from_object("django.conf:settings", namespace="CELERY")
# Celery's "current app" is per thread, and the web server's threads must find this one.
app.set_default()
