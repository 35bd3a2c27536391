"""The REST routes under `tests/`."""
