"""Organisations, members, tokens and notifications."""
