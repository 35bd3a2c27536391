"""The two transient procedures, as `emissions.procedures` finds them."""

from emissions.transient.elr.procedure import ELR
from emissions.transient.etc.procedure import ETC

__all__ = ["ELR", "ETC"]
