"""Model fields."""

import json
import re
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.functions import Left, Lower

# Neither PostgreSQL nor a PDF can hold these.
UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


class VerbatimJSONField(models.JSONField):
    """JSON kept as text, for evidence. PostgreSQL's jsonb would reorder keys and respell numbers."""

    def get_internal_type(self) -> str:
        return "TextField"

    def get_db_prep_value(self, value: Any, connection: BaseDatabaseWrapper, prepared: bool = False) -> Any:
        return json.dumps(value, cls=DjangoJSONEncoder, allow_nan=False)


def alphabetical(field: str) -> models.Func:
    """What text is sorted by: without case, and cut short so that it always fits an index."""
    return Lower(Left(field, 100))
