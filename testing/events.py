"""What the packages above hear about a test. Receivers run in the act's transaction; the sender is `TestRun`."""

from django.dispatch import Signal

# Arguments: test, actor.
test_signed = Signal()

# Arguments: test, replacement, actor. The replacement is open, with the same order and readers.
test_voided = Signal()
