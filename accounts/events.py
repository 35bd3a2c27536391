"""Signals to the packages above. Each runs in the act's transaction."""

from django.dispatch import Signal

# Carries manufacturer=, representative= and actor=.
accreditation_ended = Signal()
