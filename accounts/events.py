"""Signals to the packages above. Each runs in the act's transaction."""

from django.dispatch import Signal

# Both carry manufacturer=, representative= and actor=.
accreditation_began = Signal()
accreditation_ended = Signal()
