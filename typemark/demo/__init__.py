"""The fictional world that `typemark demo` shows."""
