"""Before a test: its speeds, dynamometer settings and control points."""
