"""Carrying on an imported approval: its earlier papers, its holder, and the baseline that an officer confirms."""
