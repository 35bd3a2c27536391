"""The holder's own production tests, and their control chart."""
