"""Each issuing organisation's seal: its certificate, its key at rest, and the PAdES signature."""

import warnings

# pyHanko imports DSA, which no seal here may use.
warnings.filterwarnings("ignore", "DSA is deprecated")


class SealError(Exception):
    """A document cannot be sealed; the message says what to do about it."""
