"""Conformity of production: R96 paragraphs 7 and 8; Directive 88/77/EEC, Annex I, section 8."""
