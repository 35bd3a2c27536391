"""The equipment list in the REST API."""
