"""Filling in a draft in the browser, with forms made from the declared items."""
