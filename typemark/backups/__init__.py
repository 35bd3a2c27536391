"""Backups that restore into either database, and into any later version."""
