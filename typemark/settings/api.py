"""The REST API and its OpenAPI description."""

from typing import Any

from typemark import __version__

REST_FRAMEWORK: dict[str, Any] = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["accounts.tokens.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["ledger.api.parsing.BoundedJSONParser"],
    "DEFAULT_PAGINATION_CLASS": "ledger.api.NewestFirst",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_SCHEMA_CLASS": "ledger.api.schema.Schema",
    "EXCEPTION_HANDLER": "drf_standardized_errors.handler.exception_handler",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}

DRF_STANDARDIZED_ERRORS = {
    "EXCEPTION_HANDLER_CLASS": "ledger.api.errors.Handler",
    "EXCEPTION_FORMATTER_CLASS": "ledger.api.errors.Formatter",
}

SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": "Typemark",
    "DESCRIPTION": "Engine-emission type approval. Make a token under *API tokens* and send it as a Bearer token. "
    "The examples are recorded from a fictional case; in answers, long lists and `common` are cut short.",
    "DEFAULT_GENERATOR_CLASS": "typemark.openapi.OncePerProcess",
    "VERSION": __version__,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    # Choices stay inline: several resources have a `state` or `kind` of their own, and shared names would collide.
    "POSTPROCESSING_HOOKS": [
        "typemark.openapi.add_examples",
        "typemark.openapi.leave_optional_parts_empty",
    ],
    # The main job's routes come first.
    "TAGS": [
        {"name": "organisations", "description": "The directory of authorities and technical services."},
        {"name": "applications", "description": "From the draft to the decision."},
        {"name": "tests", "description": "Records, results and signatures."},
        {"name": "approvals", "description": "The number, the mark, and all that follows the grant."},
        {"name": "documents", "description": "Sealed forms and test reports."},
        {"name": "events", "description": "What happened in your cases."},
    ],
}
