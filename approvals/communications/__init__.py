"""The forms by which decisions are communicated."""
