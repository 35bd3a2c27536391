"""The European load response test, R49 Annex 4, section 5."""
