"""The information document: its items, declared once, and the rules that a declaration must meet."""
