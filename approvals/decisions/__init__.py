"""Decisions: granting and refusing, and what happens to an approval afterwards."""
