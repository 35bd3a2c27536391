"""The European transient cycle, R49 Annex 4, sections 6 and 7."""
