"""What approvals tells the apps built on it. Receivers run inside the act's transaction."""

from django.dispatch import Signal

# communication=, actor=. Sent for all five outcomes and for corrections, once the approval is saved as it now stands.
communication_issued = Signal()
