"""The holder's control plan, and the authority's inspections."""
