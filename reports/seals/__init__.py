"""Each issuing organisation's seal: its certificate, its key at rest, and the PAdES signature."""


class SealError(Exception):
    """A document cannot be sealed; the message says what to do about it."""
