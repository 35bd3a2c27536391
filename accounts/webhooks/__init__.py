"""Signed calls to an organisation's own systems."""
