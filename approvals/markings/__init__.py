"""Artwork for an approved engine: its mark at any size, with other regulations, and its data plate."""
